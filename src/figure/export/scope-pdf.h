#pragma once

#include "figure/scene/scope-scene.h"

/* One page, with its fonts embedded. `zoom` is the size on paper over the scene's own. */
GBytes *scope_pdf_write (const ScopeScene *scene, double zoom, GError **error);
