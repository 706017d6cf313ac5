/* Finds the data in a table as people lay it out: under a title, with more than
 * one header, with R's or pandas' row numbers, and above a footnote. Whatever is
 * passed over is named in a warning. */

#include "io/cells/scope-table-region.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-boolean-cell.h"
#include "io/scope-text.h"

#define MOST_TITLE_ROWS 20
#define MOST_EXTRA_HEADERS 2
#define SAMPLED_ROWS 200
#define SAMPLED_COLUMNS 200

static guint
count_filled (const ScopeTable *table, guint row)
{
  guint n = 0;

  for (guint c = 0; c < scope_table_get_width (table, row); c++)
    n += *scope_table_get (table, row, c) != '\0';
  return n;
}

static const char *
get_first_text (const ScopeTable *table, guint row)
{
  guint c = 0;

  while (*scope_table_get (table, row, c) == '\0')
    c++;
  return scope_table_get (table, row, c);
}

static gboolean
is_value (const char *cell)
{
  double number;

  return scope_boolean_cell_parse (cell) != SCOPE_BOOLEAN_CELL_OTHER ||
         scope_text_to_number (cell, &number);
}

static gboolean
is_sentence (const char *text)
{
  const char *space = strchr (text, ' ');

  return space != NULL && (strchr (space + 1, ' ') != NULL || strchr (text, ':') != NULL);
}

static gboolean
follows_empty_line (const ScopeTable *table, guint row)
{
  return row > 0 && scope_table_get_line (table, row) > scope_table_get_line (table, row - 1) + 1;
}

/* Two words are enough for a title, where it stands over names of one word. */
static gboolean
is_phrase_over_words (const ScopeTable *table, guint row)
{
  if (count_filled (table, row) > 1 || strchr (get_first_text (table, row), ' ') == NULL)
    return FALSE;

  for (guint below = row + 2; below < MIN (table->rows->len, SAMPLED_ROWS); below++)
    if (strchr (get_first_text (table, below), ' ') != NULL)
      return FALSE;
  return TRUE;
}

/* A title has fewer cells than a row soon after it. So has a row of group names over merged cells.
 */
static gboolean
is_title (const ScopeTable *table, guint row)
{
  guint n_filled = count_filled (table, row);
  guint next = row + 1;
  gboolean has_values = FALSE;
  guint n_next;

  while (next + 1 < MIN (table->rows->len, MOST_TITLE_ROWS) && count_filled (table, next) == 1 &&
         is_sentence (get_first_text (table, next)))
    next++;
  if (next + 1 >= table->rows->len)
    return FALSE;

  n_next = count_filled (table, next);
  for (guint c = 0; c < scope_table_get_width (table, next); c++)
    has_values |= *scope_table_get (table, next, c) != '\0' &&
                  is_value (scope_table_get (table, next, c));

  if (follows_empty_line (table, row + 1) &&
      (is_sentence (get_first_text (table, row)) || is_phrase_over_words (table, row)) &&
      !follows_empty_line (table, next + 1))
    return TRUE;
  if (n_filled == 1 && n_next > 1)
    return n_next > 2 || !has_values || is_sentence (get_first_text (table, row));
  return !has_values && n_filled + 2 <= n_next;
}

static gboolean
is_footnote (const ScopeTable *table, guint row)
{
  return count_filled (table, row) == 1 && is_sentence (get_first_text (table, row));
}

/* A spreadsheet's sums, or the fence that ends a block of Markdown. */
static gboolean
is_closing_row (const ScopeTable *table, guint row)
{
  guint n_filled = count_filled (table, row);
  guint n_numbers = 0;
  double number;

  if (n_filled == 1)
    return g_str_equal (get_first_text (table, row), "```");

  for (guint c = 0; c < scope_table_get_width (table, row); c++)
    n_numbers += scope_text_to_number (scope_table_get (table, row, c), &number);
  return n_numbers + 1 == n_filled &&
         scope_text_is_one_of (get_first_text (table, row), SCOPE_TOTAL_WORDS);
}

/* Whether a row is the table's first once more. */
static gboolean
repeats_header (const ScopeTable *table, guint row)
{
  guint width = scope_table_get_width (table, 0);
  guint c = 0;

  if (row >= table->rows->len || width < 2 || width != scope_table_get_width (table, row))
    return FALSE;

  while (c < width && g_str_equal (scope_table_get (table, 0, c), scope_table_get (table, row, c)))
    c++;
  return c == width && !is_value (scope_table_get (table, row, 1)) &&
         count_filled (table, 0) == width;
}

