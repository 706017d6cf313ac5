#include "cli/scope-info.h"

#include <glib/gi18n.h>

#include "core/scope-format.h"
#include "figure/scope-facts.h"
#include "figure/scope-kinds.h"

#define MOST_LISTED_SETS 64

JsonObject *
scope_info_to_json (const ScopeDataset *dataset)
{
  g_autoptr (ScopeIntersections) intersections = scope_intersections_new (dataset->sets);
  JsonObject *report = json_object_new ();
  JsonArray *sets = scope_json_add_array (report, "sets");

  for (guint s = 0; s < scope_sets_get_count (dataset->sets); s++)
    {
      JsonObject *entry = scope_json_append_object (sets);

      json_object_set_string_member (entry, "name", scope_sets_get (dataset->sets, s)->name);
      scope_json_set_number (entry, "size", scope_sets_get (dataset->sets, s)->size);
    }

  scope_json_set_number (report, "elements", scope_sets_get_union_size (dataset->sets));
  scope_json_set_number (report, "intersections", intersections->n_items);
  json_object_set_string_member (report, "figure", scope_kinds_choose (dataset)->name);
  scope_json_set_strings (report, "warnings", dataset->warnings);
  return report;
}

char *
scope_info_to_string (const ScopeDataset *dataset)
{
  g_autoptr (ScopeIntersections) intersections = scope_intersections_new (dataset->sets);
  g_autoptr (ScopeFacts) facts = scope_facts_new ();
  g_autofree char *totals = NULL;
  guint n_sets = scope_sets_get_count (dataset->sets);
  GString *text;

  scope_facts_add (facts, dataset->name, "%s", dataset->reading);
  scope_facts_add_size (facts, _("Intersections"), intersections->n_items);
  totals = scope_facts_to_string (facts);
  text = g_string_new (totals);

  for (guint s = 0; s < MIN (n_sets, MOST_LISTED_SETS); s++)
    {
      const ScopeSet *set = scope_sets_get (dataset->sets, s);

      g_string_append_printf (text, "\n%10s  %s", scope_format_size (set->size).text, set->key);
    }

  if (n_sets > MOST_LISTED_SETS)
    g_string_append_printf (g_string_append_c (text, '\n'),
                            _("… and %s more; --json lists all."),
                               scope_format_size (n_sets - MOST_LISTED_SETS).text);
  return g_string_free (text, FALSE);
}
