#pragma once

#include "core/euler/scope-objective.h"

typedef struct
{
  double smoothing;
  gboolean readable;
  guint most_steps;
  double tolerance; /* it ends after two steps that each gain less */
} ScopeStage;

/* Lowers the objective by the method of Levenberg (1944) and Marquardt (1963),
 * and returns it. The ellipses end up covering an area of about 1.
 * O(steps × parameters³). */
double scope_levenberg_marquardt (ScopeObjective *objective,
                                  ScopeEllipse *ellipses,
                                  const ScopeStage *stage,
                                  gboolean circles);
