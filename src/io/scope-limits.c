#include "io/scope-limits.h"

#include <glib/gi18n.h>

#include "core/platform/scope-memory.h"
#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

/* So much memory is left free for all that is not counted. Small needs are not checked. */
#define SPARE_BYTES (64 << 20)
#define FEWEST_CHECKED_BYTES (4 << 20)

gboolean
scope_limits_check_memory (const ScopeDiagnostics *diagnostics, gsize n_bytes, GError **error)
{
  return n_bytes < FEWEST_CHECKED_BYTES || scope_memory_is_available (n_bytes + SPARE_BYTES) ||
         scope_diagnostics_fail (diagnostics, 0, error, SCOPE_ERROR_LIMIT,
                                 _ ("there is not enough memory to read the file"));
}

gboolean
scope_limits_check_element_count (const ScopeDiagnostics *diagnostics,
                                  gsize n_elements,
                                  GError **error)
{
  return n_elements <= SCOPE_MAX_ELEMENTS ||
         scope_diagnostics_fail (diagnostics, 0, error, SCOPE_ERROR_LIMIT,
                                 _ ("the file has more than %s elements"),
                                 scope_format_size (SCOPE_MAX_ELEMENTS).text);
}

/* Beside the tables of names, an array with a member for each may have to double. */
static gboolean
check_elements (const ScopeDiagnostics *diagnostics, const ScopeNames *elements, GError **error)
{
  gsize n = scope_names_get_count (elements);

  return scope_limits_check_element_count (diagnostics, n, error) &&
         scope_limits_check_memory (diagnostics,
                                    scope_names_measure_growth (elements, SCOPE_MEMBERS_A_STEP) +
                                        n * sizeof (guint),
                                    error);
}

gboolean
scope_limits_check_sets (const ScopeDiagnostics *diagnostics, const ScopeSets *sets, GError **error)
{
  if (scope_sets_get_count (sets) > SCOPE_MAX_SETS)
    return scope_diagnostics_fail (diagnostics, 0, error, SCOPE_ERROR_LIMIT,
                                   _ ("the file has more than %s sets"),
                                   scope_format_size (SCOPE_MAX_SETS).text);
  return check_elements (diagnostics, scope_sets_get_elements (sets), error);
}

/* Each product also has a symbol and synonyms, and the array of annotations may have to double. */
gboolean
scope_limits_check_annotations (const ScopeDiagnostics *diagnostics,
                                const ScopeAnnotations *annotations,
                                GError **error)
{
  gsize n_bytes = annotations->items->len * sizeof (ScopeGeneAnnotation) +
                  scope_names_measure_growth (annotations->symbols, SCOPE_MEMBERS_A_STEP) +
                  scope_names_measure_growth (annotations->synonyms, SCOPE_MEMBERS_A_STEP) +
                  scope_names_measure_growth (annotations->products, SCOPE_MEMBERS_A_STEP);

  return scope_limits_check_element_count (diagnostics,
                                           scope_names_get_count (annotations->products), error) &&
         scope_limits_check_memory (diagnostics, n_bytes, error);
}

gboolean
scope_limits_add_members (const ScopeDiagnostics *diagnostics,
                          ScopeSets *sets,
                          guint set,
                          const char *const *names,
                          guint n,
                          GError **error)
{
  g_return_val_if_fail (sets != NULL && set < scope_sets_get_count (sets), FALSE);

  for (guint start = 0; start < n; start += SCOPE_MEMBERS_A_STEP)
    {
      scope_sets_add_members (sets, set, names + start, MIN (n - start, SCOPE_MEMBERS_A_STEP));
      if (!check_elements (diagnostics, scope_sets_get_elements (sets), error))
        return FALSE;
    }

  return TRUE;
}
