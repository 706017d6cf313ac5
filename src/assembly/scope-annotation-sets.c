/* The sets in annotations: gene products are the elements, and terms the sets. */

#include "assembly/scope-interpret.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

#define MOST_LISTED_SPECIES 5

static const struct
{
  char letter;
  const char *name;
  guint32 color;
} aspects[] = {
  { 'C', N_ ("Cellular component"), 0xb4e2a6ff },
  { 'F', N_ ("Molecular function"), 0xf8b4aeff },
  { 'P', N_ ("Biological process"), 0xaecdf8ff },
};

typedef struct
{
  const ScopeAnnotations *annotations;
  const ScopeOntology *ontology; /* or NULL */
  ScopeInterpretation *result;
  ScopeSets *sets;
  ScopeNames *terms;    /* the id of each set */
  guint *elements;      /* the element of each product, plus 1; or 0 */
  GHashTable *followed; /* from an ancestor to the last element, plus 1, that reached it */
  gboolean *trusted;    /* for each evidence code */
  gboolean inherits;
  ScopeWarningGroup negated;
  ScopeWarningGroup filtered;
  ScopeWarningGroup unknown;
  ScopeWarningGroup obsolete;
} Builder;

static void
builder_clear (Builder *builder)
{
  scope_names_unref (builder->terms);
  g_free (builder->elements);
  g_hash_table_unref (builder->followed);
  g_free (builder->trusted);
  scope_warning_group_clear (&builder->negated);
  scope_warning_group_clear (&builder->filtered);
  scope_warning_group_clear (&builder->unknown);
  scope_warning_group_clear (&builder->obsolete);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Builder, builder_clear)

static void
note_obsolete (Builder *builder, guint term, guint line)
{
  const char *id = scope_ontology_get (builder->ontology, term)->id;
  g_autoptr (GPtrArray) successors = scope_ontology_list_values (builder->ontology, term,
                                                                 SCOPE_REPLACED_BY);

  if (successors->len > 0)
    scope_warning_group_add (&builder->obsolete, line, "%s → %s", id,
                             (const char *) successors->pdata[0]);
  else
    scope_warning_group_add (&builder->obsolete, line, "%s", id);
}

static guint
get_set (Builder *builder, const char *id, char aspect, guint line)
{
  guint entity = builder->ontology != NULL ? scope_ontology_find (builder->ontology, id)
                                           : SCOPE_NONE;
  const ScopeEntity *term = entity != SCOPE_NONE ? scope_ontology_get (builder->ontology, entity)
                                                 : NULL;
  ScopeAttributes *attributes = builder->result->sets.attributes;
  guint set = scope_names_intern (builder->terms, term != NULL ? term->id : id);
  ScopeSetAttributes *of_set;

  if (set < scope_sets_get_count (builder->sets))
    return set;

  if (term != NULL && term->obsolete)
    note_obsolete (builder, entity, line);
  else if (builder->ontology != NULL && (term == NULL || term->kind == SCOPE_ENTITY_UNDECLARED))
    scope_warning_group_add (&builder->unknown, line, "%s", id);

  scope_sets_add_set (builder->sets, term != NULL ? term->name : id);
  of_set = scope_attributes_edit_set (attributes, set);
  of_set->code = scope_attributes_keep (attributes, scope_names_get (builder->terms, set));

  for (guint i = 0; i < G_N_ELEMENTS (aspects); i++)
    if (term != NULL && term->namespace != NULL
            ? g_str_equal (term->namespace, scope_aspect_get_namespace (aspects[i].letter))
            : aspect == aspects[i].letter)
      {
        of_set->group = of_set->color_meaning = scope_attributes_keep (attributes,
                                                                       _ (aspects[i].name));
        of_set->color = aspects[i].color;
      }

  return set;
}

/* Two products with one symbol stay two, and the second carries its id. */
static guint
get_element (Builder *builder, guint product)
{
  ScopeNames *elements = scope_sets_get_elements (builder->sets);
  const char *symbol = scope_names_get (builder->annotations->symbols, product);

  if (builder->elements[product] == 0)
    {
      guint element = scope_names_get_count (elements);
      gboolean taken = *symbol == '\0' || scope_names_find (elements, symbol) != SCOPE_NONE;
      g_autofree char *name =
          taken ? g_strdup_printf ("%s (%s)", symbol,
                                   scope_names_get (builder->annotations->products, product))
                : g_strdup (symbol);

      if (scope_names_intern (elements, name) != element)
        scope_names_append (elements, name);
      builder->elements[product] = element + 1;
    }

  return builder->elements[product] - 1;
}

