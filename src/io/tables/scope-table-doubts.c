#include "io/tables/scope-table-doubts.h"

#include <glib/gi18n.h>

#include "core/sets/scope-ids.h"
#include "io/cells/scope-boolean-cell.h"
#include "io/cells/scope-number-cell.h"
#include "io/scope-text.h"

#define SAMPLED_NAMES 1000
#define SAMPLED_ROWS 1000

/* With fewer, it is no wonder if nothing is shared. */
#define FEWEST_ELEMENTS 6
#define FEWEST_LONE_SETS 4
#define FEWEST_UNUSED_COLUMNS 2

#define PROSE_WORDS 8
#define SEQUENCE_LETTERS 35
#define MANY_COLUMNS 50
#define MANY_COUNT_COLUMNS 10
#define MANY_UNUSED_COLUMNS 6
#define FEWEST_REPEATING_ROWS 12

static gboolean
is_prose (const char *name)
{
  guint n_words = 1;

  for (const char *space = strchr (name, ' '); space != NULL; space = strchr (space + 1, ' '))
    n_words += space[1] != ' ';
  return n_words >= PROSE_WORDS;
}

static gboolean
is_sequence (const char *name)
{
  gsize length = strlen (name);

  return length >= SEQUENCE_LETTERS && (strspn (name, "ABCDEFGHIKLMNPQRSTUVWXY*-") == length ||
                                        strspn (name, "ACGTUNacgtun-") == length);
}

/* Names have commas too, as in "1,2-dichloroethane" and "transcription, DNA-templated". */
static gboolean
holds_separators (const char *name)
{
  const char *comma = strchr (name, ',');
  const char *space = strrchr (name, ' ');

  if (strpbrk (name, "\t;|") != NULL || (space != NULL && scope_cell_is_measurement (space + 1)))
    return TRUE;
  return comma != NULL &&
         (space == NULL ? strchr (name, '-') == NULL : comma != strrchr (name, ','));
}

/* Such as what Python or R prints, with its brackets and quotes. One quote after a digit is a prime
 * or an inch. */
static gboolean
is_code (const char *name)
{
  const char *quote = strstr (name, "\" ");
  gboolean has_quoted_word = quote != NULL && (strchr (name, '"') != strrchr (name, '"') ||
                                               quote == name || !g_ascii_isdigit (quote[-1]));

  return *name == '{' || *name == '\'' || has_quoted_word || strstr (name, "']") != NULL ||
         strstr (name, "\"]") != NULL;
}

/* Returns one of the names that pass a test, if so large a share of them do; or NULL. */
static const char *
find_example (const GPtrArray *names, gboolean (*test) (const char *name), double share)
{
  const char *example = NULL;
  guint n_passed = 0;

  for (guint i = 0; i < names->len; i++)
    if (test (names->pdata[i]) && n_passed++ == 0)
      example = names->pdata[i];
  return n_passed >= share * names->len ? example : NULL;
}

static GPtrArray *
sample_elements (const ScopeSets *sets)
{
  const ScopeNames *elements = scope_sets_get_elements (sets);
  guint n = scope_names_get_count (elements);
  GPtrArray *names = g_ptr_array_new ();

  /* The step is odd, so that it does not always hit the same of two alternating kinds of line. */
  for (guint e = 0; e < n; e += (n / SAMPLED_NAMES) | 1)
    g_ptr_array_add (names, (gpointer) scope_names_get (elements, e));
  return names;
}

static GPtrArray *
sample_set_names (const ScopeSets *sets)
{
  GPtrArray *names = g_ptr_array_new ();

  for (guint s = 0; s < MIN (scope_sets_get_count (sets), SAMPLED_NAMES); s++)
    g_ptr_array_add (names, scope_sets_get (sets, s)->name);
  return names;
}

static char *
doubt_names (const ScopeSets *sets, ScopeFormat shape)
{
  g_autoptr (GPtrArray) elements = sample_elements (sets);
  g_autoptr (GPtrArray) set_names = sample_set_names (sets);
  const char *example = find_example (elements, is_sequence, 0.2);

  if (example != NULL)
    return g_strdup_printf (_ ("the names look like sequences, such as “%.20s…”"), example);

  example = find_example (elements, scope_cell_is_measurement, 0.25);
  if (example == NULL && shape == SCOPE_FORMAT_LONG && set_names->len >= FEWEST_LONE_SETS)
    example = find_example (set_names, scope_cell_is_measurement, 0.5);
  if (example != NULL)
    return g_strdup_printf (_ ("measurements, such as “%s”, were read as names"), example);

  example = find_example (elements, is_code, 0.4);
  if (example != NULL)
    return g_strdup_printf (_ ("the names look like pieces of code, such as “%.60s”"), example);

  example = find_example (elements, is_prose, shape == SCOPE_FORMAT_MATRIX ? 2 : 0.4);
  if (example != NULL)
    return g_strdup_printf (_ ("the names look like prose, such as “%.60s”"), example);

  example = find_example (elements, holds_separators, shape == SCOPE_FORMAT_MATRIX ? 2 : 0.5);
  if (example == NULL && shape == SCOPE_FORMAT_LONG)
    example = find_example (set_names, holds_separators, 0.5);
  if (example != NULL)
    return g_strdup_printf (_ ("most names still hold separators, such as “%.60s”"), example);
  return NULL;
}

