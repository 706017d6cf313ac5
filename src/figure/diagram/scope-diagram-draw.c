#include "figure/diagram/scope-diagram-labels.h"

#include <glib/gi18n.h>

#include "figure/scope-palette.h"

#define ZONE_TOLERANCE 0.1
#define SMALLEST_SIDE_MM 20

/* The diagram starts at this share of the room, and shrinks by steps until its names fit around it.
 */
#define FIRST_SHARE 0.93
#define SHRINKING 0.87
#define MOST_SHRINKINGS 9

/* A diagram under so many sizes of the type would be lost among its labels. The whole figure is
 * shrunk instead. */
#define LEAST_SIDE 9

/* Where a page has no height, a diagram is at most so many times as tall as the page is wide. */
#define MOST_TALLNESS 1.2

/* Largest first, so that small ones lie on top. */
static void
collect_outlines (ScopeEulerOutlines *drawing)
{
  ScopeEuler *self = drawing->figure;
  ScopePalette palette = scope_settings_get_int (scope_figure_get_settings (SCOPE_FIGURE (self)),
                                                 "palette");

  for (guint s = 0; s < self->spec->n_sets; s++)
    {
      guint at = drawing->n_outlines;

      if (scope_mask_first (scope_euler_get_twins (self, s)) != s)
        continue;

      for (; at > 0 && scope_sets_get (self->sets, drawing->sets[at - 1])->size <
                           scope_sets_get (self->sets, s)->size;
           at--)
        drawing->sets[at] = drawing->sets[at - 1];
      drawing->sets[at] = s;
      drawing->n_outlines++;
    }

  for (guint o = 0; o < drawing->n_outlines; o++)
    drawing->colors[o] = scope_palette_get_set_color (palette, scope_sets_get (self->sets,
                                                                               drawing->sets[o]));
}

static void
set_scale (ScopeEulerOutlines *drawing, double scale)
{
  drawing->figure->scale = scale;

  for (guint o = 0; o < drawing->n_outlines; o++)
    {
      drawing->outlines[o] = drawing->figure->ellipses[drawing->sets[o]];
      scope_ellipse_transform (&drawing->outlines[o], 0, scale, (ScopePoint){ 0, 0 });
    }
}

/* The deeper the pile of fills, the thinner each, so that numbers stay readable. */
static void
draw_fills (const ScopeEulerOutlines *drawing,
            ScopeScene *scene,
            const ScopeArrangement *arrangement)
{
  guint deepest = 1;

  for (guint r = 1; r < arrangement->n_regions; r++)
    deepest = MAX (deepest, scope_mask_count (arrangement->regions[r].sets));

  for (guint o = 0; o < drawing->n_outlines; o++)
    scope_scene_add_ellipse (scene, &drawing->outlines[o],
                             &(ScopeStyle){ .fill = scope_color_with_alpha (
                                                drawing->colors[o], MIN (0.25, 0.8 / deepest)) });
}

static void
draw_outlines (const ScopeEulerOutlines *drawing, ScopeScene *scene)
{
  for (guint o = 0; o < drawing->n_outlines; o++)
    {
      ScopeStyle style = { .id = SCOPE_ID (SCOPE_EULER_SET, drawing->sets[o]),
                           .stroke = drawing->colors[o],
                           .line_width = drawing->n_outlines > 8 ? 1 : 1.3 };

      scope_scene_add_ellipse (scene, &drawing->outlines[o], &style);
    }
}

static guint
find_drawn_region (const ScopeEulerOutlines *drawing,
                   const ScopeArrangement *arrangement,
                   ScopeMask sets)
{
  ScopeMask outlines = 0;

  for (guint o = 0; o < drawing->n_outlines; o++)
    outlines |= scope_mask_has (sets, drawing->sets[o]) ? scope_mask_bit (o) : 0;

  for (guint r = 1; r < arrangement->n_regions; r++)
    if (arrangement->regions[r].sets == outlines)
      return r;
  return 0;
}

static void
free_region_outline (gpointer outline)
{
  if (outline != NULL)
    scope_region_outline_free (outline);
}

