/* The sets in an ontology. By properties, each thing that has some is an element, and
 * each value of each property a set. By classes, individuals are the elements. */

#include "assembly/scope-interpret.h"

#include <glib/gi18n.h>

#include "io/tables/scope-attribute-reader.h"

/* More things with properties than this are no comparison, but the ontology's own edges. */
#define MOST_COMPARED 50

typedef struct
{
  const ScopeOntology *ontology;
  ScopeSets *sets;
  ScopeNames *keys; /* of the sets */
  ScopeAttributeReader attributes;
} Builder;

static const ScopeStatement *
statement_at (const ScopeOntology *ontology, guint i)
{
  return &g_array_index (ontology->statements, ScopeStatement, i);
}

static gboolean
is_property_value (const ScopeOntology *ontology, const ScopeStatement *statement)
{
  return statement->object != SCOPE_NONE && statement->property >= SCOPE_N_BUILT_IN &&
         !scope_ontology_get (ontology, statement->subject)->obsolete &&
         scope_ontology_get (ontology, statement->subject)->kind != SCOPE_ENTITY_PROPERTY;
}

/* Fills in the attributes that are still NULL. */
static void
collect_attributes (const ScopeOntology *ontology,
                    const GArray *statements,
                    guint subject,
                    const char **values)
{
  guint n;
  const ScopeStatement *found = scope_statements_find (statements, subject, &n);

  for (guint i = 0; i < n; i++)
    {
      ScopeAttribute attribute =
          found[i].text != NULL ? scope_attribute_for_name (
                                      scope_ontology_get (ontology, found[i].property)->short_name)
                                : SCOPE_N_ATTRIBUTES;

      if (attribute < SCOPE_N_ATTRIBUTES && values[attribute] == NULL)
        values[attribute] = found[i].text;
    }
}

/* The first class that a thing is said to be in. */
static const char *
get_class_name (const ScopeOntology *ontology, guint entity)
{
  guint n;
  const ScopeStatement *found = scope_statements_find (ontology->statements, entity, &n);

  for (guint i = 0; i < n; i++)
    if (found[i].property == SCOPE_INSTANCE_OF || found[i].property == SCOPE_IS_A)
      return scope_ontology_get (ontology, found[i].object)->name;
  return NULL;
}

static guint
get_set (Builder *builder, guint property, guint entity)
{
  char key[32];
  guint set;

  g_snprintf (key, sizeof key, "%u %u", property, entity);
  set = scope_names_intern (builder->keys, key);
  if (set == scope_sets_get_count (builder->sets))
    scope_sets_add_set (builder->sets, scope_ontology_get (builder->ontology, entity)->name);
  return set;
}

static void
add_property (Builder *builder, guint number, guint element)
{
  const ScopeOntology *ontology = builder->ontology;
  const ScopeStatement *statement = statement_at (ontology, number);
  guint set = get_set (builder, statement->property, statement->object);
  const char *values[SCOPE_N_ATTRIBUTES] = {
    [SCOPE_ATTRIBUTE_CATEGORY] = scope_ontology_get (ontology, statement->property)->name
  };
  const char *of_subject[SCOPE_N_ATTRIBUTES] = { NULL };

  collect_attributes (ontology, ontology->qualifiers, number, values);
  collect_attributes (ontology, ontology->statements, statement->object, values);
  collect_attributes (ontology, ontology->statements, statement->subject, of_subject);
  values[SCOPE_ATTRIBUTE_ELEMENT_GROUP] = of_subject[SCOPE_ATTRIBUTE_ELEMENT_GROUP] != NULL
                                              ? of_subject[SCOPE_ATTRIBUTE_ELEMENT_GROUP]
                                              : get_class_name (ontology, statement->subject);

  scope_sets_add_member (builder->sets, set, element);
  scope_attribute_reader_add (&builder->attributes, set, element, values, statement->line);
}

/* Up along is_a from the class, if classes are inherited. `seen_by` keeps a cycle or a diamond from
 * being walked twice. */
static void
add_classes (Builder *builder, guint class, guint element, guint *seen_by)
{
  g_autoptr (GArray) queue = g_array_append_val (g_array_new (FALSE, FALSE, sizeof class), class);

  for (guint next = 0; next < queue->len; next++)
    {
      guint n;
      const ScopeStatement *found = scope_statements_find (builder->ontology->statements,
                                                           g_array_index (queue, guint, next), &n);

      scope_sets_add_member (builder->sets,
                             get_set (builder, SCOPE_INSTANCE_OF,
                                      g_array_index (queue, guint, next)),
                             element);

      for (guint i = 0; seen_by != NULL && i < n; i++)
        if (found[i].property == SCOPE_IS_A && seen_by[found[i].object] != element + 1)
          {
            seen_by[found[i].object] = element + 1;
            g_array_append_val (queue, found[i].object);
          }
    }
}

