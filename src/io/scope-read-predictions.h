#pragma once

#include "io/scope-reader.h"

/* CAFA's files: lines of a protein, a term and a score, and lines of a protein and a true term. */

ScopeScore scope_probe_predictions (const ScopeSource *source);
gboolean scope_read_predictions (ScopeSource *source, GError **error);

/* The reading gets annotations. */
gboolean scope_read_truth (ScopeSource *source, GError **error);
