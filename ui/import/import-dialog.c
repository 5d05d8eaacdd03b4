#include "ui/import/import-dialog.h"

#include "ui/dialogs.h"
#include "ui/import/choice-list.h"
#include "ui/import/columns-view.h"
#include "ui/import/import-reader.h"
#include "ui/import/questions-view.h"

#include <glib/gi18n.h>

#define MOST_MISTAKES_SHOWN 100

struct _FlImportDialog
{
  AdwWindow parent;

  AdwWindowTitle *title;
  GtkStack *pages;
  AdwStatusPage *failure;
  GtkWidget *sheet_pane, *sheet_hint, *import_button, *mode_box;
  FlChoiceList *sheet_list, *table_list;
  FlColumnsView *columns;
  FlQuestionsView *questions;
  GtkDropDown *mode;
  GtkCheckButton *skip;
  GtkWidget *questions_box, *mistakes_box, *changes_box, *notes_box;
  GtkLabel *mistakes_heading, *mistakes, *changes, *notes, *mode_help;
  GtkSpinner *spinner;

  FlDocument *document;
  FlImportReader *reader;
  FlMapping *mapping;
  FlImportTrial *trial; /* the reader's latest; NULL until the first */
  guint sheet;
  gboolean imported;
};

G_DEFINE_FINAL_TYPE (FlImportDialog, fl_import_dialog, ADW_TYPE_WINDOW)

static guint finished_signal;

static char *
remembered_mapping_path (void)
{
  return g_build_filename (g_get_user_config_dir (), "fairlead", "import-mapping.csv", NULL);
}

static void
remember_mapping (FlImportDialog *self)
{
  g_autofree char *path = remembered_mapping_path ();
  g_autofree char *folder = g_path_get_dirname (path);
  g_autoptr (GError) error = NULL;

  fl_mapping_forget_answers (self->mapping);
  g_mkdir_with_parents (folder, 0700);
  if (!fl_mapping_save (self->mapping, path, &error))
    fl_document_tell (self->document, error->message, FALSE);
}

static void
show_sheet (FlImportDialog *self)
{
  const GPtrArray *sheets = self->trial->import->sheets;
  const FlSourceSheet *shown = sheets->pdata[self->sheet];
  FlChoices *names = fl_choices_new ();
  FlChoices *tables = fl_choices_new ();

  for (guint i = 0; i < sheets->len; i++)
    {
      g_autofree char *index = g_strdup_printf ("%u", i);

      fl_choices_add (names, fl_grid_name (((FlSourceSheet *)sheets->pdata[i])->grid), index,
                      i == self->sheet);
    }
  fl_choices_add (tables, _ ("Left out"), "", TRUE);
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    fl_choices_add (tables, _ (fl_table_schema (id)->label), fl_table_schema (id)->key,
                    shown->schema == fl_table_schema (id));
  fl_choice_list_offer (self->sheet_list, _ ("File or sheet"), names);
  fl_choice_list_offer (self->table_list, _ ("Table"), tables);
  gtk_widget_set_visible (self->sheet_hint, !shown->schema);
  fl_columns_view_show (self->columns, self->trial->import, shown, self->mapping);
}

/* Lines wrap, so a gap parts them. A box with nothing to say is hidden. */
static void
show_text (GtkWidget *box, GtkLabel *label, const char *text)
{
  g_autoptr (GString) paragraphs = g_string_new (text);

  g_string_replace (paragraphs, "\n", "\n\n", 0);
  gtk_label_set_text (label, paragraphs->str);
  gtk_widget_set_visible (box, *text != '\0');
}

static void
show_outcome (FlImportDialog *self)
{
  const FlProblems *problems = self->trial->problems;
  const char *changes = self->trial->changes;
  g_autofree char *heading =
      g_strdup_printf (ngettext ("%d Mistake", "%d Mistakes", problems->count), problems->count);
  g_autofree char *mistakes = fl_problems_to_text (problems, MOST_MISTAKES_SHOWN);

  g_autoptr (GString) notes = g_string_new (NULL);

  for (guint i = 0; i < self->trial->import->notes->len; i++)
    g_string_append_printf (notes, "%s%s", i ? "\n" : "", (char *)self->trial->import->notes->pdata[i]);
  gtk_label_set_text (self->mistakes_heading, heading);
  show_text (self->mistakes_box, self->mistakes, mistakes);
  show_text (self->notes_box, self->notes, notes->str);
  gtk_label_set_text (self->changes, *changes ? changes : _ ("Nothing would change."));
  gtk_widget_set_visible (GTK_WIDGET (self->skip), self->trial->can_skip);
  gtk_widget_set_visible (self->changes_box, problems->count == 0);
  gtk_widget_set_sensitive (self->import_button, problems->count == 0 && *changes);
}

