#pragma once

#include "figure/scene/scope-camera.h"
#include "figure/scene/scope-scene.h"

/* An elastic scene is stretched differently across and down, while its lines and
 * letters keep their shape. These turn a view of one into an ordinary scene, in
 * which labels appear where they have room and crowded lines fade. */

/* In the camera's pixels. It may leave out some of a crowd of lines, to be quick. */
ScopeScene *scope_flatten_view (const ScopeScene *scene, const ScopeCamera *camera);

/* An area for paper, on the scene's page and with the footer under it: at its own size, or squeezed
 * if that does not fit. */
ScopeScene *scope_flatten_page (const ScopeScene *scene, ScopeRect area);
