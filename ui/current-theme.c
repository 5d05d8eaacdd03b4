#include "ui/current-theme.h"

#include <adwaita.h>

const FlTheme *
fl_current_theme (void)
{
  gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());

  return fl_theme_get (dark ? FL_THEME_DARK : FL_THEME_LIGHT);
}
