#include "figure/scope-kinds.h"

#include <glib/gi18n.h>

#include "figure/boxes/scope-boxes.h"
#include "figure/boxes/scope-rainbio.h"
#include "figure/scope-intersection-table.h"
#include "figure/scope-set-settings.h"

/* Up to here each element can have a column that is still easy to follow. */
#define FEW_ELEMENTS 40

static const ScopeKind kinds[] = {
  { "rainbio", N_("RainBio"),
                   N_("Sets as columns, intersections as boxes in proportion"),
                       "scope-rainbio-symbolic",
                       scope_rainbio_get_type,
                       scope_rainbio_settings_get_type },
    { "boxes", N_("Boxes"),
                   N_("Rainbow boxes: elements as columns, sets as boxes"),
                       "scope-boxes-symbolic",
                       scope_boxes_get_type,
                       scope_boxes_settings_get_type },
      { "table", N_("Table"),
                     N_("All exclusive intersections, with their sizes"),
                         "scope-table-symbolic",
                         scope_intersection_table_get_type,
                         scope_set_settings_get_type },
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

  return scope_kinds_find (few_elements ? "boxes" : "rainbio");
}
