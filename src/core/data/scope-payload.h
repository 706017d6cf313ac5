#pragma once

#include "core/data/scope-annotations.h"
#include "core/evaluation/scope-predictions.h"
#include "core/ontology/scope-ontology.h"
#include "core/sets/scope-attributes.h"
#include "core/sets/scope-sets.h"

/* The sets that one input gives, and what it says of them. It starts as { 0 }. */
typedef struct
{
  ScopeSets *family;           /* NULL if there are none */
  ScopeAttributes *attributes; /* or NULL */
  gboolean is_one_list;        /* the one set has no name but the input's */
  gboolean is_split_list;      /* the names of the sets are to follow that of the input */
  gboolean are_related;        /* they are comparisons that share a sample */
} ScopeInputSets;

/* A copy with references of its own to the family and the attributes. */
ScopeInputSets scope_input_sets_share (const ScopeInputSets *self);
void scope_input_sets_clear (ScopeInputSets *self);

typedef enum
{
  SCOPE_PAYLOAD_NONE,  /* the text is empty, or the reading failed */
  SCOPE_PAYLOAD_TABLE, /* there is only the reading's table, which is yet to be interpreted */
  SCOPE_PAYLOAD_SETS,
  SCOPE_PAYLOAD_ONTOLOGY,
  SCOPE_PAYLOAD_ANNOTATIONS,
  SCOPE_PAYLOAD_PREDICTIONS,
  SCOPE_PAYLOAD_INTERVALS,
} ScopePayloadKind;

/* What a file holds. It owns the member that its kind names, and no other may be read; the getters
 * of a ScopeReading see to that. */
typedef struct
{
  ScopePayloadKind kind;
  union
  {
    ScopeInputSets sets;
    ScopeOntology *ontology;
    ScopeAnnotations *annotations;
    ScopePredictions *predictions;
    GArray *intervals; /* of ScopeInterval */
  };
} ScopePayload;

/* Frees what it holds, and leaves it with no kind. */
void scope_payload_clear (ScopePayload *self);
