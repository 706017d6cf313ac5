#pragma once

#include <gtk/gtk.h>

#include "app/canvas/scope-viewport.h"
#include "figure/scope-figure.h"

/* Which part of a figure is hovered and which is selected, with the card that tells about the
 * hovered one. It emits "picked" with the id of a part that the user chooses, or 0 for none. */
#define SCOPE_TYPE_PICKER (scope_picker_get_type ())
G_DECLARE_FINAL_TYPE (ScopePicker, scope_picker, SCOPE, PICKER, GObject)

/* The card becomes a child of the widget, which must drop the picker when it is disposed of. */
ScopePicker *scope_picker_new (GtkWidget *widget, ScopeViewport *viewport);
ScopeViewport *scope_picker_get_viewport (ScopePicker *self);

/* Nothing is hovered or selected in a new figure. It is NULL until one is set. */
void scope_picker_set_figure (ScopePicker *self, ScopeFigure *figure);
ScopeFigure *scope_picker_get_figure (ScopePicker *self);

/* An id of 0 is no part. */
guint scope_picker_get_hovered (ScopePicker *self);
guint scope_picker_get_selected (ScopePicker *self);
void scope_picker_set_selected (ScopePicker *self, guint id);
guint scope_picker_find_part (ScopePicker *self, ScopePoint pixel);

/* Only emits "picked": the selection is the listener's to change. */
void scope_picker_pick (ScopePicker *self, guint id);

/* Where the pointer is, or last was. */
ScopePoint scope_picker_get_pointer (ScopePicker *self);

/* Hovers the part under the pointer, or none while the viewport is held. */
void scope_picker_follow_pointer (ScopePicker *self);

/* Reveals and hovers a part for the keyboard, until the pointer moves. */
void scope_picker_focus (ScopePicker *self, guint id);

/* For the widget's own allocation and snapshot. */
void scope_picker_allocate_card (ScopePicker *self, int width, int height);
void scope_picker_snapshot_card (ScopePicker *self, GtkSnapshot *snapshot);
