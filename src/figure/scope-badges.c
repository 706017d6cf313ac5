#include "figure/scope-badges.h"

#include <glib/gi18n.h>

#include "figure/scope-set-settings.h"

static void
clear_badge (gpointer badge)
{
  g_ptr_array_unref (((ScopeBadge *) badge)->names);
}

static ScopeBadge *
get_badge (GArray *badges, guint id)
{
  for (guint i = 0; i < badges->len; i++)
    if (g_array_index (badges, ScopeBadge, i).id == id)
      return &g_array_index (badges, ScopeBadge, i);

  g_array_append_vals (badges, &(ScopeBadge){ id, g_ptr_array_new () }, 1);
  return &g_array_index (badges, ScopeBadge, badges->len - 1);
}

static int
compare_badges (gconstpointer a, gconstpointer b)
{
  const ScopeBadge *first = a;
  const ScopeBadge *second = b;

  return SCOPE_COMPARE (second->id != 0 ? second->names->len : 0,
                        first->id != 0 ? first->names->len : 0);
}

GArray *
scope_figure_find_badges (ScopeFigure *self, const ScopeSelection *selection)
{
  const ScopeNames *elements;
  GArray *badges;

  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  if (selection == NULL || selection->members == NULL ||
      !SCOPE_IS_SET_SETTINGS (scope_figure_get_settings (self)))
    return NULL;

  elements = scope_sets_get_elements (scope_figure_get_dataset (self)->sets);
  badges = g_array_new (FALSE, FALSE, sizeof (ScopeBadge));
  g_array_set_clear_func (badges, clear_badge);

  for (char **name = selection->members; *name != NULL; name++)
    {
      guint element = scope_names_find (elements, *name);
      ScopeSelection gene = { SCOPE_SELECTION_ELEMENT, (char *[]){ *name, NULL } };

      if (element != SCOPE_NONE)
        g_ptr_array_add (get_badge (badges, scope_figure_locate (self, &gene))->names,
                         (gpointer) scope_names_get (elements, element));
    }

  g_array_sort (badges, compare_badges);
  return badges;
}

ScopeInfoList *
scope_badges_describe (const GArray *badges, ScopeFigure *figure, const ScopeSelection *selection)
{
  const ScopeOntology *ontology;
  guint term;
  ScopeInfoList *info;
  guint n_genes = 0;

  g_return_val_if_fail (badges != NULL, NULL);
  g_return_val_if_fail (SCOPE_IS_FIGURE (figure), NULL);

  ontology = scope_figure_get_dataset (figure)->ontology;
  term = ontology != NULL ? scope_ontology_find (ontology, selection->keys[0]) : SCOPE_NONE;
  info = scope_info_list_new ();
  for (guint i = 0; i < badges->len; i++)
    n_genes += g_array_index (badges, ScopeBadge, i).names->len;

  info->title = g_strdup (term != SCOPE_NONE ? scope_ontology_get (ontology, term)->name
                                             : selection->keys[0]);
  if (term != SCOPE_NONE)
    scope_info_list_add (info, _ ("Id"), "%s", selection->keys[0]);
  scope_info_list_add_size (info, _ ("Genes in the sets"), n_genes);
  return info;
}

ScopeMembers *
scope_badges_list_members (const GArray *badges, ScopeFigure *figure)
{
  ScopeMembers *members;

  g_return_val_if_fail (badges != NULL, NULL);
  g_return_val_if_fail (SCOPE_IS_FIGURE (figure), NULL);

  members = scope_members_new ();
  for (guint i = 0; i < badges->len; i++)
    {
      const ScopeBadge *badge = &g_array_index (badges, ScopeBadge, i);
      g_autoptr (ScopeInfoList) part = badge->id != 0 ? scope_figure_describe (figure, badge->id)
                                                      : NULL;

      g_ptr_array_extend (
          scope_members_add_group (members, part != NULL ? part->title : _ ("Not in this figure")),
          badge->names, NULL, NULL);
    }

  return members;
}
