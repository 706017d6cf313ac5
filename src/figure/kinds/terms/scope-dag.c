#include "figure/kinds/terms/scope-dag-private.h"

#include <glib/gi18n.h>

#include "figure/kinds/terms/scope-term-choice.h"

G_DEFINE_FINAL_TYPE (ScopeDag, scope_dag, SCOPE_TYPE_TERM_FIGURE)

const char *
scope_dag_get_relation (const ScopeTerms *terms, guint relation)
{
  return relation == SCOPE_INDIRECT
             ? "indirect"
             : scope_ontology_get (terms->dataset->ontology, relation)->short_name;
}

typedef struct
{
  ScopeFigure *figure;
  ScopeProgress *progress;
} Drafting;

static void
on_provisional (ScopeDagLayout *layout, gpointer data)
{
  const Drafting *drafting = data;
  g_autoptr (ScopeFigure) draft = scope_figure_begin_provisional (drafting->figure);

  SCOPE_DAG (draft)->result->layout = scope_figure_keep (draft, scope_dag_layout_ref (layout),
                                                         scope_dag_layout_unref);
  scope_figure_offer_provisional (draft, drafting->progress);
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeDag *self = SCOPE_DAG (figure);
  const ScopeDagResult *previous =
      scope_figure_get_previous_result (figure, scope_terms_get_choice_settings ());
  ScopeDagLayoutOptions options = { 1,
                                    scope_progress_wants_provisional (progress) ? on_provisional
                                                                                : NULL,
                                    &(Drafting){ figure, progress } };

  if (!SCOPE_FIGURE_CLASS (scope_dag_parent_class)->lay_out (figure, progress, error))
    return FALSE;

  self->result->layout =
      previous != NULL ? scope_dag_layout_ref (previous->layout)
                       : scope_dag_layout_new (scope_term_figure_get_terms (self)->subgraph->graph,
                                               &options, progress, error);
  return scope_figure_keep (self, self->result->layout, scope_dag_layout_unref) != NULL;
}

static void
write_colors (ScopeFigure *figure, GString *caption)
{
  const ScopeShownColumns *shown = &scope_term_figure_get_terms (figure)->shown;

  if (scope_term_figure_shows_winners (figure))
    g_string_append_printf (caption, _ ("Colour shows which model has the highest %s for a term."),
                            shown->models[0]->measure);
  else if (scope_term_figure_shows_differences (figure))
    g_string_append_printf (
        caption, _ ("Red marks the terms where %s is better, and blue those where %s is."),
        shown->models[0]->name, shown->models[1]->name);
  else if (shown->n_models == 1)
    g_string_append_printf (caption, _ ("Colour shows %s; the darker, the better."),
                            shown->models[0]->name);
  else if (SCOPE_DAG (figure)->is_chart)
    g_string_append_printf (
        caption, _ ("A box’s left cell shows %s and its right cell %s; the darker, the better."),
        shown->models[0]->name, shown->models[1]->name);
  else
    g_string_append_printf (
        caption, _ ("A box’s upper half shows %s and its lower half %s; the darker, the better."),
        shown->models[0]->name, shown->models[1]->name);

  if (shown->are_p_values[0] || shown->are_p_values[1])
    g_string_append_printf (caption, " %s", _ ("P-values are on a logarithmic scale."));
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  const ScopeDag *self = SCOPE_DAG (figure);
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);

  g_string_append_printf (caption,
                          ngettext ("A graph of %s ontology term.", "A graph of %s ontology terms.",
                                    terms->subgraph->graph->n_nodes),
                          scope_format_size (terms->subgraph->graph->n_nodes).text);
  g_string_append_printf (caption, " %s ",
                          self->is_sideways
                              ? _ ("Lines join each term to its parents, which are to its left.")
                              : _ ("Lines join each term to its parents, which are above it."));
  g_string_append (
      caption, _ ("Terms lie in layers by their longest path from a root (Sugiyama et al. 1981)."));
  if (self->is_staggered)
    g_string_append_printf (caption, " %s", _ ("Crowded layers are staggered."));
  if (terms->shown.n_models > 0)
    write_colors (figure, g_string_append_c (caption, ' '));
}

