#include "figure/boxes/scope-boxes-private.h"

#include <glib/gi18n.h>

#include "figure/boxes/scope-cell.h"
#include "figure/scene/scope-legend.h"

/* A taller pile has its headers at the foot too. */
#define TALL_PILE 700

#define AGE_BAR_HEIGHT 9
#define CELL_PADDING 3
#define MOST_NOTE_LINES 3

static const ScopeFont note_font = { 7.5 };

/* Each category has its own order, so there a colour goes by the column and not by its place. */
static ScopeColor
get_column_color (const ScopeBoxes *self, ScopePalette palette, guint column)
{
  const ScopeColumnOrder *order = self->layout->order;
  ScopeColor own = scope_sets_get (self->view.columns, column)->color;
  guint place = self->view.category != NULL ? column : order->places[column];

  if (own != 0 && palette != SCOPE_PALETTE_GREY)
    return own;
  return scope_palette_get_spectrum (palette, place / (double) MAX (order->n_columns - 1, 1));
}

static ScopeColor
get_grey (const ScopeBoxes *self, guint degree)
{
  return scope_palette_get_heat (SCOPE_PALETTE_GREY,
                                 (degree - 1) /
                                     (double) MAX (self->layout->order->n_columns - 1, 1));
}

static ScopeColor
get_box_color (const ScopeBoxes *self, ScopePalette palette, const ScopeIntersection *box)
{
  double mean[3] = { 0, 0, 0 };

  if (palette == SCOPE_PALETTE_GREY)
    return get_grey (self, box->degree);
  if (scope_membership_view_get_own_color (&self->view, box->members[0]) != 0)
    return scope_membership_view_get_own_color (&self->view, box->members[0]);

  for (guint i = 0; i < box->degree; i++)
    for (guint channel = 0; channel < 3; channel++)
      mean[channel] += scope_color_get (get_column_color (self, palette, box->sets[i]), channel) /
                       box->degree;
  return scope_color_new (mean[0], mean[1], mean[2], 1);
}

static void
draw_headers (const ScopeBoxes *self, ScopeScene *scene, ScopePalette palette, gboolean below)
{
  for (guint c = 0; c < self->layout->order->n_columns; c++)
    scope_headers_draw (&self->headers, scene, c,
                        scope_headers_get_rect (&self->headers, self->layout, c, below),
                        SCOPE_ID (SCOPE_BOXES_HEADER, c), get_column_color (self, palette, c));
}

static void
draw_grey_legend (const ScopeBoxes *self, ScopeScene *scene)
{
  guint n_columns = self->layout->order->n_columns;
  g_autofree ScopeColor *greys = g_new (ScopeColor, n_columns);
  ScopeLegend legend = scope_legend_begin (scene);

  for (guint i = 0; i < n_columns; i++)
    greys[i] = get_grey (self, i + 1);
  scope_legend_add_counts (&legend, _ ("Number of columns"), greys, n_columns);
}

static GStrv
wrap_note (const ScopeBoxes *self, ScopeTypesetter *typesetter, const ScopeMembership *cell)
{
  if (cell->note == NULL)
    return g_new0 (char *, 1);
  return scope_typesetter_wrap (typesetter, cell->note, note_font,
                                self->headers.column_width - 2 * CELL_PADDING, MOST_NOTE_LINES);
}

static double
measure_note (GStrv lines)
{
  return g_strv_length (lines) * note_font.size * SCOPE_LINE_SPACING;
}

double
scope_boxes_measure_foot (const ScopeBoxes *self, ScopeTypesetter *typesetter, guint box)
{
  const ScopeIntersection *item = &self->boxes->items[box];
  double height = 0;

  for (guint i = 0; self->view.dataset->attributes != NULL && i < item->degree; i++)
    {
      const ScopeMembership *cell = scope_membership_view_get_cell (&self->view, item->members[0],
                                                                    item->sets[i]);
      g_auto (GStrv) lines = wrap_note (self, typesetter, cell);

      height = fmax (height, measure_note (lines) + (cell->age_to > 0 ? AGE_BAR_HEIGHT + 1 : 0));
    }

  return height > 0 ? height + 1 : 0;
}

