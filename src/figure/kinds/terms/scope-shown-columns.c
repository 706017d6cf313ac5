#include "figure/kinds/terms/scope-shown-columns.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/data/scope-p-values.h"
#include "core/util/scope-error.h"
#include "figure/kinds/terms/scope-term-settings.h"

const ScopeTermColumn *
scope_term_column_find (const ScopeDataset *dataset, const char *name)
{
  for (guint c = 0; c < dataset->columns->len; c++)
    if (g_strcmp0 (g_array_index (dataset->columns, ScopeTermColumn, c).name, name) == 0)
      return &g_array_index (dataset->columns, ScopeTermColumn, c);
  return NULL;
}

static gboolean
holds_p_values (const ScopeTermColumn *column, const ScopeDataset *dataset, ScopeNumbers numbers)
{
  if (numbers == SCOPE_NUMBERS_P_VALUES)
    return !column->is_importance &&
           scope_term_column_has_probabilities (column, dataset->ontology);
  return numbers == SCOPE_NUMBERS_BY_HEADING && column->is_p_value;
}

/* The first column of one sort that is not the one given, or NULL. */
static const ScopeTermColumn *
find_of_sort (const ScopeDataset *dataset,
              const ScopeTermColumn *other,
              ScopeNumbers numbers,
              gboolean p_values)
{
  for (guint c = 0; c < dataset->columns->len; c++)
    {
      const ScopeTermColumn *column = &g_array_index (dataset->columns, ScopeTermColumn, c);

      if (column == other)
        continue;

      /* What measures a model is shown beside the same measure of another. */
      if (other != NULL && other->measure != NULL)
        {
          if (g_strcmp0 (column->measure, other->measure) == 0)
            return column;
        }
      else if (!column->is_importance && (!column->is_spare || (p_values && column->is_p_value)) &&
               holds_p_values (column, dataset, numbers) == p_values)
        {
          return column;
        }
    }

  return NULL;
}

/* The column to show beside another, or alone if that is NULL. */
static const ScopeTermColumn *
find_other (const ScopeDataset *dataset, const ScopeTermColumn *other, ScopeNumbers numbers)
{
  const ScopeTermColumn *found;

  if (other != NULL)
    return find_of_sort (dataset, other, numbers, holds_p_values (other, dataset, numbers));

  found = find_of_sort (dataset, NULL, numbers, TRUE);
  return found != NULL ? found : find_of_sort (dataset, NULL, numbers, FALSE);
}

gboolean
scope_shown_columns_choose (ScopeShownColumns *self,
                            const ScopeDataset *dataset,
                            ScopeSettings *settings,
                            GError **error)
{
  const char *first_name = scope_settings_get_string (settings, "first-column");
  const char *second_name = scope_settings_get_string (settings, "second-column");
  const ScopeTermColumn *first = scope_term_column_find (dataset, first_name);
  const ScopeTermColumn *second = scope_term_column_find (dataset, second_name);
  ScopeNumbers numbers = scope_settings_get_int (settings, "numbers-are");
  const char *unknown = NULL;

  if (first_name != NULL && first == NULL)
    unknown = first_name;
  else if (second_name != NULL && second == NULL && !g_str_equal (second_name, SCOPE_NO_COLUMN))
    unknown = second_name;

  if (first_name == NULL)
    first = find_other (dataset, second, numbers);
  if (second_name == NULL)
    second = find_other (dataset, first, numbers);

  *self = (ScopeShownColumns){ .importance = scope_dataset_get_importance (dataset) };
  if (first != NULL)
    self->models[self->n_models++] = first;
  if (second != NULL && second != first)
    self->models[self->n_models++] = second;

  if (unknown != NULL)
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING, _ ("There is no column called “%s”."),
                   unknown);
      return FALSE;
    }

  for (guint model = 0; model < self->n_models; model++)
    {
      self->are_p_values[model] = holds_p_values (self->models[model], dataset, numbers);
      if (numbers == SCOPE_NUMBERS_P_VALUES && !self->are_p_values[model])
        {
          g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
                       _ ("The numbers of “%s” cannot be p-values, which lie from 0 to 1."),
                       self->models[model]->name);
          return FALSE;
        }
    }

  return TRUE;
}

double
scope_term_column_get (const ScopeTermColumn *column, guint term)
{
  return column != NULL ? column->values[term] : NAN;
}

gboolean
scope_shown_columns_are_comparable (const ScopeShownColumns *self)
{
  return self->n_models == 2 && self->are_p_values[0] == self->are_p_values[1];
}

gboolean
scope_shown_columns_have (const ScopeShownColumns *self, guint term)
{
  return !isnan (scope_term_column_get (self->models[0], term)) ||
         !isnan (scope_term_column_get (self->models[1], term));
}

double
scope_shown_columns_get_merit (const ScopeShownColumns *self, guint model, guint term)
{
  double number;

  g_return_val_if_fail (model < SCOPE_MAX_MODELS, NAN);

  number = scope_term_column_get (self->models[model], term);
  return self->are_p_values[model]
             ? scope_term_column_get_significance (self->models[model], number)
             : number;
}

double
scope_shown_columns_get_best (const ScopeShownColumns *self, guint term)
{
  double first = scope_shown_columns_get_merit (self, 0, term);

  if (!scope_shown_columns_are_comparable (self))
    return first;
  return fmax (first, scope_shown_columns_get_merit (self, 1, term));
}
