#pragma once

#include "io/scope-source.h"

/* A workbook is read as the tab-separated text of one sheet, with a line for each row.
 * The reading's `sheets` lists the names, and the source's `sheet` tells which the text is. */

/* If the source's bytes are a workbook, keeps it as the source's `workbook` and does
 * scope_workbook_choose_default(). Other bytes are left alone. The source must not move afterwards.
 */
gboolean scope_workbook_open (ScopeSource *source, GError **error);
void scope_workbook_free (ScopeWorkbook *self);

/* Makes the source's text a fresh, decoded copy of a sheet, counted from 0 in the reading's
 * `sheets`. Each sheet is parsed only once. The reading loses the warnings and the doubt that it
 * got since the workbook was opened, as those were about another text.
 * Fails with SCOPE_ERROR_EMPTY for an empty sheet. After a failure another can be chosen. */
gboolean scope_workbook_choose_sheet (ScopeSource *source, guint index, GError **error);

/* Does the same for the sheet that the import options name, or else for the first that is visible
 * and filled. The reading is unsure if that passes over others.
 *
 * If instead several sheets are filled and each is a list, the text becomes a table with one column
 * a sheet, and the source gets options of its own that say so, until another sheet is chosen. */
gboolean scope_workbook_choose_default (ScopeSource *source, GError **error);

/* A hidden sheet should be read only if the user asks for it. */
gboolean scope_workbook_sheet_is_hidden (const ScopeSource *source, guint index);
