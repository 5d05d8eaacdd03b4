/* The list of a sheet's columns, with a tick for those on show. */
#pragma once

#include "ui/editors/sheet.h"

/* The popover lists the columns anew each time it opens. */
GtkWidget *fl_column_chooser_new (FlSheet *sheet);
