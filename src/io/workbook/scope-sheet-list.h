#pragma once

#include "io/workbook/scope-sheet.h"

/* The names on a sheet of one column. */
typedef struct
{
  const ScopeSheet *sheet;
  GPtrArray *cells; /* of char *, without titles and row numbers; the first may be a heading */
  ScopeDiagnostics *diagnostics;
} ScopeSheetList;

/* Returns NULL unless the filled sheet is one column of names, which R's row numbers may precede.
 */
ScopeSheetList *scope_sheet_list_new (const ScopeSource *source, const ScopeSheet *sheet);
void scope_sheet_list_free (ScopeSheetList *self);

/* Makes the source's text a table with one column a list, headed by the name of its sheet and
 * without a heading of its own. The reading gets the warnings of all. */
gboolean scope_sheet_lists_join (ScopeSource *source, const GPtrArray *lists, GError **error);
