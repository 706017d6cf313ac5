#pragma once

#include "core/data/scope-dataset.h"
#include "core/util/scope-settings.h"

#define SCOPE_MAX_MODELS 2

/* The value of "second-column" that asks for one column only. */
#define SCOPE_NO_COLUMN "none"

/* Of a dataset's columns of numbers, those that a figure paints or plots. They are borrowed. */
typedef struct
{
  const ScopeTermColumn *models[SCOPE_MAX_MODELS];
  gboolean are_p_values[SCOPE_MAX_MODELS];
  guint n_models;
  const ScopeTermColumn *importance; /* or NULL */
} ScopeShownColumns;

/* By the settings "first-column", "second-column" and "numbers-are". Unless told otherwise, it
 * takes p-values before scores, and two columns only of one sort. Fails on a name that no column
 * has, and on p-values that cannot be any. */
gboolean scope_shown_columns_choose (ScopeShownColumns *self,
                                     const ScopeDataset *dataset,
                                     ScopeSettings *settings,
                                     GError **error);

/* Whether there are two columns, which can share a scale. */
gboolean scope_shown_columns_are_comparable (const ScopeShownColumns *self);

/* Whether any of the models has a number for an entity. */
gboolean scope_shown_columns_have (const ScopeShownColumns *self, guint term);

/* How good a model's number for an entity is: a score itself, or the significance of a p-value,
 * which may be infinite. NAN if it has none. */
double scope_shown_columns_get_merit (const ScopeShownColumns *self, guint model, guint term);

/* The higher of the merits, or that of the first model if they cannot be compared. */
double scope_shown_columns_get_best (const ScopeShownColumns *self, guint term);

/* A column's number for an entity; NAN if it has none, or if the column is NULL. */
double scope_term_column_get (const ScopeTermColumn *column, guint term);

/* NULL if no column has that name. */
const ScopeTermColumn *scope_term_column_find (const ScopeDataset *dataset, const char *name);
