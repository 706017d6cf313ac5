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

/* NAN is an empty cell. */
static void
add_number (GString *tsv, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (!isnan (number))
    g_string_append (tsv, g_ascii_formatd (text, sizeof text, "%.12g", number));
  g_string_append_c (tsv, '\t');
}

/* A number that is too small for a double is still written out, as in "4.7e-412". */
static void
add_power_of_ten (GString *tsv, double exponent)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (!(exponent < DBL_MIN_10_EXP) || isinf (exponent))
    {
      add_number (tsv, pow (10, exponent));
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

static void
add_datum (GString *tsv, const ScopeColumn *column, const ScopeDatum *datum)
{
  g_autofree char *names = datum->names != NULL
                               ? scope_format_join (datum->names, column->separator)
                               : NULL;

  if (column->type == SCOPE_DATUM_P_VALUE)
    add_power_of_ten (tsv, datum->number);
  else if (scope_column_is_numeric (column))
    add_number (tsv, datum->number);
  else if (names != NULL)
    scope_tsv_add_text (tsv, names);
  else
    scope_tsv_add_text (tsv, datum->text != NULL ? datum->text : "");
}

typedef struct
{
  GString *tsv;
  GString *start; /* the cells that all the lines of a row repeat */
  const GArray *detail_columns;
} Writer;

static void
add_line (const ScopeDatum *cells, gpointer data)
{
  const Writer *writer = data;

  g_string_append_len (writer->tsv, writer->start->str, (gssize) writer->start->len);
  for (guint c = 0; c < writer->detail_columns->len; c++)
    add_datum (writer->tsv, &g_array_index (writer->detail_columns, ScopeColumn, c), &cells[c]);
  scope_tsv_end_row (writer->tsv);
}

static void
add_keys (GString *tsv, const GArray *columns)
{
  for (guint c = 0; c < columns->len; c++)
    scope_tsv_add_text (tsv, g_array_index (columns, ScopeColumn, c).key);
}

GBytes *
scope_tsv_from_rows (const ScopeRows *rows)
{
  g_autoptr (GString) start = g_string_new (NULL);
  Writer writer;

  g_return_val_if_fail (rows != NULL && rows->use == SCOPE_ROWS_SHEET && rows->columns->len > 0,
                        NULL);

  writer = (Writer){ g_string_new (NULL), start, rows->detail_columns };
  add_keys (writer.tsv, rows->columns);
  add_keys (writer.tsv, rows->detail_columns);
  scope_tsv_end_row (writer.tsv);

  for (guint row = 0; row < rows->n_rows; row++)
    {
      g_string_truncate (start, 0);
      for (guint c = 0; c < rows->columns->len; c++)
        {
          const ScopeColumn *column = scope_rows_get_column (rows, c);
          g_auto (ScopeDatum) datum = scope_rows_get (rows, row, column);

          add_datum (start, column, &datum);
        }

      scope_rows_list_details (rows, row, &(ScopeDetails){ add_line, &writer });
    }

  return g_string_free_to_bytes (writer.tsv);
}
