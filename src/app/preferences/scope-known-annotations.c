#include "app/preferences/scope-known-annotations.h"

#include <glib/gi18n.h>

#include "app/preferences/scope-preferences.h"
#include "core/platform/scope-file.h"
#include "core/util/scope-format.h"

#define KEY "annotation-files"
#define MOST_SPECIES 6

static void
clear_known (gpointer data)
{
  ScopeKnownAnnotations *self = data;

  g_free (self->species);
  g_strfreev (self->annotations);
  g_free (self->ontology);
}

GArray *
scope_known_annotations_list (void)
{
  g_autoptr (GSettings) settings = scope_preferences_open ();
  g_autoptr (GVariant) value = settings != NULL ? g_settings_get_value (settings, KEY) : NULL;
  GArray *list = g_array_new (FALSE, FALSE, sizeof (ScopeKnownAnnotations));

  g_array_set_clear_func (list, clear_known);
  for (gsize i = 0; value != NULL && i < g_variant_n_children (value); i++)
    {
      ScopeKnownAnnotations known;

      g_variant_get_child (value, i, "(s^ass)", &known.species, &known.annotations,
                           &known.ontology);
      g_array_append_val (list, known);
    }

  return list;
}

static void
add_name (GPtrArray *names, const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);

  g_ptr_array_add (names, scope_file_dup_name (file));
}

char *
scope_known_annotations_dup_names (const ScopeKnownAnnotations *self)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);

  g_return_val_if_fail (self != NULL, NULL);

  for (char **uri = self->annotations; *uri != NULL; uri++)
    add_name (names, *uri);
  if (*self->ontology != '\0')
    add_name (names, self->ontology);
  return scope_format_join (names, ", ");
}

static char *
dup_species (const ScopeInput *input)
{
  static const struct
  {
    guint taxon;
    const char *name;
  } species[] = {
    { 3702, "Arabidopsis thaliana" },
    { 4896, "Schizosaccharomyces pombe" },
    { 4932, "Saccharomyces cerevisiae" },
    { 6239, "Caenorhabditis elegans" },
    { 7227, "Drosophila melanogaster" },
    { 7955, "Danio rerio" },
    { 9031, "Gallus gallus" },
    { 9606, "Homo sapiens" },
    { 9823, "Sus scrofa" },
    { 9913, "Bos taurus" },
    { 10090, "Mus musculus" },
    { 10116, "Rattus norvegicus" },
    { 83333, "Escherichia coli K-12" },
    { 284812, "Schizosaccharomyces pombe" },
    { 559292, "Saccharomyces cerevisiae" },
  };
  guint taxon = scope_annotations_get_taxon (scope_reading_get_annotations (input->reading));

  for (guint i = 0; i < G_N_ELEMENTS (species); i++)
    if (species[i].taxon == taxon)
      return g_strdup (species[i].name);
  return taxon != 0 ? g_strdup_printf (_ ("Taxon %u"), taxon) : scope_input_dup_name (input);
}

static gboolean
is_local (const ScopeInput *input, ScopeRole role)
{
  return input->uri != NULL && g_str_has_prefix (input->uri, "file:") && input->reading != NULL &&
         input->reading == input->attempt && scope_input_get_role (input) == role;
}

/* Puts a species first. Without an ontology, it keeps the one that it had. */
static void
keep (const char *species, GStrv annotations, const char *ontology)
{
  g_autoptr (GSettings) settings = scope_preferences_open ();
  g_autoptr (GArray) old = scope_known_annotations_list ();
  const ScopeKnownAnnotations *others = (gpointer) old->data;
  GVariantBuilder builder;

  if (settings == NULL)
    return;

  for (guint i = 0; i < old->len; i++)
    if (ontology == NULL && g_str_equal (others[i].species, species))
      ontology = others[i].ontology;

  g_variant_builder_init (&builder, G_VARIANT_TYPE ("a(sass)"));
  g_variant_builder_add (&builder, "(s^ass)", species, annotations,
                         ontology != NULL ? ontology : "");
  for (guint i = 0, n = 1; i < old->len && n < MOST_SPECIES; i++)
    if (!g_str_equal (others[i].species, species))
      {
        g_variant_builder_add (&builder, "(s^ass)", others[i].species, others[i].annotations,
                               others[i].ontology);
        n++;
      }

  g_settings_set_value (settings, KEY, g_variant_builder_end (&builder));
}

void
scope_known_annotations_remember (const ScopeDocument *document, const ScopeDataset *dataset)
{
  g_autoptr (GPtrArray) uris = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  g_autofree char *species = NULL;
  const char *ontology = NULL;

  g_return_if_fail (document != NULL);

  for (guint i = 0; dataset->has_own_sets && !dataset->is_annotation && i < document->inputs->len;
       i++)
    {
      const ScopeInput *input = document->inputs->pdata[i];

      if (is_local (input, SCOPE_ROLE_ONTOLOGY))
        ontology = input->uri;
      if (!is_local (input, SCOPE_ROLE_ANNOTATIONS))
        continue;

      if (species == NULL)
        species = dup_species (input);
      g_ptr_array_add (uris, input->uri);
    }

  if (species != NULL)
    keep (species, (GStrv) uris->pdata, ontology);
}

static void
add_input (ScopeWorkspace *workspace, const char *uri, ScopeRole role)
{
  ScopeInput *input = scope_input_new_for_uri (uri);

  scope_input_set_role (input, role);
  scope_workspace_take_input (workspace, input);
}

void
scope_known_annotations_use (const char *species, ScopeWorkspace *workspace)
{
  g_autoptr (GArray) list = scope_known_annotations_list ();

  g_return_if_fail (workspace != NULL);

  for (guint i = 0; i < list->len; i++)
    {
      const ScopeKnownAnnotations *known = &g_array_index (list, ScopeKnownAnnotations, i);

      if (!g_str_equal (known->species, species))
        continue;

      scope_workspace_begin_step (workspace);
      if (*known->ontology != '\0' &&
          scope_input_list_get_ontology (scope_workspace_get_document (workspace)->inputs) == NULL)
        add_input (workspace, known->ontology, SCOPE_ROLE_ONTOLOGY);
      for (char **uri = known->annotations; *uri != NULL; uri++)
        add_input (workspace, *uri, SCOPE_ROLE_ANNOTATIONS);
      scope_workspace_end_step (workspace);
    }
}
