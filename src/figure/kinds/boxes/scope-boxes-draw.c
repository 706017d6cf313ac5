#include "figure/kinds/boxes/scope-boxes-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/membership/scope-cell.h"
#include "figure/scene/scope-legend.h"

/* A pile taller than so many sizes of the type has its headers at the foot too, unless pages
 * repeat them or a screen pins them. */
#define TALL_PILE 110

/* In sizes of the smallest type: what the note on names that are only counted takes on paper. */
#define NOTE_ROOM 4

/* To fill a screen, boxes grow at most so many times as tall as their labels need. */
#define MOST_STRETCH 3

#define CELL_PADDING 2
#define MOST_NOTE_LINES 8

/* Each category has its own order, so there a colour goes by the column and not by its place. */
static ScopeColor
get_column_color (const ScopeBoxes *self, ScopePalette palette, guint column)
{
  const ScopeColumnOrder *order = self->result->layout->order;
  ScopeColor own = scope_sets_get (self->result->view.columns, column)->color;
  guint place = self->result->view.category != NULL ? column : order->places[column];

  if (own != 0 && palette != SCOPE_PALETTE_GREY)
    return own;
  return scope_palette_get_spectrum (palette, place / (double) MAX (order->n_columns - 1, 1));
}

ScopeColor
scope_boxes_find_column_color (const ScopeBoxes *self,
                               ScopePalette palette,
                               gboolean sets_as_columns,
                               const char *key)
{
  guint column;

  g_return_val_if_fail (self != NULL && key != NULL, 0);

  column = scope_sets_find (self->result->view.columns, key);
  if (column == SCOPE_NONE || self->result->view.sets_as_columns != sets_as_columns)
    return 0;
  return get_column_color (self, palette, column);
}

static ScopePalette
get_palette (const ScopeBoxes *self)
{
  return scope_settings_get_int (scope_figure_get_settings ((ScopeFigure *) self), "palette");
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
  if (scope_membership_view_get_own_color (&self->result->view, box->members[0]) != 0)
    return scope_membership_view_get_own_color (&self->result->view, box->members[0]);

  for (guint i = 0; i < box->degree; i++)
    for (guint channel = 0; channel < 3; channel++)
      mean[channel] += scope_color_get (get_column_color (self, palette, box->sets[i]), channel) /
                       box->degree;
  return scope_color_new (mean[0], mean[1], mean[2], 1);
}

