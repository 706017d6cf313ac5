#pragma once

#include <glib.h>

/* Microsoft's compound file format ([MS-CFB]), the file system within an .xls. */

#define SCOPE_COMPOUND_FILE_MAGIC "\xd0\xcf\x11\xe0"

typedef enum
{
  SCOPE_STREAM_FOUND,
  SCOPE_STREAM_ABSENT,
  SCOPE_STREAM_DAMAGED,
} ScopeStreamStatus;

/* Appends to `stream` the content of the one with this ASCII name, in any letter case, at the top
 * of the file. The work and the stream are never larger than the file. */
ScopeStreamStatus
scope_compound_file_read (const GString *file, const char *name, GByteArray *stream);
