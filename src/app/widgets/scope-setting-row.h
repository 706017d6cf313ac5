#pragma once

#include <adwaita.h>

#include "core/scope-settings.h"

/* A row whose control is bound to one setting. */
GtkWidget *scope_setting_row_new (ScopeSettings *settings, const char *name);

/* Appends a row for each setting that has no control elsewhere. */
void scope_setting_rows_append (GtkListBox *list, ScopeSettings *settings);
