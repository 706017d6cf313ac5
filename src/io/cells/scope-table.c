#include "io/cells/scope-table.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/platform/scope-memory.h"
#include "core/util/scope-format.h"
#include "io/cells/scope-separator.h"
#include "io/scope-text.h"

#define BYTES_A_CELL 8
#define BATCH 256
#define CELLS_A_CHECK (1 << 19)

typedef struct
{
  ScopeSource *source;
  ScopeTable *table;
  char *cursor;
  guint line;
  char stops[3]; /* the separator and \n */
  gboolean has_quoting;
  ScopeWarningGroup *errors;
  guint next_check; /* the number of cells at which the limits are looked at again */
} Parser;

gboolean
scope_table_cell_is_error (const char *cell)
{
  static const char *const not_available[] = { "#N/A", "#N/D", "#N/B", "#NV", NULL };
  const char *end;

  if (*cell != '#')
    return FALSE;

  end = cell + 1 + strspn (cell + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0¡¿");
  if (end - cell > 3 && (g_str_equal (end, "!") || g_str_equal (end, "?")))
    return TRUE;
  return g_strv_contains (not_available, cell);
}

gboolean
scope_table_check_cell_count (const ScopeSource *source,
                              guint64 n_cells,
                              guint line,
                              GError **error)
{
  return n_cells <= SCOPE_MAX_CELLS ||
         scope_reading_fail (source->reading, line, error, SCOPE_ERROR_LIMIT,
                             _ ("the table has more than %s cells"),
                             scope_format_size (SCOPE_MAX_CELLS).text);
}

/* Leaves the cursor after the closing quote, and returns the end of the text that was in quotes. */
static char *
unquote (Parser *parser, GError **error)
{
  guint opening_line = parser->line;
  char *out = parser->cursor;

  for (char *in = out + 1; *in != '\0'; in++)
    {
      if (*in == '"' && *++in != '"')
        {
          parser->cursor = in;
          return out;
        }

      parser->line += *in == '\n';
      *out++ = *in;
    }

  scope_reading_fail (parser->source->reading, opening_line, error, SCOPE_ERROR_SYNTAX,
                      _ ("a quotation mark opens a cell here and is never closed"));
  return NULL;
}

/* Returns the cell, and in `stop` what ended it. */
static char *
take_cell (Parser *parser, char *stop, GError **error)
{
  guint opening_line = parser->line;
  char *start;
  char *end;

  while (*parser->cursor == ' ')
    parser->cursor++;
  start = parser->cursor;

  if (*start == '"' && parser->has_quoting)
    {
      gsize n_after;

      end = unquote (parser, error);
      if (end == NULL)
        return NULL;

      n_after = strcspn (parser->cursor, parser->stops);
      if (parser->line > opening_line && n_after > strspn (parser->cursor, " "))
        {
          scope_reading_fail (parser->source->reading, opening_line, error, SCOPE_ERROR_SYNTAX,
                              _ ("a quotation mark opens a cell here, and the next one is in the "
                                 "middle of a cell on line %u"),
                              parser->line);
          return NULL;
        }

      memmove (end, parser->cursor, n_after);
      end += n_after;
      parser->cursor += n_after;
    }
  else
    {
      end = parser->cursor += strcspn (start, parser->stops);
    }

  *stop = *parser->cursor;
  parser->cursor += *stop != '\0';
  start = scope_text_trim (start, end);

  /* A spreadsheet that saves such a format again puts quotes around some of its cells. */
  return parser->has_quoting ? start : scope_text_unquote (start);
}

/* Most cells need no unquoting and no trimming. Takes a run of those from within a row, in a loop
 * that calls nothing, and returns how many there were. */
static guint
take_plain_cells (Parser *parser, guint32 offsets[BATCH])
{
  char separator = parser->stops[0];
  char *start = parser->cursor;
  guint n = 0;

  while (n < BATCH && g_ascii_isalnum (*start))
    {
      char *end = start + 1;

      while (*end != separator && (guchar) *end > '\n')
        end++;
      if (*end != separator || *end == '\n' || !g_ascii_isgraph (end[-1]))
        break;

      *end = '\0';
      offsets[n++] = start - parser->table->text;
      start = end + 1;
    }

  parser->cursor = start;
  return n;
}

/* The bytes that an array will add if it doubles before the next check. */
static gsize
measure_growth (GArray *array)
{
  gsize n_bytes = (gsize) array->len * g_array_get_element_size (array);
  gsize room = (gsize) 1 << g_bit_storage (n_bytes);

  return n_bytes + (gsize) (CELLS_A_CHECK + BATCH) * g_array_get_element_size (array) >= room ? room
                                                                                              : 0;
}

static gboolean
check_limits (Parser *parser, guint line, GError **error)
{
  const ScopeTable *table = parser->table;

  parser->next_check = MIN (table->cells->len + CELLS_A_CHECK, SCOPE_MAX_CELLS);
  return scope_table_check_cell_count (parser->source, table->cells->len + 1, line, error) &&
         scope_source_check_memory (parser->source,
                                    measure_growth (table->cells) + measure_growth (table->rows),
                                    error);
}

static gboolean
read_row (Parser *parser, GError **error)
{
  GArray *cells = parser->table->cells;
  ScopeTableRow row = { cells->len, 0, parser->line };
  char stop;

  do
    {
      guint32 plain[BATCH];
      guint n_plain = take_plain_cells (parser, plain);
      const char *cell = take_cell (parser, &stop, error);
      guint32 offset;

      if (n_plain > 0)
        row.width = g_array_append_vals (cells, plain, n_plain)->len - row.first_cell;
      if (cell == NULL)
        return FALSE;
      if (cells->len >= parser->next_check && !check_limits (parser, row.line, error))
        return FALSE;

      if (scope_table_cell_is_error (cell))
        {
          scope_warning_group_add (parser->errors, row.line, "%.20s", cell);
          cell += strlen (cell);
        }

      offset = cell - parser->table->text;
      g_array_append_val (cells, offset);
      row.width = *cell != '\0' ? cells->len - row.first_cell : row.width;
    }
  while (stop != '\n' && stop != '\0');

  g_array_set_size (cells, row.first_cell + row.width);
  if (row.width > 0)
    g_array_append_val (parser->table->rows, row);
  return TRUE;
}

/* Above the table any line with a # is a comment, but for a header such as
 * "#gene,set", which loses its #. Within it a name may start with one, as in "#1". */
static gboolean
is_comment (Parser *parser)
{
  char *text = parser->cursor;
  char separator = parser->stops[0];
  const char *next;

  if (*text != '#')
    return FALSE;
  if (parser->table->rows->len > 0)
    return strchr (" #!\n", text[1]) != NULL;

  next = text + strcspn (text, "\n");
  next += *next == '\n';
  if (*next == '#' || (text[1] == ' ' && separator != '\t') ||
      scope_separator_count (text, separator) == 0 ||
      scope_separator_count (text, separator) != scope_separator_count (next, separator) ||
      text[strcspn (text, parser->stops) + 1] == separator ||
      strchr ("\n\t", text[strcspn (text, parser->stops) + 1]) != NULL)
    return TRUE;

  parser->cursor += text[1] != separator;
  return FALSE;
}

/* Room that stays unused costs nothing, while growing would copy the array many times. */
static GArray *
new_cells (const GString *text)
{
  guint n_expected = text->len / BYTES_A_CELL;
  GArray *cells = g_array_sized_new (FALSE, FALSE, sizeof (guint32), n_expected);

  scope_memory_prefer_huge_pages (cells->data, n_expected * sizeof (guint32));
  return cells;
}

ScopeTable *
scope_table_read (ScopeSource *source, ScopeTableKind kind, GError **error)
{
  g_autoptr (ScopeTable) self = NULL;
  g_auto (ScopeWarningGroup) errors = { 0 };
  Parser parser = {
    .source = source,
    .cursor = source->text->str,
    .line = 1,
    .stops = { scope_separator_choose (source, kind), '\n', '\0' },
    .has_quoting = kind != SCOPE_TABLE_OF_TABS || source->sheet != NULL,
    .errors = &errors,
  };
  guint n_skipped = scope_settings_get_int (source->options, "skip");
  g_auto (ScopeWarningGroup) comments = { 0 };

  if (!scope_source_check_array_memory (source, source->text->len / BYTES_A_CELL * sizeof (guint32),
                                        error))
    return NULL;

  parser.table = self = g_new (ScopeTable, 1);
  *self = (ScopeTable){ source->text->str, new_cells (source->text),
                        g_array_new (FALSE, FALSE, sizeof (ScopeTableRow)) };
  n_skipped = MAX (n_skipped, g_str_has_prefix (parser.cursor + (*parser.cursor == '"'), "sep="));

  for (; *parser.cursor != '\0'; parser.line++)
    {
      if (parser.line <= n_skipped)
        scope_text_take_line (&parser.cursor);
      else if (is_comment (&parser))
        scope_warning_group_add (&comments, parser.line, "%.60s",
                                 scope_text_take_line (&parser.cursor));
      else if (!read_row (&parser, error))
        return NULL;

      if (parser.line % 1024 == 0 && !scope_source_advance (source, parser.cursor, error))
        return NULL;
    }

  if (self->rows->len == 0)
    {
      scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_EMPTY, _ ("all cells are empty"));
      return NULL;
    }

  scope_diagnostics_warn_of (source->reading->diagnostics, &comments,
                             _ ("lines skipped as comments"));
  scope_diagnostics_warn_of (source->reading->diagnostics, &errors,
                             _ ("cells with an error, which were taken as empty"));
  return g_steal_pointer (&self);
}

void
scope_table_free (ScopeTable *self)
{
  g_array_unref (self->cells);
  g_array_unref (self->rows);
  g_free (self);
}

void
scope_table_insert_header (ScopeTable *self, GString *text, const char *const *headings)
{
  ScopeTableRow row = { self->cells->len, 0, scope_table_get_line (self, 0) };

  for (; headings[row.width] != NULL; row.width++)
    {
      guint32 offset = g_string_append_c (text, '\0')->len;

      g_string_append (text, headings[row.width]);
      g_array_append_val (self->cells, offset);
    }

  self->text = text->str;
  g_array_prepend_val (self->rows, row);
}
