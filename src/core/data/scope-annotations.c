#include "core/data/scope-annotations.h"

#include "core/util/scope-format.h"

ScopeAnnotations *
scope_annotations_new (void)
{
  ScopeAnnotations *self = g_new0 (ScopeAnnotations, 1);

  self->items = g_array_new (FALSE, FALSE, sizeof (ScopeGeneAnnotation));
  self->products = scope_names_new ();
  self->symbols = scope_names_new ();
  self->synonyms = scope_names_new ();
  self->terms = scope_names_new ();
  self->evidence = scope_names_new ();
  self->species = scope_names_new ();
  scope_names_intern (self->species, "");
  return self;
}

void
scope_annotations_free (ScopeAnnotations *self)
{
  g_array_unref (self->items);
  scope_names_unref (self->products);
  scope_names_unref (self->symbols);
  scope_names_unref (self->synonyms);
  scope_names_unref (self->terms);
  g_clear_pointer (&self->term_names, scope_names_unref);
  scope_names_unref (self->evidence);
  scope_names_unref (self->species);
  g_free (self->species_heading);
  g_free (self);
}

guint
scope_annotations_intern_product (ScopeAnnotations *self,
                                  const char *id,
                                  const char *symbol,
                                  const char *synonyms)
{
  guint product = scope_names_intern (self->products, id);

  if (product == scope_names_get_count (self->symbols))
    {
      scope_names_append (self->symbols, symbol);
      scope_names_append (self->synonyms, synonyms);
    }
  return product;
}

const char *
scope_annotations_get_bare_id (const ScopeAnnotations *self, guint product)
{
  const char *id = scope_names_get (self->products, product);
  const char *colon = strchr (id, ':');

  return colon != NULL && !g_str_equal (id, scope_names_get (self->symbols, product)) ? colon + 1
                                                                                      : NULL;
}

guint
scope_annotations_intern_species (ScopeAnnotations *self, const char *cell)
{
  gsize end = strcspn (cell, "|");
  const char *colon = memchr (cell, ':', end);
  const char *start = colon != NULL ? colon + 1 : cell;
  g_autofree char *own = cell[end] != '\0' ? g_strndup (start, cell + end - start) : NULL;

  return scope_names_intern (self->species, own != NULL ? own : start);
}

guint
scope_annotations_get_taxon (const ScopeAnnotations *self)
{
  guint species;

  g_return_val_if_fail (self != NULL, 0);

  species = self->items->len > 0 ? g_array_index (self->items, ScopeGeneAnnotation, 0).species : 0;
  return strtoul (scope_names_get (self->species, species), NULL, 10);
}

GPtrArray *
scope_annotations_list_species (const ScopeAnnotations *self)
{
  g_autofree gboolean *is_used = NULL;
  GPtrArray *names;

  g_return_val_if_fail (self != NULL, NULL);

  is_used = g_new0 (gboolean, scope_names_get_count (self->species));
  names = g_ptr_array_new ();
  for (guint i = 0; i < self->items->len; i++)
    is_used[g_array_index (self->items, ScopeGeneAnnotation, i).species] = TRUE;
  for (guint species = 1; species < scope_names_get_count (self->species); species++)
    if (is_used[species])
      g_ptr_array_add (names, (gpointer) scope_names_get (self->species, species));

  g_ptr_array_sort (names, scope_strings_compare);
  return names;
}

ScopeAnnotations *
scope_annotations_select_species (const ScopeAnnotations *self, const gboolean *chosen)
{
  ScopeAnnotations *selection;

  g_return_val_if_fail (self != NULL, NULL);

  selection = g_new (ScopeAnnotations, 1);
  *selection = (ScopeAnnotations){
    .items = g_array_new (FALSE, FALSE, sizeof (ScopeGeneAnnotation)),
    .products = scope_names_ref (self->products),
    .symbols = scope_names_ref (self->symbols),
    .synonyms = scope_names_ref (self->synonyms),
    .terms = scope_names_ref (self->terms),
    .evidence = scope_names_ref (self->evidence),
    .species = scope_names_ref (self->species),
    .species_heading = g_strdup (self->species_heading),
    .term_names = self->term_names != NULL ? scope_names_ref (self->term_names) : NULL,
  };

  for (guint i = 0; i < self->items->len; i++)
    if (chosen[g_array_index (self->items, ScopeGeneAnnotation, i).species])
      g_array_append_val (selection->items, g_array_index (self->items, ScopeGeneAnnotation, i));
  return selection;
}

