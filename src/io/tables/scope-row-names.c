#include "io/tables/scope-row-names.h"

#include <math.h>

#include "core/sets/scope-names.h"
#include "io/cells/scope-number-cell.h"
#include "io/scope-text.h"

#define SAMPLED_ROWS 200
#define SAMPLED_COLUMNS 200
#define MOST_PARTS 500

/* Row numbers keep their values when a table is sorted or filtered. Entrez ids go far higher. */
#define LARGEST_ROW_NUMBER 99999

#define NO_HEADING "|x|x1|v1|1|unnamed:0|index|row|rownames|rn|no"
#define ID_HEADING                                                                                 \
  "id$|^id|gene|symbol|entrez|ensembl|probe|protein|accession|feature|name|transcript"

typedef enum
{
  CONTENT_OTHER,
  CONTENT_WHOLE_NUMBERS,
  CONTENT_WORDS,
  CONTENT_PHRASES,
} Content;

/* Names are mostly there, and mostly differ. */
static Content
survey (const ScopeTableRegion *region, guint column)
{
  g_autoptr (GHashTable) distinct = g_hash_table_new (g_str_hash, g_str_equal);
  guint n_rows = MIN (region->n_rows, SAMPLED_ROWS);
  guint n_filled = 0;
  guint n_whole = 0;
  guint n_numbers = 0;
  guint n_phrases = 0;

  for (guint row = 0; row < n_rows; row++)
    {
      const char *cell = scope_table_region_get (region, row, column);
      double number = scope_cell_to_number (cell);

      if (scope_cell_is_missing (cell))
        continue;

      g_hash_table_add (distinct, (gpointer) cell);
      n_filled++;
      n_whole += number >= 0 && number == floor (number);
      n_numbers += !isnan (number);
      n_phrases += strchr (cell, ' ') != NULL;
    }

  if (n_filled == 0 || 4 * g_hash_table_size (distinct) < n_rows)
    return CONTENT_OTHER;
  if (n_whole == n_numbers && 2 * n_numbers > n_filled)
    return CONTENT_WHOLE_NUMBERS;
  if (2 * n_numbers > n_filled)
    return CONTENT_OTHER;
  return 2 * n_phrases > n_filled ? CONTENT_PHRASES : CONTENT_WORDS;
}

gboolean
scope_row_names_have_heading (const ScopeTableRegion *region, guint column)
{
  return g_regex_match_simple (ID_HEADING, scope_table_region_get_heading (region, column),
                               G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

static gboolean
may_be_row_numbers (const ScopeTableRegion *region)
{
  if (!scope_text_is_one_of (scope_table_region_get_heading (region, 0), NO_HEADING))
    return FALSE;

  for (guint row = 0; row < region->n_rows; row++)
    if (!(scope_cell_to_number (scope_table_region_get (region, row, 0)) <=
          MAX (LARGEST_ROW_NUMBER, region->n_rows)))
      return FALSE;
  return TRUE;
}

gboolean
scope_row_names_are_counter (const ScopeTableRegion *region, guint column)
{
  double first = region->n_rows > 1
                     ? scope_cell_to_number (scope_table_region_get (region, 0, column))
                     : NAN;

  for (guint row = 0; row < region->n_rows; row++)
    if (scope_cell_to_number (scope_table_region_get (region, row, column)) != first + row)
      return FALSE;
  return first == 0 || first == 1;
}

guint
scope_row_names_find (const ScopeTableRegion *region)
{
  Content first = survey (region, 0);
  gboolean is_unnamed = scope_text_is_one_of (scope_table_region_get_heading (region, 0),
                                              NO_HEADING);
  gboolean is_numbered = first == CONTENT_WHOLE_NUMBERS && may_be_row_numbers (region);
  guint words = SCOPE_NONE;

  if (region->n_rows == 0 || (first != CONTENT_OTHER && !is_numbered &&
                              (is_unnamed || scope_row_names_have_heading (region, 0))))
    return 0;

  for (guint c = is_numbered; c < MIN (region->n_columns, SAMPLED_COLUMNS); c++)
    {
      Content content = survey (region, c);

      if ((content == CONTENT_WORDS || content == CONTENT_WHOLE_NUMBERS) &&
          scope_row_names_have_heading (region, c))
        return words == 0 ? 0 : c;
      if (content == CONTENT_WORDS && words == SCOPE_NONE)
        words = c;
    }

  if (words != SCOPE_NONE)
    return words;
  return first != CONTENT_OTHER ? 0 : SCOPE_NONE;
}

/* `numbers` has each row's name as a number below `n_names`, or SCOPE_NONE. A few of the names may
 * repeat within a part, as symbols do. */
static gboolean
tells_apart (const ScopeTableRegion *region, guint column, const guint *numbers, guint n_names)
{
  g_autoptr (ScopeNames) parts = scope_names_new ();
  g_autofree guint *last_parts = g_new0 (guint, n_names);
  guint n_repeats = 0;

  for (guint row = 0; row < region->n_rows; row++)
    {
      const char *cell = scope_table_region_get (region, row, column);
      guint part = 1 + scope_names_intern (parts, cell);

      if (scope_cell_is_missing (cell) || scope_cell_is_measurement (cell) ||
          part > MIN (MOST_PARTS, region->n_rows / 3))
        return FALSE;
      if (numbers[row] == SCOPE_NONE)
        continue;

      n_repeats += last_parts[numbers[row]] == part;
      last_parts[numbers[row]] = part;
    }

  return 50 * n_repeats <= region->n_rows;
}

guint
scope_row_names_find_parts (const ScopeTableRegion *region, guint names)
{
  g_autoptr (ScopeNames) distinct = scope_names_new ();
  g_autofree guint *numbers = g_new (guint, region->n_rows + 1);
  guint n_named = 0;

  for (guint row = 0; row < region->n_rows; row++)
    {
      const char *name = scope_table_region_get (region, row, names);
      gboolean is_named = !scope_cell_is_missing (name) && !g_str_equal (name, "-");

      numbers[row] = is_named ? scope_names_intern (distinct, name) : SCOPE_NONE;
      n_named += is_named;
    }

  if (10 * (n_named - scope_names_get_count (distinct)) <= region->n_rows)
    return SCOPE_NONE;

  for (guint c = 0; c < MIN (region->n_columns, SAMPLED_COLUMNS); c++)
    if (c != names && tells_apart (region, c, numbers, scope_names_get_count (distinct)))
      return c;
  return SCOPE_NONE;
}
