#include "figure/diagram/scope-diagram-labels.h"

#include <glib/gi18n.h>

#include "figure/scene/scope-legend.h"
#include "figure/scope-palette.h"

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

/* In sizes of the type: around the labels in a frame, and for a line under them. */
#define FRAME_PADDING 0.8
#define REST_LINE 1.9

/* Light enough for ink on all of them. */
static const ScopeColor shades[] = { 0xf1f7fcff, 0xc3dcf1ff, 0x6fa9dcff };
static const ScopeColor grey_shades[] = { 0xf6f6f6ff, 0xa4a4a8ff };

static int
get_int (const ScopeDiagramOutlines *drawing, const char *setting)
{
  return scope_settings_get_int (scope_figure_get_settings (drawing->figure), setting);
}

/* Largest first, so that small ones lie on top. */
static void
collect_outlines (ScopeDiagramOutlines *drawing)
{
  const ScopeSets *sets = drawing->diagram->sets;

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      guint at = drawing->n_outlines;

      if (scope_mask_first (drawing->diagram->twins[s]) != s)
        continue;

      for (; at > 0 &&
             scope_sets_get (sets, drawing->sets[at - 1])->size < scope_sets_get (sets, s)->size;
           at--)
        drawing->sets[at] = drawing->sets[at - 1];
      drawing->sets[at] = s;
      drawing->n_outlines++;
    }

  for (guint o = 0; o < drawing->n_outlines; o++)
    drawing->colors[o] = scope_palette_get_set_color (get_int (drawing, "palette"),
                                                      scope_sets_get (sets, drawing->sets[o]));
}

static void
set_scale (ScopeDiagramOutlines *drawing, double scale)
{
  drawing->scale = scale;
  for (guint o = 0; o < drawing->n_outlines; o++)
    drawing->outlines[o] = scope_curve_scale (&drawing->diagram->curves[drawing->sets[o]], scale);
}

static void
step_along (ScopeScene *scene, const GArray *points, double scale)
{
  for (guint i = 0; i < points->len; i++)
    scope_scene_step (scene, i == 0 ? SCOPE_STEP_MOVE : SCOPE_STEP_LINE,
                      scale * g_array_index (points, ScopePoint, i).x,
                      scale * g_array_index (points, ScopePoint, i).y);
}

/* A polygon that has an id is left open, so that the pointer finds only its line, as an ellipse's.
 */
static void
add_curve (ScopeScene *scene, const ScopeCurve *curve, const ScopeStyle *style)
{
  ScopePoint start;

  if (curve->corners == NULL)
    {
      scope_scene_add_ellipse (scene, &curve->ellipse, style);
      return;
    }

  start = g_array_index (curve->corners, ScopePoint, 0);
  step_along (scene, curve->corners, curve->scale);
  scope_scene_step (scene, style->id != 0 ? SCOPE_STEP_LINE : SCOPE_STEP_CLOSE,
                    curve->scale * start.x, curve->scale * start.y);
  scope_scene_add_path (scene, style);
}

/* The deeper the pile of fills, the thinner each, so that numbers stay readable. */
static void
fill_sets (const ScopeDiagramOutlines *drawing, ScopeScene *scene)
{
  ScopeMask outlined = 0;
  guint deepest = 1;

  for (guint o = 0; o < drawing->n_outlines; o++)
    outlined |= scope_mask_bit (drawing->sets[o]);
  for (guint r = 0; r < drawing->diagram->regions->len; r++)
    if (scope_diagram_get_region (drawing->diagram, r)->outline != NULL)
      deepest = MAX (deepest, scope_mask_count (
                                  scope_diagram_get_region (drawing->diagram, r)->sets & outlined));

  for (guint o = 0; o < drawing->n_outlines; o++)
    add_curve (scene, &drawing->outlines[o],
               &(ScopeStyle){ .fill = scope_color_with_alpha (drawing->colors[o],
                                                              MIN (0.25, 0.8 / deepest)) });
}

static void
draw_outlines (const ScopeDiagramOutlines *drawing, ScopeScene *scene)
{
  for (guint o = 0; o < drawing->n_outlines; o++)
    add_curve (scene, &drawing->outlines[o],
               &(ScopeStyle){ .id = SCOPE_ID (SCOPE_DIAGRAM_SET, drawing->sets[o]),
                              .stroke = drawing->colors[o],
                              .line_width = drawing->n_outlines > 8 ? 1 : 1.3 });
}

