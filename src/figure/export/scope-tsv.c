/* Each cell is written with a tab after it, and the last tab of a row becomes its end. */

#include "figure/export/scope-tsv.h"

#include <math.h>
#include <string.h>

void
scope_tsv_add_text (GString *tsv, const char *text)
{
  gboolean quoted = strpbrk (text, "\t\n\r\"") != NULL;

  if (quoted)
    g_string_append_c (tsv, '"');
  if (*text != '\0' && strchr ("=+-@\t\r", *text) != NULL)
    g_string_append_c (tsv, '\'');

  for (; *text != '\0'; text++)
    {
      if (*text == '"')
        g_string_append_c (tsv, '"');
      g_string_append_c (tsv, *text);
    }

  g_string_append (tsv, quoted ? "\"\t" : "\t");
}

void
scope_tsv_add_number (GString *tsv, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (!isnan (number))
    g_string_append (tsv, g_ascii_formatd (text, sizeof text, "%.12g", number));
  g_string_append_c (tsv, '\t');
}

void
scope_tsv_add_power_of_ten (GString *tsv, double exponent)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (!(exponent < DBL_MIN_10_EXP) || isinf (exponent))
    {
      scope_tsv_add_number (tsv, pow (10, exponent));
      return;
    }

  g_ascii_formatd (digits, sizeof digits, "%.6g", pow (10, exponent - floor (exponent)));
  g_string_append_printf (tsv, "%se%" G_GINT64_FORMAT "\t", digits, (gint64) floor (exponent));
}

void
scope_tsv_end_row (GString *tsv)
{
  tsv->str[tsv->len - 1] = '\n';
}

void
scope_tsv_add_rows (GString *tsv, const GString *start, const GPtrArray *names)
{
  guint n_names = names != NULL ? names->len : 0;

  for (guint i = 0; i < MAX (n_names, 1); i++)
    {
      g_string_append_len (tsv, start->str, (gssize) start->len);
      if (names != NULL)
        scope_tsv_add_text (tsv, i < n_names ? names->pdata[i] : "");
      scope_tsv_end_row (tsv);
    }
}
