#include "figure/scope-untested.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

void
scope_figure_note_untested (ScopeFigure *figure, const ScopeSets *shown)
{
  const ScopeUniverse *tested = scope_figure_get_dataset (figure)->tested;
  guint n;

  if (tested == NULL || scope_sets_get_count (shown) < 2)
    return;

  n = scope_universe_count_outside (tested, shown);
  if (n > 0)
    scope_figure_add_note (figure,
                           ngettext ("%s of these genes was not tested in every comparison.",
                                     "%s of these genes were not tested in every comparison.", n),
                           scope_format_size (n).text);
}

void
scope_figure_describe_untested (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopeDataset *dataset = scope_figure_get_dataset (figure);
  g_autoptr (ScopeSelection) selection = NULL;
  g_autoptr (ScopeMembers) members = NULL;
  g_auto (GStrv) names = NULL;
  guint n = 0;

  if (dataset->tested == NULL || dataset->tested->n_outside == 0)
    return;

  selection = scope_figure_identify (figure, id);
  if (selection == NULL || selection->kind == SCOPE_SELECTION_ELEMENT ||
      selection->kind == SCOPE_SELECTION_TERM)
    return;

  members = scope_figure_list_members (figure, id);
  names = scope_members_dup_names (members);
  for (char **name = names; *name != NULL; name++)
    {
      guint element = scope_names_find (scope_sets_get_elements (dataset->sets), *name);

      n += element != SCOPE_NONE && !scope_universe_holds (dataset->tested, element);
    }

  if (n > 0)
    scope_info_list_add_size (info, _ ("Not tested in all"), n);
}
