#pragma once

#include <glib.h>

/* Numbers in Microsoft's binary formats, at any alignment. */

static inline guint
scope_get_u16 (const guint8 *bytes)
{
  return bytes[0] | (guint) bytes[1] << 8;
}

static inline guint32
scope_get_u32 (const guint8 *bytes)
{
  return scope_get_u16 (bytes) | scope_get_u16 (bytes + 2) << 16;
}
