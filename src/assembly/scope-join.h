#pragma once

#include "assembly/scope-input-list.h"
#include "assembly/scope-interpretation.h"
#include "core/data/scope-elements.h"
#include "core/evaluation/scope-evaluation.h"
#include "core/sets/scope-universe.h"
#include "core/util/scope-error.h"

/* What one input gives beside the others. */
typedef struct
{
  ScopeInput *input;           /* a copy */
  ScopeSettings *options;      /* its own, less the conditions that are meant for other inputs */
  ScopeInterpretation *result; /* NULL if it is left out */
  GError *error;               /* why it is left out, if its reading did not fail; or NULL */
  gboolean gives_sets;
} ScopeJoinPart;

/* The sets of the parts that give any, one after the other. */
typedef struct
{
  ScopeSets *sets;
  ScopeElements *elements;
  ScopeAttributes *attributes; /* or NULL */
  const char *layout;          /* as an interpretation has */
  gboolean has_versions;       /* as in a ScopeDataset */
  guint n_left_out; /* members of the parts that the sets lack, as not all tables tested them */
  char *notice;     /* to be said with every figure, or NULL */
  ScopeDiagnostics *diagnostics; /* about all of the sets */
} ScopeJoinedSets;

/* The costly half of assembling a dataset: the readings interpreted, and their sets joined and
 * checked. It depends on no name and on no edit, so it is kept while those change. */
typedef struct
{
  GArray *parts;           /* of ScopeJoinPart, one for each input */
  ScopeJoinedSets *joined; /* NULL if no part gives sets */

  /* Its models are the parts that have predictions, in their order. It may be NULL. */
  ScopeEvaluation *evaluation;
  GPtrArray *remarks;    /* of ScopeDiagnostics, about the evaluation's inputs */
  ScopeUniverse *tested; /* these four are as in a ScopeDataset */
  ScopeUniverse *universe;
  GError *universe_error;
  char *why_no_universe;
} ScopeJoin;

/* Reads no file. An input that cannot be used is left out, so this fails only if it is cancelled.
 * It keeps copies of the inputs. The progress may be NULL. */
ScopeJoin *scope_join_new (const GPtrArray *inputs, ScopeProgress *progress, GError **error);
ScopeJoin *scope_join_ref (ScopeJoin *self);
void scope_join_unref (ScopeJoin *self);

/* Whether joining these inputs would give the same again. */
gboolean scope_join_is_of (const ScopeJoin *self, const GPtrArray *inputs);

static inline ScopeJoinPart *
scope_join_get_part (const ScopeJoin *self, guint index)
{
  return &g_array_index (self->parts, ScopeJoinPart, index);
}

/* Gives the part an error, and takes its result away. */
void scope_join_part_leave_out (ScopeJoinPart *part, ScopeErrorCode code, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Of a part that is not left out: the annotations that pass its conditions, or NULL. */
static inline ScopeAnnotations *
scope_join_part_get_annotations (const ScopeJoinPart *part)
{
  return part->result->annotations != NULL ? part->result->annotations
                                           : scope_reading_get_annotations (part->input->reading);
}

/* The genes that the part tested, of those that pass its conditions; or NULL. */
static inline const ScopeTestedGenes *
scope_join_part_get_tested (const ScopeJoinPart *part)
{
  return part->result != NULL && part->result->tested != NULL ? part->result->tested
                                                              : part->input->reading->tested;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeJoin, scope_join_unref)
