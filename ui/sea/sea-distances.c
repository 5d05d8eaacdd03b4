#include "ui/sea/sea-distances.h"

#include "data/coastline/coastline.h"
#include "data/sea/sea-tables.h"
#include "ui/background.h"
#include "ui/dialogs.h"

#include <glib/gi18n.h>

typedef struct
{
  FlDocument *document;
  FlScenario *scenario;
  FlSeaRoutes *routes;
  GError *error;
} Search;

static void
search_free (gpointer data)
{
  Search *search = data;
  g_object_unref (search->document);
  fl_scenario_unref (search->scenario);
  g_clear_pointer (&search->routes, fl_sea_routes_free);
  g_clear_error (&search->error);
  g_free (search);
}

static void
run_search (FlBackground *background, gpointer data)
{
  Search *search = data;
  search->routes = fl_sea_routes_find (search->scenario, fl_coastline_get (),
                                       fl_background_stop_flag (background), &search->error);
}

static void
keep_routes (const Search *search, GtkWidget *parent)
{
  g_autoptr (FlTables) draft = fl_project_draft (fl_document_get_project (search->document));
  g_autofree char *message = fl_sea_routes_describe (search->routes, search->scenario);

  fl_tables_set_sea_routes (draft, search->scenario, search->routes);
  if (!fl_document_commit_tables (search->document, draft, _ ("Find sea distances")))
    return;
  if (search->routes->stranded->len > 0)
    fl_show_error (parent, _ ("Some Sites Cannot Be Reached"), message);
  else
    fl_document_tell (search->document, message, search->routes->legs->len > 0);
}

static void
on_search_done (gpointer dialog, gpointer data)
{
  const Search *search = data;
  GtkWidget *parent = GTK_WIDGET (gtk_window_get_transient_for (dialog));

  if (search->routes)
    keep_routes (search, parent);
  else
    fl_show_error (parent, _ ("No Sea Distances"), search->error->message);
  gtk_window_destroy (dialog);
}

/* However the dialog goes, the search ends with it. */
static void
on_dialog_gone (GObject *dialog)
{
  g_object_set_data (dialog, "search", NULL);
}

void
fl_sea_distances_find (GtkWindow *parent, FlDocument *document)
{
  GtkWidget *dialog = adw_message_dialog_new (parent, _ ("Finding Sea Distances"),
                                              _ ("Legs that cross land are routed round the coastline."));
  Search *search = g_new0 (Search, 1);

  search->document = g_object_ref (document);
  search->scenario = fl_scenario_ref (fl_document_get_scenario (document));
  adw_message_dialog_set_extra_child (ADW_MESSAGE_DIALOG (dialog),
                                      g_object_new (GTK_TYPE_SPINNER, "spinning", TRUE, NULL));
  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Cancel"));
  g_object_set_data_full (G_OBJECT (dialog), "search",
                          fl_background_start (run_search, on_search_done, dialog, search, search_free),
                          (GDestroyNotify)fl_background_free);
  g_signal_connect (dialog, "unmap", G_CALLBACK (on_dialog_gone), NULL);
  gtk_window_present (GTK_WINDOW (dialog));
}
