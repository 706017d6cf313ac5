#include "figure/scope-marks.h"

#include <glib/gi18n.h>

#include "figure/scope-set-settings.h"

static void
clear_mark (gpointer mark)
{
  g_ptr_array_unref (((ScopeMark *) mark)->names);
}

static ScopeMark *
get_mark (GArray *marks, guint id)
{
  for (guint i = 0; i < marks->len; i++)
    if (g_array_index (marks, ScopeMark, i).id == id)
      return &g_array_index (marks, ScopeMark, i);

  g_array_append_vals (marks, &(ScopeMark){ id, g_ptr_array_new () }, 1);
  return &g_array_index (marks, ScopeMark, marks->len - 1);
}

static int
compare_marks (gconstpointer a, gconstpointer b)
{
  const ScopeMark *first = a;
  const ScopeMark *second = b;

  return SCOPE_COMPARE (second->id != 0 ? second->names->len : 0,
                        first->id != 0 ? first->names->len : 0);
}

GArray *
scope_figure_find_marks (ScopeFigure *self, const ScopeSelection *selection)
{
  const ScopeNames *elements;
  GArray *marks;

  if (selection == NULL || selection->members == NULL ||
      !SCOPE_IS_SET_SETTINGS (scope_figure_get_settings (self)))
    return NULL;

  elements = scope_sets_get_elements (scope_figure_get_dataset (self)->sets);
  marks = g_array_new (FALSE, FALSE, sizeof (ScopeMark));
  g_array_set_clear_func (marks, clear_mark);

  for (char **name = selection->members; *name != NULL; name++)
    {
      guint element = scope_names_find (elements, *name);
      ScopeSelection gene = { SCOPE_SELECTION_ELEMENT, (char *[]){ *name, NULL } };

      if (element != SCOPE_NONE)
        g_ptr_array_add (get_mark (marks, scope_figure_locate (self, &gene))->names,
                         (gpointer) scope_names_get (elements, element));
    }

  g_array_sort (marks, compare_marks);
  return marks;
}

ScopeInfoList *
scope_marks_describe (const GArray *marks, ScopeFigure *figure, const ScopeSelection *selection)
{
  const ScopeOntology *ontology = scope_figure_get_dataset (figure)->ontology;
  guint term = ontology != NULL ? scope_ontology_find (ontology, selection->keys[0]) : SCOPE_NONE;
  ScopeInfoList *info = scope_info_list_new ();
  guint n_genes = 0;

  for (guint i = 0; i < marks->len; i++)
    n_genes += g_array_index (marks, ScopeMark, i).names->len;

  info->title = g_strdup (term != SCOPE_NONE ? scope_ontology_get (ontology, term)->name
                                             : selection->keys[0]);
  if (term != SCOPE_NONE)
    scope_info_list_add (info, _ ("Id"), "%s", selection->keys[0]);
  scope_info_list_add_size (info, _ ("Genes in the sets"), n_genes);
  return info;
}

ScopeMembers *
scope_marks_list_members (const GArray *marks, ScopeFigure *figure)
{
  ScopeMembers *members = scope_members_new ();

  for (guint i = 0; i < marks->len; i++)
    {
      const ScopeMark *mark = &g_array_index (marks, ScopeMark, i);
      g_autoptr (ScopeInfoList) part = mark->id != 0 ? scope_figure_describe (figure, mark->id)
                                                     : NULL;

      g_ptr_array_extend (
          scope_members_add_group (members, part != NULL ? part->title : _ ("Not in this figure")),
          mark->names, NULL, NULL);
    }

  return members;
}