static void
draw_headers (const ScopeBoxes *self, ScopeScene *scene, const ScopeHeaders *headers, double top)
{
  for (guint c = 0; c < self->layout->order->n_columns; c++)
    {
      guint place = self->layout->order->places[c];
      ScopeStyle style = { .id = SCOPE_ID (SCOPE_BOXES_HEADER, c),
                           .fill = get_column_color (self, get_palette (self), c) };

      scope_headers_draw (headers, scene, c, place,
                          scope_headers_get_rect (headers, self->layout->edges, place, top),
                          &style);
    }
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

static void
draw_legend (ScopeScene *scene, gconstpointer figure)
{
  const ScopeBoxes *self = figure;
  ScopePalette palette = get_palette (self);

  if (palette == SCOPE_PALETTE_GREY && !self->result->view.graded)
    draw_grey_legend (self, scene);
  scope_cell_draw_legend (scene, &self->result->view, palette, palette != SCOPE_PALETTE_GREY);
}

static ScopeFont
get_note_font (const ScopeScene *scene)
{
  return (ScopeFont){ scope_scene_get_page (scene)->font_size };
}

static GStrv
wrap_note (const ScopeBoxes *self, ScopeScene *scene, const ScopeMembership *cell, guint column)
{
  guint place = self->layout->order->places[column];
  double width = scope_box_layout_measure (self->layout, (ScopePiece){ place, place }) -
                 CELL_PADDING;

  if (cell->note == NULL)
    return g_new0 (char *, 1);
  return scope_typesetter_wrap (scope_scene_get_typesetter (scene), cell->note,
                                get_note_font (scene), width, MOST_NOTE_LINES);
}

static double
measure_note (const ScopeScene *scene, GStrv lines)
{
  return g_strv_length (lines) * get_note_font (scene).size * SCOPE_LINE_SPACING;
}

double
scope_boxes_measure_foot (const ScopeBoxes *self, ScopeScene *scene, guint box)
{
  const ScopeIntersection *item = &self->result->boxes->items[box];
  double height = 0;

  for (guint i = 0; self->result->view.dataset->attributes != NULL && i < item->degree; i++)
    {
      const ScopeMembership *cell =
          scope_membership_view_get_cell (&self->result->view, item->members[0], item->sets[i]);
      g_auto (GStrv) lines = wrap_note (self, scene, cell, item->sets[i]);

      height = fmax (height, measure_note (scene, lines) +
                                 (cell->age_to > 0 ? scope_cell_get_bar_height (scene) + 1 : 0));
    }

  return height > 0 ? height + 1 : 0;
}

static void
draw_foot (const ScopeBoxes *self,
           ScopeScene *scene,
           const ScopeMembership *cell,
           guint column,
           ScopeRect rect,
           ScopeColor ink)
{
  g_auto (GStrv) lines = wrap_note (self, scene, cell, column);
  double bottom = rect.bottom - 2;

  if (cell->age_to > 0)
    {
      double padding = MIN (CELL_PADDING, scope_rect_width (rect) / 8);

      scope_cell_draw_ages (scene, cell,
                            (ScopeRect){ rect.left + padding,
                                         bottom - scope_cell_get_bar_height (scene),
                                         rect.right - padding, bottom });
      bottom -= scope_cell_get_bar_height (scene) + 1;
    }

  scope_scene_add_lines (scene, (const char *const *) lines,
                         (ScopePoint){ scope_rect_center (rect).x,
                                       bottom - measure_note (scene, lines) / 2 },
                         &(ScopeTextStyle){ get_note_font (scene), ink, SCOPE_ANCHOR_MIDDLE });
}

/* Neighbours that are equally serious share one, so that it does not cross their label. */
static void
draw_outlines (const ScopeBoxes *self, ScopeScene *scene, ScopePalette palette, guint box)
{
  const guint *columns = self->layout->order->columns;
  const GArray *pieces = self->layout->pieces[box];
  guint name = self->result->boxes->items[box].members[0];

  for (guint i = 0; i < pieces->len; i++)
    {
      ScopePiece piece = g_array_index (pieces, ScopePiece, i);

      for (ScopePiece run = { piece.first, piece.first }; run.first <= piece.last;
           run.first = ++run.last)
        {
          const ScopeMembership *cell = scope_membership_view_get_cell (&self->result->view, name,
                                                                        columns[run.first]);

          while (run.last < piece.last &&
                 scope_membership_view_get_cell (&self->result->view, name, columns[run.last + 1])
                         ->seriousness == cell->seriousness)
            run.last++;
          scope_cell_outline (scene, &self->result->view, cell, palette,
                              scope_box_layout_get_rect (self->layout, box, run));
        }
    }
}

static void
draw_box (const ScopeBoxes *self, ScopeScene *scene, const ScopeBoxLabels *labels, guint box)
{
  ScopePalette palette = get_palette (self);
  const ScopeIntersection *item = &self->result->boxes->items[box];
  const ScopeMembershipView *view = &self->result->view;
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
      draw_foot (self, scene, cell, item->sets[i], rect, scope_color_for_text (own));
    }

  if (view->graded)
    draw_outlines (self, scene, palette, box);
  scope_box_labels_draw (labels, self, scene, box, scope_color_for_text (color));
}

static ScopeBoxLabels *
fit_labels (ScopeBoxes *self, ScopeScene *scene, double size)
{
  scope_boxes_fit_columns (self, scene, (ScopeFont){ size });
  return scope_box_labels_new (self, scene, (ScopeFont){ size }, scope_boxes_get_most_lines (self));
}

static double
estimate_height (ScopeBoxLayout *layout)
{
  return scope_stack_boxes_roughly (layout->stacked, layout->n_boxes, layout->order->n_columns);
}

/* The smallest type is for names that would be cramped or unlisted, or a pile too tall for paper. A
 * screen scrolls instead. */
static ScopeBoxLabels *
choose_labels (ScopeBoxes *self, ScopeScene *scene, double height)
{
  const ScopePage *page = scope_scene_get_page (scene);
  g_autoptr (ScopeBoxLabels) labels = fit_labels (self, scene, scope_page_get_text_size (page));

  if (labels->n_cramped == 0 &&
      (page->is_screen || (labels->n_unlisted == 0 && estimate_height (self->layout) <= height)))
    return g_steal_pointer (&labels);
  return fit_labels (self, scene, page->font_size);
}

