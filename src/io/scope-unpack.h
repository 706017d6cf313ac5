#pragma once

#include "io/scope-source.h"

/* If the source's bytes are gzip, of one member or several, replaces them with what they hold. */
gboolean scope_unpack_gzip (ScopeSource *source, GError **error);

/* A file in a zip archive. NULL without an error if there is none of that name. */
GString *
scope_unpack_zip (ScopeSource *source, const GString *zip, const char *name, GError **error);
