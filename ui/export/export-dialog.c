#include "ui/export/export-dialog.h"

#include "ui/background.h"
#include "ui/dialogs.h"
#include "ui/draw/export.h"
#include "ui/draw/wording.h"
#include "ui/export/print.h"

#include <glib/gi18n.h>

/* What is exported is fixed when the dialog opens, so that a run or an edit cannot change it underneath. */
struct _FlExportDialog
{
  AdwWindow parent_instance;

  FlDocument *document;
  FlEvaluation *evaluation;
  FlTables *tables;
  char *project, *plan;
  gboolean printing;
  GArray *vessels, *voyages; /* of int: what the items of the two lists stand for */

  /* While the work runs, these are its own. */
  FlBackground *background;
  FlExport export;
  char *path;
  FlReport *report;
  GError *error;

  AdwComboRow *kind_row, *sheets_row, *picture_row, *vessel_row, *voyage_row, *paper_row;
  GtkWidget *form, *parts_group, *go_button;
  GtkGrid *parts_grid;
  GtkCheckButton *parts[FL_N_REPORT_PARTS]; /* NULL for a part that this plan does not have */
  GtkLabel *note;
  GtkSpinner *spinner;
};

G_DEFINE_FINAL_TYPE (FlExportDialog, fl_export_dialog, ADW_TYPE_WINDOW)

static const char *const notes[FL_N_EXPORT_KINDS] = {
  [FL_EXPORT_PDF] =
      N_ ("The papers of each voyage stay together. The stress test and the fleet study are worked "
          "out when chosen, which takes some seconds."),
  [FL_EXPORT_PLAN] =
      N_ ("The schedule, the deck positions, unserved work and a summary. CSV files go in a folder. "
          "Brazilian CSV has semicolons and decimal commas."),
  [FL_EXPORT_SCENARIO] =
      N_ ("All data of this project, ready to be imported again. CSV files go in a folder. "
          "Brazilian CSV has semicolons and decimal commas."),
  [FL_EXPORT_TEMPLATE] = N_ ("A workbook to fill in, with a sheet for each table and help for each column."),
  [FL_EXPORT_MAP] = N_ ("The sites and routes of the plan."),
  [FL_EXPORT_GANTT] = N_ ("The whole schedule in one picture."),
  [FL_EXPORT_DECK] = N_ ("The deck as the vessel leaves port."),
};

static int
picked (AdwComboRow *row, const GArray *meanings)
{
  guint index = adw_combo_row_get_selected (row);

  return index < meanings->len ? g_array_index (meanings, int, index) : FL_NONE;
}

static void
read_form (FlExportDialog *self)
{
  FlExport *export = &self->export;

  export->kind = adw_combo_row_get_selected (self->kind_row);
  export->format = adw_combo_row_get_selected (self->sheets_row);
  export->voyage = picked (self->voyage_row, self->voyages);
  export->report.paper = adw_combo_row_get_selected (self->paper_row);
  export->report.vessel = picked (self->vessel_row, self->vessels);
  export->report.parts = 0;
  for (FlReportPart part = 0; part < FL_N_REPORT_PARTS; part++)
    if (self->parts[part] && gtk_check_button_get_active (self->parts[part])
        && fl_report_part_applies (part, self->evaluation, export->report.vessel))
      export->report.parts |= FL_REPORT_BIT (part);
}

static const char *
find_obstacle (FlExportDialog *self)
{
  FlExportKind kind = self->export.kind;

  if (kind == FL_EXPORT_SCENARIO || kind == FL_EXPORT_TEMPLATE || kind == FL_EXPORT_MAP)
    return NULL;
  if (!self->plan && self->evaluation->plan->n_voyages == 0)
    return _ ("There is no plan yet. Close this window and press Plan.");
  if (kind == FL_EXPORT_DECK && self->export.voyage == FL_NONE)
    return _ ("No voyage of this plan carries cargo.");
  if (kind == FL_EXPORT_PDF && self->export.report.parts == 0)
    return _ ("Choose at least one part.");
  return NULL;
}

