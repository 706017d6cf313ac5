#include "io/tables/scope-read-joined-values.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/cells/scope-boolean-cell.h"
#include "io/cells/scope-heading.h"
#include "io/cells/scope-number-cell.h"
#include "io/cells/scope-split-cell.h"
#include "io/cells/scope-table-sample.h"
#include "io/scope-text.h"
#include "io/tables/scope-read-recipe.h"

#define SAMPLED_ROWS 200
#define SAMPLED_COLUMNS 50
#define MOST_COLUMNS 4

#define ELEMENT_WORDS                                                                              \
  "genes|members|elements|proteins|symbols|genesymbols|geneids|genelist|items|hits"
#define SET_WORDS                                                                                  \
  "sets|genesets|pathways|terms|categories|tags|genres|groups|keywords|lists|labels|classes"

/* Whether a good part of the cells hold several values. Unless they are said to be members, the
 * values must recur, which the parts of titles that have commas do not. */
static gboolean
is_joined (const ScopeTableRegion *region, ScopeJoinedValues *found)
{
  g_autoptr (ScopeNames) distinct = scope_names_new ();
  g_autoptr (GString) scratch = g_string_new (NULL);
  g_autoptr (GPtrArray) values = g_ptr_array_new ();
  g_autoptr (GHashTable) cells = g_hash_table_new (g_str_hash, g_str_equal);
  const char *heading = scope_table_region_get_heading (region, found->column);
  guint n_rows = MIN (region->n_rows, SAMPLED_ROWS);
  guint n_filled = 0;
  guint n_joined = 0;
  guint n_values = 0;

  found->lacks_header = strpbrk (heading, found->splitter) != NULL;
  for (guint row = 0; row < n_rows + found->lacks_header; row++)
    {
      const char *cell = row < n_rows ? scope_table_region_get (region, row, found->column)
                                      : heading;

      scope_cell_split (cell, found->splitter, scratch, values);
      n_filled += values->len > 0;
      n_joined += values->len > 1 && isnan (scope_cell_to_number (cell));
      if (!g_hash_table_add (cells, (gpointer) cell))
        continue;

      n_values += values->len;
      for (guint i = 0; i < values->len; i++)
        scope_names_intern (distinct, values->pdata[i]);
    }

  found->lacks_header |= scope_names_find (distinct, heading) != SCOPE_NONE;
  if (n_joined == 0 || 10 * n_joined < n_filled)
    return FALSE;
  if (found->are_elements || found->are_sets)
    return TRUE;
  return 10 * scope_names_get_count (distinct) <= (*found->splitter == ',' ? 6 : 8) * n_values;
}

ScopeJoinedValues
scope_joined_values_find (const ScopeTableRegion *region)
{
  static const char *const splitters[] = { "|", ";", "," };

  for (guint c = MIN (region->n_columns, SAMPLED_COLUMNS); c-- > 1;)
    for (guint i = 0; i < G_N_ELEMENTS (splitters); i++)
      {
        const char *heading = scope_table_region_get_heading (region, c);
        ScopeJoinedValues found = { c, splitters[i], scope_text_is_one_of (heading, ELEMENT_WORDS),
                                    scope_text_is_one_of (heading, SET_WORDS) };

        if (is_joined (region, &found))
          return found;
      }

  return (ScopeJoinedValues){ SCOPE_NONE };
}

/* Each row must have an id of its own, and no other column may be one of a matrix or of a long
 * table. */
static gboolean
has_only_ids_and_titles (const ScopeTableRegion *region, guint joined)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (g_str_hash, g_str_equal);
  guint n_rows = MIN (region->n_rows, SAMPLED_ROWS);

  for (guint row = 0; row < n_rows; row++)
    if (*scope_table_region_get (region, row, 0) != '\0')
      g_hash_table_add (ids, (gpointer) scope_table_region_get (region, row, 0));

  for (guint c = 1; c < region->n_columns; c++)
    {
      gboolean holds_marks = c != joined;

      for (guint row = 0; row < n_rows; row++)
        holds_marks &= scope_boolean_cell_parse (scope_table_region_get (region, row, c)) !=
                       SCOPE_BOOLEAN_CELL_OTHER;
      if (holds_marks ||
          (c != joined && scope_is_set_heading (scope_table_region_get_heading (region, c))))
        return FALSE;
    }

  return 10 * g_hash_table_size (ids) >= 9 * n_rows;
}

ScopeScore
scope_probe_joined_values (const ScopeSource *source)
{
  g_autoptr (ScopeTableSample) sample = NULL;
  ScopeJoinedValues joined;
  ScopeTableRegion region;

  sample = scope_table_sample_new (source, scope_table_skip_lines (source), '\0');
  if (sample == NULL || !scope_table_region_find (&region, &sample->source, sample->table, NULL) ||
      region.n_columns > MOST_COLUMNS)
    return SCOPE_SCORE_NONE;

  joined = scope_joined_values_find (&region);
  return joined.column != SCOPE_NONE && has_only_ids_and_titles (&region, joined.column)
             ? SCOPE_SCORE_LIKELY
             : SCOPE_SCORE_NONE;
}

gboolean
scope_read_joined_values (ScopeSource *source, GError **error)
{
  g_autoptr (ScopeTable) table = scope_table_read (source, SCOPE_TABLE_OF_NAMES, error);
  g_autoptr (ScopeRecipe) recipe = scope_recipe_new_blank ("joined-values");
  ScopeJoinedValues joined;
  ScopeTableRegion region;

  if (table == NULL || !scope_table_region_find (&region, source, table, error))
    return FALSE;

  /* The whole table may differ from the sample that the probe saw. */
  joined = scope_joined_values_find (&region);
  if (joined.column == SCOPE_NONE)
    return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_SETTING,
                               _ ("some cells hold several values, but not in one column. Choose "
                                  "it with --set-column, and split it with --split-sets."));
  if (joined.lacks_header)
    scope_table_region_drop_header (&region);

  recipe->columns[joined.are_elements ? SCOPE_COLUMN_SETS : SCOPE_COLUMN_ELEMENTS] = g_strdup (
      "@1");
  recipe->columns[joined.are_elements ? SCOPE_COLUMN_ELEMENTS : SCOPE_COLUMN_SETS] =
      g_strdup_printf ("@%u", joined.column + 1);
  if (joined.are_elements)
    recipe->element_splitter = g_strdup (joined.splitter);
  else
    recipe->set_splitter = g_strdup (joined.splitter);

  if (!joined.are_elements && !joined.are_sets)
    scope_diagnostics_doubt (
        source->reading->diagnostics, 0,
        _ ("column %u was split at “%s”, and its values were read as sets. Confirm with "
           "--set-column %u --split-sets '%s'; if "
           "they are members, try --element-column %u --set-column 1 --split-elements '%s'"),
        joined.column + 1, joined.splitter, joined.column + 1, joined.splitter, joined.column + 1,
        joined.splitter);
  return scope_keep_by_recipe (source, recipe, g_steal_pointer (&table), &region, error);
}
