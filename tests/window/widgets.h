/* Finds what a user sees. Only the topmost window counts, and in it an open menu comes first. */
#pragma once

#include <gtk/gtk.h>

GtkWindow *fl_test_top_window (void);

/* The sensitive widget on show whose label, accessible name or tooltip is the pattern, in which * stands for
 * any text (though not in an accessible name); NULL when there is none. */
GtkWidget *fl_test_look_for (const char *pattern);
/* These two wait until there is one. */
GtkWidget *fl_test_find (const char *pattern);
GtkWidget *fl_test_find_type (GType type);

/* The labels on show, a line for each. */
char *fl_test_list_labels (void);

void fl_test_save_picture (GtkWindow *window, const char *path);
