#include "data/formats/safe-write.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

typedef struct
{
  char *path;
  char *draft; /* NULL once renamed, and for a file that is to be removed */
} Change;

struct FlFolderWrite
{
  char *folder;
  gboolean made_folder;
  GPtrArray *changes;
};

static void
change_free (Change *change)
{
  if (change->draft)
    g_unlink (change->draft);
  g_free (change->draft);
  g_free (change->path);
  g_free (change);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Change, change_free)

static gboolean
fail (const char *path, int cause, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);

  g_set_error (error, G_FILE_ERROR, g_file_error_from_errno (cause), _ ("Cannot write “%s”: %s."), name,
               g_strerror (cause));
  return FALSE;
}

static Change *
change_new (const char *path)
{
  Change *change = g_new0 (Change, 1);

  change->path = g_strdup (path);
  return change;
}

/* Returns 0 or the errno value, and closes the file either way. */
static int
fill_and_close (int descriptor, GBytes *contents)
{
  gsize left;
  const char *data = g_bytes_get_data (contents, &left);
  int cause = 0;

  while (left > 0 && cause == 0)
    {
      gssize written = write (descriptor, data, left);

      if (written >= 0)
        {
          data += written;
          left -= (gsize)written;
        }
      else if (errno != EINTR)
        cause = errno;
    }
  if (cause == 0 && g_fsync (descriptor) != 0)
    cause = errno;
  if (!g_close (descriptor, NULL) && cause == 0)
    cause = errno;
  return cause;
}

static gboolean
write_draft (Change *change, GBytes *contents, GError **error)
{
  g_autofree char *draft = g_strconcat (change->path, ".XXXXXX", NULL);
  GStatBuf old = { .st_mode = 0666 };
  int descriptor, cause;

  /* A rename would replace a device or a read-only file without complaint. */
  if (g_stat (change->path, &old) == 0)
    {
      if (!S_ISREG (old.st_mode))
        return fail (change->path, S_ISDIR (old.st_mode) ? EISDIR : EPERM, error);
      if (g_access (change->path, W_OK) != 0)
        return fail (change->path, errno, error);
    }
  descriptor = g_mkstemp_full (draft, O_WRONLY, (int)(old.st_mode & 0777));
  if (descriptor < 0)
    return fail (change->path, errno, error);
  change->draft = g_steal_pointer (&draft);
  cause = fill_and_close (descriptor, contents);
  return cause == 0 || fail (change->path, cause, error);
}

static gboolean
apply (Change *change, GError **error)
{
  if (!change->draft)
    return g_unlink (change->path) == 0 || errno == ENOENT || fail (change->path, errno, error);
  if (g_rename (change->draft, change->path) != 0)
    return fail (change->path, errno, error);
  g_clear_pointer (&change->draft, g_free);
  return TRUE;
}

gboolean
fl_write_file (const char *path, GBytes *contents, GError **error)
{
  g_autoptr (Change) change = change_new (path);

  return write_draft (change, contents, error) && apply (change, error);
}

FlFolderWrite *
fl_folder_write_new (const char *folder, GError **error)
{
  gboolean existed = g_file_test (folder, G_FILE_TEST_IS_DIR);
  FlFolderWrite *self;

  if (!existed && g_mkdir_with_parents (folder, 0777) != 0)
    {
      fail (folder, errno, error);
      return NULL;
    }
  self = g_new0 (FlFolderWrite, 1);
  self->folder = g_strdup (folder);
  self->made_folder = !existed;
  self->changes = g_ptr_array_new_with_free_func ((GDestroyNotify)change_free);
  return self;
}

void
fl_folder_write_free (FlFolderWrite *self)
{
  g_ptr_array_unref (self->changes);
  if (self->made_folder)
    g_rmdir (self->folder);
  g_free (self->folder);
  g_free (self);
}

static Change *
add_change (FlFolderWrite *self, const char *name)
{
  g_autofree char *path = g_build_filename (self->folder, name, NULL);
  Change *change = change_new (path);

  g_ptr_array_add (self->changes, change);
  return change;
}

gboolean
fl_folder_write_add (FlFolderWrite *self, const char *name, GBytes *contents, GError **error)
{
  return write_draft (add_change (self, name), contents, error);
}

void
fl_folder_write_remove (FlFolderWrite *self, const char *name)
{
  add_change (self, name);
}

gboolean
fl_folder_write_commit (FlFolderWrite *self, GError **error)
{
  for (guint i = 0; i < self->changes->len; i++)
    if (!apply (self->changes->pdata[i], error))
      return FALSE;
  self->made_folder = FALSE;
  return TRUE;
}
