#pragma once

#include <adwaita.h>

#include "core/util/scope-settings.h"

/* A row that chooses the file of a setting, or one of its files. */
#define SCOPE_TYPE_FILE_ROW (scope_file_row_get_type ())
G_DECLARE_FINAL_TYPE (ScopeFileRow, scope_file_row, SCOPE, FILE_ROW, AdwActionRow)

/* The index is into a list of files. The title is already translated. */
GtkWidget *
scope_file_row_new (ScopeSettings *settings, const char *name, guint index, const char *title);
