#pragma once

#include "io/workbook/scope-sheet.h"

/* Adds a filled ScopeSheet to `sheets` for each sheet of a workbook of Excel 5 to 2003. */
gboolean
scope_xls_read (ScopeSource *source, const GString *file, GPtrArray *sheets, GError **error);
