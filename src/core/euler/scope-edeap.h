#pragma once

#include "core/euler/scope-fit.h"

/* The hill climbing of Wybrow, Rodgers and Dib (2021), with their five criteria,
 * weights and steps, on exact areas instead of a grid. */
gboolean scope_edeap_fit (const ScopeAreaSpec *spec,
                          const ScopeFitOptions *options,
                          ScopeEllipse *ellipses,
                          ScopeProgress *progress,
                          GError **error);
