#pragma once

#include "figure/scope-figure.h"

/* A kind of figure: a page of the window, and a command of the command line. */
typedef struct
{
  const char *name;
  const char *title;   /* marked with N_() */
  const char *summary; /* marked with N_() */
  const char *icon_name;
  GType (*get_figure_type) (void);
  GType (*get_settings_type) (void);
  gboolean (*suits) (const ScopeDataset *dataset);
  const char *guide; /* how to read it, marked with N_(); NULL for a table */

  /* Optional. Whether a setting makes any difference to this kind of figure of this data. */
  gboolean (*uses_setting) (const char *setting, const ScopeDataset *dataset);
} ScopeKind;

/* Ends with a kind whose name is NULL. */
const ScopeKind *scope_kinds_get_all (void);

/* NULL if there is none. */
const ScopeKind *scope_kinds_find (const char *name);

/* The figure that a dataset opens in. */
const ScopeKind *scope_kinds_choose (const ScopeDataset *dataset);
