#include "ui/pictures/picture-input.h"

#define TOUCHPAD_UNITS_PER_CLICK 30.0

FlKeyMeaning
fl_key_meaning (guint key)
{
  return (FlKeyMeaning){
    .right =
        (key == GDK_KEY_Right || key == GDK_KEY_KP_Right) - (key == GDK_KEY_Left || key == GDK_KEY_KP_Left),
    .down = (key == GDK_KEY_Down || key == GDK_KEY_KP_Down) - (key == GDK_KEY_Up || key == GDK_KEY_KP_Up),
    .zoom = (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
            - (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract),
    .fit = key == GDK_KEY_0 || key == GDK_KEY_KP_0 || key == GDK_KEY_Home,
  };
}

double
fl_scroll_clicks (GtkEventControllerScroll *controller, double distance)
{
  gboolean wheel = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;

  return wheel ? distance : distance / TOUCHPAD_UNITS_PER_CLICK;
}
