/* Chooses between a chart and an overview for the page, and draws the legend of either. */

#include "figure/kinds/terms/scope-dag-private.h"

#include <glib/gi18n.h>

#include "figure/kinds/terms/scope-dag-drawing.h"
#include "figure/kinds/terms/scope-term-choice.h"

#define FOUND_COLOR 0xd61f9cffU

/* In sizes of the page's smallest type. */
#define LEAST_HEIGHT 6

/* A chart that scrolls this far is still easier to read than an overview. */
#define MOST_SCREENFULS 2.2

ScopeColor
scope_dag_drawing_get_halo (const ScopeDagDrawing *self, guint node)
{
  gboolean is_above = self->kin[SCOPE_UP] != NULL && self->kin[SCOPE_UP][node];
  gboolean is_below = self->kin[SCOPE_DOWN] != NULL && self->kin[SCOPE_DOWN][node];

  if (is_above && is_below)
    return SCOPE_COLOR_INK;
  if (is_above || is_below)
    return scope_dag_get_kin_color (is_above ? SCOPE_UP : SCOPE_DOWN);
  return self->terms->matches != NULL && self->terms->matches[node] ? FOUND_COLOR
                                                                    : SCOPE_COLOR_NONE;
}

static void
choose_scales (ScopeDagDrawing *self, ScopeFigure *figure)
{
  ScopeShading shading = scope_settings_get_int (scope_figure_get_settings (figure), "shading");
  gboolean by_difference = scope_term_figure_shows_differences (figure);

  if (scope_term_figure_shows_winners (figure))
    {
      self->scales[self->n_scales++] = scope_term_scale_make_for_winners (self->terms);
      return;
    }

  self->n_scales = by_difference ? 1 : MIN (self->terms->shown.n_models, SCOPE_MAX_MODELS);
  for (guint i = 0; i < self->n_scales; i++)
    self->scales[i] = scope_term_scale_make (self->terms,
                                             by_difference ? SCOPE_VALUE_DIFFERENCE : i, shading);
}

static gboolean
has_missing (const ScopeDagDrawing *self)
{
  for (guint node = 0; node < self->graph->n_nodes; node++)
    for (guint i = 0; i < self->n_scales; i++)
      if (isnan (scope_terms_get_level (self->terms, node, self->scales[i].value)))
        return TRUE;
  return FALSE;
}

static void
add_swatch (ScopeLegend *legend, const char *label, ScopeColor fill, ScopeColor stroke)
{
  ScopeRect sample = scope_legend_add_key (legend, label);
  double line_width = legend->style.font.size * (stroke == SCOPE_DAG_BORDER_COLOR ? 0.08 : 0.24);

  scope_scene_add_rect (legend->scene, scope_rect_grow (sample, -line_width / 2),
                        &(ScopeStyle){ .fill = fill, .stroke = stroke, .line_width = line_width });
}

static void
add_scales (const ScopeDagDrawing *self, ScopeLegend *legend, gboolean is_chart)
{
  const ScopeShownColumns *shown = &self->terms->shown;
  gboolean is_shared = scope_shown_columns_are_comparable (shown);

  if (self->scales[0].value == SCOPE_VALUE_DIFFERENCE)
    {
      scope_term_scale_add_legend (&self->scales[0], legend, NULL);
      return;
    }

  if (self->scales[0].shows_winners)
    {
      /* Translators: a measure such as AUC, before the models that have the highest */
      g_autofree char *title = g_strdup_printf (_ ("Highest %s:"), shown->models[0]->measure);

      scope_term_scale_add_legend (&self->scales[0], legend, title);
      return;
    }

  if (self->n_scales == 2)
    {
      g_autofree char *halves = g_strdup_printf (is_chart ? _ ("Left cell %s, right cell %s:")
                                                          : _ ("Upper half %s, lower half %s:"),
                                                 shown->models[0]->name, shown->models[1]->name);

      scope_legend_add_title (legend, halves, (const char *[]){ halves }, 1);
    }

  for (guint i = 0; i < (is_shared ? 1 : self->n_scales); i++)
    {
      g_autofree char *title = g_strdup_printf (_ ("%s:"), shown->models[i]->name);

      scope_term_scale_add_legend (&self->scales[i], legend, is_shared ? NULL : title);
    }
}

static void
draw_legend (const ScopeDagDrawing *self, ScopeScene *scene, gboolean is_chart)
{
  const char *missing = self->n_scales > 0 ? self->terms->shown.models[0]->missing : NULL;
  ScopeLegend legend = scope_legend_begin (scene);

  if (self->n_scales > 0)
    add_scales (self, &legend, is_chart);
  if (has_missing (self))
    add_swatch (&legend, missing != NULL ? missing : _ ("No score"), self->scales[0].missing,
                SCOPE_DAG_BORDER_COLOR);
  scope_dag_add_edge_keys (self, &legend, 0.1 * legend.style.font.size);

  for (guint way = 0; way < 2 && self->kin[way] != NULL; way++)
    add_swatch (&legend, way == SCOPE_UP ? _ ("Ancestors") : _ ("Descendants"), SCOPE_COLOR_PAPER,
                scope_dag_get_kin_color (way));
  if (self->terms->matches != NULL)
    add_swatch (&legend, _ ("Found"), SCOPE_COLOR_PAPER, FOUND_COLOR);
}

static const char *
get_numbers_note (void)
{
  return _ ("There is no room for the numbers, which are shown by colour alone.");
}

/* On paper there may be a note as well. A screen allows for the keys of a selection, so that a
 * click on a term does not rearrange the graph. */
