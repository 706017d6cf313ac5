/* What makes an Euler diagram good. The criteria are those of Wybrow et al. 2021,
 * in smooth forms, and the two that they leave open: nested outlines and circles.
 * To add one, write its function and give it a row in the table at the end. */

#include "core/euler/scope-objective.h"

#define HALF_TURN (SCOPE_N_DIRECTIONS / 2)

/* A region counts as fully there from this part of its wanted share up. */
#define PRESENT_FRACTION 0.4

/* A region that should not be there costs half as much at this share as when large. */
#define SLIVER_SHARE 0.001

/* In a diagram of more regions than this, each matters less. */
#define FEW_REGIONS 40.0

/* The aspect, as stretch over mean radius, at which an ellipse starts to resist: 1 to 5.5. */
#define THIN 0.692

static const ScopeLoss no_loss = { 0, 0, 0 };

static ScopeLoss
square (double value, double weight)
{
  return (ScopeLoss){ weight * value * value, 2 * weight * value, 2 * weight };
}

/* Like the square up to a corner, and like the absolute value beyond. The curvature
 * is that of iteratively reweighted least squares. */
static ScopeLoss
smooth_absolute (double value, double corner, double weight)
{
  double root = sqrt (value * value + corner * corner);

  return (ScopeLoss){ weight * (root - corner), weight * value / root, weight / root };
}

static double
get_region_importance (const ScopeObjective *objective)
{
  return MIN (1, FEW_REGIONS / objective->spec->wanted->len);
}

static ScopeLoss
area_error (const ScopeObjective *objective, double drawn, double wanted)
{
  ScopeLoss loss = smooth_absolute (drawn - wanted, objective->smoothing, 1);

  loss.cost -= smooth_absolute (wanted, objective->smoothing, 1).cost;
  return loss;
}

static ScopeLoss
missing_region (const ScopeObjective *objective, double drawn, double wanted)
{
  double enough = PRESENT_FRACTION * wanted;
  double weight = get_region_importance (objective);
  ScopeLoss loss = no_loss;

  if (drawn < enough)
    loss = square (drawn - enough, weight / (enough * enough));
  if (wanted > 0)
    loss.cost -= weight;
  return loss;
}

static ScopeLoss
unwanted_region (const ScopeObjective *objective, double drawn, double wanted)
{
  double weight = get_region_importance (objective);
  double slope = weight * SLIVER_SHARE / ((drawn + SLIVER_SHARE) * (drawn + SLIVER_SHARE));

  if (wanted > 0)
    return no_loss;
  return (ScopeLoss){ weight * drawn / (drawn + SLIVER_SHARE), slope,
                      slope / (drawn + objective->smoothing) };
}

/* By the area error alone, a set that fits badly would do best to vanish. */
static void
set_size (ScopeObjective *objective, guint i, double weight)
{
  const ScopeEllipse *ellipse = &objective->ellipses[i];
  double determinant = scope_ellipse_get_determinant (ellipse);
  ScopeEllipse change = { { 0, 0, ellipse->yy / determinant, ellipse->xx / determinant,
                            -2 * ellipse->xy / determinant } };

  scope_objective_add (objective,
                       square (log (G_PI * determinant / objective->spec->overlaps[i][i]), weight),
                       i, &change, i, NULL);
}

static void
thinness (ScopeObjective *objective, guint i, double weight)
{
  const ScopeEllipse *ellipse = &objective->ellipses[i];
  double mean = scope_ellipse_get_mean_radius (ellipse);
  double stretch = scope_ellipse_get_stretch (ellipse);
  double aspect = stretch / mean;

  if (aspect > THIN)
    {
      double along = (ellipse->xx - ellipse->yy) / (4 * stretch);
      ScopeEllipse change = { { 0, 0, (along - aspect / 2) / mean, (-along - aspect / 2) / mean,
                                ellipse->xy / (stretch * mean) } };

      scope_objective_add (objective, square (aspect - THIN, weight), i, &change, i, NULL);
    }
}

static void
roundness (ScopeObjective *objective, guint i, double weight)
{
  const ScopeEllipse *ellipse = &objective->ellipses[i];
  double sum = ellipse->xx + ellipse->yy;
  double upright = (ellipse->xx - ellipse->yy) / sum;
  double slanted = 2 * ellipse->xy / sum;

  scope_objective_add (objective, square (upright, weight), i,
                       &(ScopeEllipse){ { 0, 0, (1 - upright) / sum, (-1 - upright) / sum, 0 } }, i,
                       NULL);
  scope_objective_add (objective, square (slanted, weight), i,
                       &(ScopeEllipse){ { 0, 0, -slanted / sum, -slanted / sum, 2 / sum } }, i,
                       NULL);
}

