#include "figure/boxes/scope-boxes-private.h"

#include <glib/gi18n.h>

#include "figure/scene/scope-legend.h"
#include "figure/scope-palette.h"

/* A taller pile has its headers at the foot too. */
#define TALL_PILE 700

static ScopeColor
get_column_color (const ScopeBoxes *self, ScopePalette palette, guint column)
{
  const ScopeOrder *order = self->pile->order;

  return scope_palette_get_spectrum (palette, order->places[column] /
                                                  (double) MAX (order->n_columns - 1, 1));
}

static ScopeColor
get_grey (const ScopeBoxes *self, guint degree)
{
  return scope_palette_get_heat (SCOPE_PALETTE_GREY,
                                 (degree - 1) / (double) MAX (self->pile->order->n_columns - 1, 1));
}

static ScopeColor
get_box_color (const ScopeBoxes *self, ScopePalette palette, const ScopeIntersection *box)
{
  double mean[3] = { 0, 0, 0 };

  if (palette == SCOPE_PALETTE_GREY)
    return get_grey (self, box->degree);

  for (guint i = 0; i < box->degree; i++)
    for (guint channel = 0; channel < 3; channel++)
      mean[channel] += scope_color_get (get_column_color (self, palette, box->sets[i]), channel) /
                       box->degree;
  return scope_color_new (mean[0], mean[1], mean[2], 1);
}

static void
draw_headers (const ScopeBoxes *self, ScopeScene *scene, ScopePalette palette, gboolean below)
{
  for (guint c = 0; c < self->pile->order->n_columns; c++)
    scope_headers_draw (&self->headers, scene, c,
                        scope_headers_get_rect (&self->headers, self->pile, c, below),
                        SCOPE_ID (SCOPE_BOXES_HEADER, c), get_column_color (self, palette, c));
}

static void
draw_grey_legend (const ScopeBoxes *self, ScopeScene *scene)
{
  guint n_columns = self->pile->order->n_columns;
  g_autofree ScopeColor *greys = g_new (ScopeColor, n_columns);
  ScopeLegend legend = scope_legend_begin (scene);

  for (guint i = 0; i < n_columns; i++)
    greys[i] = get_grey (self, i + 1);
  scope_legend_add_counts (&legend, _ ("Number of columns"), greys, n_columns);
}

void
scope_boxes_draw (ScopeFigure *figure, ScopeScene *scene)
{
  const ScopeBoxes *self = SCOPE_BOXES (figure);
  ScopePalette palette = scope_settings_get_int (scope_figure_get_settings (figure), "palette");

  scope_pile_draw_guides (self->pile, scene);
  draw_headers (self, scene, palette, FALSE);
  if (self->pile->height > TALL_PILE)
    draw_headers (self, scene, palette, TRUE);

  for (guint b = 0; b < self->boxes->n_items; b++)
    {
      ScopeColor color = get_box_color (self, palette, &self->boxes->items[b]);

      scope_pile_draw_box (self->pile, scene, b, SCOPE_ID (SCOPE_BOXES_BOX, b), color);
      scope_boxes_draw_label (self, scene, b, scope_color_for_text (color));
    }

  if (palette == SCOPE_PALETTE_GREY)
    draw_grey_legend (self, scene);
}
