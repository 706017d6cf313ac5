#pragma once

#include <gtk/gtk.h>

#include "figure/scene/scope-camera.h"
#include "figure/scene/scope-scene.h"

/* A picture of a scene for a widget, painted off the main thread. Until a new one
 * is ready the last is moved and stretched, so a frame costs the same for any scene. */
typedef struct _ScopeRaster ScopeRaster;

ScopeRaster *scope_raster_new (GtkWidget *widget);
void scope_raster_free (ScopeRaster *self);

gboolean scope_raster_has_picture (const ScopeRaster *self);

/* Whether its picture is of just this scene and view. */
gboolean
scope_raster_is_fresh (const ScopeRaster *self, const ScopeScene *scene, const ScopeCamera *camera);

/* Appends the best picture that there is. If it is stale, has a new one painted
 * and the widget drawn again. Returns whether the picture is of this scene. */
gboolean scope_raster_snapshot (ScopeRaster *self,
                                GtkSnapshot *snapshot,
                                ScopeScene *scene,
                                const ScopeCamera *camera);

/* It shares the pixels of an ARGB32 image surface, which must not be painted on again. */
GdkTexture *scope_texture_new_for_surface (cairo_surface_t *surface);

static inline graphene_rect_t
scope_rect_to_graphene (ScopeRect rect)
{
  return GRAPHENE_RECT_INIT ((float) rect.left, (float) rect.top, (float) scope_rect_width (rect),
                             (float) scope_rect_height (rect));
}

/* A tinted frame, to mark an area over a picture. */
void scope_snapshot_frame (GtkSnapshot *snapshot, ScopeRect rect);
