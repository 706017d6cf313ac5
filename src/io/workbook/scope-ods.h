#pragma once

#include "io/workbook/scope-sheet.h"

/* The most text that a workbook's repeated cells and rows, and the gaps before its values, may add.
 */
#define SCOPE_ODS_MAX_GROWTH_MIB 64

/* Whether a zip archive is an OpenDocument spreadsheet, or a template of one. */
gboolean scope_ods_is_workbook (ScopeSource *source, const GString *zip);

/* Adds a filled ScopeSheet to `sheets` for each of its tables. */
gboolean
scope_ods_read (ScopeSource *source, const GString *zip, GPtrArray *sheets, GError **error);
