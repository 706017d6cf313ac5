#pragma once

#include "io/workbook/scope-biff.h"

/* The longest shared string that FreeXL is given, in UTF-16. It must lie within one record. */
#define SCOPE_BIFF_COPY_MAX_STRING_BYTES 8200

/* Writes a workbook stream that has only the names of the sheets and their numbers and texts, in
 * the plainest records. A shared string that is empty or too long becomes a space. */
GByteArray *scope_biff_copy (const ScopeBiff *book);
