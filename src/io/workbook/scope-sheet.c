#include "io/workbook/scope-sheet.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-format.h"

#define LARGEST_EXACT_INTEGER 9007199254740992.0
#define SECONDS_A_DAY 86400

/* Day 0 of the two date systems, 30 December 1899 and 1 January 1904, as GDate counts days. */
#define EPOCH_1900 693594
#define EPOCH_1904 695056
#define LAST_DAY 3652059

/* The 1900 system gives this serial to a 29 February that never was. */
#define FALSE_LEAP_DAY 60

ScopeSheet *
scope_sheet_add (GPtrArray *sheets, const ScopeSource *source, const char *name, GError **error)
{
  ScopeSheet *self;

  if (sheets->len == SCOPE_MAX_SHEETS)
    {
      scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_LIMIT,
                          _ ("the workbook has more than %s sheets"),
                          scope_format_size (SCOPE_MAX_SHEETS).text);
      return NULL;
    }

  self = g_new0 (ScopeSheet, 1);
  self->name = g_strdelimit (g_utf8_make_valid (name, -1), "\t\r\n", ' ');
  self->text = g_string_new (NULL);
  self->merges = g_array_new (FALSE, FALSE, sizeof (ScopeSheetMerge));
  g_ptr_array_add (sheets, self);
  return self;
}

void
scope_sheet_free (ScopeSheet *self)
{
  g_free (self->name);
  g_string_free (self->text, TRUE);
  g_array_unref (self->merges);
  scope_warning_group_clear (&self->errors);
  scope_warning_group_clear (&self->formulas);
  scope_warning_group_clear (&self->hidden_rows);
  g_free (self);
}

void
scope_sheet_move_to_row (ScopeSheet *self, guint row)
{
  self->row = MAX (row, self->row + 1);
  self->column = 0;
}

void
scope_sheet_move_to_column (ScopeSheet *self, guint column)
{
  self->column = MAX (column, self->column + 1);
}

static void
append_run (GString *text, char character, gsize n)
{
  gsize start = text->len;

  memset (g_string_set_size (text, start + n)->str + start, character, n);
}

/* Writes the separators that lie between the last filled cell and the present one. */
static void
begin_cell (ScopeSheet *self)
{
  if (self->n_line_ends + 1 < self->row)
    {
      append_run (self->text, '\n', self->row - 1 - self->n_line_ends);
      self->n_line_ends = self->row - 1;
      self->n_tabs = 0;
      self->row_start = self->text->len;
    }

  append_run (self->text, '\t', self->column - 1 - self->n_tabs);
  self->n_tabs = self->column - 1;
  self->cell_start = self->text->len;

  if (self->first_filled_column == 0 || self->column < self->first_filled_column)
    self->first_filled_column = self->column;
  self->last_filled_column = MAX (self->last_filled_column, self->column);
}

void
scope_sheet_put_text (ScopeSheet *self, const char *text)
{
  const char *start = text + strspn (text, " \t\r\n");
  const char *end = start + strlen (start);
  gboolean needs_quotes = *start == '"';

  while (end > start && g_ascii_isspace (end[-1]))
    end--;
  if (end == start)
    return;

  begin_cell (self);
  if (needs_quotes)
    g_string_append_c (self->text, '"');

  for (const char *at = start; at < end; at++)
    if (*at == '"' && needs_quotes)
      g_string_append (self->text, "\"\"");
    else if (*at != '\r' || at[1] != '\n')
      g_string_append_c (self->text, g_ascii_isspace (*at) ? ' ' : *at);

  if (needs_quotes)
    g_string_append_c (self->text, '"');
}

void
scope_sheet_put_number (ScopeSheet *self, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (number == floor (number) && fabs (number) <= LARGEST_EXACT_INTEGER)
    g_snprintf (text, sizeof text, "%" G_GINT64_FORMAT, (gint64) number);
  else
    g_ascii_formatd (text, sizeof text, "%.15g", number);
  scope_sheet_put_text (self, text);
}