/* A report of several tables has a short line above each one's header. */
static gboolean
is_title_of_next_table (const ScopeTable *table, guint row)
{
  return 2 * scope_table_get_width (table, row) < scope_table_get_width (table, 0) &&
         repeats_header (table, row + 1);
}

/* Within the table, a note stands alone after an empty line, in a table whose other rows are
 * fuller. */
static void
remove_notes (ScopeSource *source, ScopeTable *table, gboolean finds_titles)
{
  g_auto (ScopeWarningGroup) skipped = { 0 };
  gboolean in_note = FALSE;
  guint header = 0;
  guint n = 0;

  for (; finds_titles && header < MOST_TITLE_ROWS && is_title (table, header); header++)
    scope_warning_group_add (&skipped, scope_table_get_line (table, header), "%.60s",
                             get_first_text (table, header));

  for (guint row = header; row < table->rows->len; row++)
    {
      in_note = n > 0 && (in_note || follows_empty_line (table, row)) && is_footnote (table, row) &&
                !is_footnote (table, MIN (1, n - 1));

      if (in_note || (n > 2 && row + 1 == table->rows->len && is_closing_row (table, row)) ||
          (n > 1 && (repeats_header (table, row) || is_title_of_next_table (table, row))))
        scope_warning_group_add (&skipped, scope_table_get_line (table, row), "%.60s",
                                 get_first_text (table, row));
      else
        g_array_index (table->rows, ScopeTableRow, n++) = g_array_index (table->rows, ScopeTableRow,
                                                                         row);
    }

  g_array_set_size (table->rows, n);
  scope_diagnostics_warn_of (source->reading->diagnostics, &skipped,
                             _ ("rows skipped as titles or notes"));
}

void
scope_table_remove_notes (ScopeSource *source, ScopeTable *table)
{
  remove_notes (source, table, FALSE);
}

/* Whether a column holds numbers or marks, and nothing else, from a row on. */
static gboolean
holds_values (const ScopeTable *table, guint column, guint from)
{
  gboolean filled = FALSE;

  for (guint row = from; row < MIN (table->rows->len, SAMPLED_ROWS); row++)
    {
      if (!is_value (scope_table_get (table, row, column)))
        return FALSE;
      filled |= *scope_table_get (table, row, column) != '\0';
    }

  return filled;
}

/* Such as units: words, at the top of all the columns that hold values below. */
static gboolean
is_extra_header (const ScopeTableRegion *self, guint row)
{
  guint n_headed = 0;

  for (guint c = 0; row + 2 < self->table->rows->len && c < MIN (self->n_columns, SAMPLED_COLUMNS);
       c++)
    if (holds_values (self->table, c, MIN (MOST_EXTRA_HEADERS + 1, self->table->rows->len - 2)))
      {
        const char *cell = scope_table_get (self->table, row, c);

        if (*cell != '\0' && is_value (cell))
          return FALSE;
        n_headed += *cell != '\0';
      }

  return n_headed >= 2;
}

static gboolean
has_repeats (const ScopeTable *table, guint row)
{
  for (guint c = 1; c < scope_table_get_width (table, row); c++)
    if (*scope_table_get (table, row, c) == '\0' ||
        g_str_equal (scope_table_get (table, row, c), scope_table_get (table, row, c - 1)))
      return TRUE;
  return FALSE;
}

static void
find_header (ScopeTableRegion *self, ScopeSource *source)
{
  int n_headers = scope_settings_get_int (source->options, "header");

  self->header_is_sure = n_headers != SCOPE_HEADER_AUTO;
  self->first_row = MIN (self->header_is_sure ? (guint) n_headers : 1, self->table->rows->len);
  self->header_row = self->first_row > 0 ? 0 : SCOPE_NONE;

  for (; !self->header_is_sure && self->first_row <= MOST_EXTRA_HEADERS &&
         is_extra_header (self, self->first_row);
       self->first_row++)
    {
      guint unused = self->first_row;

      if (has_repeats (self->table, self->header_row) && !has_repeats (self->table, unused))
        SCOPE_SWAP (guint, self->header_row, unused);
      scope_diagnostics_warn (source->reading->diagnostics,
                              scope_table_get_line (self->table, unused),
                              _ ("this row was skipped as a further header"));
    }

  self->n_rows = self->table->rows->len - self->first_row;
}

