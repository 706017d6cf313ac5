#pragma once

#include "io/scope-source.h"

/* If the source's bytes are an Office Open XML workbook (ECMA-376), replaces them
 * with one of its sheets as tab-separated text, a line for each row. */
gboolean scope_xlsx_unpack (ScopeSource *source, GError **error);
