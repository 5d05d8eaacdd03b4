/* A field for one value, which offers choices while it is typed and says under itself what is wrong.
 *
 * Signals:
 *   key-pressed (guint keyval, GdkModifierType state) -> gboolean
 *     A key that the list of choices has no use for, before the text gets it.
 *   chosen
 *     A choice was clicked.
 *   left
 *     The focus went to another part of the window. Going to another window is not leaving. */
#pragma once

#include <adwaita.h>

#define FL_TYPE_VALUE_ENTRY (fl_value_entry_get_type ())
G_DECLARE_FINAL_TYPE (FlValueEntry, fl_value_entry, FL, VALUE_ENTRY, AdwBin)

GtkWidget *fl_value_entry_new (void);
GtkEntry *fl_value_entry_get_entry (FlValueEntry *self);

/* The accessible name, and what a blank means. */
void fl_value_entry_describe (FlValueEntry *self, const char *name, const char *placeholder);
/* Takes the array of FlChoice. When it completes, the best match is taken unless another is picked. */
void fl_value_entry_set_choices (FlValueEntry *self, GPtrArray *choices, gboolean completes);
/* Opens the whole list. */
void fl_value_entry_offer (FlValueEntry *self);

/* Also closes the list and withdraws the complaint. */
void fl_value_entry_set_text (FlValueEntry *self, const char *text);
/* The marked choice, or else what was typed. */
char *fl_value_entry_dup_text (FlValueEntry *self);

void fl_value_entry_complain (FlValueEntry *self, const char *cause);