/* Rising whole numbers, from 0 or 1 unless any will do. */
static gboolean
counts_rows (const ScopeTableRegion *self, gboolean any)
{
  guint64 number;

  for (guint row = 0; row < MIN (self->n_rows, SAMPLED_ROWS); row++)
    if (!g_ascii_string_to_unsigned (scope_table_region_get (self, row, 0), 10, 0, G_MAXUINT,
                                     &number, NULL) ||
        (!any && number != row + g_str_equal (scope_table_region_get (self, 0, 0), "1")))
      return FALSE;
  return self->n_rows > 0;
}

static gboolean
is_empty_column (const ScopeTableRegion *self)
{
  for (guint row = 0; row < self->table->rows->len; row++)
    if (*scope_table_get (self->table, row, self->first_column) != '\0')
      return FALSE;
  return TRUE;
}

static gboolean
holds_names (const ScopeTableRegion *self, guint column)
{
  for (guint row = 0; row < MIN (self->n_rows, SAMPLED_ROWS); row++)
    if (scope_boolean_cell_parse (scope_table_region_get (self, row, column)) ==
        SCOPE_BOOLEAN_CELL_OTHER)
      return TRUE;
  return FALSE;
}

/* Names stand before numbers, and ids that are numbers before marks. */
static gboolean
starts_with_row_names (const ScopeTableRegion *self)
{
  guint last = self->n_columns - 1;

  if (!holds_values (self->table, last, self->first_row))
    return FALSE;
  return !holds_values (self->table, 0, self->first_row) ||
         (holds_names (self, 0) && !holds_names (self, 1) && !holds_names (self, last));
}

static void
find_columns (ScopeTableRegion *self)
{
  const ScopeTable *table = self->table;
  const char *heading;

  for (; self->first_column < SAMPLED_COLUMNS && is_empty_column (self); self->n_columns--)
    self->first_column++;
  if (self->header_row == SCOPE_NONE || self->n_columns < 2)
    return;

  /* R writes no heading over its row names. */
  self->header_shift = self->n_rows > 0 && self->first_column == 0 &&
                       *scope_table_get (table, self->header_row, 0) != '\0' &&
                       !is_value (
                           scope_table_get (table, self->header_row,
                                            scope_table_get_width (table, self->header_row) - 1)) &&
                       scope_table_get_width (table, self->header_row) + 1 == self->n_columns &&
                       scope_table_region_get_width (self, 0) == self->n_columns &&
                       (counts_rows (self, FALSE) || starts_with_row_names (self));

  /* Row numbers are dropped, unless they are all the names that a matrix has. */
  heading = scope_table_region_get_heading (self, 0);
  if (scope_text_is_one_of (heading, "|unnamed:0|x|index|row|rownames|#|no|n°|1") &&
      counts_rows (self, *heading == '\0') && holds_names (self, 1))
    {
      self->first_column++;
      self->n_columns--;
    }
}

gboolean
scope_table_region_find (ScopeTableRegion *self,
                         ScopeSource *source,
                         ScopeTable *table,
                         GError **error)
{
  *self = (ScopeTableRegion){ .table = table };
  remove_notes (source, table,
                scope_settings_get_int (source->options, "skip") == 0 &&
                    scope_settings_get_int (source->options, "header") == SCOPE_HEADER_AUTO);

  for (guint row = 0; row < table->rows->len; row++)
    self->n_columns = MAX (self->n_columns, scope_table_get_width (table, row));

  find_header (self, source);
  find_columns (self);
  return scope_table_region_finish (self, source, error);
}

gboolean
scope_table_region_finish (const ScopeTableRegion *self, ScopeSource *source, GError **error)
{
  for (guint row = 0; row < self->table->rows->len; row++)
    if (scope_table_get_width (self->table, row) > SCOPE_MAX_TABLE_COLUMNS)
      return scope_reading_fail (source->reading, scope_table_get_line (self->table, row), error,
                                 SCOPE_ERROR_LIMIT, _ ("the table has more than %s columns"),
                                 scope_format_size (SCOPE_MAX_TABLE_COLUMNS).text);

  scope_table_region_list_headings (self, source->reading);
  return TRUE;
}

void
scope_table_region_list_headings (const ScopeTableRegion *self, ScopeReading *reading)
{
  g_ptr_array_set_size (reading->hints.headings, 0);
  for (guint c = 0; c < MIN (self->n_columns, SAMPLED_COLUMNS); c++)
    g_ptr_array_add (reading->hints.headings, scope_table_region_dup_name (self, c));
}
