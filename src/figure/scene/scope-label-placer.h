#pragma once

#include "figure/scene/scope-scene.h"

/* Prints the labels of an elastic scene into one view of it. A label goes whole into its rectangle
 * or not at all. Prominent ones that do not fit are then called out beside theirs, in the order in
 * which they were added and as far as there is room, like the names on a map. The work is bounded
 * by the size of the view. */
typedef struct _ScopeLabelPlacer ScopeLabelPlacer;

/* The scene that is printed into, the camera and the labels are borrowed. */
ScopeLabelPlacer *
scope_label_placer_new (ScopeScene *flat, const ScopeCamera *camera, gboolean for_screen);
void scope_label_placer_free (ScopeLabelPlacer *self);

void scope_label_placer_add (ScopeLabelPlacer *self, const ScopeShape *label);

/* Calls out what did not fit. */
void scope_label_placer_finish (ScopeLabelPlacer *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeLabelPlacer, scope_label_placer_free)