/* Such as x and y, which are both ticks but more likely two categories. */
static char *
doubt_marks (const ScopeKeptTable *table)
{
  const ScopeTableRegion *region = &table->region;
  g_autofree const char **ticks = g_new0 (const char *, region->n_columns);

  for (guint row = 0; row < MIN (region->n_rows, SAMPLED_ROWS); row++)
    for (guint c = 0; c < MIN (scope_table_region_get_width (region, row), region->n_columns); c++)
      {
        const char *cell = scope_table_region_get (region, row, c);

        if (c != table->roles->columns[SCOPE_COLUMN_ELEMENTS] &&
            scope_boolean_cell_is_other_letter (cell, &ticks[c]))
          return g_strdup_printf (
              _ ("both “%s” and “%s” were taken for ticks, but may be categories"), ticks[c], cell);
      }

  return NULL;
}

/* Counts and signs have zeros among their numbers. If such columns were left out, those that were
 * kept may hold only 0 and 1 by chance. */
static char *
doubt_other_columns (const ScopeKeptTable *table, guint n_sets)
{
  const ScopeTableRegion *region = &table->region;
  guint n_counts = 0;

  for (guint c = 0; c < MIN (region->n_columns, SAMPLED_NAMES); c++)
    {
      gboolean has_zero = FALSE;
      gboolean has_more = FALSE;
      gboolean has_minus_one = FALSE;

      for (guint row = 0; c != table->roles->columns[SCOPE_COLUMN_ELEMENTS] &&
                          row < MIN (region->n_rows, SAMPLED_ROWS);
           row++)
        {
          const char *cell = scope_table_region_get (region, row, c);
          double number = *cell != '\0' ? scope_cell_to_number (cell) : 1;

          has_zero |= number == 0;
          has_more |= number > 1;
          has_minus_one |= number == -1;
        }

      n_counts += has_zero && (has_more || has_minus_one);
    }

  if (n_counts >= n_sets)
    return g_strdup (_ ("as many columns of counts or signs were left out as were read"));
  return n_counts >= MANY_COUNT_COLUMNS
             ? g_strdup (_ ("many columns of counts or signs were left out"))
             : NULL;
}

/* Whether a column has few values for its cells, above any padding at its end. */
static gboolean
holds_categories (const ScopeTableRegion *region, guint column)
{
  g_autoptr (GHashTable) values = g_hash_table_new (g_str_hash, g_str_equal);
  guint end = MIN (region->n_rows, SAMPLED_ROWS);
  guint n_filled = 0;

  while (end > 1 && g_str_equal (scope_table_region_get (region, end - 1, column),
                                 scope_table_region_get (region, end - 2, column)))
    end--;

  for (guint row = 0; row < end; row++)
    {
      const char *cell = scope_table_region_get (region, row, column);

      if (*cell == '\0')
        continue;
      g_hash_table_add (values, (gpointer) cell);
      n_filled++;
    }

  return n_filled >= FEWEST_REPEATING_ROWS && 2 * g_hash_table_size (values) < n_filled;
}

/* The rows of a sample sheet or a taxonomy belong together, and its columns are no lists. */
static char *
doubt_categories (const ScopeTableRegion *region)
{
  for (guint c = 0; c < MIN (region->n_columns, MANY_COLUMNS); c++)
    if (holds_categories (region, c))
      {
        g_autofree char *name = scope_table_region_dup_name (region, c);

        return g_strdup_printf (_ ("“%s” repeats a few values, as a column of categories does"),
                                name);
      }

  return NULL;
}

/* In a tool's table that no recipe knows, some column is constant or holds only 1 by chance. */
static char *
doubt_unused_columns (const ScopeKeptTable *table, guint n_sets)
{
  const ScopeTableRegion *region = &table->region;
  guint p_values = scope_table_find_p_values (region);

  if (table->roles->has_clear_headings || region->n_columns < FEWEST_UNUSED_COLUMNS + 2)
    return NULL;
  if (n_sets == 1)
    return g_strdup (_ ("only one set was made of so many columns"));
  if (p_values != SCOPE_NONE && table->roles->shape == SCOPE_FORMAT_LONG)
    return g_strdup_printf (_ ("the p-values in “%s” were not used"),
                            scope_table_region_get_heading (region, p_values));
  if (table->roles->shape == SCOPE_FORMAT_LONG && region->n_columns >= MANY_UNUSED_COLUMNS + 2)
    return g_strdup (_ ("no heading says which of the many columns has the sets"));
  return NULL;
}

