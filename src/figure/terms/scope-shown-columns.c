#include "figure/terms/scope-shown-columns.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-error.h"

const ScopeTermColumn *
scope_term_column_find (const ScopeDataset *dataset, const char *name)
{
  for (guint c = 0; c < dataset->columns->len; c++)
    if (g_strcmp0 (g_array_index (dataset->columns, ScopeTermColumn, c).name, name) == 0)
      return &g_array_index (dataset->columns, ScopeTermColumn, c);
  return NULL;
}

/* The first column of scores that is not the one given, or NULL. */
static const ScopeTermColumn *
find_other (const ScopeDataset *dataset, const ScopeTermColumn *other)
{
  for (guint c = 0; c < dataset->columns->len; c++)
    {
      const ScopeTermColumn *column = &g_array_index (dataset->columns, ScopeTermColumn, c);

      if (column != other && !column->is_importance && !column->is_spare)
        return column;
    }

  return NULL;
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
  const char *unknown = NULL;

  if (first_name != NULL && first == NULL)
    unknown = first_name;
  else if (second_name != NULL && second == NULL && !g_str_equal (second_name, SCOPE_NO_COLUMN))
    unknown = second_name;

  if (first_name == NULL)
    first = find_other (dataset, second);
  if (second_name == NULL)
    second = find_other (dataset, first);

  *self = (ScopeShownColumns){ .importance = scope_dataset_get_importance (dataset) };
  if (first != NULL)
    self->models[self->n_models++] = first;
  if (second != NULL && second != first)
    self->models[self->n_models++] = second;

  if (unknown != NULL)
    g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING, _ ("There is no column called “%s”."),
                 unknown);
  return unknown == NULL;
}

double
scope_term_column_get (const ScopeTermColumn *column, guint term)
{
  return column != NULL ? column->values[term] : NAN;
}

double
scope_shown_columns_get_best (const ScopeShownColumns *self, guint term)
{
  return fmax (scope_term_column_get (self->models[0], term),
               scope_term_column_get (self->models[1], term));
}
