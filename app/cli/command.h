/* A command of fairlead-cli. Each has a file of its own and a line in commands.c. */
#pragma once

#include "data/project/project.h"

typedef enum
{
  FL_EXIT_DONE = 0,
  FL_EXIT_BROKEN_RULE = 1,
  FL_EXIT_BAD_INPUT = 2,
} FlExit;

typedef struct FlCommand FlCommand;

struct FlCommand
{
  const char *name;
  const char *arguments; /* "INPUT PLAN_DIR" */
  const char *summary;   /* to be translated */
  /* argv[0] is the command's name. When the error is set, main prints it. */
  FlExit (*run) (const FlCommand *self, char **argv, GError **error);
};

/* Runs the command that the first word names. */
FlExit fl_commands_run (char **words, GError **error);

/* Parses the options (entries may be NULL; see also fl_command_read_number), answers --help, and returns the
 * other arguments, of which there must be from least to most. */
GStrv fl_command_parse (const FlCommand *self, char **argv, const GOptionEntry *entries, int least, int most,
                        GError **error);

/* One list of options made of two. */
GOptionEntry *fl_command_join_entries (const GOptionEntry *first, const GOptionEntry *second);

/* Reads the text of an option, unless that is NULL, as a number with a decimal point in every locale. */
gboolean fl_command_read_number (const char *option, const char *text, double least, double most,
                                 double *number, GError **error);

/* Sets a usage error and returns FL_EXIT_BAD_INPUT. */
FlExit fl_command_refuse (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The same, for a function that returns FALSE when it fails. */
#define fl_command_fail(...) (fl_command_refuse (__VA_ARGS__), FALSE)

/* The monotonic time at which the program started. */
gint64 fl_command_began (void);

/* A flag for the solver that Ctrl-C sets from now on. A second Ctrl-C ends the program. */
const int *fl_command_catch_interrupt (void);