/* The derivatives of how far an ellipse extends in a direction, times a sign. */
static ScopeEllipse
differentiate_extent (const ScopeObjective *objective, guint i, guint direction, double sign)
{
  ScopePoint toward = objective->directions[direction];
  ScopePoint image = scope_ellipse_apply (&objective->ellipses[i], toward);
  double scale = sign / scope_point_length (image);

  return (ScopeEllipse){ { sign * toward.x, sign * toward.y, scale * image.x * toward.x,
                           scale * image.y * toward.y,
                           scale * (image.x * toward.y + image.y * toward.x) } };
}

/* How far two ellipses reach into each other, where that is least; negative if they are apart. */
static double
measure_depth (const ScopeObjective *objective, guint i, guint j, guint *direction)
{
  double least = G_MAXDOUBLE;

  for (guint d = 0; d < SCOPE_N_DIRECTIONS; d++)
    {
      double depth = objective->extents[i][d] +
                     objective->extents[j][d < HALF_TURN ? d + HALF_TURN : d - HALF_TURN];

      *direction = depth < least ? d : *direction;
      least = MIN (least, depth);
    }

  return least;
}

static void
add_depth_loss (ScopeObjective *objective, ScopeLoss loss, guint i, guint j, guint direction)
{
  ScopeEllipse by_i = differentiate_extent (objective, i, direction, 1);
  ScopeEllipse by_j = differentiate_extent (objective, j,
                                            (direction + HALF_TURN) % SCOPE_N_DIRECTIONS, 1);

  scope_objective_add (objective, loss, i, &by_i, j, &by_j);
}

/* Areas cannot pull on ellipses that are apart, having no derivative there. */
static void
missing_overlap (ScopeObjective *objective, guint i, guint j, double weight)
{
  double overlap = objective->spec->overlaps[i][j];
  guint direction = 0;
  double depth = overlap > 0 ? measure_depth (objective, i, j, &direction) : 0;

  if (depth < 0)
    add_depth_loss (objective, smooth_absolute (depth, objective->gap, weight * sqrt (overlap)), i,
                    j, direction);
}

static void
gap_between (ScopeObjective *objective, guint i, guint j, double weight)
{
  guint direction = 0;
  double depth = objective->spec->overlaps[i][j] == 0
                     ? measure_depth (objective, i, j, &direction) + objective->gap
                     : 0;

  if (depth > 0)
    add_depth_loss (objective,
                    smooth_absolute (depth, objective->gap / 2, weight / objective->spec->n_sets),
                    i, j, direction);
}

static void
gap_within (ScopeObjective *objective, guint i, guint j, double weight)
{
  const ScopeAreaSpec *spec = objective->spec;
  guint inner = scope_mask_has (spec->holders[i], j) ? i : j;
  guint outer = inner == i ? j : i;
  double gap;

  if (!scope_mask_has (spec->holders[inner], outer))
    return;

  /* Sets that are nearly equal have less room to give. */
  gap = MIN (objective->gap, (sqrt (spec->overlaps[outer][outer] / G_PI) -
                              sqrt (spec->overlaps[inner][inner] / G_PI)) /
                                 2);

  for (guint d = 0; d < SCOPE_N_DIRECTIONS; d++)
    {
      double excess = objective->extents[inner][d] - objective->extents[outer][d] + gap;

      if (excess > 0)
        {
          ScopeEllipse by_inner = differentiate_extent (objective, inner, d, 1);
          ScopeEllipse by_outer = differentiate_extent (objective, outer, d, -1);

          scope_objective_add (objective,
                               smooth_absolute (excess, objective->gap / 2, weight / spec->n_sets),
                               inner, &by_inner, outer, &by_outer);
        }
    }
}

const ScopeCriterion *
scope_objective_get_criteria (guint *n_criteria)
{
  static const ScopeCriterion criteria[] = {
    { 1, .of_region = area_error },
    { 0.004, .of_region = missing_region, .refines = TRUE },
    { 0.003, .of_region = unwanted_region, .refines = TRUE },
    { 0.02, .of_ellipse = set_size },
    { 5, .of_ellipse = thinness },
    { 0.002, .of_ellipse = roundness },
    { 0.1, .of_pair = missing_overlap },
    { 0.3, .of_pair = gap_between },
    { 0.04, .of_pair = gap_within },
  };

  *n_criteria = G_N_ELEMENTS (criteria);
  return criteria;
}