static void
show_trial (FlImportDialog *self)
{
  /* In the order of FlMergeMode. */
  static const char *const mode_help[] = {
    N_ ("A name that the project already has is a mistake."),
    N_ ("Known names get the new values; the others are added."),
    N_ ("Rows of these tables that the files lack are deleted, with what depends on them."),
  };
  const FlImport *import = self->trial->import;

  gtk_label_set_text (self->mode_help, _ (mode_help[gtk_drop_down_get_selected (self->mode)]));
  gtk_widget_set_visible (self->sheet_pane, import->sheets->len > 0);
  gtk_widget_set_hexpand (gtk_widget_get_next_sibling (self->sheet_pane), import->sheets->len == 0);
  gtk_widget_set_visible (self->questions_box, import->questions->len > 0);
  if (import->sheets->len > 0)
    show_sheet (self);
  fl_questions_view_show (self->questions, import, self->mapping);
  show_outcome (self);
}

static void
try_import (FlImportDialog *self)
{
  fl_import_reader_try (self->reader, fl_document_get_project (self->document), self->mapping,
                        gtk_drop_down_get_selected (self->mode), gtk_check_button_get_active (self->skip));
}

static void
on_choice_made (FlImportDialog *self)
{
  if (!self->trial)
    return;
  gtk_spinner_start (self->spinner);
  gtk_widget_set_sensitive (self->import_button, FALSE);
  try_import (self);
}

static void
on_sheet_chosen (FlImportDialog *self, const char *index)
{
  self->sheet = (guint)g_ascii_strtoull (index, NULL, 10);
  show_sheet (self);
}

static void
on_table_chosen (FlImportDialog *self, const char *table)
{
  const FlSourceSheet *sheet = self->trial->import->sheets->pdata[self->sheet];

  fl_mapping_set (self->mapping, FL_MAP_SHEET, "", fl_grid_name (sheet->grid), table);
  on_choice_made (self);
}

static void
on_import (FlImportDialog *self)
{
  g_autofree char *label = g_strdup_printf (_ ("Import %s"), adw_window_title_get_subtitle (self->title));
  g_autofree char *message = g_strdup_printf (_ ("Imported %s"), adw_window_title_get_subtitle (self->title));

  self->imported = fl_document_commit_tables (self->document, self->trial->tables, label);
  if (!self->imported)
    return;
  fl_document_tell (self->document, message, TRUE);
  remember_mapping (self);
  gtk_window_close (GTK_WINDOW (self));
}

static void
save_mapping (gpointer owner, GFile *file)
{
  FlImportDialog *self = owner;
  g_autoptr (GError) error = NULL;

  if (!fl_mapping_save (self->mapping, g_file_peek_path (file), &error))
    fl_show_error (GTK_WIDGET (self), _ ("Could Not Save the Mapping"), error->message);
}

static void
on_save_mapping (FlImportDialog *self)
{
  FlFileQuestion question = { .action = GTK_FILE_CHOOSER_ACTION_SAVE,
                              .title = _ ("Save Mapping"),
                              .name = "mapping.csv" };

  fl_ask_for_file (GTK_WIDGET (self), &question, save_mapping, G_OBJECT (self));
}

static gboolean
has_unknown_column (const FlSourceSheet *sheet)
{
  for (int column = 0; column < sheet->n_columns; column++)
    if (!sheet->columns[column].header.spec && !sheet->columns[column].empty)
      return TRUE;
  return FALSE;
}

/* The one with the first mistake, or else with a column that is not understood. */
static guint
find_sheet_in_need (const FlImportTrial *trial)
{
  const GPtrArray *sheets = trial->import->sheets;

  for (int p = 0; p < trial->problems->n_items; p++)
    for (guint i = 0; i < sheets->len; i++)
      if (((FlSourceSheet *)sheets->pdata[i])->schema == fl_table_schema (trial->problems->items[p].table))
        return i;
  for (guint i = 0; i < sheets->len; i++)
    if (has_unknown_column (sheets->pdata[i]))
      return i;
  return 0;
}