static int
compare_lines (gconstpointer a, gconstpointer b, gpointer ontology)
{
  return scope_indices_compare (&statement_at (ontology, *(const guint *) a)->line,
                                &statement_at (ontology, *(const guint *) b)->line);
}

/* Statements are kept by subject, but sets are numbered in the order of the file, as a table's are.
 */
static void
number_property_sets (Builder *builder)
{
  const ScopeOntology *ontology = builder->ontology;
  g_autofree guint *order = scope_indices_new (ontology->statements->len);

  g_qsort_with_data (order, (int) ontology->statements->len, sizeof *order, compare_lines,
                     (gpointer) ontology);

  for (guint i = 0; i < ontology->statements->len; i++)
    {
      const ScopeStatement *statement = statement_at (ontology, order[i]);

      if (is_property_value (ontology, statement))
        get_set (builder, statement->property, statement->object);
    }
}

/* Any ontology gives sources and comments on its axioms, so those are no sign of a comparison. */
static gboolean
has_cell_attributes (const ScopeOntology *ontology, guint statement)
{
  const char *values[SCOPE_N_ATTRIBUTES] = { NULL };

  collect_attributes (ontology, ontology->qualifiers, statement, values);
  for (guint attribute = 0; attribute < SCOPE_N_ATTRIBUTES; attribute++)
    if (values[attribute] != NULL && attribute != SCOPE_ATTRIBUTE_NOTE)
      return TRUE;
  return FALSE;
}

/* A comparison has few things with properties, and its properties are not the relations of OBO. */
static ScopeFormat
choose_view (const ScopeOntology *ontology)
{
  gboolean has_individuals = FALSE;
  gboolean has_relations = FALSE;
  gboolean has_attributes = FALSE;
  guint last = SCOPE_NONE;
  guint n_subjects = 0;
  guint n_values = 0;

  for (guint i = 0; i < ontology->statements->len; i++)
    {
      const ScopeStatement *statement = statement_at (ontology, i);

      has_individuals |= statement->property == SCOPE_INSTANCE_OF;
      if (!is_property_value (ontology, statement) || statement->object == statement->subject)
        continue;

      has_attributes |= has_cell_attributes (ontology, i);
      has_relations |= g_str_equal (scope_ontology_get (ontology, statement->property)->short_name,
                                    "part_of");
      n_subjects += statement->subject != last;
      n_values++;
      last = statement->subject;
    }

  if (n_subjects >= 2 && n_subjects <= MOST_COMPARED && !has_relations &&
      (n_values >= 2 * n_subjects || has_attributes))
    return SCOPE_FORMAT_PROPERTIES;
  return has_individuals ? SCOPE_FORMAT_CLASSES : SCOPE_FORMAT_AUTO;
}

gboolean
scope_interpret_ontology (const ScopeInterpretationTask *task,
                          ScopeInterpretation *result,
                          GError **error)
{
  const ScopeOntology *ontology = scope_reading_get_ontology (task->reading);
  ScopeFormat view = scope_settings_get_int (task->options, "shape");
  g_autoptr (ScopeNames) keys = scope_names_new ();
  g_autofree guint *seen_by = NULL;
  Builder builder = { ontology, NULL, keys, { &result->sets, result->diagnostics } };
  guint subject = SCOPE_NONE;
  guint element = 0;

  g_return_val_if_fail (ontology != NULL, FALSE);

  if (scope_settings_get_int (task->options, "inherit"))
    seen_by = g_new0 (guint, ontology->entities->len);
  if (view != SCOPE_FORMAT_CLASSES && view != SCOPE_FORMAT_PROPERTIES)
    view = choose_view (ontology);
  if (view == SCOPE_FORMAT_AUTO)
    return TRUE;

  result->layout = view == SCOPE_FORMAT_PROPERTIES ? N_ ("one a property") : N_ ("one a class");
  builder.sets = result->sets.family = scope_sets_new ();
  if (view == SCOPE_FORMAT_PROPERTIES)
    number_property_sets (&builder);

  for (guint i = 0; i < ontology->statements->len &&
                    (i % 256 != 0 || scope_progress_check (task->progress, NULL));
       i++)
    {
      const ScopeStatement *statement = statement_at (ontology, i);

      if (view == SCOPE_FORMAT_PROPERTIES ? !is_property_value (ontology, statement)
                                          : statement->property != SCOPE_INSTANCE_OF)
        continue;

      if (statement->subject != subject)
        element = scope_names_append (scope_sets_get_elements (builder.sets),
                                      scope_ontology_get (ontology, statement->subject)->name);
      subject = statement->subject;

      if (view == SCOPE_FORMAT_PROPERTIES)
        add_property (&builder, i, element);
      else
        add_classes (&builder, statement->object, element, seen_by);
    }

  scope_attribute_reader_end (&builder.attributes);
  return scope_progress_check (task->progress, error);
}
