/* Circles for two or three sets, ellipses for four (Venn 1880) or five (Grünbaum 1975), and for six
 * the cogwheels of Edwards (1989). The proportions leave room for a label in the smallest region.
 */

#include "figure/kinds/venn/scope-venn-curves.h"

/* How far a polygon may stray from its curve, in radii of the circle that the cogs ride on. */
#define TOLERANCE 6e-4
#define N_FIRST_SIDES 64

typedef struct
{
  double n_cogs;
  double height;    /* of a cog, over the circle */
  double depth;     /* of a notch, under it */
  double steepness; /* of the flanks; the higher, the squarer the cogs */
} Wheel;

static ScopeCurve
make_ellipse (double x, double y, double b, double angle)
{
  return (
      ScopeCurve){ scope_ellipse_from_axes ((ScopePoint){ x, y }, (ScopeSemiAxes){ 1, b, angle }) };
}

/* Copies of one ellipse, turned about the origin. */
static void
make_rosette (guint n, ScopePoint center, double b, double angle, ScopeCurve *curves)
{
  for (guint i = 0; i < n; i++)
    {
      curves[i] = make_ellipse (center.x, center.y, b, angle);
      scope_ellipse_transform (&curves[i].ellipse, 2 * G_PI * i / n, 1, (ScopePoint){ 0, 0 });
    }
}

static ScopePoint
locate_on_wheel (const Wheel *wheel, double angle)
{
  double swing = tanh (wheel->steepness * cos (wheel->n_cogs * angle));
  double radius = 1 + swing * (wheel->height * (1 + swing) + wheel->depth * (1 - swing)) / 2;

  return scope_point_step ((ScopePoint){ 0, 0 }, scope_point_at_angle (angle), radius);
}

/* Adds corners up to the one at the second angle, the closer the more the curve bends. */
static void
trace_wheel (const Wheel *wheel, double from, double to, GArray *corners)
{
  ScopePoint end = locate_on_wheel (wheel, to);
  ScopePoint start = locate_on_wheel (wheel, from);
  double middle = (from + to) / 2;

  if (scope_point_distance_to_segment (locate_on_wheel (wheel, (from + middle) / 2), start, end) <
          TOLERANCE &&
      scope_point_distance_to_segment (locate_on_wheel (wheel, (middle + to) / 2), start, end) <
          TOLERANCE)
    {
      g_array_append_val (corners, end);
      return;
    }

  trace_wheel (wheel, from, middle, corners);
  trace_wheel (wheel, middle, to, corners);
}

/* It starts at an odd angle, so that no corner lies on another curve. */
static GArray *
make_wheel (Wheel wheel)
{
  GArray *corners = g_array_new (FALSE, FALSE, sizeof (ScopePoint));
  double start = 0.01 * (1 + wheel.n_cogs);

  for (guint i = 0; i < N_FIRST_SIDES; i++)
    trace_wheel (&wheel, start + 2 * G_PI * i / N_FIRST_SIDES,
                 start + 2 * G_PI * (i + 1) / N_FIRST_SIDES, corners);
  return corners;
}

static GArray *
make_box (ScopeRect rect, double radius)
{
  const ScopeRect inner = scope_rect_grow (rect, -radius);
  const ScopePoint centers[] = { { inner.right, inner.bottom },
                                 { inner.left, inner.bottom },
                                 { inner.left, inner.top },
                                 { inner.right, inner.top } };
  const guint n_steps = 10;
  GArray *corners = g_array_new (FALSE, FALSE, sizeof (ScopePoint));

  for (guint c = 0; c < G_N_ELEMENTS (centers); c++)
    for (guint i = 0; i <= n_steps; i++)
      {
        ScopePoint corner = scope_point_step (
            centers[c], scope_point_at_angle (G_PI_2 * (c + i / (double) n_steps)), radius);

        g_array_append_val (corners, corner);
      }

  return corners;
}

/* Two boxes quarter a circle, and each wheel has twice the cogs of the one before, so that it
 * halves every region along the circle. */
static void
make_cogwheels (GPtrArray *polygons, ScopeCurve *curves)
{
  g_ptr_array_add (polygons, make_box ((ScopeRect){ -1.64, -1.5, 1.64, 0 }, 0.12));
  g_ptr_array_add (polygons, make_box ((ScopeRect){ -1.71, -1.57, 0, 1.5 }, 0.12));
  g_ptr_array_add (polygons, make_wheel ((Wheel){ 2, 0.52, 0.72, 5.1 }));
  g_ptr_array_add (polygons, make_wheel ((Wheel){ 4, 0.40, 0.61, 5 }));
  g_ptr_array_add (polygons, make_wheel ((Wheel){ 8, 0.275, 0.30, 3 }));
  g_ptr_array_add (polygons, make_wheel ((Wheel){ 0 }));

  for (guint i = 0; i < polygons->len; i++)
    curves[i] = (ScopeCurve){ .corners = polygons->pdata[i], .scale = 1 };
}

GPtrArray *
scope_venn_make_curves (guint n_sets, ScopeCurve *curves)
{
  GPtrArray *polygons = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  ScopeRect bounds;

  g_return_val_if_fail (n_sets >= 2 && n_sets <= SCOPE_VENN_MOST_SETS, polygons);

  if (n_sets == 2)
    make_rosette (2, (ScopePoint){ -0.55, 0 }, 1, 0, curves);
  else if (n_sets == 3)
    make_rosette (3, (ScopePoint){ -0.55, -0.55 / sqrt (3) }, 1, 0, curves);
  else if (n_sets == 4)
    {
      curves[0] = make_ellipse (-0.43, 0.29, 0.6, 0.82);
      curves[1] = make_ellipse (-0.02, 0, 0.6, 0.82);
      curves[2] = make_ellipse (0.02, 0, 0.6, -0.82);
      curves[3] = make_ellipse (0.43, 0.29, 0.6, -0.82);
    }
  else if (n_sets == 5)
    make_rosette (5, (ScopePoint){ -0.085, -0.23 }, 0.562, G_PI_2, curves);
  else
    make_cogwheels (polygons, curves);

  bounds = scope_curves_get_bounds (curves, n_sets);
  for (guint s = 0; s < n_sets; s++)
    curves[s] = scope_curve_scale (&curves[s],
                                   1 / MAX (scope_rect_width (bounds), scope_rect_height (bounds)));
  return polygons;
}