/* Takes the labels. Where they only count some names, and the page has height to spare, it gives
 * all boxes as many more lines as fit. */
static ScopeBoxLabels *
use_spare_height (ScopeBoxes *self, ScopeScene *scene, ScopeBoxLabels *labels, double height)
{
  ScopeFont font = labels->font;
  guint fitting = scope_boxes_get_most_lines (self);
  guint too_many;

  if (labels->n_unlisted == 0 || scope_scene_get_page (scene)->height == 0 ||
      estimate_height (self->layout) > height ||
      scope_settings_get_int (scope_figure_get_settings (SCOPE_FIGURE (self)), "lines") > 0)
    return labels;

  too_many = (guint) (height / (SCOPE_LINE_SPACING * font.size)) + 1;
  while (fitting < too_many - 1)
    {
      guint n_lines = MIN (2 * fitting, (fitting + too_many) / 2);

      scope_box_labels_free (scope_box_labels_new (self, scene, font, n_lines));
      if (estimate_height (self->layout) <= height)
        fitting = n_lines;
      else
        too_many = n_lines;
    }

  scope_box_labels_free (labels);
  return scope_box_labels_new (self, scene, font, fitting);
}

static void
note_missing_names (ScopeFigure *figure, const ScopeBoxLabels *labels)
{
  if (labels->n_unlisted > 0)
    scope_figure_add_note (figure,
                           ngettext ("%s name does not fit, and is only counted in its box.",
                                     "%s names do not fit, and are only counted in their boxes.",
                                     labels->n_unlisted),
                           scope_format_size (labels->n_unlisted).text);
  if (labels->n_blank > 0)
    scope_figure_add_note (figure,
                           ngettext ("%s box is too narrow for its names.",
                                     "%s boxes are too narrow for their names.", labels->n_blank),
                           scope_format_size (labels->n_blank).text);
}

static double
measure_narrowest (const ScopeBoxLayout *layout)
{
  double width = INFINITY;

  for (guint place = 0; place < layout->order->n_columns; place++)
    width = fmin (width, scope_box_layout_measure (layout, (ScopePiece){ place, place }));
  return width;
}

static ScopeBoxLayout *
copy_layout (ScopeBoxes *self)
{
  self->layout = scope_figure_keep (self, scope_box_layout_copy (self->result->layout),
                                    scope_box_layout_free);
  return self->layout;
}

void
scope_boxes_draw (ScopeFigure *figure, ScopeScene *scene)
{
  ScopeBoxes *self = SCOPE_BOXES (figure);
  ScopeBoxLayout *layout = copy_layout (self);
  const ScopePage *page = scope_scene_get_page (scene);
  double height = scope_scene_get_room (scene).y - scope_legend_measure (scene, draw_legend, self);
  g_autoptr (ScopeBoxLabels) labels = choose_labels (self, scene, height - 3 * page->font_size);
  ScopeHeaders headers = scope_headers_fit (self->result->view.columns, figure, scene,
                                            measure_narrowest (layout));
  double top = -scope_headers_get_height (&headers);

  draw_headers (self, scene, &headers, top);
  scope_headers_draw_groups (&self->result->view, layout->order->columns, scene, layout->edges,
                             top);
  scope_scene_mark_head (scene);
  scope_scene_set_scrolling (scene, SCOPE_SCROLLS_FROM_FOOT);
  height += scope_scene_get_bounds (scene).top;

  labels = use_spare_height (self, scene, labels,
                             height - (page->is_screen ? 0 : NOTE_ROOM * page->font_size));
  note_missing_names (figure, labels);
  scope_box_layout_stack (layout);
  if (page->is_screen && page->height > 0 && layout->height < height)
    scope_box_layout_stretch (layout, MIN (height / layout->height, MOST_STRETCH));

  scope_box_layout_draw_guides (layout, scene);
  for (guint b = 0; b < self->result->boxes->n_items; b++)
    draw_box (self, scene, labels, b);
  if (page->height == 0 && layout->height > TALL_PILE * page->font_size &&
      headers.style <= SCOPE_HEADERS_UPWARDS)
    draw_headers (self, scene, &headers, layout->height + 2);

  scope_scene_mark_foot (scene);
  draw_legend (scene, self);
}
