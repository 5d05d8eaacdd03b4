/* Real pointer and keyboard events. Each function returns once the window has handled them. */
#pragma once

#include <gtk/gtk.h>

/* Finds a widget as fl_test_find does, and clicks its middle. */
void fl_test_click (const char *pattern);

/* To a point of the widget. */
void fl_test_move_pointer (GtkWidget *widget, double x, double y);
/* 1 is the left button and 3 the right. */
void fl_test_click_button (int button);
/* From where the pointer is. */
void fl_test_drag_to (GtkWidget *widget, double x, double y);

/* \t and \n are Tab and Enter. */
void fl_test_type (const char *text);
/* Such as "ctrl+z" or "Escape". */
void fl_test_press (const char *key);

/* Answers the file chooser that is opening. */
void fl_test_choose_file (const char *path);
