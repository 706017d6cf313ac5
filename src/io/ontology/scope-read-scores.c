/* A table of terms and numbers, or bare numbers in the order of the first such table. */

#include "io/ontology/scope-read-ontology.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-format.h"
#include "io/scope-text.h"
#include "io/table/scope-table-region.h"

#define SAMPLED_ROWS 200
#define LARGEST_SCORE 1e100

typedef struct
{
  ScopeSource *source;
  ScopeReading *reading;
  ScopeTableRegion region;
  guint term_column; /* SCOPE_NONE for bare numbers */
  GArray *number_columns;
  GArray *terms; /* the entity on each row, or SCOPE_NONE */
} Scores;

static gboolean
is_missing (const char *cell)
{
  return *cell == '\0' || scope_text_is_one_of (cell, "na|n/a|#n/a|nan|null|none|");
}

static gboolean
is_index (const ScopeTableRegion *region, guint column)
{
  double before = -1;
  double number;

  for (guint row = 0; row < MIN (region->n_rows, SAMPLED_ROWS); row++)
    {
      if (!scope_text_to_number (scope_table_region_get (region, row, column), &number) ||
          number != floor (number) || number <= before)
        return FALSE;
      before = number;
    }

  return TRUE;
}

/* The column with the most known ids holds the terms. */
static void
find_columns (Scores *scores)
{
  const ScopeTableRegion *region = &scores->region;
  guint n_rows = MIN (region->n_rows, SAMPLED_ROWS);
  guint most = 0;
  double number;

  for (guint c = 0; c < region->n_columns; c++)
    {
      guint n_known = 0;
      guint n_numbers = 0;
      guint n_texts = 0;

      for (guint row = 0; row < n_rows; row++)
        {
          const char *cell = scope_table_region_get (region, row, c);

          if (scope_text_to_number (cell, &number))
            n_numbers++;
          else if (!is_missing (cell))
            n_texts++;
          n_known += scope_ontology_find (scores->reading->ontology, cell) != SCOPE_NONE;
        }

      if (n_numbers > 0 && n_numbers >= n_texts)
        {
          g_array_append_val (scores->number_columns, c);
        }
      else if (n_texts > 0 && n_known + 1 > most)
        {
          most = n_known + 1;
          scores->term_column = c;
        }
    }

  while (scores->term_column != SCOPE_NONE && scores->number_columns->len > 1 &&
         g_array_index (scores->number_columns, guint, 0) < scores->term_column &&
         is_index (region, g_array_index (scores->number_columns, guint, 0)))
    g_array_remove_index (scores->number_columns, 0);
}

static void
find_terms (Scores *scores)
{
  const ScopeOntology *ontology = scores->reading->ontology;
  g_autofree gboolean *seen = g_new0 (gboolean, ontology->entities->len);
  g_auto (ScopeWarningGroup) unknown = { 0 };
  g_auto (ScopeWarningGroup) obsolete = { 0 };
  g_auto (ScopeWarningGroup) repeated = { 0 };

  for (guint row = 0; row < scores->region.n_rows; row++)
    {
      const char *id = scope_table_region_get (&scores->region, row, scores->term_column);
      guint line = scope_table_region_get_line (&scores->region, row);
      guint term = scope_ontology_find (ontology, id);
      guint kept = SCOPE_NONE;

      if (term != SCOPE_NONE && scope_ontology_get (ontology, term)->obsolete)
        {
          g_autoptr (GPtrArray) successors = scope_ontology_list_values (ontology, term,
                                                                         SCOPE_REPLACED_BY);

          scope_warning_group_add (&obsolete, line,
                                   successors->len > 0 ? _ ("%s (replaced by %s)") : "%s%s", id,
                                   successors->len > 0 ? (char *) successors->pdata[0] : "");
        }
      else if (term == SCOPE_NONE || !scope_entity_is_term (scope_ontology_get (ontology, term)))
        {
          scope_warning_group_add (&unknown, line, "%s", id);
        }
      else if (seen[term])
        {
          scope_warning_group_add (&repeated, line, "%s", id);
        }
      else
        {
          seen[kept = term] = TRUE;
        }

      g_array_append_val (scores->terms, kept);
    }

  scope_reading_warn_of (scores->source->reading, &unknown,
                         _ ("terms that are not in the ontology"));
  scope_reading_warn_of (scores->source->reading, &obsolete,
                         _ ("obsolete terms, whose numbers are not used"));
  scope_reading_warn_of (scores->source->reading, &repeated,
                         _ ("terms given again, of which the first number counts"));
}

