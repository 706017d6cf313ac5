#include "io/workbook/scope-compound-file.h"

#include <string.h>

#include "io/workbook/scope-little-endian.h"

/* Offsets in the header. */
enum
{
  HEADER_SECTOR_SHIFT = 30,
  HEADER_N_TABLE_SECTORS = 44,
  HEADER_DIRECTORY = 48,
  HEADER_MINI_CUTOFF = 56,
  HEADER_MINI_TABLE = 60,
  HEADER_MORE_TABLE_SECTORS = 68,
  HEADER_TABLE_SECTORS = 76,
  HEADER_BYTES = 512,
};

/* Offsets in an entry of the directory. */
enum
{
  ENTRY_TYPE = 66,
  ENTRY_LEFT = 68,
  ENTRY_RIGHT = 72,
  ENTRY_CHILD = 76,
  ENTRY_START = 116,
  ENTRY_SIZE = 120,
  ENTRY_BYTES = 128,
};

#define N_TABLE_SECTORS_IN_HEADER 109
#define TYPE_STREAM 2
#define END_OF_CHAIN 0xfffffffe
#define NOTHING 0xffffffff
#define MINI_SHIFT 6

/* Sectors of one size, and the allocation table that gives each one's successor. */
typedef struct
{
  const guint8 *bytes;
  gsize n_bytes;
  guint shift;
  GByteArray *table;
} Sectors;

/* Some writers cut the last sector short. */
static gboolean
append_sector (const Sectors *sectors, guint32 sector, GByteArray *out)
{
  guint64 start = (guint64) sector << sectors->shift;

  if (start >= sectors->n_bytes)
    return FALSE;

  g_byte_array_append (out, sectors->bytes + start,
                       MIN (sectors->n_bytes - start, (gsize) 1 << sectors->shift));
  return TRUE;
}

/* Fails if the chain leaves the file, or grows longer than the file, as one that loops does. */
static gboolean
append_chain (const Sectors *sectors, guint32 sector, GByteArray *out)
{
  while (sector != END_OF_CHAIN && sector != NOTHING)
    {
      if (sector >= sectors->table->len / 4 || out->len >= sectors->n_bytes ||
          !append_sector (sectors, sector, out))
        return FALSE;
      sector = scope_get_u32 (sectors->table->data + 4 * (gsize) sector);
    }

  return TRUE;
}

/* The header lists the table's first sectors. Each further list ends in the number of the next. */
static gboolean
read_allocation_table (const Sectors *sectors, const guint8 *header)
{
  gsize n_table_sectors = scope_get_u32 (header + HEADER_N_TABLE_SECTORS);
  guint32 next_list = scope_get_u32 (header + HEADER_MORE_TABLE_SECTORS);
  g_autoptr (GByteArray) numbers = g_byte_array_new ();

  if (n_table_sectors > (sectors->n_bytes >> sectors->shift) + 1)
    return FALSE;

  g_byte_array_append (numbers, header + HEADER_TABLE_SECTORS, 4 * N_TABLE_SECTORS_IN_HEADER);
  while (numbers->len / 4 < n_table_sectors)
    {
      guint length_before = numbers->len;

      if (!append_sector (sectors, next_list, numbers) ||
          numbers->len - length_before < 1U << sectors->shift)
        return FALSE;
      next_list = scope_get_u32 (numbers->data + numbers->len - 4);
      g_byte_array_set_size (numbers, numbers->len - 4);
    }

  for (gsize i = 0; i < n_table_sectors; i++)
    if (!append_sector (sectors, scope_get_u32 (numbers->data + 4 * i), sectors->table))
      return FALSE;
  return TRUE;
}

static gboolean
is_stream_named (const guint8 *entry, const char *name)
{
  for (gsize i = 0; i <= strlen (name); i++)
    if (entry[2 * i + 1] != 0 || g_ascii_tolower ((char) entry[2 * i]) != g_ascii_tolower (name[i]))
      return FALSE;
  return entry[ENTRY_TYPE] == TYPE_STREAM;
}

/* Looks only among the root's own children, as an embedded object has streams of the same names. */
static const guint8 *
find_entry (const GByteArray *directory, const char *name)
{
  guint n_entries = directory->len / ENTRY_BYTES;
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint32));
  guint32 child = scope_get_u32 (directory->data + ENTRY_CHILD);

  g_array_append_val (queue, child);

  /* A tree has this many links, with the empty ones, so a longer walk has met a loop. */
  for (guint next = 0; next < queue->len && next <= 2 * n_entries; next++)
    if (g_array_index (queue, guint32, next) < n_entries)
      {
        const guint8 *entry = directory->data +
                              (gsize) g_array_index (queue, guint32, next) * ENTRY_BYTES;
        guint32 siblings[] = { scope_get_u32 (entry + ENTRY_LEFT),
                               scope_get_u32 (entry + ENTRY_RIGHT) };

        if (is_stream_named (entry, name))
          return entry;
        g_array_append_vals (queue, siblings, G_N_ELEMENTS (siblings));
      }

  return NULL;
}

/* A small stream lies in the small sectors that make up the root's own stream. */
static gboolean
append_mini_chain (const Sectors *sectors,
                   const guint8 *header,
                   const guint8 *root,
                   guint32 start,
                   GByteArray *out)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  g_autoptr (GByteArray) table = g_byte_array_new ();

  if (!append_chain (sectors, scope_get_u32 (root + ENTRY_START), bytes) ||
      !append_chain (sectors, scope_get_u32 (header + HEADER_MINI_TABLE), table))
    return FALSE;
  return append_chain (&(Sectors){ bytes->data, bytes->len, MINI_SHIFT, table }, start, out);
}

ScopeStreamStatus
scope_compound_file_read (const GString *file, const char *name, GByteArray *stream)
{
  const guint8 *header = (const guint8 *) file->str;
  guint shift = file->len >= HEADER_BYTES ? scope_get_u16 (header + HEADER_SECTOR_SHIFT) : 0;
  g_autoptr (GByteArray) table = g_byte_array_new ();
  g_autoptr (GByteArray) directory = g_byte_array_new ();
  Sectors sectors;
  const guint8 *entry;
  guint32 start;
  guint32 size;
  gboolean is_whole;

  if ((shift != 9 && shift != 12) || file->len <= 1U << shift)
    return SCOPE_STREAM_DAMAGED;

  sectors = (Sectors){ header + (1U << shift), file->len - (1U << shift), shift, table };
  if (!read_allocation_table (&sectors, header) ||
      !append_chain (&sectors, scope_get_u32 (header + HEADER_DIRECTORY), directory) ||
      directory->len < ENTRY_BYTES)
    return SCOPE_STREAM_DAMAGED;

  entry = find_entry (directory, name);
  if (entry == NULL)
    return SCOPE_STREAM_ABSENT;

  start = scope_get_u32 (entry + ENTRY_START);
  size = scope_get_u32 (entry + ENTRY_SIZE);
  if (size < scope_get_u32 (header + HEADER_MINI_CUTOFF))
    is_whole = append_mini_chain (&sectors, header, directory->data, start, stream);
  else
    is_whole = append_chain (&sectors, start, stream);
  if (!is_whole || stream->len < size)
    return SCOPE_STREAM_DAMAGED;

  g_byte_array_set_size (stream, size);
  return SCOPE_STREAM_FOUND;
}
