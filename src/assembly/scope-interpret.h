#pragma once

#include "assembly/scope-interpretation.h"
#include "io/scope-source.h"

/* Some readings become sets or columns only beside an ontology, or under options that can change.
 * Each function here does that, reads no file, and fills in an empty interpretation. Its
 * sets are left for the caller to finish. */

typedef struct
{
  const ScopeReading *reading;
  ScopeRole role;
  gboolean wants_sets; /* of annotations, which otherwise only stand beside other sets */
  ScopeSettings *options;
  const ScopeOntology *ontology; /* or NULL */
  GArray *term_order; /* of guint: the entity on each row of the first table of scores so far */
  ScopeProgress *progress;
} ScopeInterpretationTask;

/* Where there are conditions, the result has annotations that replace those of the reading. */
gboolean scope_interpret_annotations (const ScopeInterpretationTask *task,
                                      ScopeInterpretation *result,
                                      GError **error);

/* The last step of that, if sets are wanted. */
gboolean scope_interpret_annotation_sets (const ScopeInterpretationTask *task,
                                          const ScopeAnnotations *annotations,
                                          ScopeInterpretation *result,
                                          GError **error);

/* For a table that a recipe read, or a plain one with conditions in the options. The result may
 * have sets and columns. */
gboolean scope_interpret_table (const ScopeInterpretationTask *task,
                                ScopeInterpretation *result,
                                GError **error);

/* The result has no sets if the ontology holds none, and none were asked for. */
gboolean scope_interpret_ontology (const ScopeInterpretationTask *task,
                                   ScopeInterpretation *result,
                                   GError **error);

/* The first table of scores fills `term_order`, which bare numbers then follow. */
gboolean scope_interpret_scores (const ScopeInterpretationTask *task,
                                 ScopeInterpretation *result,
                                 GError **error);