static void
on_form_changed (FlExportDialog *self)
{
  FlExportKind kind = adw_combo_row_get_selected (self->kind_row);
  const char *obstacle;

  read_form (self);
  obstacle = find_obstacle (self);
  gtk_widget_set_visible (GTK_WIDGET (self->sheets_row),
                          kind == FL_EXPORT_PLAN || kind == FL_EXPORT_SCENARIO);
  gtk_widget_set_visible (GTK_WIDGET (self->picture_row), kind >= FL_EXPORT_MAP);
  gtk_widget_set_visible (GTK_WIDGET (self->vessel_row),
                          kind == FL_EXPORT_PDF || kind == FL_EXPORT_MAP || kind == FL_EXPORT_GANTT);
  gtk_widget_set_visible (GTK_WIDGET (self->voyage_row), kind == FL_EXPORT_DECK && self->voyages->len > 0);
  gtk_widget_set_visible (GTK_WIDGET (self->paper_row), kind == FL_EXPORT_PDF);
  gtk_widget_set_visible (self->parts_group, kind == FL_EXPORT_PDF);
  for (FlReportPart part = 0; part < FL_N_REPORT_PARTS; part++)
    if (self->parts[part])
      gtk_widget_set_sensitive (GTK_WIDGET (self->parts[part]),
                                fl_report_part_applies (part, self->evaluation, self->export.report.vessel));
  gtk_label_set_text (self->note, obstacle ? obstacle : _ (notes[kind]));
  gtk_widget_set_css_classes (GTK_WIDGET (self->note),
                              (const char *[]){ obstacle ? "warning" : "dim-label", NULL });
  gtk_widget_set_sensitive (self->go_button, !obstacle);
}

static void
set_busy (FlExportDialog *self, gboolean busy)
{
  gtk_widget_set_sensitive (self->form, !busy);
  gtk_widget_set_sensitive (self->go_button, !busy);
  gtk_spinner_set_spinning (self->spinner, busy);
}

static void
work (FlBackground *background, gpointer data)
{
  FlExportDialog *self = data;

  self->export.report.stop = fl_background_stop_flag (background);
  if (self->printing)
    self->report = fl_report_new (self->evaluation, &self->export.report);
  else
    fl_export_write (&self->export, self->path, &self->error);
}

static void
tell_exported (FlExportDialog *self)
{
  g_autofree char *name = g_filename_display_basename (self->path);
  g_autofree char *message = g_strdup_printf (_ ("Exported to “%s”"), name);

  fl_document_tell (self->document, message, FALSE);
}

