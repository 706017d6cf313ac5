#pragma once

#include "figure/scene/scope-camera.h"
#include "figure/scene/scope-scene.h"

typedef enum
{
  SCOPE_MEDIUM_SCREEN, /* pixels, with the controls */
  SCOPE_MEDIUM_IMAGE,
  SCOPE_MEDIUM_VECTORS,
} ScopeMedium;

/* Paints the shapes that lie in the context's clip, under its transformation. */
void scope_paint_scene (const ScopeScene *scene, cairo_t *cr, ScopeMedium medium);

/* A strip across a scene. Its text is the lines that end below `text_top` and not below `bottom`,
 * so that strips which overlap write each line once. */
typedef struct
{
  double top;
  double bottom;
  double text_top;
} ScopeBand;

void scope_paint_band (const ScopeScene *scene, cairo_t *cr, ScopeMedium medium, ScopeBand band);

typedef enum
{
  SCOPE_HIGHLIGHT_HOVER,
  SCOPE_HIGHLIGHT_SELECTION,
} ScopeHighlight;

/* Paints the white page with the scene on it, on all cores. The image is a clear ARGB32 surface, of
 * the camera's size times the scale factor. */
void scope_paint_view (const ScopeScene *scene,
                       const ScopeCamera *camera,
                       cairo_surface_t *image,
                       int scale_factor);

/* Marks all that has an id, in a screen's pixels. */
void scope_paint_highlight (const ScopeScene *scene,
                            cairo_t *cr,
                            const ScopeCamera *camera,
                            guint id,
                            ScopeHighlight highlight);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_t, cairo_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_surface_t, cairo_surface_destroy)
