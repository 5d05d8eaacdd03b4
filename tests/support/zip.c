#include "tests/support/zip.h"

#include <archive.h>
#include <archive_entry.h>

struct FlTestZip
{
  struct archive *archive;
  GByteArray *bytes;
};

static la_ssize_t
append (struct archive *archive, void *bytes, const void *data, size_t length)
{
  g_byte_array_append (bytes, data, (guint)length);
  return (la_ssize_t)length;
}

FlTestZip *
fl_test_zip_new (gboolean compressed)
{
  FlTestZip *self = g_new (FlTestZip, 1);

  self->archive = archive_write_new ();
  self->bytes = g_byte_array_new ();
  archive_write_set_format_zip (self->archive);
  archive_write_set_options (self->archive, compressed ? "zip:compression-level=1" : "zip:compression=store");
  archive_write_set_bytes_per_block (self->archive, 0);
  archive_write_open (self->archive, self->bytes, NULL, append, NULL);
  return self;
}

void
fl_test_zip_add (FlTestZip *self, const char *name, GBytes *contents, int copies)
{
  struct archive_entry *entry = archive_entry_new ();
  g_autofree char *plain_name = g_str_to_ascii (*name ? name : "unnamed", "C");
  gsize size;
  const void *data = g_bytes_get_data (contents, &size);

  archive_entry_set_pathname (entry, plain_name);
  archive_entry_set_filetype (entry, AE_IFREG);
  archive_entry_set_size (entry, (la_int64_t)size * copies);
  archive_write_header (self->archive, entry);
  for (int i = 0; i < copies && size > 0; i++)
    archive_write_data (self->archive, data, size);
  archive_entry_free (entry);
}

GBytes *
fl_test_zip_finish (FlTestZip *self)
{
  GByteArray *bytes = self->bytes;

  archive_write_free (self->archive);
  g_free (self);
  return g_byte_array_free_to_bytes (bytes);
}
