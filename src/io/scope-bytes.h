#pragma once

#include "io/scope-source.h"

#define SCOPE_MAX_INPUT_BYTES ((gsize) 1 << 30)

/* Reads a whole file into the source's text, still undecoded. */
gboolean scope_bytes_load (ScopeSource *source, GFile *file, GError **error);
