#include "app/cli/command.h"
#include "app/cli/report.h"
#include "data/import/trial.h"
#include "data/values/words.h"

#include <glib/gi18n.h>

/* In the order of FlMergeMode. */
#define MODES "add|update|replace"

typedef struct
{
  char *into, *table, *mode, *mapping, *save_mapping;
  GStrv rules[FL_N_MAPPING_RULES];
  gboolean preview, skip_mistakes;
} Options;

static void
options_clear (Options *self)
{
  g_free (self->into);
  g_free (self->table);
  g_free (self->mode);
  g_free (self->mapping);
  g_free (self->save_mapping);
  for (FlMappingRule rule = 0; rule < FL_N_MAPPING_RULES; rule++)
    g_strfreev (self->rules[rule]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

/* The option that gives each kind of rule. */
static const struct
{
  const char *name, *argument, *help;
} rule_options[FL_N_MAPPING_RULES] = {
  [FL_MAP_COLUMN] = { "map", N_ ("HEADER=COLUMN"),
                      N_ ("Read a header as this column, or with no column leave it out") },
  [FL_MAP_WORD] = { "word", N_ ("COLUMN:WORD=KEYWORD"),
                    N_ ("Read a word as this keyword; * stands for every unknown word") },
  [FL_MAP_DEFAULT] = { "default", N_ ("COLUMN=VALUE"),
                       N_ ("Give new rows this value in a column that the input lacks") },
  [FL_MAP_SHEET] = { "sheet", N_ ("NAME=TABLE"),
                     N_ ("Read a sheet or file as this table, or with no table leave it out") },
  [FL_MAP_DATES] = { "dates", "day-first|month-first",
                     N_ ("How to read 03/04/2027 when no other date tells") },
  [FL_MAP_DECIMAL] = { "decimal", "point|comma", N_ ("How to read 1.234 when no other number tells") },
  [FL_MAP_REPEATED_HOUR] = { "repeated-hour", "first|second",
                             N_ ("Which hour is meant when the clocks go back") },
  [FL_MAP_DAY_COUNTS] = { "day-counts", "dates|hours", N_ ("How to read a time such as 46461.25") },
};

static GStrv
parse_options (const FlCommand *command, char **argv, Options *self, GError **error)
{
  GOptionEntry entries[8 + FL_N_MAPPING_RULES] = {
    { "into", 0, 0, G_OPTION_ARG_FILENAME, &self->into, N_ ("The project; it is made if it is not there"),
      N_ ("FILE") },
    { "mode", 0, 0, G_OPTION_ARG_STRING, &self->mode,
      N_ ("What becomes of the project’s rows (default: update)"), MODES },
    { "table", 0, 0, G_OPTION_ARG_STRING, &self->table, N_ ("Import only this table"), N_ ("TABLE") },
    { "preview", 0, 0, G_OPTION_ARG_NONE, &self->preview,
      N_ ("Show how each column is read, and change nothing"), NULL },
    { "skip-mistakes", 0, 0, G_OPTION_ARG_NONE, &self->skip_mistakes,
      N_ ("Leave out the rows that have mistakes; not with --mode replace"), NULL },
    { "mapping", 0, 0, G_OPTION_ARG_FILENAME, &self->mapping, N_ ("Follow the rules in this file"),
      N_ ("FILE") },
    { "save-mapping", 0, 0, G_OPTION_ARG_FILENAME, &self->save_mapping,
      N_ ("Write the rules in force to this file"), N_ ("FILE") },
  };
  GOptionEntry *entry = entries + G_N_ELEMENTS (entries) - FL_N_MAPPING_RULES - 1;

  for (FlMappingRule rule = 0; rule < FL_N_MAPPING_RULES; rule++)
    entry[rule] = (GOptionEntry){ rule_options[rule].name,
                                  0,
                                  0,
                                  G_OPTION_ARG_FILENAME_ARRAY,
                                  &self->rules[rule],
                                  rule_options[rule].help,
                                  rule_options[rule].argument };
  return fl_command_parse (command, argv, entries, 1, G_MAXINT, error);
}

static gboolean
add_rule (FlMapping *mapping, FlMappingRule rule, const char *table, const char *argument, GError **error)
{
  g_autofree char *text = g_filename_display_name (argument);
  char *sign = strrchr (text, '=');

  if (rule >= FL_MAP_DATES)
    return fl_mapping_add (mapping, rule, "", "", text, error);
  if (!sign)
    {
      fl_command_refuse (error, _ ("“%s” is not of the form %s."), text, _ (rule_options[rule].argument));
      return FALSE;
    }
  *sign = '\0';
  return fl_mapping_add (mapping, rule, rule == FL_MAP_SHEET ? "" : table, text, sign + 1, error);
}

static gboolean
gather_rules (const Options *options, const char *table, FlMapping *mapping, GError **error)
{
  if (options->mapping && !fl_mapping_load (mapping, options->mapping, error))
    return FALSE;
  for (FlMappingRule rule = 0; rule < FL_N_MAPPING_RULES; rule++)
    for (char **argument = options->rules[rule]; argument && *argument; argument++)
      if (!add_rule (mapping, rule, table, *argument, error))
        {
          g_prefix_error (error, "--%s: ", rule_options[rule].name);
          return FALSE;
        }
  return TRUE;
}

/* A lone sheet is that table whatever it is called; of several, the others are left out. */
static void
keep_one_table (const FlSource *source, const char *table, FlMapping *mapping)
{
  g_autoptr (GPtrArray) sheets = fl_source_sheets_new (source->grids, mapping);

  for (guint i = 0; i < sheets->len; i++)
    {
      const FlSourceSheet *sheet = sheets->pdata[i];

      if (sheets->len == 1 || !sheet->schema || !g_str_equal (sheet->schema->key, table))
        fl_mapping_set (mapping, FL_MAP_SHEET, "", fl_grid_name (sheet->grid), sheets->len == 1 ? table : "");
    }
}

static gboolean
add_input (FlSource *source, const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  return fl_source_add (source, file, error);
}

static gboolean
prepare (const Options *options, char **inputs, FlSource *source, FlMapping *mapping, GError **error)
{
  int id = options->table ? fl_table_named (options->table, NULL) : -1;
  const char *table = id < 0 ? "" : fl_table_schema (id)->key;

  if (options->table && id < 0)
    {
      fl_command_refuse (error, _ ("There is no table “%s”."), options->table);
      return FALSE;
    }
  if (!gather_rules (options, table, mapping, error))
    return FALSE;
  for (char **input = inputs; *input; input++)
    if (!add_input (source, *input, error))
      return FALSE;
  if (options->table && source->whole)
    {
      fl_command_refuse (error,
                         _ ("A project or a benchmark file is a whole scenario, so --table does not apply."));
      return FALSE;
    }
  if (options->table)
    keep_one_table (source, table, mapping);
  return !options->save_mapping || fl_mapping_save (mapping, options->save_mapping, error);
}

static void
print_sheet (const FlSourceSheet *sheet)
{
  g_print ("%s → %s\n", fl_grid_name (sheet->grid), sheet->schema ? sheet->schema->key : _ ("left out"));
  for (const FlSourceColumn *column = sheet->columns; column < sheet->columns + sheet->n_columns; column++)
    {
      const FlHeader *header = &column->header;
      g_autofree char *meaning =
          header->spec ? fl_header_spell (header->key, header->part) : g_strdup (_ ("left out"));

      if (header->spec && *header->remark)
        g_print ("  %s → %s (%s)\n", column->label, meaning, header->remark);
      else if (header->spec || !column->empty)
        g_print ("  %s → %s\n", column->label, meaning);
    }
}

/* The mistakes, and the options that would get past them. */
static void
refuse_trial (const FlImportTrial *trial, GError **error)
{
  g_autofree char *mistakes = fl_problems_to_text (trial->problems, G_MAXINT);
  g_autoptr (GString) message = g_string_new (mistakes);
  gboolean named[FL_N_MAPPING_RULES] = { FALSE };

  for (guint i = 0; i < trial->import->questions->len; i++)
    {
      const FlQuestion *question = trial->import->questions->pdata[i];
      FlMappingRule rule = question->rule;

      if (!fl_question_is_open (question) || named[rule])
        continue;
      named[rule] = TRUE;
      g_string_append_printf (message, "\n%s ", question->text);
      g_string_append_printf (message, _ ("Answer with --%s %s."), rule_options[rule].name,
                              _ (rule_options[rule].argument));
    }
  if (trial->can_skip)
    g_string_append_printf (message, "\n%s", _ ("With --skip-mistakes, the other rows are imported."));
  fl_command_refuse (error, "%s", message->str);
}

static gboolean
review (const Options *options, const FlImportTrial *trial, GError **error)
{
  for (guint i = 0; options->preview && i < trial->import->sheets->len; i++)
    print_sheet (trial->import->sheets->pdata[i]);
  fl_report_notes (trial->import->notes);
  if (!fl_import_check_found (trial->import, error))
    return FALSE;
  if (trial->problems->count > 0)
    refuse_trial (trial, error);
  return trial->problems->count == 0;
}

static gboolean
store (FlProject *project, const char *path, FlTables *draft, GError **error)
{
  g_autoptr (FlProject) made = project ? NULL : fl_project_create (path, draft, error);

  return project ? fl_project_commit (project, draft, _ ("Import"), error) : made != NULL;
}

static gboolean
import_into (const Options *options, const FlSource *source, const FlMapping *mapping, GError **error)
{
  gboolean exists = options->into && g_file_test (options->into, G_FILE_TEST_EXISTS);
  g_autoptr (FlProject) project = NULL;
  g_autoptr (FlTables) base = NULL;
  g_autoptr (FlImportTrial) trial = NULL;

  if (exists
      && !(project = (options->preview ? fl_project_open_read_only : fl_project_open) (options->into, error)))
    return FALSE;
  base = project ? fl_project_draft (project) : fl_tables_new ();
  trial = fl_import_try (source, mapping, base, fl_words_find (options->mode, MODES), options->skip_mistakes);
  if (!review (options, trial, error)
      || (!options->preview && !store (project, options->into, trial->tables, error)))
    return FALSE;
  g_print ("%s\n", *trial->changes ? trial->changes : _ ("No table differs."));
  return TRUE;
}

static FlExit
run_import (const FlCommand *self, char **argv, GError **error)
{
  g_auto (Options) options = { 0 };
  g_auto (GStrv) inputs = parse_options (self, argv, &options, error);
  g_autoptr (FlSource) source = fl_source_new ();
  g_autoptr (FlMapping) mapping = fl_mapping_new ();

  if (!inputs)
    return FL_EXIT_BAD_INPUT;
  if (!options.into && !options.preview)
    return fl_command_refuse (error, _ ("Name the project with --into FILE.fairlead."));
  if (!options.mode)
    options.mode = g_strdup ("update");
  if (fl_words_find (options.mode, MODES) < 0)
    return fl_command_refuse (error, _ ("--mode is add, update or replace, not “%s”."), options.mode);
  if (!prepare (&options, inputs, source, mapping, error) || !import_into (&options, source, mapping, error))
    return FL_EXIT_BAD_INPUT;
  return FL_EXIT_DONE;
}

const FlCommand fl_import_command = {
  "import",
  "INPUT… --into FILE.fairlead",
  N_ ("Bring a scenario or single tables into a project"),
  run_import,
};
