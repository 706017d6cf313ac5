#include "figure/kinds/terms/scope-name-sizes.h"

/* Kerning can make a line a little wider than the sum of its words. */
#define SLACK 1.01

typedef struct
{
  double width;
  double space; /* after it */
} Word;

static const double widths[SCOPE_N_WRAPS] = { 3.5, 4.5, 5.5, 6.5, 7.5, 9,  10.5,
                                              12,  14,  16,  19,  23,  30, 46 };

double
scope_name_sizes_get_width (guint wrap)
{
  g_return_val_if_fail (wrap < SCOPE_N_WRAPS, 0);

  return widths[wrap];
}

/* Cuts where the typesetter may end a line. Each part keeps the spaces that follow it. */
static GStrv
split_words (const char *name)
{
  g_autofree char *text = g_strdelimit (g_strdup (name), "\t\n\r", ' ');
  glong n_chars = g_utf8_strlen (text, -1);
  g_autofree PangoLogAttr *attrs = g_new0 (PangoLogAttr, n_chars + 1);
  GPtrArray *parts = g_ptr_array_new ();
  const char *start = text;
  const char *end = text;

  pango_get_log_attrs (text, -1, -1, NULL, attrs, (int) n_chars + 1);

  for (glong i = 1; i <= n_chars; i++)
    {
      end = g_utf8_next_char (end);
      if (i == n_chars || attrs[i].is_line_break || (i > 1 && end[-1] == '_'))
        {
          g_ptr_array_add (parts, g_strndup (start, end - start));
          start = end;
        }
    }

  g_ptr_array_add (parts, NULL);
  return (GStrv) g_ptr_array_free (parts, FALSE);
}

static ScopePoint
fill_lines (const GArray *words, double width)
{
  double widest = 0;
  double line = 0;
  guint n_lines = 1;

  /* A word that is too long lets the other lines be as long. */
  for (guint i = 0; i < words->len; i++)
    width = fmax (width, g_array_index (words, Word, i).width);

  for (guint i = 0; i < words->len; i++)
    {
      Word word = g_array_index (words, Word, i);

      if (i > 0 && line + word.width > width)
        {
          n_lines++;
          line = 0;
        }

      widest = fmax (widest, line + word.width);
      line += word.width + word.space;
    }

  return (ScopePoint){ SLACK * widest, n_lines * SCOPE_LINE_SPACING };
}

ScopeNameSizes
scope_name_sizes_measure (ScopeTypesetter *typesetter, const char *name)
{
  const ScopeFont unit = { 1 };
  g_auto (GStrv) parts = split_words (name);
  g_autoptr (GArray) words = g_array_new (FALSE, FALSE, sizeof (Word));
  double space = scope_typesetter_measure (typesetter, " ", unit);
  ScopeNameSizes sizes;

  for (char **part = parts; *part != NULL; part++)
    {
      gsize length = strlen (*part);
      Word word = { scope_typesetter_measure (typesetter, g_strchomp (*part), unit) };

      word.space = space * (double) (length - strlen (*part));
      g_array_append_val (words, word);
    }

  for (guint wrap = 0; wrap < SCOPE_N_WRAPS; wrap++)
    sizes.at[wrap] = fill_lines (words, widths[wrap]);
  return sizes;
}