static void
add_ancestors (Builder *builder, guint term, guint element, char aspect)
{
  const ScopeOntology *ontology = builder->ontology;
  g_autoptr (GArray) queue = g_array_append_val (g_array_new (FALSE, FALSE, sizeof term), term);

  for (guint next = 0; next < queue->len; next++)
    for (guint i = 0;
         i < scope_digraph_count (ontology->graph, g_array_index (queue, guint, next), SCOPE_UP);
         i++)
      {
        guint link = scope_digraph_get_link (ontology->graph, g_array_index (queue, guint, next),
                                             SCOPE_UP, i);
        guint parent = ontology->graph->links[link].parent;

        if (!scope_ontology_is_hierarchical (ontology, link) ||
            g_hash_table_lookup (builder->followed, GUINT_TO_POINTER (parent)) ==
                GUINT_TO_POINTER (element + 1))
          continue;

        g_hash_table_insert (builder->followed, GUINT_TO_POINTER (parent),
                             GUINT_TO_POINTER (element + 1));
        g_array_append_val (queue, parent);
        scope_sets_add_member (builder->sets,
                               get_set (builder, scope_ontology_get (ontology, parent)->id, aspect,
                                        0),
                               element);
      }
}

static void
add_annotation (Builder *builder, const ScopeGeneAnnotation *annotation)
{
  const char *symbol = scope_names_get (builder->annotations->symbols, annotation->product);
  const char *id = scope_names_get (builder->annotations->terms, annotation->term);
  const char *code = scope_names_get (builder->annotations->evidence, annotation->evidence);
  guint element;
  guint term;

  if (annotation->negated)
    {
      scope_warning_group_add (&builder->negated, annotation->line, "%s %s", symbol, id);
      return;
    }

  if (!builder->trusted[annotation->evidence])
    {
      scope_warning_group_add (&builder->filtered, annotation->line, "%s %s %s", symbol, id, code);
      return;
    }

  element = get_element (builder, annotation->product);
  scope_sets_add_member (builder->sets, get_set (builder, id, annotation->aspect, annotation->line),
                         element);

  term = builder->inherits && builder->ontology != NULL
             ? scope_ontology_find (builder->ontology, id)
             : SCOPE_NONE;
  if (term != SCOPE_NONE)
    add_ancestors (builder, term, element, annotation->aspect);
}

static void
warn_of_species (const ScopeAnnotations *annotations, ScopeInterpretation *result)
{
  g_autoptr (GPtrArray) species = scope_annotations_list_species (annotations);
  g_autofree char *list = NULL;
  g_autofree char *condition = NULL;

  if (species->len < 2)
    return;

  list = scope_format_list (species, MOST_LISTED_SPECIES);
  condition = g_strconcat (annotations->species_heading, " = ", species->pdata[0], NULL);
  scope_diagnostic_offer (
      scope_diagnostics_warn (result->diagnostics, 0,
                              _ ("annotations of several species (%s) were read together"), list),
      "where", condition);
}

gboolean
scope_interpret_annotation_sets (const ScopeInterpretationTask *task,
                                 const ScopeAnnotations *annotations,
                                 ScopeInterpretation *result,
                                 GError **error)
{
  g_auto (Builder) builder = {
    .annotations = annotations,
    .ontology = task->ontology,
    .result = result,
    .sets = scope_identity_new_sets (scope_import_options_get_identity (task->options)),
    .terms = scope_names_new (),
    .elements = g_new0 (guint, scope_names_get_count (annotations->products) + 1),
    .followed = g_hash_table_new (NULL, NULL),
    .trusted = scope_annotations_flag_evidence (
        annotations, scope_settings_get_string (task->options, "evidence"),
        scope_settings_get_string (task->options, "without-evidence")),
    .inherits = scope_settings_get_int (task->options, "inherit"),
  };

  result->sets.family = builder.sets;
  result->sets.attributes = scope_attributes_new ();
  result->layout = N_ ("one a GO term");
  if (task->ontology == NULL)
    scope_diagnostics_warn (
        result->diagnostics, 0,
        builder.inherits ? _ ("without an ontology, terms have no names and nothing is inherited")
                         : _ ("without an ontology, terms have no names"));

  for (guint i = 0; i < annotations->items->len; i++)
    {
      add_annotation (&builder, &g_array_index (annotations->items, ScopeGeneAnnotation, i));
      if (i % 4096 == 0 &&
          !scope_progress_update (task->progress, i / (double) annotations->items->len, error))
        return FALSE;
    }

  warn_of_species (annotations, result);
  scope_diagnostics_warn_of (result->diagnostics, &builder.negated,
                             _ ("NOT annotations, which are not counted"));
  scope_diagnostics_warn_of (result->diagnostics, &builder.filtered,
                             _ ("annotations left out for their evidence"));
  scope_diagnostics_warn_of (result->diagnostics, &builder.unknown,
                             _ ("terms that are not in the ontology"));
  scope_diagnostics_warn_of (result->diagnostics, &builder.obsolete,
                             _ ("obsolete terms, whose annotations are out of date"));
  return TRUE;
}
