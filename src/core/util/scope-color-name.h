#pragma once

#include <glib.h>

/* "#rgb", "#rrggbb" or one of a dozen plain names, as an opaque 0xRRGGBBAA. */
gboolean scope_color_parse (const char *text, guint32 *color);