void
scope_sheet_put_serial_date (ScopeSheet *self, double days, gboolean counts_from_1904)
{
  double seconds = round (days * SECONDS_A_DAY);
  double whole_days = floor (seconds / SECONDS_A_DAY);
  double day = whole_days + (counts_from_1904 ? EPOCH_1904 : EPOCH_1900);
  g_autofree char *text = NULL;
  GDate date = { 0 };
  int time;

  if (!isfinite (days) || whole_days < (counts_from_1904 ? 0 : 1) || day > LAST_DAY)
    {
      scope_sheet_put_number (self, days);
      return;
    }

  if (!counts_from_1904 && whole_days < FALSE_LEAP_DAY)
    day++;

  g_date_set_julian (&date, (guint32) day);
  time = (int) (seconds - whole_days * SECONDS_A_DAY);
  text = g_strdup_printf ("%04d-%02d-%02dT%02d:%02d:%02d", g_date_get_year (&date),
                          g_date_get_month (&date), g_date_get_day (&date), time / 3600,
                          time / 60 % 60, time % 60);
  scope_sheet_put_iso_date (self, text);
}

void
scope_sheet_put_iso_date (ScopeSheet *self, const char *date)
{
  g_autofree char *text = g_strdup (date);
  char *time = strpbrk (text, "T ");

  if (time != NULL)
    {
      gboolean is_midnight = time[1 + strspn (time + 1, "0:.Z")] == '\0';

      *time = is_midnight ? '\0' : ' ';
    }

  scope_sheet_put_text (self, text);
}

/* Appends copies of the end of the text, each after a separator. */
static void
repeat_end (GString *text, gsize start, char separator, guint n_copies)
{
  gsize length = text->len - start;
  gsize at = text->len;

  g_string_set_size (text, text->len + n_copies * (length + 1));
  for (; at < text->len; at += length + 1)
    {
      text->str[at] = separator;
      memcpy (text->str + at + 1, text->str + start, length);
    }
}

void
scope_sheet_repeat_cell (ScopeSheet *self, guint n_copies)
{
  repeat_end (self->text, self->cell_start, '\t', n_copies);
  self->column += n_copies;
  self->n_tabs += n_copies;
  self->last_filled_column = MAX (self->last_filled_column, self->column);
}

void
scope_sheet_repeat_row (ScopeSheet *self, guint n_copies)
{
  repeat_end (self->text, self->row_start, '\n', n_copies);
  self->row += n_copies;
  self->n_line_ends += n_copies;
}

void
scope_sheet_note_merge (ScopeSheet *self, ScopeSheetMerge merge)
{
  if (merge.first_row > 0 && merge.last_row > merge.first_row && merge.first_column > 0)
    g_array_append_val (self->merges, merge);
}

/* Returns the present cell's reference, such as AB12. */
static char *
dup_reference (const ScopeSheet *self)
{
  GString *reference = g_string_new (NULL);

  for (guint rest = self->column; rest > 0; rest = (rest - 1) / 26)
    g_string_prepend_c (reference, (char) ('A' + (rest - 1) % 26));
  g_string_append_printf (reference, "%u", self->row);
  return g_string_free (reference, FALSE);
}

void
scope_sheet_note_error (ScopeSheet *self, const char *error_name)
{
  g_autofree char *reference = dup_reference (self);

  scope_warning_group_add (&self->errors, self->row, "%.20s (%s)", error_name, reference);
}

void
scope_sheet_note_formula (ScopeSheet *self)
{
  g_autofree char *reference = dup_reference (self);

  scope_warning_group_add (&self->formulas, self->row, "%s", reference);
}

void
scope_sheet_note_hidden_row (ScopeSheet *self)
{
  scope_warning_group_add (&self->hidden_rows, self->row, "%u", self->row);
}

void
scope_sheet_warn (const ScopeSheet *self, ScopeReading *reading)
{
  scope_diagnostics_warn_of (reading->diagnostics, &self->errors,
                             _ ("cells with an error, which were taken as empty"));
  scope_diagnostics_warn_of (reading->diagnostics, &self->hidden_rows,
                             _ ("hidden or filtered rows, which were read like the others"));

  if (self->formulas.count > 0)
    {
      g_autofree char *cells = scope_format_examples (self->formulas.examples,
                                                      self->formulas.count);

      scope_diagnostics_doubt (
          reading->diagnostics, self->formulas.line,
          _ ("formulas whose result could not be read were taken as empty: %s. "
             "Open the workbook in a spreadsheet, and save it as .xlsx."),
          cells);
    }
}
