#include "io/ontology/scope-ontology-finish.h"

#include <glib/gi18n.h>

static ScopeStatement *
statement_at (const GArray *statements, guint i)
{
  return &g_array_index (statements, ScopeStatement, i);
}

/* An id that was merged into another is obsolete in OWL, and absent in OBO. */
static void
resolve_alternative_ids (ScopeOntology *self)
{
  for (guint i = 0; i < self->statements->len; i++)
    if (statement_at (self->statements, i)->property == SCOPE_ALT_ID &&
        statement_at (self->statements, i)->text != NULL)
      {
        ScopeEntity *alternative = scope_ontology_get (
            self, scope_ontology_intern (self, statement_at (self->statements, i)->text));

        if (alternative->kind == SCOPE_ENTITY_UNDECLARED || alternative->obsolete)
          alternative->main = statement_at (self->statements, i)->subject;
      }
}

/* What an id stands for, and which properties are annotations, is known only at the end of a file.
 */
static void
settle_links (ScopeOntology *self)
{
  for (guint i = 0; i < self->statements->len; i++)
    {
      ScopeStatement *statement = statement_at (self->statements, i);

      if (statement->object == SCOPE_NONE)
        continue;

      statement->object = scope_ontology_get (self, statement->object)->main;
      if (statement->property < SCOPE_N_BUILT_IN)
        continue;

      statement->property = scope_ontology_get (self, statement->property)->main;
      if (scope_ontology_get (self, statement->property)->is_annotation)
        {
          statement->text = scope_iri_get_local_name (
              scope_ontology_get (self, statement->object)->id);
          statement->object = SCOPE_NONE;
        }
    }
}

/* OBO's own word for a relation, from whichever of its names the file gives. */
static const char *
shorten_property (ScopeOntology *self, const ScopeEntity *entity)
{
  const char *local = scope_iri_get_local_name (entity->id);
  g_autofree char *from_name = NULL;

  if (scope_relation_get_usual_name (entity->id) != NULL)
    return scope_relation_get_usual_name (entity->id);

  if (strpbrk (local, ":0123456789") == NULL || entity->name == NULL)
    return local;

  from_name = g_strdelimit (g_strdup (entity->name), " ,", '_');
  return scope_ontology_keep (self, from_name);
}

static void
name_entities (ScopeOntology *self)
{
  for (guint i = 0; i < self->statements->len + self->qualifiers->len; i++)
    {
      const ScopeStatement *statement = i < self->statements->len
                                            ? statement_at (self->statements, i)
                                            : statement_at (self->qualifiers,
                                                            i - self->statements->len);
      ScopeEntity *property = scope_ontology_get (self, statement->property);

      if (property->short_name == NULL)
        property->short_name = shorten_property (self, property);
    }

  for (guint e = 0; e < self->entities->len; e++)
    if (scope_ontology_get (self, e)->name == NULL)
      scope_ontology_get (self, e)->name = scope_iri_get_local_name (
          scope_ontology_get (self, e)->id);
}

static int
compare_subjects (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE (((const ScopeStatement *) a)->subject,
                        ((const ScopeStatement *) b)->subject);
}

/* Returns the place of each statement in a stable order by subject, found by counting. */
static guint *
find_sorted_places (const ScopeOntology *self)
{
  const GArray *statements = self->statements;
  g_autofree guint *next = g_new0 (guint, self->entities->len + 1);
  guint *places = g_new (guint, statements->len + 1);

  for (guint i = 0; i < statements->len; i++)
    next[statement_at (statements, i)->subject + 1]++;
  for (guint e = 0; e < self->entities->len; e++)
    next[e + 1] += next[e];
  for (guint i = 0; i < statements->len; i++)
    places[i] = next[statement_at (statements, i)->subject]++;
  return places;
}

/* They are swapped into place, as there may be a million and fresh memory is slow. */
static void
sort_statements (ScopeOntology *self)
{
  g_autofree guint *places = find_sorted_places (self);

  for (guint i = 0; i < self->qualifiers->len; i++)
    statement_at (self->qualifiers, i)->subject =
        places[statement_at (self->qualifiers, i)->subject];
  g_array_sort (self->qualifiers, compare_subjects);

  for (guint i = 0; i < self->statements->len; i++)
    while (places[i] != i)
      {
        guint place = places[i];

        SCOPE_SWAP (ScopeStatement, *statement_at (self->statements, i),
                    *statement_at (self->statements, place));
        SCOPE_SWAP (guint, places[i], places[place]);
      }
}

typedef struct
{
  ScopeWarningGroup undeclared;
  ScopeWarningGroup undeclared_children;
  ScopeWarningGroup obsolete;
  ScopeWarningGroup loops;
  ScopeWarningGroup across;
} Troubles;

