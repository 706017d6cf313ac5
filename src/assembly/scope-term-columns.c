/* A table of terms and numbers, or bare numbers in the order of the first such table. */

#include "assembly/scope-interpret.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/data/scope-p-values.h"
#include "core/util/scope-format.h"
#include "io/cells/scope-number-cell.h"
#include "io/scope-text.h"
#include "io/tables/scope-kept-table.h"

#define SAMPLED_ROWS 200
#define LARGEST_SCORE 1e100

typedef struct
{
  const ScopeOntology *ontology;
  ScopeInterpretation *result;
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

  for (guint c = 0; c < region->n_columns; c++)
    {
      guint n_known = 0;
      guint n_numbers = 0;
      guint n_texts = 0;

      for (guint row = 0; row < n_rows; row++)
        {
          const char *cell = scope_table_region_get (region, row, c);

          if (isfinite (scope_cell_to_number (cell)))
            n_numbers++;
          else if (!is_missing (cell))
            n_texts++;
          n_known += scope_ontology_find (scores->ontology, cell) != SCOPE_NONE;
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
  const ScopeOntology *ontology = scores->ontology;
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
          seen[term] = TRUE;
          kept = term;
        }

      g_array_append_val (scores->terms, kept);
    }

  scope_diagnostics_warn_of (scores->result->diagnostics, &unknown,
                             _ ("terms that are not in the ontology"));
  scope_diagnostics_warn_of (scores->result->diagnostics, &obsolete,
                             _ ("obsolete terms, whose numbers are not used"));
  scope_diagnostics_warn_of (scores->result->diagnostics, &repeated,
                             _ ("terms given again, of which the first number counts"));
}

static gboolean
read_column (const Scores *scores, guint column, ScopeTermColumn *result, GError **error)
{
  for (guint e = 0; e < scores->ontology->entities->len; e++)
    result->values[e] = NAN;

  for (guint row = 0; row < scores->region.n_rows; row++)
    {
      const char *cell = scope_table_region_get (&scores->region, row, column);
      guint term = g_array_index (scores->terms, guint, row);
      double number = scope_cell_to_number (cell);

      if (fabs (number) <= LARGEST_SCORE)
        {
          if (term != SCOPE_NONE)
            result->values[term] = number;
          if (*cell == '<' && (result->bound == 0 || number < result->bound))
            result->bound = nextafter (number, INFINITY);
        }
      else if (!is_missing (cell) &&
               !(result->is_importance && scope_text_is_one_of (cell, "inf|infinity")))
        {
          return scope_diagnostics_fail (scores->result->diagnostics,
                                         scope_table_region_get_line (&scores->region, row), error,
                                         SCOPE_ERROR_SYNTAX, _ ("“%s” is not a number"), cell);
        }
    }

  return TRUE;
}

/* A file's only column is named after the file, and so is left without a name here. */
static gboolean
read_columns (const Scores *scores, gboolean as_importance, GError **error)
{
  guint n_columns = scores->number_columns->len;
  guint n_entities = scores->ontology->entities->len;
  guint most = SCOPE_MAX_CELLS / n_entities;

  if (n_columns > most)
    return scope_diagnostics_fail (
        scores->result->diagnostics, 0, error, SCOPE_ERROR_LIMIT,
        _ ("with this ontology, a table can have at most %s columns of numbers"),
        scope_format_size (most).text);

  for (guint i = 0; i < n_columns; i++)
    {
      guint column = g_array_index (scores->number_columns, guint, i);
      const char *heading = scope_table_region_get_heading (&scores->region, column);
      ScopeTermColumn result = {
        .name = n_columns > 1 ? scope_table_region_dup_name (&scores->region, column) : NULL,
        .values = g_new (double, n_entities),
        .is_importance = as_importance ||
                         scope_text_is_one_of (heading, "importance|ic|informationcontent"),
        .is_p_value = scope_heading_names_p_values (heading),
      };
      gboolean is_read = read_column (scores, column, &result, error);

      g_array_append_val (scores->result->columns, result);
      if (!is_read)
        return FALSE;
    }

  return TRUE;
}

/* A heading may have digits, as in "GO_2024" or "2024". So the first row is data only if it names a
 * term, or if it has numbers throughout, and either a fraction or an id as long as the next one. */
static gboolean
first_row_is_data (const Scores *scores)
{
  const ScopeTableRegion *region = &scores->region;
  gboolean has_fraction = FALSE;
  const char *id = NULL;

  if (scores->term_column != SCOPE_NONE)
    id = scope_table_region_get_heading (region, scores->term_column);
  if (id != NULL && scope_ontology_find (scores->ontology, id) != SCOPE_NONE)
    return TRUE;

  for (guint i = 0; i < scores->number_columns->len; i++)
    {
      const char *heading =
          scope_table_region_get_heading (region, g_array_index (scores->number_columns, guint, i));
      double number = 0;

      if (!scope_text_to_number (heading, &number) && !is_missing (heading))
        return FALSE;
      has_fraction |= number != floor (number);
    }

  if (id == NULL)
    return TRUE;
  return strpbrk (id, "0123456789") != NULL &&
         (has_fraction ||
          strlen (id) == strlen (scope_table_region_get (region, 0, scores->term_column)));
}

gboolean
scope_interpret_scores (const ScopeInterpretationTask *task,
                        ScopeInterpretation *result,
                        GError **error)
{
  g_autoptr (GArray) number_columns = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) terms = g_array_new (FALSE, FALSE, sizeof (guint));
  Scores scores = { task->ontology, result,         task->reading->table->region,
                    SCOPE_NONE,     number_columns, terms };
  GArray *order = task->term_order;

  if (task->ontology == NULL)
    return scope_diagnostics_fail (result->diagnostics, 0, error, SCOPE_ERROR_SETTING,
                                   _ ("scores need an ontology beside them"));

  if (scores.region.n_rows == 0)
    scope_table_region_drop_header (&scores.region);
  find_columns (&scores);
  if (number_columns->len == 0)
    return scope_diagnostics_fail (result->diagnostics,
                                   scope_table_get_line (scores.region.table, 0), error,
                                   SCOPE_ERROR_SYNTAX, _ ("each line needs a term and a number"));

  if (first_row_is_data (&scores))
    scope_table_region_drop_header (&scores.region);

  if (scores.term_column != SCOPE_NONE)
    find_terms (&scores);
  else if (order->len == scores.region.n_rows)
    g_array_append_vals (terms, order->data, order->len);
  else
    return scope_diagnostics_fail (
        result->diagnostics, 0, error, SCOPE_ERROR_SYNTAX,
        _ ("numbers without terms must follow the rows of the first score "
           "file, but there are %s numbers for %s rows"),
        scope_format_size (scores.region.n_rows).text, scope_format_size (order->len).text);

  if (order->len == 0)
    g_array_append_vals (order, terms->data, terms->len);
  if (!read_columns (&scores,
                     task->role == SCOPE_ROLE_IMPORTANCE || scores.term_column == SCOPE_NONE,
                     error))
    return FALSE;

  result->description = g_strdup_printf (ngettext ("%s column of numbers, in %s rows",
                                                   "%s columns of numbers, in %s rows",
                                                   number_columns->len),
                                         scope_format_size (number_columns->len).text,
                                         scope_format_size (scores.region.n_rows).text);
  return TRUE;
}