static void
draw_largest_legend (ScopeScene *scene, gconstpointer data)
{
  ScopeDagDrawing drawing = *(const ScopeDagDrawing *) data;
  gboolean is_screen = scope_scene_get_page (scene)->is_screen;
  gboolean flag = FALSE;

  if (is_screen)
    drawing.kin[SCOPE_UP] = drawing.kin[SCOPE_DOWN] = &flag;
  draw_legend (&drawing, scene, TRUE);

  if (!is_screen && drawing.n_scales > 0)
    {
      ScopeLegend legend = scope_legend_begin (scene);

      scope_legend_add_note (&legend, get_numbers_note ());
    }
}

/* On paper a chart is elastic too, so that its legend is a footer as an overview's is. */
static void
draw_chart (ScopeDag *dag, const ScopeDagDrawing *self, const ScopeChart *chart)
{
  dag->is_sideways = scope_chart_is_sideways (chart);
  dag->is_staggered = scope_chart_is_staggered (chart);
  dag->is_chart = TRUE;
  scope_chart_draw (chart);

  if (scope_scene_get_page (self->scene)->is_screen)
    {
      ScopePoint room = scope_scene_get_room (self->scene);
      ScopeRect bounds = scope_scene_get_bounds (self->scene);
      double height = scope_rect_height (bounds);

      /* The legend takes the screen's width, and its height is set aside whatever keys it has. */
      scope_scene_reserve (self->scene,
                           scope_rect_around (scope_rect_center (bounds), room.x, height));
      draw_legend (self, self->scene, TRUE);
      scope_scene_reserve (self->scene,
                           scope_rect_make (bounds.left, bounds.bottom, 0,
                                            scope_legend_measure (self->scene, draw_largest_legend,
                                                                  self)));
      return;
    }

  scope_scene_make_elastic (self->scene);
  draw_legend (self, scope_scene_get_footer (self->scene), TRUE);
  if (!scope_chart_has_numbers (chart))
    scope_figure_add_note (SCOPE_FIGURE (dag), "%s", get_numbers_note ());
}

/* An overview's shapes depend on the size of its type, and not on the room. */
static gboolean
is_same_overview (const ScopeScene *last, const ScopePage *page)
{
  return last != NULL && scope_scene_get_page (last)->is_screen && page->is_screen &&
         scope_scene_get_footer (last) != NULL &&
         scope_scene_get_page (last)->font_size == page->font_size;
}

static void
draw_overview (ScopeFigure *figure, const ScopeDagDrawing *self)
{
  ScopeScene *last = scope_figure_get_last_scene (figure);

  scope_scene_make_elastic (self->scene);
  if (is_same_overview (last, scope_scene_get_page (self->scene)))
    scope_scene_borrow_shapes (self->scene, last);
  else
    scope_dag_draw_overview (self);
  draw_legend (self, scope_scene_get_footer (self->scene), FALSE);

  if (scope_scene_get_page (self->scene)->is_screen)
    scope_figure_add_note (figure,
                           _ ("Terms are named as far as there is room. Zoom in for more."));
  else if (self->n_scales > 0)
    scope_figure_add_note (figure,
                           _ ("Terms are named as far as there is room, the best scored first."));
  else
    scope_figure_add_note (figure,
                           _ ("Terms are named as far as there is room, from the roots down."));
}

void
scope_dag_draw (ScopeFigure *figure, ScopeScene *scene)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  const char *highlight = scope_settings_get_string (scope_figure_get_settings (figure),
                                                     "highlight");
  guint node = highlight != NULL
                   ? scope_terms_find (terms->dataset->ontology, terms->subgraph, highlight)
                   : SCOPE_NONE;
  g_autofree gboolean *ancestors = node != SCOPE_NONE ? scope_terms_flag_kin (terms, node, SCOPE_UP)
                                                      : NULL;
  g_autofree gboolean *descendants = node != SCOPE_NONE
                                         ? scope_terms_flag_kin (terms, node, SCOPE_DOWN)
                                         : NULL;
  g_autoptr (GArray) relations = scope_dag_list_relations (terms);
  g_autoptr (ScopeChart) chart = NULL;
  ScopePoint room = scope_scene_get_room (scene);
  ScopeDagDrawing drawing = { terms,
                              terms->subgraph->graph,
                              SCOPE_DAG (figure)->result->layout,
                              scene,
                              .kin = { ancestors, descendants },
                              .relations = relations };

  if (highlight != NULL && node == SCOPE_NONE)
    scope_figure_warn (figure, _ ("The highlighted term %s is not in the graph."), highlight);

  choose_scales (&drawing, figure);
  room.y -= scope_legend_measure (scene, draw_largest_legend, &drawing);
  if (!scope_scene_get_page (scene)->is_screen &&
      room.y < LEAST_HEIGHT * scope_scene_get_page (scene)->font_size)
    scope_figure_warn (figure, _ ("The legend leaves little of this page for the graph, "
                                  "and the two may be shrunk to fit."));

  if (!scope_scene_get_page (scene)->is_cropped)
    chart = scope_chart_new (&drawing, room);
  if (chart == NULL && scope_scene_get_page (scene)->is_screen)
    {
      chart = scope_chart_new (&drawing, (ScopePoint){ room.x, MOST_SCREENFULS * room.y });
      if (chart != NULL)
        scope_scene_set_scrolling (scene, SCOPE_SCROLLS_FROM_TOP);
    }

  if (chart != NULL)
    draw_chart (SCOPE_DAG (figure), &drawing, chart);
  else
    draw_overview (figure, &drawing);
}
