/* Suggests how sets could be made of a table that gave none worth having. */

#include "io/tables/scope-table-doubts.h"

#include <math.h>

#include "io/cells/scope-number-cell.h"
#include "io/tables/scope-read-joined-values.h"
#include "io/tables/scope-row-names.h"

#define SAMPLED_ROWS 200
#define SAMPLED_COLUMNS 200
#define MOST_CATEGORIES 20
#define MOST_SUGGESTED_COLUMNS 3

#define ADJUSTED_P "adj|fdr|^q.?val|^q$|bonferroni|holm"
#define ANY_P ADJUSTED_P "|p.?val|^p$"

typedef struct
{
  guint n_filled;
  guint n_distinct;
  guint n_numbers;
  guint n_zeros;
  double least;
  double most;
} Survey;

static Survey
survey_column (const ScopeTableRegion *region, guint column)
{
  g_autoptr (GHashTable) values = g_hash_table_new (g_str_hash, g_str_equal);
  Survey survey = { .least = NAN, .most = NAN };

  for (guint row = 0; row < MIN (region->n_rows, SAMPLED_ROWS); row++)
    {
      const char *cell = scope_table_region_get (region, row, column);
      double number = scope_cell_to_number (cell);

      if (scope_cell_is_missing (cell))
        continue;

      survey.n_filled++;
      survey.n_distinct += g_hash_table_add (values, (gpointer) cell);
      survey.n_numbers += !isnan (number);
      survey.n_zeros += number == 0;
      survey.least = fmin (survey.least, number);
      survey.most = fmax (survey.most, number);
    }

  return survey;
}

static gboolean
is_numeric (const Survey *survey)
{
  return survey->n_numbers > 0 && survey->n_numbers == survey->n_filled;
}

static guint
find_p_values (const ScopeTableRegion *region, const char *pattern)
{
  for (guint c = 0; c < MIN (region->n_columns, SAMPLED_COLUMNS); c++)
    if (g_regex_match_simple (pattern, scope_table_region_get_heading (region, c),
                              G_REGEX_CASELESS | G_REGEX_RAW, 0))
      {
        Survey survey = survey_column (region, c);

        if (is_numeric (&survey) && survey.least >= 0 && survey.most <= 1)
          return c;
      }

  return SCOPE_NONE;
}

guint
scope_table_find_p_values (const ScopeTableRegion *region)
{
  guint adjusted = find_p_values (region, ADJUSTED_P);

  return adjusted != SCOPE_NONE ? adjusted : find_p_values (region, ANY_P);
}

gboolean
scope_table_holds_counts (const ScopeTableRegion *region)
{
  guint n_numeric = 0;
  guint n_zeros = 0;

  for (guint c = 1; c < MIN (region->n_columns, SAMPLED_COLUMNS); c++)
    {
      Survey survey = survey_column (region, c);

      if (is_numeric (&survey) && survey.least < 0)
        return FALSE;
      n_numeric += is_numeric (&survey);
      n_zeros += survey.n_zeros;
    }

  return n_numeric > 1 && n_zeros > 0 && find_p_values (region, ANY_P) == SCOPE_NONE;
}

/* A column is given by its number if its heading is empty, or is data. */
static char *
dup_column (const ScopeTableRegion *region, guint column)
{
  const char *heading = scope_table_region_get_heading (region, column);
  gboolean is_data = *heading == '\0';

  for (guint c = 0; c < MIN (region->n_columns, SAMPLED_COLUMNS); c++)
    is_data |= scope_cell_is_measurement (scope_table_region_get_heading (region, c));
  return is_data || strlen (heading) > 60 ? g_strdup_printf ("%u", column + 1) : g_strdup (heading);
}

static void
add_option (GPtrArray *advice, const char *name, const char *value)
{
  g_ptr_array_add (advice, g_strdup (name));
  g_ptr_array_add (advice, g_strdup (value));
}

static void
add_column (GPtrArray *advice,
            const char *option,
            const ScopeTableRegion *region,
            guint column,
            const char *test)
{
  g_autofree char *name = dup_column (region, column);
  g_autofree char *value = g_strconcat (name, test, NULL);

  add_option (advice, option, value);
}

static gboolean
add_categories (GPtrArray *advice, const ScopeTableRegion *region, guint names)
{
  guint n_added = 0;

  for (guint c = 0;
       c < MIN (region->n_columns, SAMPLED_COLUMNS) && n_added < MOST_SUGGESTED_COLUMNS; c++)
    {
      Survey survey = survey_column (region, c);

      if (c != names && survey.n_distinct > 1 && survey.n_distinct <= MOST_CATEGORIES &&
          2 * survey.n_distinct <= survey.n_filled && survey.n_numbers == 0)
        {
          add_column (advice, "set-columns", region, c, "");
          n_added++;
        }
    }

  return n_added > 0;
}

static gboolean
add_last_numbers (GPtrArray *advice, const ScopeTableRegion *region, guint names)
{
  for (guint c = MIN (region->n_columns, SAMPLED_COLUMNS); c-- > 0;)
    {
      Survey survey = survey_column (region, c);

      if (c != names && is_numeric (&survey))
        {
          add_option (advice, "shape", "list");
          add_column (advice, "where", region, c, survey.most > 1 ? " > 1" : " > 0");
          return TRUE;
        }
    }

  return FALSE;
}

static void
add_advice (GPtrArray *advice, const ScopeTableRegion *region)
{
  guint names = region->n_columns > 1 ? scope_row_names_find (region) : SCOPE_NONE;
  guint p_values = scope_table_find_p_values (region);
  ScopeJoinedValues joined = scope_joined_values_find (region);

  if (names == SCOPE_NONE)
    return;
  if (scope_table_holds_counts (region))
    {
      add_option (advice, "counts", "true");
      return;
    }

  if (joined.column != SCOPE_NONE)
    {
      add_column (advice, "element-column", region, joined.are_elements ? joined.column : names,
                  "");
      add_column (advice, "set-column", region, joined.are_elements ? names : joined.column, "");
      add_option (advice, joined.are_elements ? "split-elements" : "split-sets", joined.splitter);
      return;
    }

  add_column (advice, "element-column", region, names, "");
  if (p_values != SCOPE_NONE)
    {
      add_option (advice, "shape", "list");
      add_column (advice, "where", region, p_values, " < 0.05");
    }
  else if (!add_categories (advice, region, names) && !add_last_numbers (advice, region, names))
    {
      add_option (advice, "shape", "list");
    }
}

void
scope_advise (const ScopeTableRegion *region, GPtrArray *remedy)
{
  g_return_if_fail (region != NULL && remedy != NULL);

  g_ptr_array_set_size (remedy, 0);
  add_advice (remedy, region);
}