/* Whether the statement links two terms. */
static gboolean
review_link (const ScopeOntology *self, const ScopeStatement *statement, Troubles *troubles)
{
  const ScopeEntity *child = scope_ontology_get (self, statement->subject);
  const ScopeEntity *parent;

  if (statement->object == SCOPE_NONE ||
      (statement->property != SCOPE_IS_A && statement->property < SCOPE_N_BUILT_IN))
    return FALSE;

  parent = scope_ontology_get (self, statement->object);

  if (child->kind == SCOPE_ENTITY_UNDECLARED && !child->obsolete)
    scope_warning_group_add (&troubles->undeclared_children, statement->line, "%s → %s", child->id,
                             parent->id);
  if (!scope_entity_is_term (child))
    return FALSE;

  if (parent == child)
    scope_warning_group_add (&troubles->loops, statement->line, "%s", child->id);
  else if (parent->obsolete || parent->kind == SCOPE_ENTITY_UNDECLARED)
    scope_warning_group_add (parent->obsolete ? &troubles->obsolete : &troubles->undeclared,
                             statement->line, "%s → %s", child->id, parent->id);
  else if (child->namespace != NULL && parent->namespace != NULL &&
           child->namespace != parent->namespace &&
           !g_str_equal (child->namespace, parent->namespace))
    scope_warning_group_add (&troubles->across, statement->line, "%s → %s", child->id, parent->id);

  return parent != child && scope_entity_is_term (parent);
}

typedef struct
{
  ScopeLink link;
  guint relation;
} Edge;

/* Orders two edges that have the same child. */
static int
compare_edges (gconstpointer left, gconstpointer right)
{
  const Edge *a = left;
  const Edge *b = right;

  return a->link.parent != b->link.parent ? SCOPE_COMPARE (a->link.parent, b->link.parent)
                                          : SCOPE_COMPARE (a->relation, b->relation);
}

/* Collects and sorts the edges of one subject, whose statements start at `first`. Returns their
 * end. */
static guint
collect_edges (const ScopeOntology *self, guint first, GArray *edges, Troubles *troubles)
{
  guint child = statement_at (self->statements, first)->subject;
  guint end = first;

  g_array_set_size (edges, 0);
  for (; end < self->statements->len && statement_at (self->statements, end)->subject == child;
       end++)
    {
      const ScopeStatement *statement = statement_at (self->statements, end);

      if (review_link (self, statement, troubles))
        g_array_append_vals (edges, &(Edge){ { child, statement->object }, statement->property },
                             1);
    }

  if (edges->len > 1)
    g_array_sort (edges, compare_edges);
  return end;
}

static void
build_graph (ScopeOntology *self, Troubles *troubles)
{
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (Edge));
  g_autofree ScopeLink *links = g_new (ScopeLink, self->statements->len + 1);
  guint n_links = 0;

  self->relations = g_new (guint, self->statements->len + 1);

  for (guint next = 0; next < self->statements->len;)
    {
      next = collect_edges (self, next, edges, troubles);
      for (guint i = 0; i < edges->len; i++)
        {
          const Edge *edge = &g_array_index (edges, Edge, i);

          if (i > 0 && compare_edges (edge - 1, edge) == 0)
            continue;
          links[n_links] = edge->link;
          self->relations[n_links++] = edge->relation;
        }
    }

  self->graph = scope_digraph_new (self->entities->len, links, n_links);
}

/* Other relations, such as has_part, close cycles in any sound ontology. */
static void
warn_of_cycles (ScopeReading *reading)
{
  const ScopeOntology *self = scope_reading_get_ontology (reading);
  g_autoptr (GArray) links = g_array_sized_new (FALSE, FALSE, sizeof (ScopeLink),
                                                self->graph->n_links);
  g_autoptr (ScopeDigraph) hierarchy = NULL;
  g_autofree gboolean *closing = NULL;
  g_auto (ScopeWarningGroup) cycles = { 0 };

  for (guint l = 0; l < self->graph->n_links; l++)
    if (scope_ontology_is_hierarchical (self, l))
      g_array_append_val (links, self->graph->links[l]);

  hierarchy = scope_digraph_new (self->entities->len, (gpointer) links->data, links->len);
  closing = scope_digraph_find_cycles (hierarchy);

  for (guint l = 0; l < hierarchy->n_links; l++)
    if (closing[l])
      scope_warning_group_add (&cycles, 0, "%s → %s",
                               scope_ontology_get (self, hierarchy->links[l].child)->id,
                               scope_ontology_get (self, hierarchy->links[l].parent)->id);
  scope_diagnostics_warn_of (reading->diagnostics, &cycles, _ ("edges that close a cycle"));
}

void
scope_ontology_finish (ScopeReading *reading)
{
  ScopeOntology *self = scope_reading_get_ontology (reading);
  Troubles troubles = { 0 };
  const struct
  {
    ScopeWarningGroup *cases;
    const char *what;
  } warnings[] = {
    { &troubles.undeclared, _ ("edges left out, as the parent is not declared") },
    { &troubles.undeclared_children, _ ("edges left out, as the child is not declared") },
    { &troubles.obsolete, _ ("edges left out, as the parent is obsolete") },
    { &troubles.loops, _ ("edges left out, as they lead from a term to itself") },
    { &troubles.across, _ ("edges between namespaces") },
  };

  resolve_alternative_ids (self);
  settle_links (self);
  name_entities (self);
  sort_statements (self);
  build_graph (self, &troubles);

  for (guint e = 0; e < self->entities->len; e++)
    self->n_terms += scope_entity_is_term (scope_ontology_get (self, e));

  for (guint i = 0; i < G_N_ELEMENTS (warnings); i++)
    {
      scope_diagnostics_warn_of (reading->diagnostics, warnings[i].cases, warnings[i].what);
      scope_warning_group_clear (warnings[i].cases);
    }

  warn_of_cycles (reading);
}
