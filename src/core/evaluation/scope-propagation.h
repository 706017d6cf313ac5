#pragma once

#include "core/evaluation/scope-predictions.h"
#include "core/ontology/scope-ontology.h"

/* An ontology as CAFA takes it: its terms with their is_a and part_of links, less those between
 * namespaces. Terms keep the numbers of their entities. */
typedef struct
{
  const ScopeOntology *ontology; /* borrowed */
  guint n_entities;
  ScopeNames *namespaces; /* in alphabetical order; the empty one is for terms that have none */
  guint *namespace_of;    /* each entity's, or SCOPE_NONE if it is no term */
  ScopeDigraph *graph;
  guint *parents; /* in the order of the graph's links upwards, to save a look-up */
} ScopeHierarchy;

ScopeHierarchy *scope_hierarchy_new (const ScopeOntology *ontology);
void scope_hierarchy_free (ScopeHierarchy *self);

/* A file's pairs, with its terms and proteins looked up. It starts as { 0 }, which has no pairs. */
typedef struct
{
  ScopePredictions *pairs;
  guint *terms; /* for each of the file's: the hierarchy's, or SCOPE_NONE */
  guint *rows;  /* for each of the proteins that are asked for: the file's, or SCOPE_NONE */
} ScopeAssignments;

/* Proteins will be asked for by their numbers in `roster`, which may be the pairs themselves. */
ScopeAssignments scope_assignments_make (ScopePredictions *pairs,
                                         const ScopeHierarchy *hierarchy,
                                         const ScopePredictions *roster);
void scope_assignments_clear (ScopeAssignments *self);

ScopePairCursor scope_assignments_get_pairs (const ScopeAssignments *self, guint protein);

/* One protein's terms in one namespace, each with the highest score at or below it. One of these
 * serves for many proteins in turn, on one thread. */
typedef struct
{
  double *scores; /* of each entity; 0 if the protein lacks it */
  guint *terms;   /* those with a score */
  guint n_terms;

  /*< private >*/
  const ScopeHierarchy *hierarchy;
  guint *order;
  guint *stack;
} ScopeProteinTerms;

ScopeProteinTerms scope_protein_terms_make (const ScopeHierarchy *hierarchy);
void scope_protein_terms_clear (ScopeProteinTerms *self);

/* Replaces the terms with those of a protein, less any that `except` has, which may be NULL. A
 * score climbs only as far as it raises others, so the cost is about that of the links reached. */
void scope_protein_terms_load (ScopeProteinTerms *self,
                               const ScopeAssignments *assignments,
                               guint protein,
                               guint namespace,
                               const ScopeProteinTerms *except);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeHierarchy, scope_hierarchy_free)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeAssignments, scope_assignments_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeProteinTerms, scope_protein_terms_clear)
