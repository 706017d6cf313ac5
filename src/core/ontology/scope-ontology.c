#include "core/ontology/scope-ontology.h"

#include <string.h>

#include "core/platform/scope-memory.h"

ScopeOntology *
scope_ontology_new (void)
{
  static const char *const built_in[SCOPE_N_BUILT_IN] = { "is_a",        "instance_of", "alt_id",
                                                          "replaced_by", "consider",    "synonym",
                                                          "subset" };
  ScopeOntology *self = g_new0 (ScopeOntology, 1);

  self->entities = g_array_new (FALSE, FALSE, sizeof (ScopeEntity));
  self->statements = g_array_new (FALSE, FALSE, sizeof (ScopeStatement));
  self->qualifiers = g_array_new (FALSE, FALSE, sizeof (ScopeStatement));
  self->ids = scope_names_new ();
  self->texts = g_string_chunk_new (1 << 16);

  for (guint i = 0; i < SCOPE_N_BUILT_IN; i++)
    scope_ontology_intern (self, built_in[i]);
  return self;
}

void
scope_ontology_free (ScopeOntology *self)
{
  g_array_unref (self->entities);
  g_array_unref (self->statements);
  g_array_unref (self->qualifiers);
  g_clear_pointer (&self->graph, scope_digraph_free);
  g_free (self->relations);
  scope_names_unref (self->ids);
  g_string_chunk_free (self->texts);
  if (self->file != NULL)
    g_string_free (self->file, TRUE);
  g_free (self);
}

static void
reserve (GArray *array, guint n_items)
{
  guint length = array->len;

  g_array_set_size (array, MAX (length, n_items));
  g_array_set_size (array, length);
  scope_memory_prefer_huge_pages (array->data, (gsize) n_items * g_array_get_element_size (array));
}

void
scope_ontology_reserve (ScopeOntology *self, guint n_entities, guint n_statements)
{
  reserve (self->entities, n_entities);
  reserve (self->statements, n_statements);
}

guint
scope_ontology_intern (ScopeOntology *self, const char *id)
{
  guint entity = scope_names_intern (self->ids, id);

  if (entity == self->entities->len)
    g_array_append_vals (self->entities,
                         &(ScopeEntity){ .id = scope_names_get (self->ids, entity),
                                         .main = entity },
                         1);
  return entity;
}

const char *
scope_ontology_keep (ScopeOntology *self, const char *text)
{
  if (text == NULL ||
      (self->file != NULL && (guintptr) text - (guintptr) self->file->str < self->file->len))
    return text;
  return g_string_chunk_insert (self->texts, text);
}

const char *
scope_ontology_keep_once (ScopeOntology *self, const char *text)
{
  return g_string_chunk_insert_const (self->texts, text);
}

void
scope_ontology_set_release (ScopeOntology *self, const char *version)
{
  const char *folder = strstr (version, "releases/");
  const char *start = folder != NULL ? folder + strlen ("releases/") : version;
  gsize length = folder != NULL ? strcspn (start, "/") : strlen (start);

  if (length > 0)
    self->release = g_string_chunk_insert_len (self->texts, start, (gssize) length);
}

void
scope_ontology_take_file (ScopeOntology *self, GString *file)
{
  self->file = file;
}

guint
scope_ontology_state (ScopeOntology *self, ScopeStatement statement)
{
  statement.text = scope_ontology_keep (self, statement.text);
  g_array_append_val (self->statements, statement);
  return self->statements->len - 1;
}

void
scope_ontology_qualify (ScopeOntology *self, ScopeStatement qualifier)
{
  qualifier.text = scope_ontology_keep (self, qualifier.text);
  g_array_append_val (self->qualifiers, qualifier);
}

gboolean
scope_ontology_is_hierarchical (const ScopeOntology *self, guint link)
{
  return self->relations[link] == SCOPE_IS_A ||
         g_str_equal (scope_ontology_get (self, self->relations[link])->short_name, "part_of");
}

