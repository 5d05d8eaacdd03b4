/* The small questions and messages that any part of the window may need. */
#pragma once

#include <adwaita.h>

/* Both texts are plain. A long message scrolls. `near` is the parent window or any widget in it. */
void fl_show_error (GtkWidget *near, const char *heading, const char *message);

/* A dialog with the responses "cancel" and "agree", which the caller fills and presents. */
AdwMessageDialog *fl_question_new (GtkWidget *near, const char *heading, const char *body, const char *verb);

/* The answers below reach the owner only when the user agrees and the owner is still there. */
typedef void (*FlAgreedFunc) (gpointer owner);
typedef void (*FlTextFunc) (gpointer owner, const char *text);
typedef void (*FlFileFunc) (gpointer owner, GFile *file);

/* `verb` labels the button that agrees, with a mnemonic. */
void fl_ask_to_confirm (GtkWidget *near, const char *heading, const char *message, const char *verb,
                        FlAgreedFunc agreed, GObject *owner);
void fl_ask_for_name (GtkWidget *near, const char *heading, const char *name, const char *verb,
                      FlTextFunc named, GObject *owner);

typedef struct
{
  GtkFileChooserAction action;
  const char *title;
  const char *verb;            /* of the button that agrees; NULL for Open or Save */
  const char *name;            /* suggested when saving */
  const char *filter_name;     /* may be NULL */
  const char *const *suffixes; /* without dots; ends with NULL */
  const char *folder;          /* where to start, if it is there; may be NULL */
} FlFileQuestion;

/* A title with a dash for each character that some system refuses in a file name. */
char *fl_file_stem_from_title (const char *title);

/* The chosen file always has a local path. */
void fl_ask_for_file (GtkWidget *near, const FlFileQuestion *question, FlFileFunc chosen, GObject *owner);
