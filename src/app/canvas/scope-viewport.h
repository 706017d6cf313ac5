#pragma once

#include <glib-object.h>

#include "figure/scene/scope-camera.h"
#include "figure/scene/scope-scene.h"

/* Between the edge of the view and that of a page which fills it. */
#define SCOPE_VIEWPORT_MARGIN_PX 10

/* Where a canvas looks in its scene. It emits "moved" when it looks elsewhere or at another scene,
 * but not when it is resized. Whatever moves it needs it to have a scene. */
#define SCOPE_TYPE_VIEWPORT (scope_viewport_get_type ())
G_DECLARE_FINAL_TYPE (ScopeViewport, scope_viewport, SCOPE, VIEWPORT, GObject)

/* Takes a reference, and keeps the view unless that fitted the old scene. */
void scope_viewport_set_scene (ScopeViewport *self, ScopeScene *scene);

/* Both are borrowed. The scene is NULL until one is set. */
ScopeScene *scope_viewport_get_scene (ScopeViewport *self);
const ScopeCamera *scope_viewport_get_camera (ScopeViewport *self);

/* Keeps the same point in the middle of the view. */
void scope_viewport_resize (ScopeViewport *self, ScopePoint size);

/* While a drag holds it, it does not move to fit another scene or size. */
void scope_viewport_set_held (ScopeViewport *self, gboolean is_held);
gboolean scope_viewport_is_held (ScopeViewport *self);

/* An elastic scene has one scale across and another down. A long one is scrolled, as it cannot be
 * read whole. */
gboolean scope_viewport_is_elastic (ScopeViewport *self);
gboolean scope_viewport_is_long (ScopeViewport *self);

/* The part of the scene that is in view. */
ScopeRect scope_viewport_get_area (ScopeViewport *self);

/* The pixel at which a point of the scene is. */
ScopePoint scope_viewport_locate (ScopeViewport *self, ScopePoint point);

/* Returns whether the scene's headers have scrolled away, and are held in view by this camera. */
gboolean scope_viewport_get_head_camera (ScopeViewport *self, ScopeCamera *camera);

/* For the legend of an elastic scene. */
ScopeCamera scope_viewport_get_footer_camera (ScopeViewport *self);

/* It stays fitted after a change of size or of scene, until it is panned or zoomed. A long page is
 * at first fitted by its width, and again at every other call. */
void scope_viewport_fit (ScopeViewport *self);
gboolean scope_viewport_is_fitted (ScopeViewport *self);

/* These bring a point of the scene to a pixel, or to the middle, as far as the page allows. */
void scope_viewport_pin (ScopeViewport *self, ScopePoint point, ScopePoint pixel);
void scope_viewport_center (ScopeViewport *self, ScopePoint point);
void scope_viewport_pan (ScopeViewport *self, ScopePoint offset_px);

/* Brings a part into view, and close enough to be read if `closely`. */
void scope_viewport_reveal (ScopeViewport *self, guint id, gboolean closely);

/* About the middle, about a pixel, or so that an area of the scene fills the view. */
void scope_viewport_zoom (ScopeViewport *self, double factor);
void scope_viewport_zoom_at (ScopeViewport *self, double factor, ScopePoint pixel);
void scope_viewport_zoom_to (ScopeViewport *self, ScopeRect area);

/* Only an elastic scene can be stretched, which is to zoom across but not down. */
void scope_viewport_stretch (ScopeViewport *self, double factor);
void scope_viewport_stretch_at (ScopeViewport *self, double factor, ScopePoint pixel);
