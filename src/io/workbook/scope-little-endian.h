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

static inline void
scope_set_u16 (guint8 *bytes, guint number)
{
  bytes[0] = number & 0xff;
  bytes[1] = number >> 8 & 0xff;
}

static inline void
scope_set_u32 (guint8 *bytes, guint32 number)
{
  scope_set_u16 (bytes, number);
  scope_set_u16 (bytes + 2, number >> 16);
}
