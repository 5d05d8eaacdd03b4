/* Drives the real window as a user does, with a pointer and a keyboard on an X server of its own. The program
 * runs inside the test, so that a test can look at the document. Each test starts on the start page, with an
 * empty home folder. Whatever waits fails the test when it takes too long, and then lists what is on show. */
#pragma once

#include "app/window.h"

void fl_test_window_init (int *argc, char ***argv);
int fl_test_window_run (void);
void fl_test_window_add (const char *path, GTestFunc test);

FlWindow *fl_test_window (void);
FlDocument *fl_test_document (void);
const FlEvaluation *fl_test_evaluation (void);
/* Closes the window and opens another, as a new session would. */
void fl_test_restart (void);
/* As from the command line. */
void fl_test_open (const char *path);
/* A path in the test's home folder. It lasts as long as the program. */
const char *fl_test_path (const char *name);

/* The main loop, which runs meanwhile, changes what the condition reads. */
#define fl_test_wait_until(condition)                                                                        \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    gint64 began_ = g_get_monotonic_time ();                                                                 \
    while (!(condition))                                                                                     \
      fl_test_wait_a_little (began_, G_STRLOC ": " #condition);                                              \
  }                                                                                                          \
  G_STMT_END

void fl_test_wait_a_little (gint64 began, const char *reason);
/* Until the window has handled all input and has drawn itself. */
void fl_test_settle (void);
