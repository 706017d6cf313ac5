#include "core/enrichment/scope-annotation-index.h"

/* Replacements may be obsolete in their turn, or go round in a circle. */
#define MOST_REPLACEMENTS 8

typedef enum
{
  FATE_USED,
  FATE_REPLACED,
  FATE_REPLACEABLE,
  FATE_OBSOLETE,
  FATE_UNKNOWN,
} Fate;

/* What a term of a file comes to. Its number in the index is SCOPE_NONE if it is dropped. */
typedef struct
{
  Fate fate;
  guint term;
} Target;

typedef struct
{
  ScopeAnnotationIndex *index;
  const ScopeOntology *ontology; /* or NULL */
  const ScopeAnnotationFilter *filter;
  guint *term_of_entity; /* plus 1; or 0 */
  ScopeNames *lone_ids;
  GArray *lone_terms; /* of guint, for each of those */
  GArray *direct;     /* of ScopeLink, from a gene as the child to a term */
} Builder;

static guint
intern_entity (Builder *builder, guint entity)
{
  if (builder->term_of_entity[entity] == 0)
    {
      const ScopeEntity *term = scope_ontology_get (builder->ontology, entity);

      g_array_append_vals (builder->index->terms,
                           &(ScopeIndexedTerm){ term->id, term->name, term->namespace, entity }, 1);
      builder->term_of_entity[entity] = builder->index->terms->len;
    }

  return builder->term_of_entity[entity] - 1;
}

static guint
intern_lone_term (Builder *builder, const char *id, const char *name, char aspect)
{
  guint number = scope_names_intern (builder->lone_ids, id);

  if (number == builder->lone_terms->len)
    {
      g_array_append_val (builder->lone_terms, builder->index->terms->len);
      g_array_append_vals (builder->index->terms,
                           &(ScopeIndexedTerm){ id, name, scope_aspect_get_namespace (aspect),
                                                SCOPE_NONE },
                           1);
    }

  return g_array_index (builder->lone_terms, guint, number);
}

/* The term that stands for an obsolete one, or SCOPE_NONE if there is none or a choice of several.
 */
static guint
find_replacement (const ScopeOntology *ontology, guint entity)
{
  for (guint i = 0; i < MOST_REPLACEMENTS && entity != SCOPE_NONE; i++)
    {
      g_autoptr (GPtrArray) ids = NULL;

      if (scope_entity_is_term (scope_ontology_get (ontology, entity)))
        return entity;
      ids = scope_ontology_list_values (ontology, entity, SCOPE_REPLACED_BY);
      entity = ids->len == 1 ? scope_ontology_find (ontology, ids->pdata[0]) : SCOPE_NONE;
    }

  return SCOPE_NONE;
}

static Target
find_target (Builder *builder, const ScopeAnnotations *file, const ScopeGeneAnnotation *annotation)
{
  const ScopeOntology *ontology = builder->ontology;
  const char *id = scope_names_get (file->terms, annotation->term);
  guint entity = ontology != NULL ? scope_ontology_find (ontology, id) : SCOPE_NONE;

  if (entity != SCOPE_NONE && scope_entity_is_term (scope_ontology_get (ontology, entity)))
    return (Target){ FATE_USED, intern_entity (builder, entity) };
  if (file->term_names != NULL)
    return (Target){
      FATE_USED,
      intern_lone_term (builder, id, scope_names_get (file->term_names, annotation->term), '\0')
    };
  if (ontology == NULL)
    return (Target){ FATE_USED, intern_lone_term (builder, id, id, annotation->aspect) };
  if (entity == SCOPE_NONE || !scope_ontology_get (ontology, entity)->obsolete)
    return (Target){ FATE_UNKNOWN, SCOPE_NONE };

  entity = find_replacement (ontology, entity);
  if (entity == SCOPE_NONE)
    return (Target){ FATE_OBSOLETE, SCOPE_NONE };
  if (!builder->filter->follows_replacements)
    return (Target){ FATE_REPLACEABLE, SCOPE_NONE };
  return (Target){ FATE_REPLACED, intern_entity (builder, entity) };
}

