#include "ui/editors/table-actions.h"

#include "ui/dialogs.h"
#include "ui/editors/sheet-clipboard.h"
#include "ui/editors/sheet-edits.h"

#include <glib/gi18n.h>

void
fl_table_editor_report (FlTableEditor *editor, const GError *error)
{
  g_autofree char *sentence = error ? fl_cause_to_sentence (error->message) : NULL;

  if (sentence)
    fl_show_error (GTK_WIDGET (editor), _ ("Nothing Was Changed"), sentence);
}

static void
apply (FlTableEditor *editor, gboolean (*edit) (FlSheet *, GError **))
{
  g_autoptr (GError) error = NULL;

  edit (fl_table_editor_get_sheet (editor), &error);
  fl_table_editor_report (editor, error);
}

static void
add_row (FlTableEditor *editor, FlSheet *sheet)
{
  fl_table_editor_end_search (editor);
  fl_sheet_move_cursor (sheet, (FlCellPlace){ (int)sheet->rows->len, 0 }, FL_CURSOR_CELL);
  fl_sheet_view_begin_typing (fl_table_editor_get_view (editor), FL_TYPING_CHOOSE);
}

static void
duplicate_rows (FlTableEditor *editor, FlSheet *sheet)
{
  apply (editor, fl_sheet_duplicate);
}

static void
fill_down (FlTableEditor *editor, FlSheet *sheet)
{
  apply (editor, fl_sheet_fill_down);
}

static void
delete_rows (FlTableEditor *editor, FlSheet *sheet)
{
  g_autoptr (GArray) rows = fl_sheet_selected_rows (sheet);
  g_autofree char *consequences = fl_sheet_describe_deletion (sheet);
  g_autofree char *question = NULL;

  if (!consequences)
    {
      fl_sheet_delete (sheet);
      return;
    }
  if (rows->len == 1)
    question =
        g_strdup_printf (_ ("Delete “%s”?"), fl_table_text (sheet->table, g_array_index (rows, int, 0), 0));
  else
    question = g_strdup_printf (ngettext ("Delete %u Row?", "Delete %u Rows?", rows->len), rows->len);
  fl_ask_to_confirm (GTK_WIDGET (editor), question, consequences, _ ("_Delete"),
                     (FlAgreedFunc)fl_sheet_delete, G_OBJECT (sheet));
}

/* A name cannot be blank, so erasing one means deleting its row. */
static void
erase (FlTableEditor *editor, FlSheet *sheet)
{
  if (sheet->cursor.whole_lines
      || fl_sheet_spec (sheet, fl_cursor_first_column (&sheet->cursor))->type == FL_COLUMN_NAME)
    delete_rows (editor, sheet);
  else
    apply (editor, fl_sheet_clear);
}

static void
put_on_clipboard (FlTableEditor *editor, FlSheet *sheet, gboolean with_headings)
{
  g_autofree char *text = fl_sheet_copy (sheet, with_headings);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (editor)), text);
}

static void
copy (FlTableEditor *editor, FlSheet *sheet)
{
  put_on_clipboard (editor, sheet, FALSE);
}

static void
copy_with_headings (FlTableEditor *editor, FlSheet *sheet)
{
  put_on_clipboard (editor, sheet, TRUE);
}

static void
cut (FlTableEditor *editor, FlSheet *sheet)
{
  copy (editor, sheet);
  erase (editor, sheet);
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (FlTableEditor) editor = user_data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GError) error = NULL;

  if (!gtk_widget_get_mapped (GTK_WIDGET (editor)))
    return;
  if (!text)
    fl_document_tell (fl_table_editor_get_sheet (editor)->document, _ ("The clipboard holds no text"), FALSE);
  else if (!fl_sheet_paste (fl_table_editor_get_sheet (editor), text, &error))
    fl_show_error (GTK_WIDGET (editor), _ ("Nothing Was Pasted"), error->message);
}

