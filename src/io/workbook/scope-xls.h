#pragma once

#include "io/workbook/scope-sheet.h"

/* FreeXL keeps every cell within the extent of each sheet, and takes no more shared strings. */
#define SCOPE_XLS_MAX_CELLS 20000000
#define SCOPE_XLS_MAX_STRINGS 1048576

/* Adds a filled ScopeSheet to `sheets` for each sheet of a workbook of Excel 5 to 2003. */
gboolean
scope_xls_read (ScopeSource *source, const GString *file, GPtrArray *sheets, GError **error);
