/* Runs fairlead-cli in the scratch folder. In a command line, SAMPLE stands for the sample's folder and CLEAN
 * for a small scenario's. */
#pragma once

#include <gio/gio.h>

/* Standard output and error are piped together. */
GSubprocess *start_cli (const char *command_line);

/* Asserts the exit status, and returns the output, which lasts until the case ends. */
const char *finish_cli (GSubprocess *process, int status);

const char *run_cli (int status, const char *command_line);

/* The locale must have been compiled into the scratch folder. */
const char *run_cli_in (const char *locale, int status, const char *command_line);
