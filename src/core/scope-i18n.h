#pragma once

/* Sets the locale and the text domain. Each program calls it first. */
void scope_i18n_init (void);