void
scope_annotation_counts_add (ScopeAnnotationCounts *self, const ScopeAnnotationCounts *other)
{
  for (ScopeProductFate fate = 0; fate < SCOPE_N_PRODUCT_FATES; fate++)
    self->n_left_out[fate] += other->n_left_out[fate];
  self->n_used += other->n_used;
  self->n_negated += other->n_negated;
  self->n_no_data += other->n_no_data;
  self->n_filtered += other->n_filtered;
  self->n_unknown += other->n_unknown;
  self->n_obsolete += other->n_obsolete;
  self->n_replaceable += other->n_replaceable;
  self->n_replaced += other->n_replaced;
}

static void
count_fate (ScopeAnnotationCounts *counts, Fate fate)
{
  counts->n_used += fate == FATE_USED || fate == FATE_REPLACED;
  counts->n_replaced += fate == FATE_REPLACED;
  counts->n_obsolete += fate == FATE_OBSOLETE || fate == FATE_REPLACEABLE;
  counts->n_replaceable += fate == FATE_REPLACEABLE;
  counts->n_unknown += fate == FATE_UNKNOWN;
}

/* Returns whether an annotation counts; and if not, counts why. */
static gboolean
passes (ScopeAnnotationCounts *counts,
        const ScopeProductChoice *choice,
        const gboolean *trusted,
        const ScopeGeneAnnotation *annotation)
{
  ScopeProductFate fate = scope_product_choice_judge (choice, annotation);

  if (fate != SCOPE_PRODUCT_GENE)
    counts->n_left_out[fate]++;
  else if (annotation->negated)
    counts->n_negated++;
  else if (!trusted[annotation->evidence])
    counts->n_filtered++;
  else if (scope_annotations_is_no_data (choice->annotations, annotation))
    counts->n_no_data++;
  else
    return TRUE;

  return FALSE;
}

static void
add_annotations (Builder *builder, const ScopeProductChoice *choice)
{
  const ScopeAnnotations *file = choice->annotations;
  ScopeAnnotationCounts *counts = &builder->index->counts;
  guint n_terms = scope_names_get_count (file->terms);
  g_autofree gboolean *trusted = scope_annotations_flag_evidence (
      file, builder->filter->evidence, builder->filter->without_evidence);
  g_autofree Target *targets = g_new0 (Target, n_terms + 1);
  g_autofree gboolean *is_found = g_new0 (gboolean, n_terms + 1);

  for (guint i = 0; i < file->items->len; i++)
    {
      const ScopeGeneAnnotation *annotation = &g_array_index (file->items, ScopeGeneAnnotation, i);
      Target *target = &targets[annotation->term];

      if (!passes (counts, choice, trusted, annotation))
        continue;

      if (!is_found[annotation->term])
        *target = find_target (builder, file, annotation);
      is_found[annotation->term] = TRUE;

      count_fate (counts, target->fate);
      if (target->term != SCOPE_NONE)
        g_array_append_vals (builder->direct,
                             &(ScopeLink){ scope_genes_find_product (builder->index->genes,
                                                                     annotation->product),
                                           target->term },
                             1);
    }
}

/* Adds all the ancestors of the terms, and returns the links between them. */
static ScopeDigraph *
link_terms (Builder *builder)
{
  const ScopeOntology *ontology = builder->ontology;
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (ScopeLink));

  for (guint term = 0; ontology != NULL && term < builder->index->terms->len; term++)
    {
      guint entity = scope_annotation_index_get_term (builder->index, term)->entity;

      for (guint i = 0;
           entity != SCOPE_NONE && i < scope_digraph_count (ontology->graph, entity, SCOPE_UP); i++)
        {
          guint link = scope_digraph_get_link (ontology->graph, entity, SCOPE_UP, i);

          if (scope_ontology_is_hierarchical (ontology, link))
            g_array_append_vals (
                links,
                &(ScopeLink){ term, intern_entity (builder, ontology->graph->links[link].parent) },
                1);
        }
    }

  return scope_digraph_new (builder->index->terms->len, (gpointer) links->data, links->len);
}

/* The direct terms of each gene, as the parents of a node that has the gene's number. */
static ScopeDigraph *
group_by_gene (const Builder *builder)
{
  return scope_digraph_new (MAX (scope_genes_get_count (builder->index->genes),
                                 builder->index->terms->len),
                            (gpointer) builder->direct->data, builder->direct->len);
}

