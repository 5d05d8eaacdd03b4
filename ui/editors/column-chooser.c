#include "ui/editors/column-chooser.h"

#include <glib/gi18n.h>

static void
on_toggled (GtkCheckButton *check, FlSheet *sheet)
{
  fl_sheet_show_column (sheet, gtk_widget_get_name (GTK_WIDGET (check)), gtk_check_button_get_active (check));
}

static void
list_columns (GtkPopover *popover, FlSheet *sheet)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  for (int field = 0; field < sheet->table->n_columns; field++)
    {
      const FlTableColumn *column = &sheet->table->columns[field];
      g_autofree char *heading = fl_sheet_heading (sheet, field);
      GtkWidget *check;

      if (column->spec->flags & FL_COLUMN_REQUIRED)
        continue;
      check =
          g_object_new (GTK_TYPE_CHECK_BUTTON, "label", heading, "name", column->key, "active",
                        fl_sheet_shows_field (sheet, field), "tooltip-text", _ (column->spec->help), NULL);
      g_signal_connect_object (check, "toggled", G_CALLBACK (on_toggled), sheet, 0);
      gtk_box_append (GTK_BOX (box), check);
    }
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (gtk_popover_get_child (popover)), box);
}

GtkWidget *
fl_column_chooser_new (FlSheet *sheet)
{
  GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                      "propagate-natural-height", TRUE, "max-content-height", 520, NULL);
  GtkWidget *popover = g_object_new (GTK_TYPE_POPOVER, "child", scroller, NULL);

  list_columns (GTK_POPOVER (popover), sheet);
  g_signal_connect_object (popover, "show", G_CALLBACK (list_columns), sheet, 0);
  return popover;
}