static const ScopeColor *
get_shades (const ScopeDiagramOutlines *drawing, guint *n_shades)
{
  gboolean is_grey = get_int (drawing, "palette") == SCOPE_PALETTE_GREY;

  *n_shades = is_grey ? G_N_ELEMENTS (grey_shades) : G_N_ELEMENTS (shades);
  return is_grey ? grey_shades : shades;
}

/* The smallest and the largest size that a region has, other than 0. */
static void
find_range (const ScopeDiagram *diagram, double *low, double *high)
{
  *high = diagram->intersections->items[0].size;
  *low = diagram->intersections->items[diagram->intersections->n_items - 1].size;
}

static ScopeColor
choose_shade (const ScopeDiagramOutlines *drawing, double size)
{
  guint n_shades;
  const ScopeColor *stops = get_shades (drawing, &n_shades);
  double low;
  double high;

  find_range (drawing->diagram, &low, &high);
  return scope_color_ramp (stops, n_shades, high > low ? log (size / low) / log (high / low) : 1);
}

static void
add_region (const ScopeDiagramOutlines *drawing,
            ScopeScene *scene,
            const ScopeRegionOutline *outline,
            const ScopeStyle *style)
{
  for (guint l = 0; l < outline->loops->len; l++)
    {
      step_along (scene, outline->loops->pdata[l], drawing->scale);
      scope_scene_step (scene, SCOPE_STEP_CLOSE, drawing->scale * outline->pole.x,
                        drawing->scale * outline->pole.y);
    }

  scope_scene_add_path (scene, style);
}

/* Each region has an unseen shape for the pointer to find. */
static void
draw_regions (const ScopeDiagramOutlines *drawing, ScopeScene *scene)
{
  for (guint r = 0; r < drawing->diagram->regions->len; r++)
    {
      const ScopeDiagramRegion *region = scope_diagram_get_region (drawing->diagram, r);

      if (region->outline == NULL)
        continue;
      if (drawing->diagram->shades_by_size && region->wanted > 0)
        add_region (drawing, scene, region->outline,
                    &(ScopeStyle){ .fill = choose_shade (drawing, region->wanted) });
      add_region (drawing, scene, region->outline,
                  &(ScopeStyle){ .id = SCOPE_ID (SCOPE_DIAGRAM_REGION, r),
                                 .flags = SCOPE_SHAPE_CONTROL });
    }
}

/* The count goes into a free corner of the frame, or else under what the frame holds. */
static void
draw_rest (const ScopeDiagramOutlines *drawing, const ScopeDiagramLabels *labels, ScopeScene *scene)
{
  const ScopePage *page = scope_scene_get_page (scene);
  double padding = FRAME_PADDING * page->font_size;
  gboolean is_fixed = !scope_rect_is_empty (drawing->diagram->frame);
  ScopeRect frame = is_fixed ? scope_rect_scale (drawing->diagram->frame, drawing->scale)
                             : scope_rect_grow (scope_scene_get_bounds (scene), padding);
  ScopeTextStyle style = { { scope_page_get_text_size (page) },
                           SCOPE_COLOR_INK,
                           SCOPE_ANCHOR_MIDDLE };
  g_autofree char *text = g_strdup_printf (_ ("In no set: %s"),
                                           scope_format_size (drawing->diagram->rest).text);
  ScopePoint size = {
    scope_typesetter_measure (scope_scene_get_typesetter (scene), text, style.font), style.font.size
  };
  ScopePoint place = { frame.right - padding - size.x / 2, frame.bottom - padding - size.y / 2 };
  gboolean is_placed = FALSE;

  for (guint corner = 0; corner < 4 && !is_placed; corner++)
    {
      ScopePoint center = { corner % 2 == 0 ? place.x : frame.left + padding + size.x / 2,
                            corner < 2 ? place.y : frame.top + padding + size.y / 2 };

      is_placed = scope_labeller_is_outside (labels->labeller,
                                             scope_rect_around (center, size.x, size.y));
      place = is_placed ? center : place;
    }

  if (!is_placed)
    {
      place.y = fmax (is_fixed ? frame.bottom : -INFINITY, scope_scene_get_bounds (scene).bottom) +
                REST_LINE * page->font_size / 2;
      frame.bottom = is_fixed ? frame.bottom : place.y + REST_LINE * page->font_size / 2;
    }

  scope_scene_add_rect (scene, frame,
                        &(ScopeStyle){ .stroke = SCOPE_COLOR_FAINT_INK, .line_width = 0.7 });
  scope_scene_add_rect (scene,
                        scope_rect_grow (scope_scene_add_text (scene, text, place, &style),
                                         SCOPE_DIAGRAM_LABEL_MARGIN),
                        &(ScopeStyle){ .id = SCOPE_ID (SCOPE_DIAGRAM_REST, 0),
                                       .radius = 2,
                                       .flags = SCOPE_SHAPE_CONTROL });
}