static void
paste (FlTableEditor *editor, FlSheet *sheet)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (editor)), NULL, on_clipboard_read,
                                 g_object_ref (editor));
}

static void
select_all (FlTableEditor *editor, FlSheet *sheet)
{
  fl_sheet_select_lines (sheet, 0, (int)sheet->rows->len - 1);
}

static void
sort_ascending (FlTableEditor *editor, FlSheet *sheet)
{
  fl_sheet_sort (sheet, fl_sheet_field (sheet, sheet->cursor.at.column), FALSE);
}

static void
sort_descending (FlTableEditor *editor, FlSheet *sheet)
{
  fl_sheet_sort (sheet, fl_sheet_field (sheet, sheet->cursor.at.column), TRUE);
}

static void
unsort (FlTableEditor *editor, FlSheet *sheet)
{
  fl_sheet_sort (sheet, -1, FALSE);
}

static void
on_member_named (gpointer editor, const char *member)
{
  g_autoptr (GError) error = NULL;

  fl_sheet_add_member (fl_table_editor_get_sheet (editor), member, &error);
  fl_table_editor_report (editor, error);
}

/* A product that is ordered but has no tank yet, or the next class. */
static char *
suggest_member (FlSheet *sheet)
{
  const FlScenario *scenario = sheet->scenario;
  const FlColumn *family = fl_table_schema_family (sheet->table->schema);
  gboolean is_class = sheet->id == FL_TABLE_TASKS;

  for (int i = 0; i < (is_class ? FL_MOST_TUG_CLASS : scenario->n_products); i++)
    {
      g_autofree char *member = is_class ? g_strdup_printf ("%d", i + 1) : g_strdup (scenario->products[i]);
      g_autofree char *key = g_strconcat (family->key, member, NULL);

      if (fl_table_find_column (sheet->table, key) < 0)
        return g_steal_pointer (&member);
    }
  return g_strdup ("");
}

static void
add_member (FlTableEditor *editor, FlSheet *sheet)
{
  g_autofree char *suggestion = suggest_member (sheet);

  fl_ask_for_name (GTK_WIDGET (editor),
                   sheet->id == FL_TABLE_TASKS ? _ ("Which Tug Class?") : _ ("Which Product?"), suggestion,
                   _ ("_Add Column"), on_member_named, G_OBJECT (editor));
}

typedef enum
{
  NEEDS_WRITING = 1 << 0,
  NEEDS_ROWS = 1 << 1,
  NEEDS_SELECTION = 1 << 2,
  NEEDS_SORTING = 1 << 3,
  CHANGES_SELECTION = NEEDS_WRITING | NEEDS_SELECTION,
} Needs;

#define CONTROL GDK_CONTROL_MASK
#define CONTROL_SHIFT (GDK_CONTROL_MASK | GDK_SHIFT_MASK)

static const struct
{
  const char *name;
  void (*run) (FlTableEditor *editor, FlSheet *sheet);
  Needs needs;
  guint key;
  GdkModifierType modifiers;
} actions[] = {
  { "table.add", add_row, NEEDS_WRITING, GDK_KEY_Insert, 0 },
  { "table.add-member", add_member, NEEDS_WRITING },
  { "table.duplicate", duplicate_rows, CHANGES_SELECTION, GDK_KEY_d, CONTROL_SHIFT },
  { "table.delete", delete_rows, CHANGES_SELECTION, GDK_KEY_minus, CONTROL },
  { "table.erase", erase, CHANGES_SELECTION, GDK_KEY_Delete, 0 },
  { "table.fill-down", fill_down, CHANGES_SELECTION, GDK_KEY_d, CONTROL },
  { "table.cut", cut, CHANGES_SELECTION, GDK_KEY_x, CONTROL },
  { "table.copy", copy, NEEDS_SELECTION, GDK_KEY_c, CONTROL },
  { "table.copy-with-headings", copy_with_headings, 0, GDK_KEY_c, CONTROL_SHIFT },
  { "table.paste", paste, NEEDS_WRITING, GDK_KEY_v, CONTROL },
  { "table.select-all", select_all, NEEDS_ROWS, GDK_KEY_a, CONTROL },
  { "table.sort-ascending", sort_ascending, NEEDS_ROWS },
  { "table.sort-descending", sort_descending, NEEDS_ROWS },
  { "table.unsort", unsort, NEEDS_SORTING },
};

