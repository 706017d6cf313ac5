#include "figure/scope-kinds.h"

#include <glib/gi18n.h>

#include "figure/boxes/scope-boxes.h"
#include "figure/boxes/scope-rainbio.h"
#include "figure/euler/scope-euler.h"
#include "figure/scope-intersection-table.h"
#include "figure/scope-set-settings.h"

/* Up to here each element can have a column that is still easy to follow. */
#define FEW_ELEMENTS 40

static gboolean
has_sets (const ScopeDataset *dataset)
{
  return dataset->sets != NULL;
}

static gboolean
has_members (const ScopeDataset *dataset)
{
  return has_sets (dataset) && scope_sets_have_members (dataset->sets);
}

static const ScopeKind kinds[] = {
  { "rainbio", N_("RainBio"),
                   N_("Sets as columns, intersections as boxes in proportion"),
                       "scope-rainbio-symbolic",
                       scope_rainbio_get_type,
                       scope_rainbio_settings_get_type,
                       has_sets },
    { "boxes", N_("Boxes"),
                   N_("Rainbow boxes: elements as columns, sets as boxes"),
                       "scope-boxes-symbolic",
                       scope_boxes_get_type,
                       scope_boxes_settings_get_type,
                       has_members },
      { "euler", N_("Euler"),
                     N_("Sets as ellipses, with areas in proportion"),
                         "scope-euler-symbolic",
                         scope_euler_get_type,
                         scope_euler_settings_get_type,
                         has_sets },
        { "table", N_("Table"),
                       N_("All exclusive intersections, with their sizes"),
                           "scope-table-symbolic",
                           scope_intersection_table_get_type,
                           scope_set_settings_get_type,
                           has_sets },
          { NULL },
        };

const ScopeKind *
scope_kinds_get_all (void)
{
  return kinds;
}

const ScopeKind *
scope_kinds_find (const char *name)
{
  for (const ScopeKind *kind = kinds; kind->name != NULL; kind++)
    if (g_str_equal (kind->name, name))
      return kind;
  return NULL;
}

const ScopeKind *
scope_kinds_choose (const ScopeDataset *dataset)
{
  double n_elements = scope_sets_get_union_size (dataset->sets);
  gboolean few_elements = n_elements <= FEW_ELEMENTS &&
                          n_elements <= 2 * scope_sets_get_count (dataset->sets);

  if (!has_members (dataset))
    return scope_kinds_find ("euler");
  return scope_kinds_find (few_elements ? "boxes" : "rainbio");
}