static gboolean
has_legend (const ScopeDiagramOutlines *drawing)
{
  return drawing->diagram->shades_by_size ||
         (drawing->diagram->directions != NULL && get_int (drawing, "directions"));
}

static void
draw_legend (ScopeScene *scene, gconstpointer data)
{
  const ScopeDiagramOutlines *drawing = data;
  ScopeLegend legend = scope_legend_begin (scene);

  if (drawing->diagram->shades_by_size)
    {
      g_autofree char *before = NULL;
      guint n_shades;
      const ScopeColor *stops = get_shades (drawing, &n_shades);
      double low;
      double high;

      find_range (drawing->diagram, &low, &high);
      before = g_strdup_printf (_ ("Size, on a logarithmic scale: %s"),
                                scope_format_size (low).text);
      scope_legend_add_ramp (&legend, before, stops, n_shades, scope_format_size (high).text);
    }

  if (drawing->diagram->directions != NULL && get_int (drawing, "directions"))
    scope_legend_add_note (&legend, _ ("↑ up in all of a region’s sets, ↓ down in all, ↕ mixed."));
}

/* The scale that the "size" setting asks for, or 0. */
static double
get_wanted_scale (const ScopeDiagramOutlines *drawing)
{
  int side_mm = get_int (drawing, "size");

  return side_mm > 0 ? SCOPE_PT_PER_MM * MAX (side_mm, SMALLEST_SIDE_MM) : 0;
}

/* The room for the diagram and its labels. A page without a width is as wide as a set size needs.
 */
static ScopePoint
measure_room (const ScopeDiagramOutlines *drawing, const ScopeScene *scene)
{
  const ScopePage *page = scope_scene_get_page (scene);
  ScopePoint room = scope_scene_get_room (scene);

  if (has_legend (drawing))
    room.y -= scope_legend_measure (scene, draw_legend, drawing);
  if (!isnan (drawing->diagram->rest))
    room = scope_point_step (room,
                             (ScopePoint){ 2 * FRAME_PADDING + 0.2, 2 * FRAME_PADDING + REST_LINE },
                             -page->font_size);
  if (page->width == 0 && get_wanted_scale (drawing) > 0)
    room.x = INFINITY;
  return (ScopePoint){ MAX (room.x, page->font_size), MAX (room.y, page->font_size) };
}

static double
choose_first_scale (const ScopeDiagramOutlines *drawing,
                    const ScopePage *page,
                    ScopeRect view,
                    ScopePoint room)
{
  double fitting = MIN (room.x / scope_rect_width (view), room.y / scope_rect_height (view));
  double side = MAX (scope_rect_width (view), scope_rect_height (view));
  guint n_regions = 0;
  double usual;

  for (guint r = 0; r < drawing->diagram->regions->len; r++)
    n_regions += scope_diagram_get_region (drawing->diagram, r)->outline != NULL;
  usual = SCOPE_PT_PER_MM *
          (70 + 11 * sqrt (MAX (n_regions, drawing->diagram->intersections->n_items))) *
          page->font_size / SCOPE_USUAL_FONT_SIZE;

  fitting = MAX (fitting, LEAST_SIDE * page->font_size / side);
  if (get_wanted_scale (drawing) > 0)
    return fmin (get_wanted_scale (drawing), fitting);
  if (page->width == 0)
    return MIN (usual, FIRST_SHARE * fitting);
  return FIRST_SHARE * (page->is_screen
                            ? fitting
                            : MIN (fitting, MOST_TALLNESS * room.x / scope_rect_height (view)));
}

