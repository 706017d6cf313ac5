#include "core/euler/scope-objective.h"

#include <string.h>

#define N SCOPE_ELLIPSE_N_PARAMS

ScopeObjective *
scope_objective_new (const ScopeAreaSpec *spec, double gap)
{
  ScopeObjective *self = g_new0 (ScopeObjective, 1);
  gsize capacity = scope_arrangement_get_capacity (spec->n_sets);

  self->spec = spec;
  self->gap = gap;
  self->arrangement = scope_arrangement_new (spec->n_sets);
  self->n_params = (gsize) spec->n_sets * N;
  self->gradient = g_new (double, self->n_params);
  self->hessian = g_new (double, self->n_params * self->n_params);
  self->rows = g_new (double, capacity * self->n_params);
  self->region_losses = g_new (ScopeLoss, capacity);

  for (guint d = 0; d < SCOPE_N_DIRECTIONS; d++)
    self->directions[d] = scope_point_at_angle (2 * G_PI * d / SCOPE_N_DIRECTIONS);
  return self;
}

void
scope_objective_free (ScopeObjective *self)
{
  scope_arrangement_free (self->arrangement);
  g_free (self->gradient);
  g_free (self->hessian);
  g_free (self->rows);
  g_free (self->region_losses);
  g_free (self);
}

static inline void
add_block (ScopeObjective *self,
           double scale,
           guint row,
           const double *by_row,
           guint column,
           const double *by_column)
{
  double *restrict block = self->hessian + row * N * self->n_params + column * N;
  double scaled[N];

  for (guint j = 0; j < N; j++)
    scaled[j] = scale * by_column[j];

  for (guint i = 0; i < N; i++, block += self->n_params)
    for (guint j = 0; j < N; j++)
      block[j] += by_row[i] * scaled[j];
}

static inline void
add_scaled (double *sums, guint ellipse, double scale, const double *by_ellipse)
{
  for (guint i = 0; i < N; i++)
    sums[ellipse * N + i] += scale * by_ellipse[i];
}

void
scope_objective_add (ScopeObjective *self,
                     ScopeLoss loss,
                     guint first,
                     const ScopeEllipse *by_first,
                     guint second,
                     const ScopeEllipse *by_second)
{
  if (!self->differentiating)
    {
      self->cost += loss.cost;
      return;
    }

  add_scaled (self->gradient, first, loss.slope, by_first->params);
  add_block (self, loss.curvature, first, by_first->params, first, by_first->params);
  if (by_second == NULL)
    return;

  add_scaled (self->gradient, second, loss.slope, by_second->params);
  add_block (self, loss.curvature, second, by_second->params, second, by_second->params);
  if (first > second)
    add_block (self, loss.curvature, first, by_first->params, second, by_second->params);
  else
    add_block (self, loss.curvature, second, by_second->params, first, by_first->params);
}

static ScopeLoss
weigh_region (const ScopeObjective *self, double drawn, double wanted)
{
  guint n_criteria;
  const ScopeCriterion *criteria = scope_objective_get_criteria (&n_criteria);
  ScopeLoss sum = { 0, 0, 0 };

  for (const ScopeCriterion *criterion = criteria; criterion < criteria + n_criteria; criterion++)
    if (criterion->of_region != NULL && (self->readable || !criterion->refines))
      {
        ScopeLoss loss = criterion->of_region (self, drawn, wanted);

        sum.cost += criterion->weight * loss.cost;
        sum.slope += criterion->weight * loss.slope;
        sum.curvature += criterion->weight * loss.curvature;
      }

  return sum;
}

static void
weigh_regions (ScopeObjective *self)
{
  const ScopeArrangement *arrangement = self->arrangement;

  for (guint r = 1; r < arrangement->n_regions; r++)
    {
      const ScopeRegion *region = &arrangement->regions[r];

      self->region_losses[r] = weigh_region (self, MAX (region->area, 0) / arrangement->total_area,
                                             scope_area_spec_get_share (self->spec, region->sets));
      self->cost += self->region_losses[r].cost;
    }
}

double
scope_objective_get_floor (ScopeObjective *self, double smoothing)
{
  double cost = 0;

  self->smoothing = smoothing;
  self->readable = TRUE;
  for (guint i = 0; i < self->spec->wanted->len; i++)
    cost += weigh_region (self, scope_area_spec_get (self->spec, i)->share,
                          scope_area_spec_get (self->spec, i)->share)
                .cost;
  return cost;
}

