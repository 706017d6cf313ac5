#include "core/ontology/scope-ontology-finish.h"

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

/* By counting, as there may be a million. */
static void
sort_statements (ScopeOntology *self)
{
  g_autoptr (GArray) old = self->statements;
  g_autofree guint *next = g_new0 (guint, self->entities->len + 1);
  g_autofree guint *moved_to = g_new (guint, old->len + 1);

  self->statements = g_array_set_size (g_array_new (FALSE, FALSE, sizeof (ScopeStatement)),
                                       old->len);

  for (guint i = 0; i < old->len; i++)
    next[statement_at (old, i)->subject + 1]++;
  for (guint e = 0; e < self->entities->len; e++)
    next[e + 1] += next[e];

  for (guint i = 0; i < old->len; i++)
    {
      moved_to[i] = next[statement_at (old, i)->subject]++;
      *statement_at (self->statements, moved_to[i]) = *statement_at (old, i);
    }

  for (guint i = 0; i < self->qualifiers->len; i++)
    statement_at (self->qualifiers, i)->subject =
        moved_to[statement_at (self->qualifiers, i)->subject];
  g_array_sort (self->qualifiers, compare_subjects);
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

static int
compare_edges (gconstpointer left, gconstpointer right)
{
  const Edge *a = left;
  const Edge *b = right;

  if (a->link.child != b->link.child)
    return SCOPE_COMPARE (a->link.child, b->link.child);
  return a->link.parent != b->link.parent ? SCOPE_COMPARE (a->link.parent, b->link.parent)
                                          : SCOPE_COMPARE (a->relation, b->relation);
}

static void
build_graph (ScopeOntology *self, Troubles *troubles)
{
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (Edge));
  g_autofree ScopeLink *links = NULL;
  guint n_links = 0;

  for (guint i = 0; i < self->statements->len; i++)
    {
      const ScopeStatement *statement = statement_at (self->statements, i);

      if (review_link (self, statement, troubles))
        g_array_append_vals (
            edges, &(Edge){ { statement->subject, statement->object }, statement->property }, 1);
    }

  g_array_sort (edges, compare_edges);
  links = g_new0 (ScopeLink, edges->len + 1);
  self->relations = g_new0 (guint, edges->len + 1);

  for (guint i = 0; i < edges->len; i++)
    if (i == 0 ||
        compare_edges (&g_array_index (edges, Edge, i - 1), &g_array_index (edges, Edge, i)) != 0)
      {
        links[n_links] = g_array_index (edges, Edge, i).link;
        self->relations[n_links++] = g_array_index (edges, Edge, i).relation;
      }

  self->graph = scope_digraph_new (self->entities->len, links, n_links);
}

/* Other relations, such as has_part, close cycles in any sound ontology. */
static void
warn_of_cycles (ScopeReading *reading)
{
  const ScopeOntology *self = reading->ontology;
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (ScopeLink));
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
  scope_reading_warn_of (reading, &cycles, _ ("edges that close a cycle"));
}

void
scope_ontology_finish (ScopeReading *reading)
{
  ScopeOntology *self = reading->ontology;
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
      scope_reading_warn_of (reading, warnings[i].cases, warnings[i].what);
      scope_warning_group_clear (warnings[i].cases);
    }

  warn_of_cycles (reading);
}
