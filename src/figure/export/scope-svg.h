#pragma once

#include "figure/scene/scope-scene.h"

/* SVG 1.1 whose labels are <text>, which Cairo's own writer turns into outlines.
 * `zoom` is the size on paper over the scene's own. */
GBytes *scope_svg_write (const ScopeScene *scene, double zoom, gboolean transparent);
