#pragma once

#include "figure/scene/scope-scene.h"

typedef enum
{
  SCOPE_MEDIUM_SCREEN, /* pixels, with the controls */
  SCOPE_MEDIUM_IMAGE,
  SCOPE_MEDIUM_VECTORS,
} ScopeMedium;

/* Paints the shapes that lie in the context's clip, under its transformation. */
void scope_paint_scene (const ScopeScene *scene, cairo_t *cr, ScopeMedium medium);

/* Makes the outline of all that has an id the context's path. */
void scope_paint_trace (const ScopeScene *scene, cairo_t *cr, guint id);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_t, cairo_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_surface_t, cairo_surface_destroy)
