/* The regions that some ellipses make, against those that are wanted. */

#include "figure/kinds/euler/scope-euler-private.h"

#include <glib/gi18n.h>

/* Shares of the diagram. Less than the first is not drawn, and less than the second cannot be seen.
 */
#define LEAST_DRAWN 1e-6
#define LEAST_VISIBLE 2e-5

/* In sizes of the diagram: how far the outline of a region may stray, and how near a frame may
 * come.
 */
#define TOLERANCE 2e-4
#define FRAME_GAP 0.01

/* The shape of a frame that the ellipses leave free. */
#define FRAME_ASPECT 1.5

/* Equal sets have one outline, unless one of them has been moved. */
static ScopeMask
find_twins (const ScopeEuler *self, guint set)
{
  ScopeMask twins = 0;

  for (ScopeMask equals = scope_area_spec_get_equals (self->result->spec, set); equals != 0;
       equals &= equals - 1)
    {
      const ScopeEllipse *other = &self->result->ellipses[scope_mask_first (equals)];
      gboolean same = TRUE;

      for (guint p = 0; p < SCOPE_ELLIPSE_N_PARAMS; p++)
        same &= other->params[p] == self->result->ellipses[set].params[p];
      twins |= same ? scope_mask_bit (scope_mask_first (equals)) : 0;
    }

  return twins;
}

static int
compare_regions (gconstpointer left, gconstpointer right)
{
  const ScopeDiagramRegion *a = left;
  const ScopeDiagramRegion *b = right;

  return a->wanted != b->wanted || a->wanted > 0 ? SCOPE_COMPARE (b->wanted, a->wanted)
                                                 : SCOPE_COMPARE (b->drawn, a->drawn);
}

static void
list_regions (ScopeEuler *self, const ScopeArrangement *arrangement)
{
  ScopeDiagram *diagram = self->result->diagram;
  double total = scope_sets_get_union_size (diagram->sets);

  for (guint i = 0; i < diagram->intersections->n_items; i++)
    {
      const ScopeIntersection *item = &diagram->intersections->items[i];
      ScopeDiagramRegion region = { scope_intersection_get_mask (item), item->size, 0, item };
      double drawn = scope_arrangement_get_area (arrangement, region.sets) /
                     arrangement->total_area * total;

      region.drawn = drawn >= MIN (LEAST_DRAWN * total, item->size / 10) ? drawn : 0;
      self->result->n_missing += region.drawn == 0;
      g_array_append_val (diagram->regions, region);
    }

  for (guint r = 1; r < arrangement->n_regions; r++)
    {
      ScopeDiagramRegion region = { arrangement->regions[r].sets, 0,
                                    arrangement->regions[r].area / arrangement->total_area *
                                        total };

      if (region.drawn < LEAST_VISIBLE * total ||
          scope_area_spec_get_share (self->result->spec, region.sets) > 0)
        continue;
      self->result->n_unwanted++;
      g_array_append_val (diagram->regions, region);
    }

  g_array_sort (diagram->regions, compare_regions);
}

/* Of equal ellipses only the first is traced, as the others would leave regions of no width. */
static void
trace_regions (ScopeEuler *self)
{
  const ScopeDiagram *diagram = self->result->diagram;
  g_autoptr (ScopeArrangement) arrangement = NULL;
  ScopeEllipse ellipses[SCOPE_MAX_ELLIPSES];
  ScopeMask sets_of[SCOPE_MAX_ELLIPSES];
  guint n = 0;

  for (guint s = 0; s < self->result->spec->n_sets; s++)
    if (scope_mask_first (diagram->twins[s]) == s)
      {
        ellipses[n] = self->result->ellipses[s];
        sets_of[n++] = diagram->twins[s];
      }

  arrangement = scope_arrangement_new (n);
  scope_arrangement_update (arrangement, ellipses);

  for (guint traced = 1; traced < arrangement->n_regions; traced++)
    {
      ScopeMask sets = 0;

      for (ScopeMask left = arrangement->regions[traced].sets; left != 0; left &= left - 1)
        sets |= sets_of[scope_mask_first (left)];
      for (guint r = 0; r < diagram->regions->len; r++)
        if (scope_diagram_get_region (diagram, r)->sets == sets &&
            scope_diagram_get_region (diagram, r)->drawn > 0)
          scope_diagram_get_region (diagram, r)->outline =
              scope_region_outline_new (arrangement, ellipses, traced, TOLERANCE);
    }
}

/* What the ellipses leave of the frame is to the elements in no set as they are to their union. */
static void
place_frame (ScopeEuler *self, double covered_area)
{
  ScopeDiagram *diagram = self->result->diagram;
  ScopeRect least = scope_rect_grow (scope_diagram_get_bounds (diagram), FRAME_GAP);
  double area = covered_area * (1 + diagram->rest / scope_sets_get_union_size (diagram->sets));
  double width = CLAMP (sqrt (FRAME_ASPECT * area), scope_rect_width (least),
                        area / scope_rect_height (least));

  if (area >= scope_rect_width (least) * scope_rect_height (least))
    {
      diagram->frame = scope_rect_around (scope_rect_center (least), width, area / width);
      return;
    }

  diagram->frame = least;
  scope_figure_add_note (
      SCOPE_FIGURE (self),
      _ ("The frame is larger than in proportion, as it must go round the sets."));
}

void
scope_euler_assess (ScopeEuler *self)
{
  g_autoptr (ScopeArrangement) arrangement = scope_arrangement_new (self->result->spec->n_sets);

  for (guint s = 0; s < self->result->spec->n_sets; s++)
    {
      self->result->diagram->curves[s].ellipse = self->result->ellipses[s];
      self->result->diagram->twins[s] = find_twins (self, s);
    }

  scope_arrangement_update (arrangement, self->result->ellipses);
  self->result->accuracy = scope_area_spec_measure (self->result->spec, arrangement);
  list_regions (self, arrangement);
  trace_regions (self);
  scope_euler_note_faults (self);

  if (!isnan (self->result->diagram->rest))
    place_frame (self, arrangement->total_area);
  self->result->diagram->view = scope_diagram_get_bounds (self->result->diagram);
}
