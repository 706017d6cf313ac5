#pragma once

#include "core/data/scope-reading.h"

/* What a reading comes to beside the other inputs, under the options that apply after reading. */
typedef struct
{
  ScopeInputSets sets; /* those of the reading, if it has any and nothing changes them */
  const char *layout;  /* how they lie in the file, such as "one a column"; static */
  char *cut_offs;      /* those that its rows have passed, such as "padj < 0.05"; or NULL */

  /* Of ScopeTermColumn: its numbers by term. A column without a name is to be named after the
   * input. */
  GArray *columns;

  /* Each of these stands in for that of the reading, unless it is NULL. */
  char *description;
  ScopeAnnotations *annotations;
  ScopeTestedGenes *tested;

  ScopeDiagnostics *diagnostics; /* beyond those of the reading */
} ScopeInterpretation;

/* An empty one, whose diagnostics have the reading's name. It does not keep the reading. */
ScopeInterpretation *scope_interpretation_new (const ScopeReading *reading);
void scope_interpretation_free (ScopeInterpretation *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeInterpretation, scope_interpretation_free)
