#include "assembly/scope-interpretation.h"

static void
clear_column (gpointer data)
{
  ScopeTermColumn *column = data;

  g_free (column->name);
  g_free (column->values);
}

ScopeInterpretation *
scope_interpretation_new (const ScopeReading *reading)
{
  ScopeInterpretation *self = g_new0 (ScopeInterpretation, 1);

  self->diagnostics = scope_diagnostics_new (reading->name);
  self->columns = g_array_new (FALSE, FALSE, sizeof (ScopeTermColumn));
  g_array_set_clear_func (self->columns, clear_column);
  return self;
}

void
scope_interpretation_free (ScopeInterpretation *self)
{
  scope_input_sets_clear (&self->sets);
  g_free (self->cut_offs);
  g_array_unref (self->columns);
  g_free (self->description);
  g_clear_pointer (&self->annotations, scope_annotations_free);
  g_clear_pointer (&self->tested, scope_tested_genes_free);
  scope_diagnostics_free (self->diagnostics);
  g_free (self);
}
