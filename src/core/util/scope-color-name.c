#include "core/util/scope-color-name.h"

#include <string.h>

gboolean
scope_color_parse (const char *text, guint32 *color)
{
  /* Plain names of colours, each with a tint that is light enough to be written on. */
  static const char *const names[][2] = {
    { "red", "#f28b82" },    { "orange", "#fbb870" }, { "yellow", "#f6e27a" },
    { "green", "#9edb8f" },  { "cyan", "#7fdcd8" },   { "blue", "#8ab8f5" },
    { "violet", "#c5a0f0" }, { "purple", "#b58ae0" }, { "pink", "#f7aed0" },
    { "brown", "#c9a27e" },  { "grey", "#c8c8cc" },   { "gray", "#c8c8cc" },
    { "white", "#f7f7f7" },  { "black", "#303036" },
  };
  gsize n_digits;

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_ascii_strcasecmp (text, names[i][0]) == 0)
      text = names[i][1];

  n_digits = *text == '#' ? strspn (++text, "0123456789abcdefABCDEF") : 0;
  if ((n_digits != 3 && n_digits != 6) || text[n_digits] != '\0')
    return FALSE;

  *color = 0;
  for (guint i = 0; i < 6; i++)
    *color = *color << 4 | g_ascii_xdigit_value (text[n_digits == 6 ? i : i / 2]);
  *color = *color << 8 | 0xff;
  return TRUE;
}
