#include "ui/short-choice.h"

GtkListItemFactory *
fl_short_choice_factory_new (void)
{
  return gtk_builder_list_item_factory_new_from_resource (NULL, "/org/fairlead/Fairlead/ui/short-choice.ui");
}

void
fl_drop_down_shorten (GtkDropDown *drop_down)
{
  g_autoptr (GtkListItemFactory) factory = fl_short_choice_factory_new ();

  gtk_drop_down_set_list_factory (drop_down, gtk_drop_down_get_factory (drop_down));
  gtk_drop_down_set_factory (drop_down, factory);
}
