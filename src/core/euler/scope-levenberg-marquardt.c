#include "core/euler/scope-levenberg-marquardt.h"

#include <string.h>

#define N SCOPE_ELLIPSE_N_PARAMS
#define FIRST_DAMPING 3.0
#define LEAST_DAMPING 1e-4
#define MOST_DAMPING 1e6

/* Four sums side by side, which the compiler may not arrange by itself. */
static inline double
dot (const double *a, const double *b, gsize n)
{
  double sums[4] = { 0, 0, 0, 0 };
  gsize i = 0;

  for (; i + 4 <= n; i += 4)
    for (gsize lane = 0; lane < 4; lane++)
      sums[lane] += a[i + lane] * b[i + lane];
  for (; i < n; i++)
    sums[0] += a[i] * b[i];

  return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

/* By Cholesky's method, in place, from the lower triangle. FALSE if the matrix is not positive. */
static gboolean
solve (double *matrix, double *vector, gsize n)
{
  /* By columns, so that no entry waits for the one before it. */
  for (gsize j = 0; j < n; j++)
    {
      double *pivot_row = matrix + j * n;
      double square = pivot_row[j] - dot (pivot_row, pivot_row, j);

      if (!(square > 0))
        return FALSE;

      pivot_row[j] = 1 / sqrt (square);
      vector[j] = (vector[j] - dot (pivot_row, vector, j)) * pivot_row[j];
      for (double *row = pivot_row + n; row < matrix + n * n; row += n)
        row[j] = (row[j] - dot (row, pivot_row, j)) * pivot_row[j];
    }

  for (gsize i = n; i-- > 0;)
    {
      vector[i] *= matrix[i * n + i];
      for (gsize j = 0; j < i; j++)
        vector[j] -= matrix[i * n + j] * vector[i];
    }

  return TRUE;
}

/* A circle has three parameters: its centre, and xx and yy as one. */
static gsize
reduce_to_circles (const ScopeObjective *objective, double *matrix, double *vector)
{
  static const guint reduced[N - 1] = { 0, 1, 2, 2 };
  gsize n = objective->n_params / N * 3;

  memset (matrix, 0, n * n * sizeof *matrix);
  memset (vector, 0, n * sizeof *vector);

  for (gsize i = 0; i < objective->n_params; i++)
    {
      gsize row = i % N < N - 1 ? i / N * 3 + reduced[i % N] : n;

      for (gsize j = 0; row < n && j <= i; j++)
        if (j % N < N - 1)
          {
            gsize column = j / N * 3 + reduced[j % N];

            matrix[row * n + column] += objective->hessian[i * objective->n_params + j] *
                                        (row == column && i != j ? 2 : 1);
          }

      if (row < n)
        vector[row] += objective->gradient[i];
    }

  return n;
}

static gboolean
take_step (ScopeObjective *objective,
           const ScopeEllipse *from,
           ScopeEllipse *to,
           double damping,
           gboolean circles,
           double *matrix)
{
  double step[SCOPE_MAX_PARAMS];
  gsize n = objective->n_params;

  if (circles)
    {
      n = reduce_to_circles (objective, matrix, step);
    }
  else
    {
      memcpy (matrix, objective->hessian, n * n * sizeof *matrix);
      memcpy (step, objective->gradient, n * sizeof *step);
    }

  for (gsize i = 0; i < n; i++)
    matrix[i * n + i] += damping;

  objective->work += (gint64) (n * n * (n + 60) / 30);
  if (!solve (matrix, step, n))
    return FALSE;

  for (gsize e = 0; e < objective->spec->n_sets; e++)
    {
      const double *part = step + e * (circles ? 3 : N);
      ScopeEllipse change = { { part[0], part[1], part[2], circles ? part[2] : part[3],
                                circles ? 0 : part[4] } };

      for (guint p = 0; p < N; p++)
        to[e].params[p] = from[e].params[p] - change.params[p];
      if (!scope_ellipse_limit_aspect (&to[e]))
        return FALSE;
    }

  return TRUE;
}

double
scope_levenberg_marquardt (ScopeObjective *objective,
                           ScopeEllipse *ellipses,
                           const ScopeStage *stage,
                           gboolean circles)
{
  g_autofree double *matrix = g_new (double, objective->n_params * objective->n_params);
  ScopeEllipse trial[SCOPE_MAX_ELLIPSES];
  double damping = FIRST_DAMPING;
  gboolean moved = TRUE;
  guint n_slow = 0;
  double cost;

  objective->smoothing = stage->smoothing;
  objective->readable = stage->readable;
  cost = scope_objective_evaluate (objective, ellipses);

  for (guint i = 0; i < stage->most_steps && n_slow < 2 && damping < MOST_DAMPING; i++)
    {
      if (moved)
        scope_objective_differentiate (objective);

      moved = take_step (objective, ellipses, trial, damping, circles, matrix) &&
              scope_objective_evaluate (objective, trial) < cost;
      damping = moved ? MAX (damping / 3, LEAST_DAMPING) : damping * 6;

      if (moved)
        {
          n_slow = cost - objective->cost < stage->tolerance ? n_slow + 1 : 0;
          cost = objective->cost;
          memcpy (ellipses, trial, objective->spec->n_sets * sizeof *trial);
        }
    }

  objective->ellipses = NULL;
  return cost;
}
