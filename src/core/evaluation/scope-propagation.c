#include "core/evaluation/scope-propagation.h"

#define N_BANDS 16

static void
number_namespaces (ScopeHierarchy *self)
{
  g_autoptr (GPtrArray) names = scope_ontology_list_namespaces (self->ontology);

  self->namespaces = scope_names_new ();
  for (guint i = 0; i < names->len; i++)
    scope_names_intern (self->namespaces, names->pdata[i]);

  self->namespace_of = g_new (guint, self->n_entities);
  for (guint e = 0; e < self->n_entities; e++)
    {
      const ScopeEntity *entity = scope_ontology_get (self->ontology, e);

      if (scope_entity_is_term (entity))
        self->namespace_of[e] = scope_names_intern (self->namespaces, entity->namespace != NULL
                                                                          ? entity->namespace
                                                                          : "");
      else
        self->namespace_of[e] = SCOPE_NONE;
    }
}

ScopeHierarchy *
scope_hierarchy_new (const ScopeOntology *ontology)
{
  ScopeHierarchy *self = g_new0 (ScopeHierarchy, 1);
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (ScopeLink));

  self->ontology = ontology;
  self->n_entities = ontology->entities->len;
  number_namespaces (self);

  for (guint l = 0; l < ontology->graph->n_links; l++)
    {
      ScopeLink link = ontology->graph->links[l];

      if (self->namespace_of[link.child] == self->namespace_of[link.parent] &&
          scope_ontology_is_hierarchical (ontology, l))
        g_array_append_val (links, link);
    }

  self->graph = scope_digraph_new (self->n_entities, (gpointer) links->data, links->len);
  self->parents = g_new (guint, links->len + 1);
  for (guint i = 0; i < links->len; i++)
    self->parents[i] = self->graph->links[self->graph->by_node[SCOPE_UP][i]].parent;
  return self;
}

void
scope_hierarchy_free (ScopeHierarchy *self)
{
  scope_names_unref (self->namespaces);
  g_free (self->namespace_of);
  scope_digraph_free (self->graph);
  g_free (self->parents);
  g_free (self);
}

ScopeAssignments
scope_assignments_make (ScopePredictions *pairs,
                        const ScopeHierarchy *hierarchy,
                        const ScopePredictions *roster)
{
  guint n_terms = scope_names_get_count (pairs->terms);
  ScopeAssignments self = { scope_predictions_ref (pairs), g_new (guint, n_terms + 1),
                            scope_predictions_match (roster, pairs) };

  for (guint t = 0; t < n_terms; t++)
    {
      guint entity = scope_ontology_find (hierarchy->ontology, scope_names_get (pairs->terms, t));
      gboolean is_term = entity != SCOPE_NONE && hierarchy->namespace_of[entity] != SCOPE_NONE;

      self.terms[t] = is_term ? entity : SCOPE_NONE;
    }

  return self;
}

void
scope_assignments_clear (ScopeAssignments *self)
{
  g_clear_pointer (&self->pairs, scope_predictions_unref);
  g_clear_pointer (&self->terms, g_free);
  g_clear_pointer (&self->rows, g_free);
}

ScopePairCursor
scope_assignments_get_pairs (const ScopeAssignments *self, guint protein)
{
  if (self->pairs == NULL)
    return (ScopePairCursor){ NULL, NULL };
  return scope_predictions_get_pairs (self->pairs, self->rows[protein]);
}

ScopeProteinTerms
scope_protein_terms_make (const ScopeHierarchy *hierarchy)
{
  return (ScopeProteinTerms){
    .scores = g_new0 (double, hierarchy->n_entities),
    .terms = g_new0 (guint, hierarchy->n_entities),
    .hierarchy = hierarchy,
    .order = g_new0 (guint, hierarchy->n_entities),
    .stack = g_new0 (guint, hierarchy->n_entities),
  };
}

void
scope_protein_terms_clear (ScopeProteinTerms *self)
{
  g_clear_pointer (&self->scores, g_free);
  g_clear_pointer (&self->terms, g_free);
  g_clear_pointer (&self->order, g_free);
  g_clear_pointer (&self->stack, g_free);
}

/* Returns whether that changed the term's score. */
static inline gboolean
raise_term (ScopeProteinTerms *self, guint term, double score, const ScopeProteinTerms *except)
{
  if (score <= self->scores[term] || (except != NULL && except->scores[term] > 0))
    return FALSE;

  if (self->scores[term] == 0)
    self->terms[self->n_terms++] = term;
  self->scores[term] = score;
  return TRUE;
}

/* No term is raised twice to one score, so the stack has room, and a cycle does no harm. */
static void
raise_ancestors (ScopeProteinTerms *self, guint term, const ScopeProteinTerms *except)
{
  const guint *starts = self->hierarchy->graph->starts[SCOPE_UP];
  const guint *parents = self->hierarchy->parents;
  double score = self->scores[term];
  guint depth = 0;

  self->stack[depth++] = term;
  while (depth > 0)
    {
      guint child = self->stack[--depth];

      for (guint i = starts[child]; i < starts[child + 1]; i++)
        if (raise_term (self, parents[i], score, except))
          self->stack[depth++] = parents[i];
    }
}

static inline guint
find_band (double score)
{
  return N_BANDS - 1 - (guint) (MIN (score, 0.999) * N_BANDS);
}

/* Puts the terms that have a score so far into `order`, roughly from the highest down, so that few
 * ancestors are raised twice. */
static void
sort_by_band (ScopeProteinTerms *self)
{
  guint starts[N_BANDS + 1] = { 0 };

  for (guint i = 0; i < self->n_terms; i++)
    starts[find_band (self->scores[self->terms[i]]) + 1]++;
  for (guint band = 1; band < N_BANDS; band++)
    starts[band] += starts[band - 1];
  for (guint i = 0; i < self->n_terms; i++)
    self->order[starts[find_band (self->scores[self->terms[i]])]++] = self->terms[i];
}

void
scope_protein_terms_load (ScopeProteinTerms *self,
                          const ScopeAssignments *assignments,
                          guint protein,
                          guint namespace,
                          const ScopeProteinTerms *except)
{
  ScopePairCursor cursor = scope_assignments_get_pairs (assignments, protein);
  guint number;
  double score;

  while (self->n_terms > 0)
    self->scores[self->terms[--self->n_terms]] = 0;
  if (except != NULL && except->n_terms == 0)
    except = NULL;

  while (scope_pair_cursor_next (&cursor, &number, &score))
    {
      guint term = assignments->terms[number];

      if (term != SCOPE_NONE && self->hierarchy->namespace_of[term] == namespace)
        raise_term (self, term, score, except);
    }

  sort_by_band (self);
  for (guint i = 0, n_named = self->n_terms; i < n_named; i++)
    raise_ancestors (self, self->order[i], except);
}