guint
scope_ontology_find (const ScopeOntology *self, const char *id)
{
  guint entity = scope_names_find (self->ids, id);

  if (entity == SCOPE_NONE)
    {
      g_autofree char *usual = g_strdelimit (g_ascii_strup (scope_iri_get_local_name (id), -1), "_",
                                             ':');

      entity = scope_names_find (self->ids, usual);
    }

  return entity != SCOPE_NONE ? scope_ontology_get (self, entity)->main : SCOPE_NONE;
}

const ScopeStatement *
scope_statements_find (const GArray *statements, guint subject, guint *n)
{
  const ScopeStatement *all = (gconstpointer) statements->data;
  guint first = 0;

  for (guint end = statements->len; first < end;)
    if (all[(first + end) / 2].subject < subject)
      first = (first + end) / 2 + 1;
    else
      end = (first + end) / 2;

  for (*n = 0; first + *n < statements->len && all[first + *n].subject == subject;)
    ++*n;
  return *n > 0 ? all + first : NULL;
}

GPtrArray *
scope_ontology_list_values (const ScopeOntology *self, guint entity, guint property)
{
  GPtrArray *values = g_ptr_array_new ();
  guint n;
  const ScopeStatement *statements = scope_statements_find (self->statements, entity, &n);

  for (guint i = 0; i < n; i++)
    if (statements[i].property == property)
      g_ptr_array_add (values,
                       (gpointer) (statements[i].text != NULL
                                       ? statements[i].text
                                       : scope_ontology_get (self, statements[i].object)->id));
  return values;
}

static GPtrArray *
list_sorted (GHashTable *strings)
{
  guint n;
  gpointer *keys = g_hash_table_get_keys_as_array (strings, &n);
  GPtrArray *list = g_ptr_array_sized_new (n);

  for (guint i = 0; i < n; i++)
    g_ptr_array_add (list, keys[i]);
  g_free (keys);
  g_ptr_array_sort (list, scope_strings_compare);
  return list;
}

GPtrArray *
scope_ontology_list_namespaces (const ScopeOntology *self)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  const char *last = NULL;

  for (guint e = 0; e < self->entities->len; e++)
    {
      const ScopeEntity *entity = scope_ontology_get (self, e);

      if (scope_entity_is_term (entity) && entity->namespace != NULL && entity->namespace != last)
        {
          last = entity->namespace;
          g_hash_table_add (names, (gpointer) last);
        }
    }

  return list_sorted (names);
}

GPtrArray *
scope_ontology_list_relations (const ScopeOntology *self)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint l = 0; l < self->graph->n_links; l++)
    if (l == 0 || self->relations[l] != self->relations[l - 1])
      g_hash_table_add (names,
                        (gpointer) scope_ontology_get (self, self->relations[l])->short_name);
  return list_sorted (names);
}

GPtrArray *
scope_ontology_list_subsets (const ScopeOntology *self)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < self->statements->len; i++)
    {
      const ScopeStatement *statement = &g_array_index (self->statements, ScopeStatement, i);

      if (statement->property == SCOPE_SUBSET && statement->text != NULL &&
          scope_entity_is_term (scope_ontology_get (self, statement->subject)))
        g_hash_table_add (names, (gpointer) statement->text);
    }

  return list_sorted (names);
}

const char *
scope_relation_get_usual_name (const char *id)
{
  static const char *const known[][2] = {
    { "BFO:0000050", "part_of" },
    { "BFO:0000051", "has_part" },
    { "BFO:0000066", "occurs_in" },
    { "RO:0002211", "regulates" },
    { "RO:0002212", "negatively_regulates" },
    { "RO:0002213", "positively_regulates" },
    { "OBO_REL:part_of", "part_of" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (known); i++)
    if (g_str_equal (id, known[i][0]))
      return known[i][1];
  return NULL;
}

const char *
scope_iri_get_local_name (const char *iri)
{
  const char *name = iri + strlen (iri);

  while (name > iri && name[-1] != '#' && name[-1] != '/')
    name--;
  return *name != '\0' ? name : iri;
}
