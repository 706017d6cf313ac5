#include "io/sets/scope-review.h"

#include <glib/gi18n.h>

#include "core/scope-format.h"

#define N_EXAMPLES 5

static void
warn_of_shared_names (ScopeDataset *dataset)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autofree char *list = NULL;

  for (guint s = 0; s < scope_sets_get_count (dataset->sets); s++)
    {
      const ScopeSet *set = scope_sets_get (dataset->sets, s);

      if (!g_str_equal (set->key, set->name))
        g_ptr_array_add (names, set->name);
    }

  if (names->len == 0)
    return;

  list = scope_format_list (names, N_EXAMPLES);
  scope_dataset_warn (dataset, 0, _("sets with the same name were kept apart: %s"), list);
}

static void
warn_of_loose_elements (ScopeDataset *dataset)
{
  const ScopeNames *elements = scope_sets_get_elements (dataset->sets);
  guint n_elements = scope_names_get_count (elements);
  g_autoptr (GPtrArray) loose = g_ptr_array_new ();
  g_autofree gboolean *used = NULL;
  g_autofree char *list = NULL;

  if (!scope_sets_have_members (dataset->sets) ||
      scope_sets_get_union_size (dataset->sets) == n_elements)
    return;

  used = scope_sets_flag_members (dataset->sets);
  for (guint e = 0; e < n_elements; e++)
    if (!used[e])
      g_ptr_array_add (loose, (gpointer) scope_names_get (elements, e));

  list = scope_format_list (loose, N_EXAMPLES);
  scope_dataset_warn (dataset, 0,
                      ngettext ("%s element is in no set: %s", "%s elements are in no set: %s",
                                loose->len),
                      scope_format_size (loose->len).text, list);
}

void
scope_review_sets (ScopeDataset *dataset)
{
  warn_of_shared_names (dataset);
  warn_of_loose_elements (dataset);
}
