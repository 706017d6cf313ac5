#pragma once

#include <glib.h>

/* Sets the locale and the text domain. Each program calls it first. */
void scope_i18n_init (void);

/* Whether the locale changes our words or numbers. */
gboolean scope_i18n_is_on (void);

/* For output that programs read: from now on, messages and numbers are the same in every locale. */
void scope_i18n_turn_off (void);
