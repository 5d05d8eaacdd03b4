#include "app/sample-project.h"

#include "app/project-files.h"
#include "data/sample.h"
#include "data/tables/edit.h"

#include <glib/gi18n.h>

/* What the sample's names are made of, apart from numbers and proper names. */
static const char *const phrases[] = {
  NC_ ("sample", "Campos Basin, one week"),
  NC_ ("sample", "Move Rig"),
  NC_ ("sample", "Rig"),
  NC_ ("sample", "Well"),
  NC_ ("sample", "Offtake"),
  NC_ ("sample", "Pre-lay anchors"),
  NC_ ("sample", "Mooring line"),
  NC_ ("sample", "Heading control"),
  NC_ ("sample", "10 ft container"),
  NC_ ("sample", "20 ft container"),
  NC_ ("sample", "Basket"),
  NC_ ("sample", "Chemical tank"),
  NC_ ("sample", "Pipe bundle"),
  NC_ ("sample", "Skip"),
  NC_ ("sample", "water"),
  NC_ ("sample", "crude"),
};

static char *
translate (const char *name)
{
  GString *text = g_string_new (name);

  for (guint i = 0; i < G_N_ELEMENTS (phrases); i++)
    g_string_replace (text, phrases[i], g_dpgettext2 (NULL, "sample", phrases[i]), 1);
  return g_string_free (text, FALSE);
}

/* An edit carries a new name through to the rows that refer to it. */
static void
translate_column (FlTables *tables, FlTableId id, const char *key)
{
  const FlTable *table = fl_tables_get (tables, id);
  int column = fl_table_find_column (table, key);

  for (int row = 0; row < table->n_rows; row++)
    {
      const char *name = fl_table_text (table, row, column);
      g_autofree char *translated = name ? translate (name) : NULL;

      if (g_strcmp0 (name, translated) != 0)
        fl_tables_edit_cell (tables, id, row, column, fl_value_text (translated), NULL);
    }
}

/* A product's name is part of its column's key, so the capacities move to another column. */
static void
translate_tanks (FlTable *vessels)
{
  for (int from = vessels->n_columns - 1; vessels->columns[from].member; from--)
    {
      g_autofree char *product = translate (vessels->columns[from].member);
      int to = fl_table_add_member (vessels, product);

      for (int row = 0; row < vessels->n_rows && to > from; row++)
        {
          fl_table_set (vessels, row, to, fl_table_cell (vessels, row, from));
          fl_table_set (vessels, row, from, FL_BLANK);
        }
    }
}

char *
fl_sample_path (void)
{
  return g_build_filename (g_get_user_data_dir (), "fairlead", "Sample" FL_PROJECT_SUFFIX, NULL);
}

gboolean
fl_path_is_sample (const char *path)
{
  g_autofree char *own = fl_sample_path ();

  return g_str_equal (path, own);
}

FlProject *
fl_project_create_sample (GError **error)
{
  static const FlTableId named[] = { FL_TABLE_SETTINGS, FL_TABLE_SITES, FL_TABLE_ORDERS, FL_TABLE_ITEMS,
                                     FL_TABLE_TASKS };
  g_autofree char *path = fl_sample_path ();
  g_autoptr (FlTables) tables = fl_sample_tables ();

  for (guint i = 0; i < G_N_ELEMENTS (named); i++)
    translate_column (tables, named[i], "name");
  translate_column (tables, FL_TABLE_ORDERS, "product");
  translate_tanks (fl_tables_get (tables, FL_TABLE_VESSELS));
  return fl_project_create_with_folder (path, tables, error);
}
