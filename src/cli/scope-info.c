#include "cli/scope-info.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/scope-info-list.h"
#include "figure/scope-kinds.h"

#define MOST_LISTED_SETS 64

static void
write_sets (const ScopeDataset *dataset, JsonObject *report)
{
  g_autoptr (ScopeIntersections) intersections = scope_intersections_new (dataset->sets);

  scope_json_set_sets (report, dataset->sets, NULL);
  scope_json_set_number (report, "elements", scope_sets_get_union_size (dataset->sets));
  scope_json_set_number (report, "intersections", intersections->n_items);
  scope_json_set_number (report, "in_no_set", dataset->n_loose);
  if (dataset->tested != NULL)
    scope_json_set_number (report, "untested", dataset->tested->n_outside);
  if (dataset->universe != NULL)
    scope_json_set_number (report, "universe", dataset->universe->size);
}

static void
write_ontology (const ScopeOntology *ontology, JsonObject *report)
{
  g_autoptr (GPtrArray) namespaces = scope_ontology_list_namespaces (ontology);
  g_autoptr (GPtrArray) relations = scope_ontology_list_relations (ontology);
  g_autoptr (GPtrArray) subsets = scope_ontology_list_subsets (ontology);
  guint n_is_a = 0;

  for (guint l = 0; l < ontology->graph->n_links; l++)
    n_is_a += ontology->relations[l] == SCOPE_IS_A;

  scope_json_set_number (report, "terms", ontology->n_terms);
  scope_json_set_number (report, "is_a", n_is_a);
  scope_json_set_number (report, "edges", ontology->graph->n_links);
  scope_json_set_strings (report, "namespaces", namespaces);
  scope_json_set_strings (report, "relations", relations);
  scope_json_set_strings (report, "subsets", subsets);
}

static void
write_inputs (const ScopeDataset *dataset, JsonObject *report)
{
  JsonArray *inputs = scope_json_add_array (report, "inputs");

  for (guint i = 0; i < dataset->inputs->len; i++)
    {
      const ScopeDatasetInput *input = &g_array_index (dataset->inputs, ScopeDatasetInput, i);
      JsonObject *entry = scope_json_append_object (inputs);

      json_object_set_string_member (entry, "name", input->name);
      json_object_set_string_member (entry, "role", scope_role_get_word (input->role));
      json_object_set_string_member (entry, "read_as", input->read_as);
      json_object_set_boolean_member (entry, "unsure", input->unsure);
      json_object_set_string_member (entry, "description", input->description);
      json_object_set_string_member (entry, "cut_offs", input->cut_offs);
    }
}

JsonObject *
scope_info_to_json (const ScopeDataset *dataset)
{
  JsonObject *report = json_object_new ();

  if (dataset->sets != NULL)
    write_sets (dataset, report);
  if (dataset->ontology != NULL)
    write_ontology (dataset->ontology, report);

  write_inputs (dataset, report);
  json_object_set_string_member (report, "figure", scope_kinds_choose (dataset)->name);
  scope_json_set_diagnostics (report, "warnings", dataset->diagnostics);
  return report;
}

static void
add_ontology (const ScopeOntology *ontology, ScopeInfoList *info)
{
  GPtrArray *(*const listers[]) (const ScopeOntology *) = { scope_ontology_list_namespaces,
                                                            scope_ontology_list_relations,
                                                            scope_ontology_list_subsets };
  const char *const labels[] = { _ ("Namespaces"), _ ("Relations"), _ ("Subsets") };

  scope_info_list_add_size (info, _ ("Edges"), ontology->graph->n_links);

  for (guint i = 0; i < G_N_ELEMENTS (listers); i++)
    {
      g_autoptr (GPtrArray) names = listers[i](ontology);

      if (names->len > 0)
        scope_info_list_add_list (info, labels[i], names);
    }
}

static void
append_sets (const ScopeSets *sets, GString *text)
{
  g_autoptr (ScopeIntersections) intersections = scope_intersections_new (sets);
  guint n_sets = scope_sets_get_count (sets);

  g_string_append_printf (g_string_append_c (text, '\n'), _ ("%s: %s"), _ ("Intersections"),
                          scope_format_size (intersections->n_items).text);

  for (guint s = 0; s < MIN (n_sets, MOST_LISTED_SETS); s++)
    g_string_append_printf (text, "\n%10s  %s",
                            scope_format_size (scope_sets_get (sets, s)->size).text,
                            scope_sets_get (sets, s)->key);

  if (n_sets > MOST_LISTED_SETS)
    g_string_append_printf (g_string_append_c (text, '\n'), _ ("… and %s more; --json lists all."),
                            scope_format_size (n_sets - MOST_LISTED_SETS).text);
}

char *
scope_info_to_string (const ScopeDataset *dataset)
{
  g_autoptr (ScopeInfoList) info = scope_info_list_new ();
  g_autofree char *totals = NULL;
  GString *text;

  scope_info_list_add (info, dataset->name, "%s", dataset->description);
  for (guint i = 0; dataset->inputs->len > 1 && i < dataset->inputs->len; i++)
    {
      const ScopeDatasetInput *input = &g_array_index (dataset->inputs, ScopeDatasetInput, i);
      g_autofree char *label = g_strconcat ("  ", input->name, NULL);

      scope_info_list_add (info, label, "%s", input->description);
    }

  if (dataset->universe != NULL)
    {
      g_autofree char *universe = scope_universe_to_string (dataset->universe);

      scope_info_list_add (info, _ ("Universe"), "%s", universe);
    }
  if (dataset->ontology != NULL)
    add_ontology (dataset->ontology, info);

  totals = scope_info_list_to_string (info);
  text = g_string_new (totals);
  if (dataset->sets != NULL)
    append_sets (dataset->sets, text);
  return g_string_free (text, FALSE);
}