/* A breadth-first search from a gene's terms. Each term's `visitor` is the last gene, plus 1, that
 * reached it. */
typedef struct
{
  guint *queue;
  guint length;
  guint *visitors;
  guint visitor;
} Search;

static void
visit_parents (Search *search, const ScopeDigraph *graph, guint node)
{
  for (guint i = 0; i < scope_digraph_count (graph, node, SCOPE_UP); i++)
    {
      guint term = scope_digraph_get_next (graph, node, SCOPE_UP, i);

      if (search->visitors[term] != search->visitor)
        search->queue[search->length++] = term;
      search->visitors[term] = search->visitor;
    }
}

/* Paths run through the terms of every namespace, though only one may be kept. */
static gboolean
inherit (Builder *builder, ScopeProgress *progress, GError **error)
{
  ScopeAnnotationIndex *index = builder->index;
  const char *namespace = builder->filter->namespace;
  guint n_genes = scope_genes_get_count (index->genes);
  g_autoptr (ScopeDigraph) graph = link_terms (builder);
  g_autoptr (ScopeDigraph) direct = group_by_gene (builder);
  g_autofree gboolean *is_kept = g_new0 (gboolean, graph->n_nodes + 1);
  g_autofree guint *visitors = g_new0 (guint, graph->n_nodes + 1);
  g_autofree guint *queue = g_new0 (guint, graph->n_nodes + 1);

  for (guint term = 0; term < graph->n_nodes; term++)
    is_kept[term] = namespace == NULL ||
                    g_strcmp0 (scope_annotation_index_get_term (index, term)->namespace,
                               namespace) == 0;

  index->starts = g_new0 (guint, n_genes + 1);
  for (guint gene = 0; gene < n_genes; gene++)
    {
      Search search = { queue, 0, visitors, gene + 1 };
      guint n_kept = 0;

      visit_parents (&search, direct, gene);
      for (guint next = 0; next < search.length; next++)
        {
          visit_parents (&search, graph, queue[next]);
          if (is_kept[queue[next]])
            queue[n_kept++] = queue[next];
        }

      g_array_append_vals (index->memberships, queue, n_kept);
      index->starts[gene + 1] = index->memberships->len;
      if (gene % 1024 == 0 && !scope_progress_update (progress, gene / (double) n_genes, error))
        return FALSE;
    }

  return TRUE;
}

ScopeAnnotationIndex *
scope_annotation_index_new (const ScopeProductChoice *choice,
                            gboolean merges_case,
                            const ScopeOntology *ontology,
                            const ScopeAnnotationFilter *filter,
                            ScopeProgress *progress,
                            GError **error)
{
  g_autoptr (ScopeAnnotationIndex) self = g_new0 (ScopeAnnotationIndex, 1);
  g_autofree guint *term_of_entity = g_new0 (guint, ontology != NULL ? ontology->entities->len : 1);
  g_autoptr (ScopeNames) lone_ids = scope_names_new ();
  g_autoptr (GArray) lone_terms = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) direct = g_array_new (FALSE, FALSE, sizeof (ScopeLink));
  Builder builder = { self, ontology, filter, term_of_entity, lone_ids, lone_terms, direct };

  self->genes = scope_genes_new (choice, merges_case);
  self->terms = g_array_new (FALSE, FALSE, sizeof (ScopeIndexedTerm));
  self->memberships = g_array_sized_new (FALSE, FALSE, sizeof (guint), 1);

  add_annotations (&builder, choice);
  return inherit (&builder, progress, error) ? g_steal_pointer (&self) : NULL;
}

void
scope_annotation_index_free (ScopeAnnotationIndex *self)
{
  scope_genes_free (self->genes);
  g_array_unref (self->terms);
  g_free (self->starts);
  g_array_unref (self->memberships);
  g_free (self);
}

const guint *
scope_annotation_index_list_terms (const ScopeAnnotationIndex *self, guint gene, guint *n_terms)
{
  *n_terms = 0;
  g_return_val_if_fail (gene < scope_genes_get_count (self->genes), NULL);

  *n_terms = self->starts[gene + 1] - self->starts[gene];
  return &g_array_index (self->memberships, guint, self->starts[gene]);
}