gboolean
scope_annotations_is_no_data (const ScopeAnnotations *self, const ScopeGeneAnnotation *annotation)
{
  return g_str_equal (scope_names_get (self->evidence, annotation->evidence), "ND");
}

guint
scope_annotations_name_term (ScopeAnnotations *self, const char *id, const char *name)
{
  guint term;

  g_return_val_if_fail (self != NULL && id != NULL, SCOPE_NONE);

  term = scope_names_intern (self->terms, id);
  if (self->term_names == NULL)
    self->term_names = scope_names_new ();
  if (term == scope_names_get_count (self->term_names))
    scope_names_append (self->term_names, name);
  return term;
}

void
scope_annotations_add_sets (ScopeAnnotations *self, const ScopeSets *sets)
{
  ScopeGeneAnnotation annotation;

  g_return_if_fail (self != NULL && sets != NULL);

  annotation = (ScopeGeneAnnotation){ .evidence = scope_names_intern (self->evidence, "") };
  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      const ScopeSet *set = scope_sets_get (sets, s);

      annotation.term = scope_annotations_name_term (self, set->key, set->name);
      for (guint i = 0; i < set->members->len; i++)
        {
          const char *gene = scope_names_get (scope_sets_get_elements (sets),
                                              g_array_index (set->members, guint, i));

          annotation.product = scope_annotations_intern_product (self, gene, gene, "");
          g_array_append_val (self->items, annotation);
        }
    }
}

static GStrv
split_codes (const char *text)
{
  g_autofree char *upper = g_ascii_strup (text != NULL ? text : "", -1);

  return scope_format_split (g_strdelimit (upper, " ", ','));
}

gboolean *
scope_annotations_flag_evidence (const ScopeAnnotations *self,
                                 const char *only,
                                 const char *without)
{
  g_auto (GStrv) wanted = split_codes (only);
  g_auto (GStrv) unwanted = split_codes (without);
  gboolean *flags;

  g_return_val_if_fail (self != NULL, NULL);

  flags = g_new0 (gboolean, scope_names_get_count (self->evidence) + 1);
  for (guint i = 0; i < scope_names_get_count (self->evidence); i++)
    {
      const char *code = scope_names_get (self->evidence, i);

      flags[i] = (wanted[0] == NULL || g_strv_contains ((const char *const *) wanted, code)) &&
                 !g_strv_contains ((const char *const *) unwanted, code);
    }

  return flags;
}

char *
scope_annotations_dup_unknown_codes (const ScopeAnnotations *self,
                                     const char *only,
                                     const char *without)
{
  g_auto (GStrv) of_go = split_codes ("EXP IDA IPI IMP IGI IEP HTP HDA HMP HGI HEP IBA IBD IKR IRD "
                                      "ISS ISO ISA ISM IGC RCA TAS NAS IC ND IEA");
  g_autofree char *both = g_strconcat (only != NULL ? only : "", ",", without, NULL);
  g_auto (GStrv) codes = split_codes (both);
  g_autoptr (GPtrArray) unknown = g_ptr_array_new ();

  for (char **code = codes; *code != NULL; code++)
    if (!g_strv_contains ((const char *const *) of_go, *code) &&
        scope_names_find (self->evidence, *code) == SCOPE_NONE)
      g_ptr_array_add (unknown, *code);
  return unknown->len > 0 ? scope_format_join (unknown, ", ") : NULL;
}

const char *
scope_aspect_get_namespace (char aspect)
{
  switch (aspect)
    {
    case 'C':
      return "cellular_component";
    case 'F':
      return "molecular_function";
    case 'P':
      return "biological_process";
    default:
      return NULL;
    }
}