/* Of ScopeRegionOutline, or NULL for a region that is not drawn. Also finds each one's pole, in
 * sizes of the diagram. */
static GPtrArray *
trace_regions (const ScopeEulerOutlines *drawing,
               const ScopeArrangement *arrangement,
               ScopePoint *poles)
{
  GPtrArray *outlines = g_ptr_array_new_with_free_func (free_region_outline);

  for (guint r = 0; r < drawing->figure->regions->len; r++)
    {
      const ScopeEulerRegion *region = scope_euler_get_region (drawing->figure, r);
      guint drawn = region->drawn > 0 ? find_drawn_region (drawing, arrangement, region->sets) : 0;
      ScopeRegionOutline *outline = drawn != 0
                                        ? scope_region_outline_new (arrangement, drawing->outlines,
                                                                    drawn, ZONE_TOLERANCE)
                                        : NULL;

      poles[r] = outline != NULL ? scope_point_step ((ScopePoint){ 0, 0 }, outline->pole,
                                                     1 / drawing->figure->scale)
                                 : (ScopePoint){ NAN, NAN };
      g_ptr_array_add (outlines, outline);
    }

  return outlines;
}

/* Adds unseen shapes for the pointer to find, scaled from the size at which they were traced. */
static void
add_regions (ScopeScene *scene, const GPtrArray *outlines, double factor)
{
  for (guint r = 0; r < outlines->len; r++)
    {
      const ScopeRegionOutline *outline = outlines->pdata[r];

      for (guint l = 0; outline != NULL && l < outline->loops->len; l++)
        {
          GArray *loop = outline->loops->pdata[l];
          ScopePoint *points = (gpointer) loop->data;

          for (guint i = 0; i < loop->len; i++)
            points[i] = scope_point_step ((ScopePoint){ 0, 0 }, points[i], factor);
          scope_scene_step_polygon (scene, points, loop->len);
        }

      scope_scene_add_path (scene, &(ScopeStyle){ .id = SCOPE_ID (SCOPE_EULER_REGION, r),
                                                  .flags = SCOPE_SHAPE_CONTROL });
    }
}

static ScopeRect
get_view (const ScopeEuler *self, const ScopePage *page)
{
  return page->is_screen ? self->view
                         : scope_ellipses_get_bounds (self->ellipses, self->spec->n_sets);
}

/* The scale that the "size" setting asks for, or 0. */
static double
get_wanted_scale (ScopeEuler *self)
{
  int side_mm = scope_settings_get_int (scope_figure_get_settings (SCOPE_FIGURE (self)), "size");

  return side_mm > 0 ? SCOPE_PT_PER_MM * MAX (side_mm, SMALLEST_SIDE_MM) : 0;
}

/* The room for the diagram and its labels. A page without a width is as wide as a set size needs.
 */
static ScopePoint
get_room (ScopeEuler *self, const ScopeScene *scene)
{
  ScopePoint room = scope_scene_get_room (scene);

  if (scope_scene_get_page (scene)->width == 0 && get_wanted_scale (self) > 0)
    room.x = INFINITY;
  return room;
}

static double
choose_first_scale (ScopeEuler *self, const ScopeScene *scene)
{
  const ScopePage *page = scope_scene_get_page (scene);
  ScopeRect view = get_view (self, page);
  ScopePoint room = get_room (self, scene);
  double fitting = MIN (room.x / scope_rect_width (view), room.y / scope_rect_height (view));
  double least = LEAST_SIDE * page->font_size;
  double usual = SCOPE_PT_PER_MM * (70 + 11 * sqrt (self->intersections->n_items)) *
                 page->font_size / SCOPE_USUAL_FONT_SIZE;

  fitting = MAX (fitting, least);
  if (get_wanted_scale (self) > 0)
    return fmin (get_wanted_scale (self), fitting);
  if (page->width == 0)
    return MIN (usual, FIRST_SHARE * fitting);
  return FIRST_SHARE * (page->is_screen
                            ? fitting
                            : MIN (fitting, MOST_TALLNESS * room.x / scope_rect_height (view)));
}