/* The room, around the middle of the view at the present scale. */
static ScopeRect
place_room (const ScopeDiagramOutlines *drawing, ScopeRect view, ScopePoint room)
{
  ScopePoint center = scope_rect_center (scope_rect_scale (view, drawing->scale));

  return (ScopeRect){ center.x - room.x / 2, center.y - room.y / 2, center.x + room.x / 2,
                      center.y + room.y / 2 };
}

/* Shrinks the diagram until its names fit in the room. If they never do, they go where they can. */
static ScopeDiagramLabels *
fit_labels (ScopeDiagramOutlines *drawing, ScopeScene *scene, ScopeRect view, ScopePoint room)
{
  const ScopePage *page = scope_scene_get_page (scene);
  double first_scale = choose_first_scale (drawing, page, view, room);
  double least_scale = MIN (first_scale, LEAST_SIDE * page->font_size);

  for (guint i = 0; i <= MOST_SHRINKINGS && first_scale * pow (SHRINKING, i) >= least_scale; i++)
    {
      ScopeDiagramLabels *labels;
      ScopeRect frame;

      set_scale (drawing, first_scale * pow (SHRINKING, i));
      frame = scope_rect_grow (place_room (drawing, view, room), -SCOPE_DIAGRAM_LABEL_MARGIN);
      labels = scope_diagram_labels_new (drawing, scene, &frame);
      if (labels != NULL)
        return labels;
    }

  set_scale (drawing, fmax (first_scale * pow (SHRINKING, MOST_SHRINKINGS / 2.0), least_scale));
  return scope_diagram_labels_new (drawing, scene, NULL);
}

static void
note_what_is_lost (const ScopeDiagramOutlines *drawing, const ScopeDiagramLabels *labels)
{
  ScopeFigure *figure = drawing->figure;

  if (drawing->scale < get_wanted_scale (drawing))
    scope_figure_warn (figure, _ ("The page has room for a diagram of only %s mm."),
                       scope_format_decimal (drawing->scale / SCOPE_PT_PER_MM, 0).text);
  if (labels->n_unnumbered > 0)
    scope_figure_add_note (figure,
                           ngettext ("%u region is too small for its number.",
                                     "%u regions are too small for their numbers.",
                                     labels->n_unnumbered),
                           labels->n_unnumbered);
  if (labels->n_abridged > 0)
    scope_figure_add_note (figure,
                           ngettext ("%u region has room only for its size.",
                                     "%u regions have room only for their sizes.",
                                     labels->n_abridged),
                           labels->n_abridged);
  if (labels->n_unnamed > 0)
    scope_figure_add_note (figure,
                           ngettext ("%u region is too small for its members’ names.",
                                     "%u regions are too small for their members’ names.",
                                     labels->n_unnamed),
                           labels->n_unnamed);
}

double
scope_diagram_draw (const ScopeDiagram *self, ScopeFigure *figure, ScopeScene *scene)
{
  const ScopePage *page = scope_scene_get_page (scene);
  ScopeDiagramOutlines drawing = { self, figure };
  ScopeRect view = page->is_screen ? self->view : scope_diagram_get_bounds (self);
  ScopePoint room = measure_room (&drawing, scene);
  g_autoptr (ScopeDiagramLabels) labels = NULL;

  collect_outlines (&drawing);
  labels = fit_labels (&drawing, scene, view, room);

  /* On a screen the diagram stays where it is, wherever its labels go. */
  if (page->is_screen && page->width > 0 && page->height > 0)
    scope_scene_reserve (scene, place_room (&drawing, view, room));

  if (!self->shades_by_size)
    fill_sets (&drawing, scene);
  draw_regions (&drawing, scene);
  draw_outlines (&drawing, scene);
  scope_diagram_labels_draw (labels, scene);
  if (!isnan (self->rest))
    draw_rest (&drawing, labels, scene);
  if (has_legend (&drawing))
    draw_legend (scene, &drawing);

  note_what_is_lost (&drawing, labels);
  return drawing.scale;
}
