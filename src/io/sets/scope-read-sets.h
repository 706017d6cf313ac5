#pragma once

#include "io/scope-reader.h"

/* One reader a format. Each adds to the reading's sets, but that of GAF gives it annotations,
 * that of BED intervals, and that of GMX a kept table. */

/* This one looks at pasted text in UTF-8: is it one list, and not a table or a format of its own?
 */
gboolean scope_looks_like_words (const char *text);
gboolean scope_read_words (ScopeSource *source, GError **error);

ScopeScore scope_probe_ivenn (const ScopeSource *source);
gboolean scope_read_ivenn (ScopeSource *source, GError **error);

ScopeScore scope_probe_areas (const ScopeSource *source);
gboolean scope_read_areas (ScopeSource *source, GError **error);

ScopeScore scope_probe_gaf (const ScopeSource *source);
gboolean scope_read_gaf (ScopeSource *source, GError **error);

ScopeScore scope_probe_gmt (const ScopeSource *source);
gboolean scope_read_gmt (ScopeSource *source, GError **error);

ScopeScore scope_probe_gmx (const ScopeSource *source);
gboolean scope_read_gmx (ScopeSource *source, GError **error);

ScopeScore scope_probe_grp (const ScopeSource *source);
gboolean scope_read_grp (ScopeSource *source, GError **error);

ScopeScore scope_probe_json (const ScopeSource *source);
gboolean scope_read_json (ScopeSource *source, GError **error);

ScopeScore scope_probe_vcf (const ScopeSource *source);
gboolean scope_read_vcf (ScopeSource *source, GError **error);

ScopeScore scope_probe_bed (const ScopeSource *source);
gboolean scope_read_bed (ScopeSource *source, GError **error);
