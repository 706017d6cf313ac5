/* How the edges of a graph look, by their relation and by the highlighted term. */

#include "figure/kinds/terms/scope-dag-drawing.h"

#include <glib/gi18n.h>

#include "figure/kinds/terms/scope-dag-private.h"

/* In a larger graph, the edges to a term's descendants fade with the rest. */
#define MOST_PROMINENT_LINKS 5000

ScopeColor
scope_dag_get_kin_color (ScopeWay way)
{
  return way == SCOPE_UP ? 0xe87400ffU : 0x149a52ffU;
}

static ScopeStyle
get_relation_style (const ScopeDagDrawing *self, guint relation, double line_width)
{
  static const ScopeStyle others[] = {
    { .stroke = 0x1c71d8ffU, .dash = 4 }, { .stroke = 0xb5651dffU, .dash = 1.5 },
    { .stroke = 0x8b3fb0ffU, .dash = 8 }, { .stroke = 0x0e8a7affU, .dash = 2.5 },
    { .stroke = 0xc01c28ffU, .dash = 6 }, { .stroke = 0x7a8a12ffU, .dash = 12 },
  };
  ScopeStyle style = { .stroke = relation == SCOPE_IS_A ? 0x4a4a54ffU : 0x8a8a92ffU,
                       .dash = relation == SCOPE_IS_A ? 0 : 1 };
  guint turn = 0;

  for (guint i = 0;
       i < self->relations->len && relation != SCOPE_IS_A && relation != SCOPE_INDIRECT; i++)
    {
      if (g_array_index (self->relations, guint, i) == relation)
        style = others[turn % G_N_ELEMENTS (others)];
      turn += g_array_index (self->relations, guint, i) != SCOPE_IS_A;
    }

  style.line_width = line_width;
  return style;
}

/* part_of first of the others, so that it looks the same in every figure. */
static int
compare_relations (gconstpointer a, gconstpointer b, gpointer terms)
{
  guint relations[] = { *(const guint *) a, *(const guint *) b };
  guint ranks[2];

  for (guint i = 0; i < 2; i++)
    ranks[i] = relations[i] != SCOPE_IS_A &&
                       g_str_equal (scope_dag_get_relation (terms, relations[i]), "part_of")
                   ? 1
                   : relations[i];
  return SCOPE_COMPARE (ranks[0], ranks[1]);
}

GArray *
scope_dag_list_relations (const ScopeTerms *terms)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GArray *relations = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint l = 0; l < terms->subgraph->graph->n_links; l++)
    if (g_hash_table_add (seen, GUINT_TO_POINTER (terms->subgraph->relations[l])))
      g_array_append_val (relations, terms->subgraph->relations[l]);
  g_array_sort_with_data (relations, compare_relations, (gpointer) terms);
  return relations;
}

static void
draw_some (const ScopeDagDrawing *self,
           const ScopeDagPlaces *places,
           double line_width,
           gboolean highlighted)
{
  for (guint l = 0; l < self->graph->n_links; l++)
    {
      ScopeLink link = self->graph->links[l];
      gboolean up = self->kin[SCOPE_UP] != NULL && self->kin[SCOPE_UP][link.child];
      gboolean down = self->kin[SCOPE_DOWN] != NULL && self->kin[SCOPE_DOWN][link.parent];
      ScopeStyle style;

      if ((up || down) != highlighted)
        continue;

      style = get_relation_style (self, self->terms->subgraph->relations[l], line_width);
      style.id = SCOPE_ID (SCOPE_DAG_EDGE, l);
      style.flags = SCOPE_SHAPE_LINK;
      if (highlighted)
        {
          style.stroke = scope_dag_get_kin_color (up ? SCOPE_UP : SCOPE_DOWN);
          style.line_width *= 2;
          style.flags |= up || self->graph->n_links < MOST_PROMINENT_LINKS ? SCOPE_SHAPE_PROMINENT
                                                                           : 0;
        }
      else if (self->kin[SCOPE_UP] != NULL)
        {
          style.stroke = scope_color_mix (style.stroke, SCOPE_COLOR_PAPER, 0.6);
        }

      scope_dag_places_trace_edge (places, l, self->scene);
      scope_scene_add_path (self->scene, &style);
    }
}

void
scope_dag_draw_edges (const ScopeDagDrawing *self, const ScopeDagPlaces *places, double line_width)
{
  draw_some (self, places, line_width, FALSE);
  draw_some (self, places, line_width, TRUE);
}

void
scope_dag_add_edge_keys (const ScopeDagDrawing *self, ScopeLegend *legend, double line_width)
{
  for (guint i = 0; i < self->relations->len; i++)
    {
      guint relation = g_array_index (self->relations, guint, i);
      ScopeRect sample = scope_legend_add_key (legend, relation == SCOPE_INDIRECT
                                                           ? _ ("Through removed terms")
                                                           : scope_dag_get_relation (self->terms,
                                                                                     relation));
      ScopeStyle style = get_relation_style (self, relation, line_width);

      scope_scene_add_line (legend->scene,
                            (ScopePoint){ sample.left, scope_rect_center (sample).y },
                            (ScopePoint){ sample.right, scope_rect_center (sample).y }, &style);
    }
}
