/* Writing that leaves no half file and does not damage the old one when it fails. */
#pragma once

#include <glib.h>

gboolean fl_write_file (const char *path, GBytes *contents, GError **error);

/* Several files of one folder. Each is written beside its place, and all are renamed once all are whole.
 * Freeing it before the commit leaves everything as it was. Other files in the folder are left alone. */
typedef struct FlFolderWrite FlFolderWrite;

FlFolderWrite *fl_folder_write_new (const char *folder, GError **error);
void fl_folder_write_free (FlFolderWrite *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlFolderWrite, fl_folder_write_free)

gboolean fl_folder_write_add (FlFolderWrite *self, const char *name, GBytes *contents, GError **error);
/* For a file of an earlier export that this one does not have. */
void fl_folder_write_remove (FlFolderWrite *self, const char *name);
gboolean fl_folder_write_commit (FlFolderWrite *self, GError **error);