static void
draw_foot (const ScopeBoxes *self,
           ScopeScene *scene,
           const ScopeMembership *cell,
           ScopeRect rect,
           ScopeColor ink)
{
  g_auto (GStrv) lines = wrap_note (self, scope_scene_get_typesetter (scene), cell);
  double bottom = rect.bottom - 2;

  if (cell->age_to > 0)
    {
      scope_cell_draw_ages (scene, cell,
                            (ScopeRect){ rect.left + CELL_PADDING, bottom - AGE_BAR_HEIGHT,
                                         rect.right - CELL_PADDING, bottom });
      bottom -= AGE_BAR_HEIGHT + 1;
    }

  scope_scene_add_lines (scene, (const char *const *) lines,
                         (ScopePoint){ scope_rect_center (rect).x,
                                       bottom - measure_note (lines) / 2 },
                         &(ScopeTextStyle){ note_font, ink, SCOPE_ANCHOR_MIDDLE });
}

/* Neighbours that are equally serious share one, so that it does not cross their label. */
static void
draw_outlines (const ScopeBoxes *self, ScopeScene *scene, ScopePalette palette, guint box)
{
  const guint *columns = self->layout->order->columns;
  const GArray *pieces = self->layout->pieces[box];
  guint name = self->boxes->items[box].members[0];

  for (guint i = 0; i < pieces->len; i++)
    {
      ScopePiece piece = g_array_index (pieces, ScopePiece, i);

      for (ScopePiece run = { piece.first, piece.first }; run.first <= piece.last;
           run.first = ++run.last)
        {
          const ScopeMembership *cell = scope_membership_view_get_cell (&self->view, name,
                                                                        columns[run.first]);

          while (run.last < piece.last &&
                 scope_membership_view_get_cell (&self->view, name, columns[run.last + 1])
                         ->seriousness == cell->seriousness)
            run.last++;
          scope_cell_outline (scene, &self->view, cell, palette,
                              scope_box_layout_get_rect (self->layout, box, run));
        }
    }
}

static void
draw_box (const ScopeBoxes *self, ScopeScene *scene, ScopePalette palette, guint box)
{
  const ScopeIntersection *item = &self->boxes->items[box];
  const ScopeMembershipView *view = &self->view;
  ScopeColor usual = get_box_color (self, palette, item);
  guint labelled =
      self->layout->order->columns[scope_box_layout_get_widest_piece (self->layout, box).first];
  ScopeColor color = scope_cell_get_color (
      view, scope_membership_view_get_cell (view, item->members[0], labelled), palette, usual);

  scope_box_layout_draw_box (self->layout, scene, box, SCOPE_ID (SCOPE_BOXES_BOX, box), color);

  for (guint i = 0; view->dataset->attributes != NULL && i < item->degree; i++)
    {
      const ScopeMembership *cell = scope_membership_view_get_cell (view, item->members[0],
                                                                    item->sets[i]);
      ScopeRect rect = scope_box_layout_get_cell (self->layout, box, item->sets[i]);
      ScopeColor own = scope_cell_get_color (view, cell, palette, usual);

      if (own != color || cell->partial || view->graded)
        scope_cell_fill (scene, view, cell, palette, rect, usual);
      draw_foot (self, scene, cell, rect, scope_color_for_text (own));
    }

  if (view->graded)
    draw_outlines (self, scene, palette, box);
  scope_boxes_draw_label (self, scene, box, scope_color_for_text (color));
}

static void
draw_groups (const ScopeBoxes *self, ScopeScene *scene)
{
  const ScopeColumnOrder *order = self->layout->order;
  ScopeRect first = scope_headers_get_rect (&self->headers, self->layout, order->columns[0], FALSE);

  scope_headers_draw_groups (&self->view, order->columns, scene, self->layout->edges, first.top);
}

void
scope_boxes_draw (ScopeFigure *figure, ScopeScene *scene)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  ScopePalette palette = scope_settings_get_int (scope_figure_get_settings (figure), "palette");

  draw_headers (self, scene, palette, FALSE);
  draw_groups (self, scene);
  scope_scene_mark_head (scene);
  scope_scene_set_scrolling (scene, SCOPE_SCROLLS_FROM_FOOT);

  scope_box_layout_draw_guides (self->layout, scene);
  if (self->layout->height > TALL_PILE)
    draw_headers (self, scene, palette, TRUE);
  for (guint b = 0; b < self->boxes->n_items; b++)
    draw_box (self, scene, palette, b);

  if (palette == SCOPE_PALETTE_GREY && !self->view.graded)
    draw_grey_legend (self, scene);
  scope_cell_draw_legend (scene, &self->view, palette, palette != SCOPE_PALETTE_GREY);
}