static gboolean
prepare (FlTableEditor *editor)
{
  return fl_sheet_view_finish_typing (fl_table_editor_get_view (editor))
         && gtk_widget_grab_focus (GTK_WIDGET (editor));
}

static void
activate (GtkWidget *widget, const char *name, GVariant *parameter)
{
  FlTableEditor *editor = FL_TABLE_EDITOR (widget);

  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    if (g_str_equal (name, actions[i].name) && prepare (editor))
      actions[i].run (editor, fl_table_editor_get_sheet (editor));
}

static void
add_unit (GtkWidget *widget, const char *name, GVariant *unit_name)
{
  FlTableEditor *editor = FL_TABLE_EDITOR (widget);
  const FlCargoUnit *unit = fl_catalogue_find (g_variant_get_string (unit_name, NULL));
  g_autoptr (GError) error = NULL;

  if (unit && prepare (editor))
    fl_sheet_add_unit (fl_table_editor_get_sheet (editor), unit, &error);
  fl_table_editor_report (editor, error);
}

void
fl_table_actions_install (GtkWidgetClass *editor_class)
{
  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      gtk_widget_class_install_action (editor_class, actions[i].name, NULL, activate);
      if (actions[i].key)
        gtk_widget_class_add_binding_action (editor_class, actions[i].key, actions[i].modifiers,
                                             actions[i].name, NULL);
    }
  gtk_widget_class_install_action (editor_class, "table.add-unit", "s", add_unit);
}

void
fl_table_actions_update (FlTableEditor *editor)
{
  FlSheet *sheet = fl_table_editor_get_sheet (editor);
  Needs met = (fl_sheet_has_blank_line (sheet) ? NEEDS_WRITING : 0) | (sheet->rows->len > 0 ? NEEDS_ROWS : 0)
              | (gtk_bitset_get_minimum (sheet->cursor.lines) < sheet->rows->len ? NEEDS_SELECTION : 0)
              | (sheet->sort_key ? NEEDS_SORTING : 0);

  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    gtk_widget_action_set_enabled (GTK_WIDGET (editor), actions[i].name, (actions[i].needs & ~met) == 0);
}

GtkWidget *
fl_member_button_new (FlTableId table)
{
  gboolean is_class = table == FL_TABLE_TASKS;

  return g_object_new (GTK_TYPE_BUTTON, "label", is_class ? _ ("Add Tug Class…") : _ ("Add Tank…"),
                       "tooltip-text",
                       is_class ? _ ("Add a column for how many tugs of one class a task needs")
                                : _ ("Add a column for the tank capacity for one product"),
                       "action-name", "table.add-member", "has-frame", FALSE, NULL);
}

GtkWidget *
fl_catalogue_button_new (void)
{
  g_autoptr (GMenu) menu = g_menu_new ();

  for (const FlCargoUnit *unit = fl_catalogue (); unit->name; unit++)
    {
      g_autofree char *size = fl_cargo_unit_size (unit);
      g_autofree char *label = g_strdup_printf ("%s (%s)", _ (unit->name), size);
      g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

      g_menu_item_set_action_and_target (item, "table.add-unit", "s", _ (unit->name));
      g_menu_append_item (menu, item);
    }
  return g_object_new (GTK_TYPE_MENU_BUTTON, "label", _ ("Catalogue"), "tooltip-text",
                       _ ("Add a usual container or basket"), "menu-model", menu, NULL);
}
