#pragma once

#include "io/workbook/scope-sheet.h"

/* An Office Open XML workbook (ECMA-376), whose sheets are read only when they are wanted. */
typedef struct _ScopeXlsx ScopeXlsx;

/* Adds an empty ScopeSheet to `sheets` for each that the workbook names. The source and the
 * zip archive must outlast the result. */
ScopeXlsx *
scope_xlsx_open (ScopeSource *source, const GString *zip, GPtrArray *sheets, GError **error);
void scope_xlsx_free (ScopeXlsx *self);

/* Fills one of those sheets, unless that is done already. */
gboolean scope_xlsx_read_sheet (ScopeXlsx *self, guint index, GError **error);

/* Tells whether a sheet has any value, and stops reading at the first. A damaged sheet may have. */
gboolean scope_xlsx_sheet_has_values (ScopeXlsx *self, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeXlsx, scope_xlsx_free)
