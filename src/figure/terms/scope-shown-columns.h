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
  guint n_models;
  const ScopeTermColumn *importance; /* or NULL */
} ScopeShownColumns;

/* By the settings "first-column" and "second-column". Fails on a name that no column has, and then
 * leaves that one out. */
gboolean scope_shown_columns_choose (ScopeShownColumns *self,
                                     const ScopeDataset *dataset,
                                     ScopeSettings *settings,
                                     GError **error);

/* The highest of the models' scores for an entity, or NAN. */
double scope_shown_columns_get_best (const ScopeShownColumns *self, guint term);

/* A column's number for an entity; NAN if it has none, or if the column is NULL. */
double scope_term_column_get (const ScopeTermColumn *column, guint term);

/* NULL if no column has that name. */
const ScopeTermColumn *scope_term_column_find (const ScopeDataset *dataset, const char *name);
