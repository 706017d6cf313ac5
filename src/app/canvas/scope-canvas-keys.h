#pragma once

#include "app/canvas/scope-picker.h"

/* A new controller for the keyboard, which moves the same highlight and card as the pointer does.
 */
GtkEventController *scope_canvas_keys_new (ScopePicker *picker);
