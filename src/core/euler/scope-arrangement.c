#include "core/euler/scope-arrangement.h"

#include <string.h>

#include "core/euler/scope-crossings.h"

/* A place where an outline goes into another ellipse or comes out of it. */
typedef struct _ScopeCut
{
  double angle;
  ScopePoint unit;
  ScopeMask other;
} Cut;

typedef struct
{
  Cut *cuts; /* by angle, from -π */
  guint n_cuts;
  ScopeMask within; /* the ellipses that hold the point at -π */
} Outline;

ScopeArrangement *
scope_arrangement_new (guint n_ellipses)
{
  ScopeArrangement *self = g_new0 (ScopeArrangement, 1);
  gsize capacity = scope_arrangement_get_capacity (n_ellipses);

  self->n_ellipses = n_ellipses;
  self->arcs = g_new (ScopeArc, capacity);
  self->regions = g_new (ScopeRegion, capacity);
  self->cuts = g_new (Cut, capacity);
  self->n_slots = 1U << g_bit_storage (capacity);
  self->slots = g_new0 (guint, self->n_slots);
  return self;
}

void
scope_arrangement_free (ScopeArrangement *self)
{
  g_free (self->arcs);
  g_free (self->regions);
  g_free (self->cuts);
  g_free (self->slots);
  g_free (self);
}

static guint *
find_slot (const ScopeArrangement *self, ScopeMask sets)
{
  for (guint at = sets * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15) >> 40;; at++)
    {
      guint *slot = &self->slots[at & (self->n_slots - 1)];

      if (*slot == 0 || self->regions[*slot].sets == sets)
        return slot;
    }
}

static guint
get_region (ScopeArrangement *self, ScopeMask sets)
{
  guint *slot = find_slot (self, sets);

  if (*slot == 0 && sets != 0)
    {
      *slot = self->n_regions++;
      self->regions[*slot] = (ScopeRegion){ .sets = sets };
    }

  return *slot;
}

static void
insert_cut (Outline *outline, Cut cut)
{
  guint at = outline->n_cuts++;

  for (; at > 0 && outline->cuts[at - 1].angle > cut.angle; at--)
    outline->cuts[at] = outline->cuts[at - 1];
  outline->cuts[at] = cut;
}

/* Marks the stretch of an outline that lies in another ellipse. */
static void
add_stretch (Outline *outline, ScopePoint in, ScopePoint out, guint other)
{
  Cut entry = { atan2 (in.y, in.x), in, scope_mask_bit (other) };
  Cut exit = { atan2 (out.y, out.x), out, scope_mask_bit (other) };

  insert_cut (outline, entry);
  insert_cut (outline, exit);
  if (exit.angle < entry.angle)
    outline->within ^= entry.other;
}

/* Where one outline comes out of the other ellipse, the other outline goes into
 * this one. Taking both from the same points keeps them in step however near
 * the two are to touching, or to being equal. */
static void
cut_pair (const ScopeEllipse *ellipses, Outline *outlines, guint small, guint large)
{
  ScopeCrossings crossings = scope_crossings_find (&ellipses[small], &ellipses[large]);
  ScopePoint on_large[4];

  if (crossings.n == 0 && crossings.inside)
    outlines[small].within |= scope_mask_bit (large);

  for (guint i = 0; i < crossings.n; i++)
    on_large[i] = scope_ellipse_unmap (&ellipses[large],
                                       scope_ellipse_map (&ellipses[small], crossings.units[i]));

  for (guint i = 0; i + 1 < crossings.n; i += 2)
    {
      add_stretch (&outlines[small], crossings.units[i], crossings.units[i + 1], large);
      add_stretch (&outlines[large], on_large[i + 1], on_large[(i + 2) % crossings.n], small);
    }
}

static void
add_arc (ScopeArrangement *self, const ScopeEllipse *ellipses, ScopeArc arc, ScopeMask within)
{
  const ScopeEllipse *ellipse = &ellipses[arc.ellipse];
  ScopePoint chord = scope_ellipse_apply (ellipse, (ScopePoint){ arc.to.x - arc.from.x,
                                                                 arc.to.y - arc.from.y });
  double area = (ellipse->x * chord.y - ellipse->y * chord.x +
                 scope_ellipse_get_determinant (ellipse) * arc.sweep) /
                2;

  arc.inner = get_region (self, within | scope_mask_bit (arc.ellipse));
  arc.outer = get_region (self, within);
  self->regions[arc.inner].area += area;
  self->regions[arc.outer].area -= area;
  self->regions[arc.inner].borders |= scope_mask_bit (arc.ellipse);
  self->regions[arc.outer].borders |= scope_mask_bit (arc.ellipse);
  self->arcs[self->n_arcs++] = arc;
}