/* The room, around the middle of the diagram at its present scale. */
static ScopeRect
get_frame (ScopeEuler *self, const ScopeScene *scene)
{
  ScopePoint room = get_room (self, scene);
  ScopePoint center = scope_point_step (
      (ScopePoint){ 0, 0 }, scope_rect_center (get_view (self, scope_scene_get_page (scene))),
      self->scale);

  return (ScopeRect){ center.x - room.x / 2, center.y - room.y / 2, center.x + room.x / 2,
                      center.y + room.y / 2 };
}

/* Shrinks the diagram until its names fit in the room. If they never do, they go where they can. */
static ScopeEulerLabels *
fit_labels (ScopeEulerOutlines *drawing, ScopeScene *scene, const ScopePoint *poles)
{
  double first_scale = drawing->figure->scale;
  double least_scale = MIN (first_scale, LEAST_SIDE * scope_scene_get_page (scene)->font_size);

  for (guint i = 0; i <= MOST_SHRINKINGS && first_scale * pow (SHRINKING, i) >= least_scale; i++)
    {
      ScopeEulerLabels *labels;
      ScopeRect frame;

      set_scale (drawing, first_scale * pow (SHRINKING, i));
      frame = scope_rect_grow (get_frame (drawing->figure, scene), -SCOPE_EULER_LABEL_MARGIN);
      labels = scope_euler_labels_new (drawing, poles, scene, &frame);
      if (labels != NULL)
        return labels;
    }

  set_scale (drawing, fmax (first_scale * pow (SHRINKING, MOST_SHRINKINGS / 2.0), least_scale));
  return scope_euler_labels_new (drawing, poles, scene, NULL);
}

static void
note_what_is_lost (ScopeEuler *self, const ScopeEulerLabels *labels)
{
  ScopeFigure *figure = SCOPE_FIGURE (self);

  if (self->scale < get_wanted_scale (self))
    scope_figure_add_screen_note (figure, _ ("The page has room for a diagram of only %s mm."),
                                  scope_format_decimal (self->scale / SCOPE_PT_PER_MM, 0).text);
  if (labels->n_unnumbered > 0)
    scope_figure_add_note (figure,
                           ngettext ("%u region is too small for its number.",
                                     "%u regions are too small for their numbers.",
                                     labels->n_unnumbered),
                           labels->n_unnumbered);
  if (labels->n_unnamed > 0)
    scope_figure_add_note (figure,
                           ngettext ("%u region is too small for its members’ names.",
                                     "%u regions are too small for their members’ names.",
                                     labels->n_unnamed),
                           labels->n_unnamed);
}

void
scope_euler_draw (ScopeFigure *figure, ScopeScene *scene)
{
  ScopeEuler *self = SCOPE_EULER (figure);
  const ScopePage *page = scope_scene_get_page (scene);
  double first_scale = choose_first_scale (self, scene);
  g_autofree ScopePoint *poles = g_new (ScopePoint, self->regions->len);
  g_autoptr (ScopeArrangement) arrangement = NULL;
  g_autoptr (GPtrArray) regions = NULL;
  g_autoptr (ScopeEulerLabels) labels = NULL;
  ScopeEulerOutlines drawing = { self };

  collect_outlines (&drawing);
  set_scale (&drawing, first_scale);
  arrangement = scope_arrangement_new (drawing.n_outlines);
  scope_arrangement_update (arrangement, drawing.outlines);
  regions = trace_regions (&drawing, arrangement, poles);
  labels = fit_labels (&drawing, scene, poles);

  /* On a screen the diagram stays where it is, wherever its labels go. */
  if (page->is_screen && page->width > 0 && page->height > 0)
    scope_scene_reserve (scene, get_frame (self, scene));

  draw_fills (&drawing, scene, arrangement);
  add_regions (scene, regions, self->scale / first_scale);
  draw_outlines (&drawing, scene);
  scope_euler_labels_draw (labels, scene);
  note_what_is_lost (self, labels);
}