static void
on_tried (gpointer owner, FlImportTrial *trial)
{
  FlImportDialog *self = owner;
  gboolean is_first = self->trial == NULL;

  self->trial = trial;
  if (is_first)
    self->sheet = find_sheet_in_need (trial);
  show_trial (self);
  gtk_spinner_stop (self->spinner);
  gtk_stack_set_visible_child_name (self->pages, "review");
  if (is_first)
    gtk_widget_grab_focus (self->import_button);
}

static void
on_loaded (gpointer owner, const FlSource *source, const GError *error)
{
  FlImportDialog *self = owner;

  if (error)
    {
      g_autofree char *markup = g_markup_escape_text (error->message, -1);

      adw_status_page_set_description (self->failure, markup);
      gtk_stack_set_visible_child_name (self->pages, "failure");
      return;
    }
  if (source->whole)
    gtk_drop_down_set_selected (self->mode, FL_MERGE_REPLACE);
  try_import (self);
}

static gboolean
fl_import_dialog_close_request (GtkWindow *window)
{
  g_signal_emit (window, finished_signal, 0, FL_IMPORT_DIALOG (window)->imported);
  return GTK_WINDOW_CLASS (fl_import_dialog_parent_class)->close_request (window);
}

static void
fl_import_dialog_dispose (GObject *object)
{
  FlImportDialog *self = FL_IMPORT_DIALOG (object);

  self->trial = NULL;
  g_clear_pointer (&self->reader, fl_import_reader_free);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (fl_import_dialog_parent_class)->dispose (object);
}

static void
fl_import_dialog_finalize (GObject *object)
{
  fl_mapping_free (FL_IMPORT_DIALOG (object)->mapping);
  G_OBJECT_CLASS (fl_import_dialog_parent_class)->finalize (object);
}

static void
fl_import_dialog_class_init (FlImportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = fl_import_dialog_dispose;
  G_OBJECT_CLASS (class)->finalize = fl_import_dialog_finalize;
  GTK_WINDOW_CLASS (class)->close_request = fl_import_dialog_close_request;
  finished_signal = g_signal_new ("finished", FL_TYPE_IMPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
  g_type_ensure (FL_TYPE_CHOICE_LIST);
  g_type_ensure (FL_TYPE_COLUMNS_VIEW);
  g_type_ensure (FL_TYPE_QUESTIONS_VIEW);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/fairlead/Fairlead/ui/import/import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, title);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, failure);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, sheet_pane);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, sheet_hint);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, import_button);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, mode_box);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, sheet_list);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, table_list);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, columns);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, questions);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, mode);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, skip);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, questions_box);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, mistakes_box);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, changes_box);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, notes_box);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, mistakes_heading);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, mistakes);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, changes);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, notes);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, mode_help);
  gtk_widget_class_bind_template_child (widget_class, FlImportDialog, spinner);
  gtk_widget_class_bind_template_callback (widget_class, on_import);
  gtk_widget_class_bind_template_callback (widget_class, on_save_mapping);
  gtk_widget_class_bind_template_callback (widget_class, on_sheet_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_table_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_choice_made);
}

static void
fl_import_dialog_init (FlImportDialog *self)
{
  g_autofree char *path = remembered_mapping_path ();

  gtk_widget_init_template (GTK_WIDGET (self));
  self->mapping = fl_mapping_new ();
  /* There is none the first time. */
  fl_mapping_load (self->mapping, path, NULL);
}

static char *
name_files (GSList *files)
{
  int count = (int)g_slist_length (files);
  g_autofree char *name = count == 1 ? g_file_get_basename (files->data) : NULL;

  return name ? g_filename_display_name (name)
              : g_strdup_printf (ngettext ("%d file", "%d files", count), count);
}

static gboolean
has_rows (const FlTables *tables)
{
  for (FlTableId id = FL_TABLE_SITES; id < FL_N_TABLES; id++)
    if (fl_tables_get (tables, id)->n_rows > 0)
      return TRUE;
  return FALSE;
}

FlImportDialog *
fl_import_dialog_open (GtkWindow *parent, FlDocument *document, GSList *files)
{
  FlImportDialog *self = g_object_new (FL_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);
  g_autofree char *name = name_files (files);

  self->document = g_object_ref (document);
  self->reader = fl_import_reader_new (files, on_loaded, on_tried, self);
  adw_window_title_set_subtitle (self->title, name);
  gtk_widget_set_visible (self->mode_box,
                          has_rows (fl_project_get_tables (fl_document_get_project (document))));
  gtk_window_present (GTK_WINDOW (self));
  return self;
}
