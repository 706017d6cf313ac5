/* How the comparison is offered. */

#include "figure/kinds/compare/scope-compare-figure.h"

#include <glib/gi18n.h>

static gboolean
compare_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return g_str_equal (setting, "first") || g_str_equal (setting, "second") ||
         scope_membership_kind_uses_setting (setting, dataset);
}

const ScopeKind scope_compare_kind = {
  .name = "compare",
  .title = N_ ("Compare"),
  .summary = N_ ("Two columns: what only each has, and what they share"),
  .group = &scope_lists_group,
  .guide = N_ (
      "At the top left is what only the first has, and at the top right what only the second "
      "has. What they share is below, with a word on each where they differ in degree."),
  .example = "drugs.tsv Vitaros Viagra -o figure.pdf",
  .get_figure_type = scope_compare_figure_get_type,
  .settings = &scope_membership_kind_settings,
  .rate = scope_membership_kind_rate,
  .uses_setting = compare_uses_setting,
  .operands = (const char *const[]){ "first", "second", NULL },
  .operands_help = N_ ("FIRST SECOND"),
};
