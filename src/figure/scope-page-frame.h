#pragma once

#include "figure/scene/scope-scene.h"

/* What every figure has around its drawing: the title above, the notes below, and the margins. */

/* The room that these leave for the drawing. The notes are of char *. */
ScopePoint scope_page_frame_measure_room (const ScopePage *page, const GPtrArray *notes);

/* Adds the title and the notes. Returns by how much the scene is then too tall for its page, which
 * a list never is. */
double scope_page_frame_draw (ScopeScene *scene, const GPtrArray *notes);

/* Finishes the scene in the middle of its page. Returns the scale at which it fits on paper, which
 * is 1 unless it is too large. */
double scope_page_frame_finish (ScopeScene *scene);
