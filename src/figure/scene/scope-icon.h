#pragma once

#include "figure/scene/scope-scene.h"

/* It follows the size of the page's type. */
double scope_icon_get_side (const ScopeScene *scene);

/* Composes an icon from a code such as "current--patho--heart", by the grammar of VCM
 * as in Lamy et al. 2016. Parts may come in any order, and one that is unknown is passed over. */
void scope_icon_draw (ScopeScene *scene, const char *code, ScopePoint center, gboolean grey);