static gboolean
read_column (const Scores *scores,
             guint column,
             gboolean named_by_heading,
             ScopeScores *result,
             GError **error)
{
  const ScopeReading *file = scores->source->reading;
  guint n_entities = scores->reading->ontology->entities->len;

  result->name = named_by_heading ? scope_table_region_dup_name (&scores->region, column)
                                  : scope_source_dup_stem (scores->source);
  result->values = g_new (double, n_entities);
  for (guint e = 0; e < n_entities; e++)
    result->values[e] = NAN;

  for (guint row = 0; row < scores->region.n_rows; row++)
    {
      const char *cell = scope_table_region_get (&scores->region, row, column);
      guint term = g_array_index (scores->terms, guint, row);
      double number = NAN;

      if ((!scope_text_to_number (cell, &number) || fabs (number) > LARGEST_SCORE) &&
          !is_missing (cell))
        return scope_reading_fail (file, scope_table_region_get_line (&scores->region, row), error,
                                   SCOPE_ERROR_SYNTAX, _ ("“%s” is not a number"), cell);
      if (term != SCOPE_NONE && !is_missing (cell))
        result->values[term] = number;
    }

  return TRUE;
}

static gboolean
read_columns (const Scores *scores, gboolean as_importance, GError **error)
{
  ScopeReading *reading = scores->reading;
  guint n_columns = scores->number_columns->len;
  g_auto (ScopeWarningGroup) unused = { 0 };

  for (guint i = 0; i < n_columns; i++)
    {
      guint column = g_array_index (scores->number_columns, guint, i);
      gboolean important = as_importance ||
                           scope_text_is_one_of (scope_table_region_get_heading (&scores->region,
                                                                                 column),
                                                 "importance|ic|informationcontent");
      ScopeScores *result = important ? &reading->importance
                            : reading->n_models < SCOPE_MAX_MODELS
                                ? &reading->models[reading->n_models++]
                                : NULL;
      g_autofree char *name = scope_table_region_dup_name (&scores->region, column);

      if (result == NULL || result->values != NULL)
        scope_warning_group_add (&unused, 0, "%s", name);
      else if (!read_column (scores, column, n_columns > 1, result, error))
        return FALSE;
    }

  scope_reading_warn_of (scores->source->reading, &unused,
                         _ ("columns not used, beyond two models and their importance"));
  return TRUE;
}

gboolean
scope_read_scores (ScopeSource *source,
                   ScopeReading *reading,
                   gboolean as_importance,
                   GArray *order,
                   GError **error)
{
  g_autoptr (ScopeTable) table = scope_table_read (source, SCOPE_TABLE_OF_NUMBERS, error);
  g_autoptr (GArray) number_columns = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) terms = g_array_new (FALSE, FALSE, sizeof (guint));
  Scores scores = { source, reading, .term_column = SCOPE_NONE, .number_columns = number_columns,
                    .terms = terms };
  const char *heading;
  double number;

  if (table == NULL || !scope_table_region_find (&scores.region, source, table, error))
    return FALSE;

  if (scores.region.n_rows == 0)
    scope_table_region_drop_header (&scores.region);
  find_columns (&scores);
  if (number_columns->len == 0)
    return scope_reading_fail (source->reading, scope_table_get_line (table, 0), error,
                               SCOPE_ERROR_SYNTAX, _ ("each line needs a term and a number"));

  heading = scope_table_region_get_heading (&scores.region,
                                            g_array_index (number_columns, guint, 0));
  if (scores.term_column == SCOPE_NONE
          ? scope_text_to_number (heading, &number) || is_missing (heading)
          : strpbrk (scope_table_region_get_heading (&scores.region, scores.term_column),
                     "0123456789") != NULL)
    scope_table_region_drop_header (&scores.region);

  if (scores.term_column != SCOPE_NONE)
    find_terms (&scores);
  else if (order->len == scores.region.n_rows)
    g_array_append_vals (terms, order->data, order->len);
  else
    return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_SYNTAX,
                               _ ("numbers without terms must follow the rows of the first score "
                                  "file, but there are %s numbers for %s rows"),
                               scope_format_size (scores.region.n_rows).text,
                               scope_format_size (order->len).text);

  if (order->len == 0)
    g_array_append_vals (order, terms->data, terms->len);
  return read_columns (&scores, as_importance || scores.term_column == SCOPE_NONE, error);
}
