#pragma once

#include "figure/export/scope-pagination.h"

/* A page for each sheet, with the fonts embedded. */
GBytes *scope_pdf_write (const ScopePagination *sheets, gboolean transparent, GError **error);
