#include "ui/dialogs.h"

#include <glib/gi18n.h>

#define SHORT_MESSAGE_LENGTH 400

/* Where an answer goes. */
typedef struct
{
  GCallback function;
  GWeakRef owner;
} Reply;

static void
reply_free (gpointer data, GClosure *closure)
{
  Reply *reply = data;

  g_weak_ref_clear (&reply->owner);
  g_free (reply);
}

static void
connect_reply (gpointer dialog, const char *signal, GCallback handler, GCallback function, GObject *owner)
{
  Reply *reply = g_new0 (Reply, 1);

  reply->function = function;
  g_weak_ref_init (&reply->owner, owner);
  g_signal_connect_data (dialog, signal, handler, reply, reply_free, 0);
}

static GtkWindow *
window_of (GtkWidget *widget)
{
  return GTK_WINDOW (gtk_widget_get_root (widget));
}

static GtkWidget *
new_scrolled_text (const char *text)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                   PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "yalign", 0.0, NULL);

  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", label, "hscrollbar-policy", GTK_POLICY_NEVER,
                       "width-request", 480, "min-content-height", 240, NULL);
}

static AdwMessageDialog *
new_message (GtkWidget *near, const char *heading, const char *body)
{
  gboolean is_long = body && strlen (body) > SHORT_MESSAGE_LENGTH;
  GtkWidget *dialog = adw_message_dialog_new (window_of (near), heading, is_long ? NULL : body);

  if (is_long)
    adw_message_dialog_set_extra_child (ADW_MESSAGE_DIALOG (dialog), new_scrolled_text (body));
  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  return ADW_MESSAGE_DIALOG (dialog);
}

AdwMessageDialog *
fl_question_new (GtkWidget *near, const char *heading, const char *body, const char *verb)
{
  AdwMessageDialog *dialog = new_message (near, heading, body);

  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "agree", verb, NULL);
  adw_message_dialog_set_response_appearance (dialog, "agree", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "agree");
  adw_message_dialog_set_close_response (dialog, "cancel");
  return dialog;
}

void
fl_show_error (GtkWidget *near, const char *heading, const char *message)
{
  AdwMessageDialog *dialog = new_message (near, heading, message);

  adw_message_dialog_add_response (dialog, "close", _ ("_Close"));
  adw_message_dialog_set_default_response (dialog, "close");
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_agreed (AdwMessageDialog *dialog, const char *response, Reply *reply)
{
  g_autoptr (GObject) owner = g_weak_ref_get (&reply->owner);

  if (owner)
    ((FlAgreedFunc)reply->function) (owner);
}

void
fl_ask_to_confirm (GtkWidget *near, const char *heading, const char *message, const char *verb,
                   FlAgreedFunc agreed, GObject *owner)
{
  AdwMessageDialog *dialog = fl_question_new (near, heading, message, verb);

  connect_reply (dialog, "response::agree", G_CALLBACK (on_agreed), G_CALLBACK (agreed), owner);
  gtk_window_present (GTK_WINDOW (dialog));
}

static char *
typed_name (AdwMessageDialog *dialog)
{
  GtkEditable *entry = GTK_EDITABLE (adw_message_dialog_get_extra_child (dialog));

  return g_strstrip (g_strdup (gtk_editable_get_text (entry)));
}

static void
on_name_changed (AdwMessageDialog *dialog)
{
  g_autofree char *name = typed_name (dialog);

  adw_message_dialog_set_response_enabled (dialog, "agree", *name != '\0');
}

static void
on_named (AdwMessageDialog *dialog, const char *response, Reply *reply)
{
  g_autoptr (GObject) owner = g_weak_ref_get (&reply->owner);
  g_autofree char *name = typed_name (dialog);

  if (owner && *name)
    ((FlTextFunc)reply->function) (owner, name);
}

void
fl_ask_for_name (GtkWidget *near, const char *heading, const char *name, const char *verb, FlTextFunc named,
                 GObject *owner)
{
  AdwMessageDialog *dialog = fl_question_new (near, heading, NULL, verb);
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "text", name, "activates-default", TRUE, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (entry), GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Name"), -1);
  adw_message_dialog_set_extra_child (dialog, entry);
  g_signal_connect_object (entry, "changed", G_CALLBACK (on_name_changed), dialog, G_CONNECT_SWAPPED);
  connect_reply (dialog, "response::agree", G_CALLBACK (on_named), G_CALLBACK (named), owner);
  gtk_window_present (GTK_WINDOW (dialog));
  gtk_widget_grab_focus (entry);
}

char *
fl_file_stem_from_title (const char *title)
{
  return g_strdelimit (g_strdup (title), "/\\:*?\"<>|\r\n\t", '-');
}

static void
on_file_response (GtkNativeDialog *chooser, int response, Reply *reply)
{
  g_autoptr (GObject) owner = g_weak_ref_get (&reply->owner);
  g_autoptr (GFile) file = NULL;

  if (response == GTK_RESPONSE_ACCEPT)
    file = gtk_file_chooser_get_file (GTK_FILE_CHOOSER (chooser));
  if (file && !g_file_peek_path (file))
    fl_show_error (GTK_WIDGET (gtk_native_dialog_get_transient_for (chooser)), _ ("Not on This Computer"),
                   _ ("Fairlead reads and writes only files on this computer."));
  else if (owner && file)
    ((FlFileFunc)reply->function) (owner, file);
  g_object_unref (chooser);
}

static void
add_filter (GtkFileChooser *chooser, const FlFileQuestion *question)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, question->filter_name);
  for (const char *const *suffix = question->suffixes; *suffix; suffix++)
    gtk_file_filter_add_suffix (filter, *suffix);
  gtk_file_chooser_add_filter (chooser, filter);
}

void
fl_ask_for_file (GtkWidget *near, const FlFileQuestion *question, FlFileFunc chosen, GObject *owner)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (question->title, window_of (near), question->action, question->verb, NULL);

  if (question->filter_name)
    add_filter (GTK_FILE_CHOOSER (chooser), question);
  if (question->action == GTK_FILE_CHOOSER_ACTION_SAVE && question->name)
    gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), question->name);
  if (question->folder && g_file_test (question->folder, G_FILE_TEST_IS_DIR))
    {
      g_autoptr (GFile) folder = g_file_new_for_path (question->folder);

      gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
    }
  connect_reply (chooser, "response", G_CALLBACK (on_file_response), G_CALLBACK (chosen), owner);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}