static gboolean
has_shared_element (const ScopeSets *sets)
{
  g_autofree guint *seen_in = g_new0 (guint,
                                      scope_names_get_count (scope_sets_get_elements (sets)) + 1);

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      const GArray *members = scope_sets_get (sets, s)->members;

      for (guint i = 0; i < members->len; i++)
        {
          guint *seen = &seen_in[g_array_index (members, guint, i)];

          if (*seen != 0 && *seen != s + 1)
            return TRUE;
          *seen = s + 1;
        }
    }

  return FALSE;
}

/* Such sets overlap once versions are ignored, which another warning offers. */
static gboolean
has_two_versions_of_an_id (const ScopeNames *elements)
{
  g_autoptr (ScopeNames) stems = scope_names_new ();

  for (guint e = 0; e < scope_names_get_count (elements); e++)
    {
      const char *id = scope_names_get (elements, e);
      gsize length = scope_id_measure_unversioned (id);
      g_autofree char *stem = length > 0 ? g_strndup (id, length) : NULL;
      guint n_known = scope_names_get_count (stems);

      if (stem != NULL && (scope_names_find (elements, stem) != SCOPE_NONE ||
                           scope_names_intern (stems, stem) < n_known))
        return TRUE;
    }

  return FALSE;
}

static char *
doubt_overlap (const ScopeSets *sets, const ScopeKeptTable *table)
{
  guint n_sets = scope_sets_get_count (sets);
  guint n_lone = 0;

  for (guint s = 0; s < n_sets; s++)
    n_lone += scope_sets_get (sets, s)->members->len <= 1;

  if (n_sets >= FEWEST_LONE_SETS && 20 * n_lone >= 19 * n_sets)
    return g_strdup (_ ("nearly every set has only one member"));
  if (table->roles->shape == SCOPE_FORMAT_COLUMNS && n_sets >= MANY_COLUMNS &&
      n_sets > 2 * table->region.n_rows)
    return g_strdup (
        _ ("each of the many columns was read as a set, but the sets may be the few rows"));
  if (n_sets > 1 && !table->roles->has_clear_headings &&
      scope_names_get_count (scope_sets_get_elements (sets)) >= FEWEST_ELEMENTS &&
      !has_shared_element (sets) && !has_two_versions_of_an_id (scope_sets_get_elements (sets)))
    return g_strdup (_ ("no element is in two sets"));
  return NULL;
}

void
scope_doubt_table (ScopeReading *reading)
{
  const ScopeKeptTable *table = reading->table;
  const ScopeSets *sets = scope_reading_get_sets (reading);
  g_autofree char *cause = NULL;

  g_return_if_fail (sets != NULL && table != NULL && table->roles != NULL);

  cause = doubt_names (sets, table->roles->shape);
  if (cause == NULL && table->roles->shape == SCOPE_FORMAT_MATRIX)
    cause = doubt_marks (table);
  if (cause == NULL && table->roles->shape == SCOPE_FORMAT_MATRIX)
    cause = doubt_other_columns (table, MAX (scope_sets_get_count (sets), 1));
  if (cause == NULL && table->roles->shape != SCOPE_FORMAT_LIST)
    cause = doubt_overlap (sets, table);
  if (cause == NULL && table->roles->shape != SCOPE_FORMAT_LIST)
    cause = doubt_unused_columns (table, scope_sets_get_count (sets));
  if (cause == NULL && table->roles->shape == SCOPE_FORMAT_COLUMNS)
    cause = doubt_categories (&table->region);
  if (cause == NULL)
    return;

  scope_advise (&table->region,
                scope_diagnostics_doubt (reading->diagnostics, 0,
                                         _ ("this may not be what the file means: %s"), cause)
                    ->remedy);
}

gboolean
scope_refuse_numbers (const ScopeSource *source, const ScopeTableRegion *region, GError **error)
{
  guint line = scope_table_region_get_line (region, 0);
  g_autofree char *flags = NULL;

  scope_advise (region, source->reading->diagnostics->remedy);
  flags = scope_remedy_dup_flags (source->reading->diagnostics->remedy);
  if (scope_table_holds_counts (region))
    return scope_reading_fail (source->reading, line, error, SCOPE_ERROR_SETTING,
                               _ ("this table holds numbers other than 0 and 1. If any count above "
                                  "0 makes a member, try --counts"));
  return scope_reading_fail (source->reading, line, error, SCOPE_ERROR_SETTING,
                             _ ("this table holds measurements, and nothing says which rows are in "
                                "a set. Scores of terms are "
                                "opened with their ontology; otherwise try %s"),
                             *flags != '\0' ? flags : "--shape");
}