static void
on_work_done (gpointer owner, gpointer data)
{
  FlExportDialog *self = owner;
  g_autoptr (GError) error = g_steal_pointer (&self->error);

  g_clear_pointer (&self->background, fl_background_free);
  set_busy (self, FALSE);
  if (error)
    {
      fl_show_error (GTK_WIDGET (self), _ ("Could Not Export"), error->message);
      return;
    }
  if (self->printing)
    fl_print_report (gtk_window_get_transient_for (GTK_WINDOW (self)), g_steal_pointer (&self->report),
                     self->export.report.paper, self->project);
  else
    tell_exported (self);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
start_work (gpointer owner)
{
  FlExportDialog *self = owner;

  set_busy (self, TRUE);
  self->background = fl_background_start (work, on_work_done, self, self, NULL);
}

/* NULL for a folder. */
static const char *
file_suffix (FlExportDialog *self)
{
  if (self->export.kind == FL_EXPORT_PDF)
    return "pdf";
  if (self->export.kind >= FL_EXPORT_MAP)
    return adw_combo_row_get_selected (self->picture_row) == 0 ? "png" : "svg";
  return self->export.kind == FL_EXPORT_TEMPLATE || self->export.format == FL_SHEETS_XLSX ? "xlsx" : NULL;
}

static gboolean
holds_earlier_export (FlExportDialog *self)
{
  g_autofree char *file =
      g_build_filename (self->path, self->export.kind == FL_EXPORT_PLAN ? "schedule.csv" : "sites.csv", NULL);

  return g_file_test (file, G_FILE_TEST_EXISTS);
}

static void
on_file_chosen (gpointer owner, GFile *file)
{
  FlExportDialog *self = owner;

  g_free (self->path);
  self->path = g_file_get_path (file);
  if (!file_suffix (self) && holds_earlier_export (self))
    fl_ask_to_confirm (GTK_WIDGET (self), _ ("Replace the Files?"),
                       _ ("This folder already holds tables with the same names."), _ ("_Replace"),
                       start_work, G_OBJECT (self));
  else
    start_work (self);
}

static char *
suggest_name (FlExportDialog *self)
{
  const FlExport *export = &self->export;
  g_autoptr (GString) name = g_string_new (export->kind == FL_EXPORT_TEMPLATE ? "Fairlead" : self->project);
  AdwComboRow *subject = export->kind == FL_EXPORT_DECK ? self->voyage_row : self->vessel_row;
  g_autofree char *stem = NULL;

  if (gtk_widget_get_visible (GTK_WIDGET (subject))
      && (subject == self->voyage_row || export->report.vessel != FL_NONE))
    g_string_append_printf (name, " - %s",
                            gtk_string_object_get_string (adw_combo_row_get_selected_item (subject)));
  if (export->kind != FL_EXPORT_PDF)
    g_string_append_printf (name, " - %s",
                            gtk_string_object_get_string (adw_combo_row_get_selected_item (self->kind_row)));
  else if (self->plan)
    g_string_append_printf (name, " - %s", self->plan);
  stem = fl_file_stem_from_title (name->str);
  return g_strconcat (stem, ".", file_suffix (self), NULL);
}

static void
on_go (FlExportDialog *self)
{
  const char *suffix = file_suffix (self);
  g_autofree char *name = suffix ? suggest_name (self) : NULL;
  g_autofree char *filter_name = suffix ? g_ascii_strup (suffix, -1) : NULL;
  FlFileQuestion question = {
    .action = suffix ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
    .title = suffix ? _ ("Export As") : _ ("Export to a Folder"),
    .verb = _ ("E_xport"),
    .name = name,
    .filter_name = filter_name,
    .suffixes = (const char *[]){ suffix, NULL },
  };

  if (self->printing)
    start_work (self);
  else
    fl_ask_for_file (GTK_WIDGET (self), &question, on_file_chosen, G_OBJECT (self));
}

static void
fl_export_dialog_dispose (GObject *object)
{
  g_clear_pointer (&FL_EXPORT_DIALOG (object)->background, fl_background_free);
  G_OBJECT_CLASS (fl_export_dialog_parent_class)->dispose (object);
}

static void
fl_export_dialog_finalize (GObject *object)
{
  FlExportDialog *self = FL_EXPORT_DIALOG (object);

  g_object_unref (self->document);
  fl_evaluation_unref (self->evaluation);
  fl_tables_free (self->tables);
  g_free (self->project);
  g_free (self->plan);
  g_free (self->path);
  g_array_unref (self->vessels);
  g_array_unref (self->voyages);
  g_clear_pointer (&self->report, fl_report_free);
  g_clear_error (&self->error);
  G_OBJECT_CLASS (fl_export_dialog_parent_class)->finalize (object);
}

static void
fl_export_dialog_class_init (FlExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fl_export_dialog_dispose;
  G_OBJECT_CLASS (klass)->finalize = fl_export_dialog_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/fairlead/Fairlead/ui/export/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, kind_row);
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, sheets_row);
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, picture_row);
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, vessel_row);
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, voyage_row);
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, paper_row);
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, form);
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, parts_group);
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, parts_grid);
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, go_button);
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, note);
  gtk_widget_class_bind_template_child (widget_class, FlExportDialog, spinner);
  gtk_widget_class_bind_template_callback (widget_class, on_go);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
