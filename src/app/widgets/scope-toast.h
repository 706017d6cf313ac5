#pragma once

#include <adwaita.h>

/* Both take plain text, and not markup. */
void scope_toast (AdwToastOverlay *toasts, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* This one stays longer, and has a button that fires the action. */
void scope_toast_offer (AdwToastOverlay *toasts,
                        const char *title,
                        const char *label,
                        const char *action);