static void
add_arcs (ScopeArrangement *self,
          const ScopeEllipse *ellipses,
          guint ellipse,
          const Outline *outline)
{
  ScopeMask within = outline->within;

  if (outline->n_cuts == 0)
    add_arc (self, ellipses,
             (ScopeArc){ ellipse, .sweep = 2 * G_PI, .from = { 1, 0 }, .to = { 1, 0 } }, within);

  for (guint i = 0; i < outline->n_cuts; i++)
    {
      gboolean last = i + 1 == outline->n_cuts;
      const Cut *from = &outline->cuts[i];
      const Cut *to = last ? outline->cuts : from + 1;

      within ^= from->other;
      add_arc (self, ellipses,
               (ScopeArc){ ellipse, .start = from->angle,
                           .sweep = to->angle - from->angle + (last ? 2 * G_PI : 0),
                           .from = from->unit, .to = to->unit },
               within);
    }
}

void
scope_arrangement_update (ScopeArrangement *self, const ScopeEllipse *ellipses)
{
  guint n = self->n_ellipses;
  Outline outlines[SCOPE_MAX_ELLIPSES];
  double reaches[SCOPE_MAX_ELLIPSES];

  memset (self->slots, 0, self->n_slots * sizeof *self->slots);
  self->regions[0] = (ScopeRegion){ 0 };
  self->n_regions = 1;
  self->n_arcs = 0;

  for (guint i = 0; i < n; i++)
    {
      outlines[i] = (Outline){ .cuts = self->cuts + 4 * (gsize) n * i };
      reaches[i] = scope_ellipse_get_mean_radius (&ellipses[i]) +
                   scope_ellipse_get_stretch (&ellipses[i]);

      for (guint j = 0; j < i; j++)
        {
          gboolean smaller = scope_ellipse_get_determinant (&ellipses[i]) <=
                             scope_ellipse_get_determinant (&ellipses[j]);

          if (scope_point_distance (scope_ellipse_get_center (&ellipses[i]),
                                    scope_ellipse_get_center (&ellipses[j])) <
              reaches[i] + reaches[j])
            cut_pair (ellipses, outlines, smaller ? i : j, smaller ? j : i);
        }
    }

  for (guint i = 0; i < n; i++)
    add_arcs (self, ellipses, i, &outlines[i]);

  self->total_area = -self->regions[0].area;
}

double
scope_arrangement_get_area (const ScopeArrangement *self, ScopeMask sets)
{
  guint region = *find_slot (self, sets);

  return region != 0 ? MAX (self->regions[region].area, 0) : 0;
}

/* An area changes by the outward motion of its outline, summed along it. The
 * crossings move too, but that is of second order. */
static ScopeEllipse
differentiate_arc (const ScopeEllipse *ellipse, const ScopeArc *arc)
{
  ScopePoint chord = scope_ellipse_apply (ellipse, (ScopePoint){ arc->to.x - arc->from.x,
                                                                 arc->to.y - arc->from.y });
  double cos_cos = (arc->sweep + arc->to.x * arc->to.y - arc->from.x * arc->from.y) / 2;
  double sin_sin = arc->sweep - cos_cos;
  double cos_sin = (arc->to.y * arc->to.y - arc->from.y * arc->from.y) / 2;

  return (ScopeEllipse){ {
      .x = chord.y,
      .y = -chord.x,
      .xx = ellipse->yy * cos_cos - ellipse->xy * cos_sin,
      .yy = ellipse->xx * sin_sin - ellipse->xy * cos_sin,
      .xy = (ellipse->xx + ellipse->yy) * cos_sin - ellipse->xy * arc->sweep,
  } };
}

void
scope_arrangement_differentiate (const ScopeArrangement *self,
                                 const ScopeEllipse *ellipses,
                                 double *rows)
{
  gsize width = (gsize) self->n_ellipses * SCOPE_ELLIPSE_N_PARAMS;

  for (guint r = 0; r < self->n_regions; r++)
    for (ScopeMask left = self->regions[r].borders; left != 0; left &= left - 1)
      memset (rows + r * width + scope_mask_first (left) * SCOPE_ELLIPSE_N_PARAMS, 0,
              sizeof (ScopeEllipse));

  for (const ScopeArc *arc = self->arcs; arc < self->arcs + self->n_arcs; arc++)
    {
      ScopeEllipse change = differentiate_arc (&ellipses[arc->ellipse], arc);
      double *column = rows + arc->ellipse * SCOPE_ELLIPSE_N_PARAMS;

      for (guint p = 0; p < SCOPE_ELLIPSE_N_PARAMS; p++)
        {
          column[arc->inner * width + p] += change.params[p];
          column[arc->outer * width + p] -= change.params[p];
        }
    }
}