static void
summarize (ScopeFigure *figure, ScopeInfoList *info)
{
  SCOPE_FIGURE_CLASS (scope_dag_parent_class)->summarize (figure, info);
  scope_info_list_add_size (info, _ ("Edges"),
                            scope_term_figure_get_terms (figure)->subgraph->graph->n_links);
  scope_info_list_add_size (info, _ ("Layers"), SCOPE_DAG (figure)->result->layout->n_layers);
  scope_info_list_add_size (info, _ ("Crossings"),
                            (double) SCOPE_DAG (figure)->result->layout->n_crossings);
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  guint link = SCOPE_ID_INDEX (id);

  if (SCOPE_ID_KIND (id) != SCOPE_DAG_EDGE)
    {
      SCOPE_FIGURE_CLASS (scope_dag_parent_class)->describe (figure, id, info);
      return;
    }

  info->title = g_strdup (terms->subgraph->relations[link] == SCOPE_INDIRECT
                              ? _ ("Through removed terms")
                              : scope_dag_get_relation (terms, terms->subgraph->relations[link]));

  for (guint i = 0; i < 2; i++)
    {
      const ScopeEntity *term =
          scope_terms_get (terms, i == 0 ? terms->subgraph->graph->links[link].child
                                         : terms->subgraph->graph->links[link].parent);

      scope_info_list_add (info, i == 0 ? _ ("From") : _ ("To"), "%s (%s)", term->name,
                           scope_iri_get_local_name (term->id));
    }
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopeDagLayout *layout = SCOPE_DAG (figure)->result->layout;
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  const ScopeDigraph *graph = terms->subgraph->graph;
  JsonArray *nodes = scope_term_figure_add_json_terms (figure, report);
  JsonArray *edges = scope_json_add_array (report, "edges");

  for (guint node = 0; node < graph->n_nodes; node++)
    json_object_set_double_member (json_array_get_object_element (nodes, node), "x",
                                   layout->xs[node]);

  for (guint l = 0; l < graph->n_links; l++)
    {
      JsonObject *entry = scope_json_append_object (edges);
      JsonArray *xs;

      json_object_set_string_member (entry, "child",
                                     scope_terms_get (terms, graph->links[l].child)->id);
      json_object_set_string_member (entry, "parent",
                                     scope_terms_get (terms, graph->links[l].parent)->id);
      json_object_set_string_member (entry, "relation",
                                     scope_dag_get_relation (terms, terms->subgraph->relations[l]));
      xs = scope_json_add_array (entry, "xs");

      for (guint layer = layout->layers[graph->links[l].parent];
           layer <= layout->layers[graph->links[l].child]; layer++)
        json_array_add_double_element (xs, scope_dag_layout_get_link_x (layout, graph, l, layer));
    }

  json_object_set_int_member (report, "crossings", (gint64) layout->n_crossings);
}

static void
follow (ScopeFigure *figure, guint selected, ScopeSettings *settings)
{
  g_object_set (
      settings, "highlight",
      SCOPE_ID_KIND (selected) == SCOPE_TERM
          ? scope_terms_get (scope_term_figure_get_terms (figure), SCOPE_ID_INDEX (selected))->id
          : NULL,
      NULL);
}

static void
scope_dag_class_init (ScopeDagClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  scope_figure_class_bind_result (figure_class, ScopeDag, result);
  figure_class->lay_out = lay_out;
  figure_class->write_caption = write_caption;
  figure_class->draw = scope_dag_draw;
  figure_class->summarize = summarize;
  figure_class->describe = describe;
  figure_class->follow = follow;
  figure_class->write_json = write_json;
}

static void
scope_dag_init (ScopeDag *self)
{
}
