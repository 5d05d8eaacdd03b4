#include "ui/editors/setting-field.h"

#include "data/values/typed.h"
#include "ui/editors/choices.h"
#include "ui/editors/sheet-edits.h"
#include "ui/editors/sheet-keys.h"
#include "ui/editors/value-entry.h"

#include <glib/gi18n.h>

struct _FlSettingField
{
  AdwBin parent_instance;

  FlDocument *document;
  int field;
  const FlColumn *column;
  FlValueEntry *entry; /* one of these two */
  GtkDropDown *list;
  char *shown;
};

G_DEFINE_FINAL_TYPE (FlSettingField, fl_setting_field, ADW_TYPE_BIN)

static const FlTable *
settings_table (FlSettingField *self)
{
  return fl_tables_get (fl_project_get_tables (fl_document_get_project (self->document)), FL_TABLE_SETTINGS);
}

static void
show_value (FlSettingField *self)
{
  FlValue value = fl_table_cell (settings_table (self), 0, self->field);

  g_free (self->shown);
  if (self->entry)
    {
      self->shown = fl_value_show (value, self->column);
      fl_value_entry_set_text (self->entry, self->shown);
      return;
    }
  self->shown = g_strdup (value.kind == FL_VALUE_TEXT ? value.text : self->column->fallback);
  gtk_drop_down_set_selected (self->list, MAX (0, fl_column_find_keyword (self->column, self->shown)));
}

static gboolean
save (FlSettingField *self, const char *text, GError **error)
{
  g_autofree char *label = g_strdup_printf (_ ("Change “%s”"), _ (self->column->label));
  g_autoptr (FlTables) draft = NULL;

  if (g_str_equal (text, self->shown))
    return TRUE;
  draft = fl_project_draft (fl_document_get_project (self->document));
  if (!fl_draft_enter_text (draft, &fl_document_get_scenario (self->document)->settings, FL_TABLE_SETTINGS, 0,
                            self->field, text, error))
    return FALSE;
  fl_document_commit_tables (self->document, draft, label);
  show_value (self);
  return TRUE;
}

static void
on_keyword_picked (FlSettingField *self)
{
  g_autoptr (GError) error = NULL;

  save (self, self->column->keywords[gtk_drop_down_get_selected (self->list)].key, &error);
  fl_document_check (self->document, error);
}

static gboolean
save_typed (FlSettingField *self)
{
  g_autofree char *text = fl_value_entry_dup_text (self->entry);
  g_autoptr (GError) error = NULL;

  if (save (self, text, &error))
    show_value (self);
  else
    fl_value_entry_complain (self->entry, error->message);
  return !error;
}

static gboolean
on_key_pressed (FlSettingField *self, guint keyval)
{
  if (fl_key_is_tab (keyval))
    return !save_typed (self);
  if (fl_key_is_enter (keyval))
    save_typed (self);
  else if (keyval == GDK_KEY_Escape)
    show_value (self);
  else
    return FALSE;
  return TRUE;
}

static void
on_left (FlSettingField *self)
{
  g_autofree char *text = fl_value_entry_dup_text (self->entry);
  g_autoptr (GError) error = NULL;
  g_autofree char *message = NULL;

  if (save (self, text, &error))
    return;
  message = g_strdup_printf (_ ("“%s” was not changed: %s"), _ (self->column->label), error->message);
  fl_document_tell (self->document, message, FALSE);
  show_value (self);
}

static void
on_document_changed (FlSettingField *self, guint what)
{
  if (what & FL_CHANGED_TABLE (FL_TABLE_SETTINGS))
    show_value (self);
}

static void
on_list_icon_pressed (FlSettingField *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  fl_value_entry_offer (self->entry);
}

static void
build_entry (FlSettingField *self)
{
  GtkEntry *entry;

  self->entry = FL_VALUE_ENTRY (fl_value_entry_new ());
  entry = fl_value_entry_get_entry (self->entry);
  fl_value_entry_describe (self->entry, _ (self->column->label), fl_column_fallback_label (self->column));
  fl_value_entry_set_choices (
      self->entry,
      fl_column_choices (settings_table (self), self->field, fl_document_get_scenario (self->document)),
      TRUE);
  if (fl_column_is_chosen (self->column))
    gtk_entry_set_icon_from_icon_name (entry, GTK_ENTRY_ICON_SECONDARY, "pan-down-symbolic");
  if (self->column->type == FL_COLUMN_NUMBER || self->column->type == FL_COLUMN_INTEGER)
    gtk_editable_set_max_width_chars (GTK_EDITABLE (entry), 7);
  else
    gtk_widget_set_size_request (GTK_WIDGET (entry), 230, -1);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->entry));
  show_value (self);
  g_signal_connect_swapped (entry, "icon-press", G_CALLBACK (on_list_icon_pressed), self);
  g_signal_connect_swapped (self->entry, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (self->entry, "chosen", G_CALLBACK (save_typed), self);
  g_signal_connect_swapped (self->entry, "left", G_CALLBACK (on_left), self);
}

static void
build_list (FlSettingField *self)
{
  GtkStringList *labels = gtk_string_list_new (NULL);

  for (const FlKeyword *keyword = self->column->keywords; keyword->key; keyword++)
    gtk_string_list_append (labels, _ (keyword->label));
  self->list = GTK_DROP_DOWN (gtk_drop_down_new (G_LIST_MODEL (labels), NULL));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (self->column->label), -1);
  gtk_widget_set_size_request (GTK_WIDGET (self->list), 230, -1);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->list));
  show_value (self);
  g_signal_connect_swapped (self->list, "notify::selected", G_CALLBACK (on_keyword_picked), self);
}

static void
fl_setting_field_finalize (GObject *object)
{
  FlSettingField *self = FL_SETTING_FIELD (object);

  g_object_unref (self->document);
  g_free (self->shown);
  G_OBJECT_CLASS (fl_setting_field_parent_class)->finalize (object);
}

static void
fl_setting_field_class_init (FlSettingFieldClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_setting_field_finalize;
}

static void
fl_setting_field_init (FlSettingField *self)
{
  gtk_widget_set_valign (GTK_WIDGET (self), GTK_ALIGN_CENTER);
}

GtkWidget *
fl_setting_field_new (FlDocument *document, int field)
{
  FlSettingField *self = g_object_new (FL_TYPE_SETTING_FIELD, NULL);

  self->document = g_object_ref (document);
  self->field = field;
  self->column = &fl_table_schema (FL_TABLE_SETTINGS)->columns[field];
  if (self->column->type == FL_COLUMN_KEYWORD)
    build_list (self);
  else
    build_entry (self);
  gtk_widget_set_sensitive (GTK_WIDGET (self), !fl_project_is_read_only (fl_document_get_project (document)));
  g_signal_connect_object (document, "changed", G_CALLBACK (on_document_changed), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
