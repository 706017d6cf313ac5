#include "core/evaluation/scope-term-frequencies.h"

#include <math.h>

#define LEAST_NAIVE_SCORE 0.01

/* Numbers of proteins. */
typedef struct
{
  guint *with_term;    /* by entity */
  guint *with_parents; /* by entity: those that have all of its parents */
  guint *in_namespace;
} Counts;

static void
counts_clear (Counts *self)
{
  g_free (self->with_term);
  g_free (self->with_parents);
  g_free (self->in_namespace);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Counts, counts_clear)

static gboolean
has_all_parents (const ScopeDigraph *graph, const ScopeProteinTerms *protein, guint term)
{
  for (guint i = 0; i < scope_digraph_count (graph, term, SCOPE_UP); i++)
    if (protein->scores[scope_digraph_get_next (graph, term, SCOPE_UP, i)] == 0)
      return FALSE;
  return TRUE;
}

/* A child is looked at from its first parent only, so that it counts once. */
static void
count_protein (Counts *counts, const ScopeDigraph *graph, const ScopeProteinTerms *protein)
{
  for (guint i = 0; i < protein->n_terms; i++)
    {
      guint term = protein->terms[i];

      counts->with_term[term]++;
      for (guint c = 0; c < scope_digraph_count (graph, term, SCOPE_DOWN); c++)
        {
          guint link = scope_digraph_get_link (graph, term, SCOPE_DOWN, c);
          guint child = graph->links[link].child;

          if (scope_digraph_get_link (graph, child, SCOPE_UP, 0) == link &&
              has_all_parents (graph, protein, child))
            counts->with_parents[child]++;
        }
    }
}

static Counts
count_proteins (const ScopeHierarchy *hierarchy, ScopePredictions *annotations)
{
  guint n_namespaces = scope_names_get_count (hierarchy->namespaces);
  g_auto (ScopeAssignments) assignments = scope_assignments_make (annotations, hierarchy,
                                                                  annotations);
  g_auto (ScopeProteinTerms) terms = scope_protein_terms_make (hierarchy);
  Counts counts = { g_new0 (guint, hierarchy->n_entities), g_new0 (guint, hierarchy->n_entities),
                    g_new0 (guint, n_namespaces + 1) };

  for (guint protein = 0; protein < scope_names_get_count (annotations->proteins); protein++)
    for (guint namespace = 0; namespace < n_namespaces; namespace ++)
      {
        scope_protein_terms_load (&terms, &assignments, protein, namespace, NULL);
        count_protein (&counts, hierarchy->graph, &terms);
        counts.in_namespace[namespace] += terms.n_terms > 0;
      }

  return counts;
}

double *
scope_find_information_accretion (const ScopeHierarchy *hierarchy, ScopePredictions *annotations)
{
  g_auto (Counts) counts = count_proteins (hierarchy, annotations);
  double *bits = g_new0 (double, hierarchy->n_entities);

  for (guint term = 0; term < hierarchy->n_entities; term++)
    if (hierarchy->namespace_of[term] == SCOPE_NONE)
      bits[term] = NAN;
    else if (scope_digraph_count (hierarchy->graph, term, SCOPE_UP) > 0)
      bits[term] = log2 ((1.0 + counts.with_parents[term]) / (1.0 + counts.with_term[term]));
  return bits;
}

ScopeAssignments
scope_make_naive_model (const ScopeHierarchy *hierarchy,
                        ScopePredictions *annotations,
                        const ScopePredictions *roster)
{
  g_auto (Counts) counts = count_proteins (hierarchy, annotations);
  g_autoptr (ScopePredictions) scores = scope_predictions_new ();
  ScopeAssignments model;

  for (guint term = 0; term < hierarchy->n_entities; term++)
    {
      double share;

      if (counts.with_term[term] == 0)
        continue;

      share = (double) counts.with_term[term] / counts.in_namespace[hierarchy->namespace_of[term]];
      if (share >= LEAST_NAIVE_SCORE)
        scope_predictions_add (scores, "", scope_ontology_get (hierarchy->ontology, term)->id,
                               share, 0);
    }

  /* The scores are those of one nameless protein, which stands for all. */
  scope_predictions_finish (scores);
  model = scope_assignments_make (scores, hierarchy, roster);
  memset (model.rows, 0, scope_names_get_count (roster->proteins) * sizeof *model.rows);
  return model;
}