static void
weigh_shapes (ScopeObjective *self)
{
  guint n_criteria;
  const ScopeCriterion *criteria = scope_objective_get_criteria (&n_criteria);

  for (const ScopeCriterion *criterion = criteria; criterion < criteria + n_criteria; criterion++)
    for (guint i = 0; i < self->spec->n_sets && (self->readable || !criterion->refines); i++)
      {
        if (criterion->of_ellipse != NULL)
          criterion->of_ellipse (self, i, criterion->weight);
        for (guint j = 0; criterion->of_pair != NULL && j < i; j++)
          criterion->of_pair (self, i, j, criterion->weight);
      }
}

double
scope_objective_evaluate (ScopeObjective *self, const ScopeEllipse *ellipses)
{
  guint n = self->spec->n_sets;

  self->ellipses = ellipses;
  scope_arrangement_update (self->arrangement, ellipses);

  for (guint i = 0; i < n; i++)
    for (guint d = 0; d < SCOPE_N_DIRECTIONS / 2; d++)
      {
        double reach = scope_point_length (scope_ellipse_apply (&ellipses[i], self->directions[d]));
        double center = scope_point_dot (scope_ellipse_get_center (&ellipses[i]),
                                         self->directions[d]);

        self->extents[i][d] = reach + center;
        self->extents[i][d + SCOPE_N_DIRECTIONS / 2] = reach - center;
      }

  /* From that of a diagram that draws nothing, so that only drawn regions need a look. */
  self->cost = 0;
  self->differentiating = FALSE;
  weigh_regions (self);
  weigh_shapes (self);

  self->work += 100 * (gint64) self->arrangement->n_arcs + 40 * n * n + 400;
  return self->cost;
}

/* A share is an area over the total, so its derivative is that of its area, less
 * its part of that of the total. The first is sparse; the second is the same for
 * all regions, and is taken off once at the end. */
static void
differentiate_regions (ScopeObjective *self)
{
  const ScopeArrangement *arrangement = self->arrangement;
  double total = arrangement->total_area;
  double by_total[SCOPE_MAX_PARAMS] = { 0 };
  double mixed[SCOPE_MAX_PARAMS] = { 0 };
  double slope_sum = 0;
  double curvature_sum = 0;

  for (ScopeMask left = arrangement->regions[0].borders; left != 0; left &= left - 1)
    add_scaled (by_total, scope_mask_first (left), -1, self->rows + scope_mask_first (left) * N);

  for (guint r = 1; r < arrangement->n_regions; r++)
    {
      const double *row = self->rows + r * self->n_params;
      double share = arrangement->regions[r].area / total;
      double slope = self->region_losses[r].slope / total;
      double curvature = self->region_losses[r].curvature / (total * total);
      guint borders[SCOPE_MASK_BITS];
      guint n_borders = scope_mask_list (arrangement->regions[r].borders, borders);

      slope_sum += slope * share;
      curvature_sum += curvature * share * share;
      self->work += 8 * (gint64) n_borders * n_borders;

      for (guint i = 0; i < n_borders; i++)
        {
          add_scaled (self->gradient, borders[i], slope, row + borders[i] * N);
          add_scaled (mixed, borders[i], curvature * share, row + borders[i] * N);
          for (guint j = 0; j <= i; j++)
            add_block (self, curvature, borders[i], row + borders[i] * N, borders[j],
                       row + borders[j] * N);
        }
    }

  for (gsize i = 0; i < self->n_params; i++)
    {
      double *restrict row = self->hessian + i * self->n_params;
      double along = curvature_sum * by_total[i] - mixed[i];

      self->gradient[i] -= slope_sum * by_total[i];
      for (gsize j = 0; j <= i; j++)
        row[j] += along * by_total[j] - by_total[i] * mixed[j];
    }
}

void
scope_objective_differentiate (ScopeObjective *self)
{
  memset (self->gradient, 0, self->n_params * sizeof *self->gradient);
  memset (self->hessian, 0, self->n_params * self->n_params * sizeof *self->hessian);
  scope_arrangement_differentiate (self->arrangement, self->ellipses, self->rows);

  self->differentiating = TRUE;
  differentiate_regions (self);
  weigh_shapes (self);
  self->work += (gint64) (2 * self->n_params * self->n_params);
}
