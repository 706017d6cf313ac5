#include "figure/scope-chance.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "figure/scope-set-settings.h"

/* Each step has the p-values below its bound, and is darker than the one before. */
static const struct
{
  double bound;
  ScopeColor color;
  ScopeColor grey;
} steps[] = {
  { INFINITY, 0xc9ccd3ff, 0xe4e4e4ff }, { 0.05, 0xfbd06bff, 0xb8b8b8ff },
  { 1e-3, 0xf79a45ff, 0x949494ff },     { 1e-6, 0xe4593aff, 0x6e6e6eff },
  { 1e-12, 0xb3233fff, 0x484848ff },    { 1e-50, 0x65103fff, 0x1c1c1cff },
};

#define STEP_NOT_TESTED G_N_ELEMENTS (steps)
#define NOT_TESTED_COLOR 0xf1f1f3ff

ScopeOverlapTests *
scope_figure_test_overlaps (ScopeFigure *figure,
                            const ScopeSets *shown,
                            ScopeProgress *progress,
                            GError **error)
{
  const ScopeUniverse *universe = scope_figure_get_dataset (figure)->universe;
  gboolean pairs_only =
      SCOPE_SET_SETTINGS_GET_CLASS (scope_figure_get_settings (figure))->tests_pairs_only;

  if (universe != NULL)
    return scope_overlap_tests_new (shown, universe, pairs_only, progress, error);

  g_set_error_literal (
      error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
      _ ("To test whether an overlap is more than chance, give a universe: a background list, or "
         "the number of elements that could have been in a set."));
  return NULL;
}

char *
scope_chance_dup_method (const ScopeOverlapTests *tests, const ScopeUniverse *universe)
{
  g_autofree char *base = scope_universe_to_string (universe);
  double n_tests = scope_overlap_tests_get_count (tests);
  GString *text = g_string_new (NULL);

  if (scope_overlap_tests_are_complete (tests))
    g_string_printf (text,
                     ngettext ("The test is of the inclusive overlap, in a universe of %s, with "
                               "Holm’s correction over %s combination.",
                               "The test is of the inclusive overlap, in a universe of %s, with "
                               "Holm’s correction over %s combinations.",
                               scope_format_plural (n_tests)),
                     base, scope_format_size (n_tests).text);
  else
    g_string_printf (text,
                     _ ("The test is of the inclusive overlap, in a universe of %s, with "
                        "Bonferroni’s correction over all possible combinations of these sets."),
                     base);

  if (scope_overlap_tests_have_related_sets (tests))
    g_string_append_printf (
        text, " %s",
        _ ("Sets that are made from one another, or share a sample, are not tested together."));
  if (universe->n_outside > 0)
    g_string_append_printf (g_string_append_c (text, ' '),
                            ngettext ("It leaves out %s element that is outside the universe.",
                                      "It leaves out %s elements that are outside the universe.",
                                      universe->n_outside),
                            scope_format_size (universe->n_outside).text);
  return g_string_free (text, FALSE);
}

void
scope_figure_note_tests (ScopeFigure *figure, const ScopeOverlapTests *tests)
{
  g_autofree char *method = scope_chance_dup_method (tests,
                                                     scope_figure_get_dataset (figure)->universe);

  scope_figure_add_note (figure, "%s", method);
}

void
scope_chance_describe (const ScopeOverlapResult *result, ScopeInfoList *info)
{
  double fold = scope_overlap_result_get_fold (result);

  if (!scope_overlap_result_is_tested (result))
    return;

  scope_info_list_add_size (info, _ ("Overlap tested"), result->observed);
  scope_info_list_add (info, _ ("Expected by chance"), "%s",
                       scope_format_estimate (result->expected).text);
  if (isfinite (fold))
    scope_info_list_add (info, _ ("Fold enrichment"), "%s", scope_format_estimate (fold).text);
  scope_info_list_add (info, _ ("p-value"), "%s", scope_format_log_p (result->log_p).text);
  scope_chance_describe_briefly (result, info);
}

void
scope_chance_describe_briefly (const ScopeOverlapResult *result, ScopeInfoList *info)
{
  if (scope_overlap_result_is_tested (result))
    scope_info_list_add (info, _ ("Adjusted p-value"), "%s",
                         scope_format_log_p (result->log_corrected).text);
}

enum
{
  FIELD_OBSERVED,
  FIELD_EXPECTED,
  FIELD_FOLD,
  FIELD_P,
  FIELD_CORRECTED,
};

void
scope_chance_add_columns (ScopeRows *rows, ScopeDatumFunc get, gpointer data)
{
  const ScopeColumn columns[] = {
    { FIELD_OBSERVED, "tested_count", _ ("Overlap") },
    { FIELD_EXPECTED, "expected", _ ("Expected"), .format = scope_format_estimate },
    { FIELD_FOLD, "fold_enrichment", _ ("Fold"), .format = scope_format_estimate },
    { FIELD_P, "log10_p", _ ("p"), .format = scope_format_log_p },
    { FIELD_CORRECTED, "log10_p_holm", _ ("Adjusted p"), .format = scope_format_log_p },
  };

  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), get, data);
}

ScopeDatum
scope_chance_get_datum (ScopeOverlapResult result, guint field)
{
  const double numbers[] = {
    [FIELD_OBSERVED] = result.observed,
    [FIELD_EXPECTED] = result.expected,
    [FIELD_FOLD] = scope_overlap_result_get_fold (&result),
    [FIELD_P] = result.log_p,
    [FIELD_CORRECTED] = result.log_corrected,
  };

  return scope_overlap_result_is_tested (&result) ? scope_datum_number (numbers[field])
                                                  : SCOPE_DATUM_ABSENT;
}

guint
scope_chance_get_step (const ScopeOverlapResult *result)
{
  guint step = 0;

  if (!scope_overlap_result_is_tested (result))
    return STEP_NOT_TESTED;

  while (step + 1 < G_N_ELEMENTS (steps) && result->log_corrected < log10 (steps[step + 1].bound))
    step++;
  return step;
}

ScopeColor
scope_chance_get_color (guint step, gboolean is_grey)
{
  g_return_val_if_fail (step <= STEP_NOT_TESTED, SCOPE_COLOR_NONE);

  if (step == STEP_NOT_TESTED)
    return NOT_TESTED_COLOR;
  return is_grey ? steps[step].grey : steps[step].color;
}

void
scope_chance_add_keys (ScopeLegend *legend, ScopeMask shown, gboolean is_grey)
{
  const char *title = _ ("Adjusted p-value");

  scope_legend_add_title (legend, title, &title, 1);
  for (guint step = 0; step < G_N_ELEMENTS (steps); step++)
    {
      g_autofree char *label =
          g_strconcat (step > 0 ? "< " : "≥ ",
                       scope_format_log_p (log10 (steps[MAX (step, 1)].bound)).text, NULL);

      if (scope_mask_has (shown, step))
        scope_scene_add_rect (legend->scene, scope_legend_add_key (legend, label),
                              &(ScopeStyle){ .fill = scope_chance_get_color (step, is_grey) });
    }

  if (scope_mask_has (shown, STEP_NOT_TESTED))
    scope_scene_add_rect (legend->scene, scope_legend_add_key (legend, _ ("Not tested")),
                          &(ScopeStyle){ .fill = NOT_TESTED_COLOR });
}
