#pragma once

#include "core/data/scope-annotations.h"
#include "core/util/scope-diagnostics.h"

/* How much an input may hold. Each check fails with a message that has the diagnostics' name. No
 * pointer but the error may be NULL. */

#define SCOPE_MAX_SETS 1000000
#define SCOPE_MAX_ELEMENTS 20000000

/* A reader adds about so many members at most between two checks. */
#define SCOPE_MEMBERS_A_STEP (1 << 18)

/* GLib aborts when it cannot allocate, so this asks whether there is memory for so many more bytes.
 */
gboolean
scope_limits_check_memory (const ScopeDiagnostics *diagnostics, gsize n_bytes, GError **error);

/* Fails past SCOPE_MAX_ELEMENTS. */
gboolean scope_limits_check_element_count (const ScopeDiagnostics *diagnostics,
                                           gsize n_elements,
                                           GError **error);

/* These fail past the limits, or if there is no memory for another step. */
gboolean scope_limits_check_sets (const ScopeDiagnostics *diagnostics,
                                  const ScopeSets *sets,
                                  GError **error);
gboolean scope_limits_check_annotations (const ScopeDiagnostics *diagnostics,
                                         const ScopeAnnotations *annotations,
                                         GError **error);

/* Adds members to a set, and fails as soon as the elements or the memory are past their limit. */
gboolean scope_limits_add_members (const ScopeDiagnostics *diagnostics,
                                   ScopeSets *sets,
                                   guint set,
                                   const char *const *names,
                                   guint n,
                                   GError **error);
