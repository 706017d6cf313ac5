#pragma once

#include "core/euler/scope-area-spec.h"

/* How bad a diagram is, as a weighted sum of criteria in the unit of the area error:
 * the whole diagram's area is 1. With it come its gradient and a positive
 * semi-definite stand-in for its Hessian, as in the Gauss-Newton method. */

/* Outlines are compared by how far they reach in this many directions. */
#define SCOPE_N_DIRECTIONS 24

/* A cost, with its first derivative and a stand-in for its second. */
typedef struct
{
  double cost;
  double slope;
  double curvature;
} ScopeLoss;

typedef struct
{
  const ScopeAreaSpec *spec;
  double gap;        /* wanted between outlines */
  double smoothing;  /* an area error below this counts less than its size */
  gboolean readable; /* FALSE leaves out the criteria that only refine a diagram */

  const ScopeEllipse *ellipses;
  ScopeArrangement *arrangement;
  double cost;
  gint64 work;

  gsize n_params;
  double *gradient;
  double *hessian; /* the lower triangle, by rows of n_params */

  /*< private >*/
  gboolean differentiating;
  double *rows;
  ScopeLoss *region_losses;
  ScopePoint directions[SCOPE_N_DIRECTIONS];
  double extents[SCOPE_MAX_ELLIPSES][SCOPE_N_DIRECTIONS];
} ScopeObjective;

ScopeObjective *scope_objective_new (const ScopeAreaSpec *spec, double gap);
void scope_objective_free (ScopeObjective *self);

/* The ellipses must cover an area of about 1, and stay unchanged until they are differentiated. */
double scope_objective_evaluate (ScopeObjective *self, const ScopeEllipse *ellipses);

/* The cost of a flawless diagram, with all criteria. */
double scope_objective_get_floor (ScopeObjective *self, double smoothing);

/* At the ellipses that were last evaluated. */
void scope_objective_differentiate (ScopeObjective *self);

/* The functions below are for the criteria, which add their losses through them. */

/* Adds a loss on a quantity that depends on one ellipse, or two, with these derivatives. */
void scope_objective_add (ScopeObjective *self,
                          ScopeLoss loss,
                          guint first,
                          const ScopeEllipse *by_first,
                          guint second,
                          const ScopeEllipse *by_second);

/* A criterion has one of the three functions, and its loss is multiplied by its weight. */
typedef struct
{
  double weight;
  gboolean refines;

  /* A loss on a region's drawn share, less its loss if it were not drawn. */
  ScopeLoss (*of_region) (const ScopeObjective *objective, double drawn, double wanted);

  void (*of_ellipse) (ScopeObjective *objective, guint ellipse, double weight);
  void (*of_pair) (ScopeObjective *objective, guint first, guint second, double weight);
} ScopeCriterion;

/* scope-criteria.c */
const ScopeCriterion *scope_objective_get_criteria (guint *n_criteria);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeObjective, scope_objective_free)