fl_export_dialog_init (FlExportDialog *self)
{
  self->vessels = g_array_new (FALSE, FALSE, sizeof (int));
  self->voyages = g_array_new (FALSE, FALSE, sizeof (int));
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
list_vessels_and_voyages (FlExportDialog *self, int selected_voyage)
{
  const FlPlan *plan = self->evaluation->plan;
  g_autoptr (GtkStringList) vessels = gtk_string_list_new ((const char *[]){ _ ("The whole fleet"), NULL });
  g_autoptr (GtkStringList) voyages = gtk_string_list_new (NULL);
  guint position = 0;

  g_array_append_vals (self->vessels, &(int){ FL_NONE }, 1);
  for (int v = 0; v < plan->n_voyages; v++)
    {
      const FlVessel *vessel = &self->evaluation->scenario->vessels[plan->voyages[v].vessel];

      if (self->evaluation->voyages[v].number == 1)
        {
          gtk_string_list_append (vessels, vessel->name);
          g_array_append_val (self->vessels, plan->voyages[v].vessel);
        }
      if (vessel->role == FL_ROLE_TUG)
        continue;
      if (v == selected_voyage)
        position = self->voyages->len;
      gtk_string_list_take (voyages, fl_voyage_title (self->evaluation, v));
      g_array_append_val (self->voyages, v);
    }
  adw_combo_row_set_model (self->vessel_row, G_LIST_MODEL (vessels));
  adw_combo_row_set_model (self->voyage_row, G_LIST_MODEL (voyages));
  adw_combo_row_set_selected (self->voyage_row, position);
}

static void
list_parts (FlExportDialog *self)
{
  int n_parts = 0, place = 0;

  for (FlReportPart part = 0; part < FL_N_REPORT_PARTS; part++)
    n_parts += fl_report_part_applies (part, self->evaluation, FL_NONE);
  for (FlReportPart part = 0; part < FL_N_REPORT_PARTS; part++)
    {
      int n_lines = (n_parts + 1) / 2;

      if (!fl_report_part_applies (part, self->evaluation, FL_NONE))
        continue;
      self->parts[part] = g_object_new (GTK_TYPE_CHECK_BUTTON, "label", fl_report_part_title (part), "active",
                                        (FL_USUAL_REPORT_PARTS & FL_REPORT_BIT (part)) != 0, NULL);
      g_signal_connect_swapped (self->parts[part], "toggled", G_CALLBACK (on_form_changed), self);
      gtk_grid_attach (self->parts_grid, GTK_WIDGET (self->parts[part]), place / n_lines, place % n_lines, 1,
                       1);
      place++;
    }
}

static FlExportDialog *
new_dialog (GtkWindow *parent, FlDocument *document, FlExportKind kind)
{
  FlExportDialog *self = g_object_new (FL_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  const FlPlanInfo *info = fl_document_get_plan_info (document);
  AdwComboRow *rows[] = { self->kind_row, self->sheets_row, self->vessel_row, self->voyage_row,
                          self->paper_row };

  self->document = g_object_ref (document);
  self->evaluation = fl_evaluation_ref (fl_document_get_evaluation (document));
  self->tables = fl_project_draft (fl_document_get_project (document));
  self->project = fl_document_dup_title (document);
  self->plan = info ? g_strdup (info->name) : NULL;
  self->export = (FlExport){
    .evaluation = self->evaluation,
    .tables = self->tables,
    .report = { .project = self->project, .plan = self->plan, .out_of_date = info && info->out_of_date },
  };
  list_vessels_and_voyages (self, fl_view_state_get_selection (fl_document_get_view_state (document)).voyage);
  list_parts (self);
  adw_combo_row_set_selected (self->kind_row, kind);
  adw_combo_row_set_selected (self->sheets_row, FL_SHEETS_XLSX);
  adw_combo_row_set_selected (self->paper_row, fl_paper_of_locale ());
  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++)
    g_signal_connect_swapped (rows[i], "notify::selected", G_CALLBACK (on_form_changed), self);
  on_form_changed (self);
  gtk_widget_grab_focus (self->go_button);
  return self;
}

void
fl_export_dialog_open (GtkWindow *parent, FlDocument *document, const char *what)
{
  gtk_window_present (GTK_WINDOW (new_dialog (parent, document, MAX (0, fl_export_kind_find (what)))));
}

void
fl_export_dialog_print (GtkWindow *parent, FlDocument *document)
{
  FlExportDialog *self = new_dialog (parent, document, FL_EXPORT_PDF);

  self->printing = TRUE;
  gtk_window_set_title (GTK_WINDOW (self), _ ("Print"));
  gtk_button_set_label (GTK_BUTTON (self->go_button), _ ("_Print…"));
  gtk_widget_set_visible (GTK_WIDGET (self->kind_row), FALSE);
  gtk_window_present (GTK_WINDOW (self));
}
