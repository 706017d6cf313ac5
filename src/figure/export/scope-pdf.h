#pragma once

#include "figure/export/scope-sheets.h"

/* A page for each sheet, with the fonts embedded. */
GBytes *scope_pdf_write (const ScopeSheets *sheets, gboolean transparent, GError **error);
