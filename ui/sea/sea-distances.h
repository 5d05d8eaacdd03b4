/* Routes the legs round the coastline and fills the distances table, with a dialog that can cancel it. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

void fl_sea_distances_find (GtkWindow *parent, FlDocument *document);
