/* Says in a line how each input was read, and how all of them were. */

#include "assembly/scope-assemble.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/tables/scope-column-roles.h"

/* Adds "5 sets, one a column, 2,010 elements". */
static void
describe_sets (GString *text, const ScopeSets *sets, const char *layout)
{
  guint n_sets = scope_sets_get_count (sets);
  double size = scope_sets_get_union_size (sets);

  g_string_append (text, text->len > 0 ? "; " : "");
  if (layout != NULL)
    {
      g_string_append_printf (text, ngettext ("%s set", "%s sets", n_sets),
                              scope_format_size (n_sets).text);
      g_string_append_printf (text, ", %s, ", _ (layout));
    }

  g_string_append_printf (text,
                          scope_sets_have_members (sets)
                              ? ngettext ("%s element", "%s elements", scope_format_plural (size))
                              : _ ("%s in all"),
                          scope_format_size (size).text);
  if (scope_sets_count_loose (sets) > 0)
    g_string_append_printf (g_string_append_c (text, ' '), _ ("and %s in no set"),
                            scope_format_size (scope_sets_count_loose (sets)).text);
}

char *
scope_describe_part (const ScopeJoinPart *part)
{
  const ScopeReading *reading = part->input->reading;
  GString *text = g_string_new (part->result->description != NULL ? part->result->description
                                                                  : reading->description);
  const ScopeAnnotations *annotations = scope_join_part_get_annotations (part);

  /* The description of a filtered list has its size. */
  if (part->gives_sets && part->result->sets.is_one_list && part->result->cut_offs != NULL)
    return g_string_free (text, FALSE);

  if (reading->payload.kind == SCOPE_PAYLOAD_INTERVALS)
    {
      guint n_runs = scope_sets_get (part->result->sets.family, 0)->members->len;

      g_string_append_printf (text,
                              ngettext (", in %s merged region", ", in %s merged regions", n_runs),
                              scope_format_size (n_runs).text);
      return g_string_free (text, FALSE);
    }

  if (annotations != NULL && !part->gives_sets && text->len > 0)
    g_string_append (text, "; ");
  if (part->gives_sets)
    describe_sets (text, part->result->sets.family,
                   part->result->sets.is_one_list ? NULL : part->result->layout);
  else if (part->result->sets.family != NULL)
    describe_sets (text, part->result->sets.family, NULL);
  else if (annotations != NULL)
    g_string_append_printf (text,
                            ngettext ("%s annotation", "%s annotations", annotations->items->len),
                            scope_format_size (annotations->items->len).text);
  return g_string_free (text, FALSE);
}

char *
scope_describe_cut_offs (const ScopeDataset *dataset)
{
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  const char *first = NULL;
  gboolean all_agree = TRUE;

  for (guint i = 0; i < dataset->inputs->len; i++)
    {
      const ScopeDatasetInput *input = &g_array_index (dataset->inputs, ScopeDatasetInput, i);

      if (input->cut_offs == NULL)
        {
          all_agree &= input->n_sets == 0;
          continue;
        }

      first = first != NULL ? first : input->cut_offs;
      all_agree &= g_str_equal (first, input->cut_offs);
      g_ptr_array_add (texts, g_strdup_printf ("%s (%s)", input->cut_offs, input->name));
    }

  return all_agree || first == NULL ? g_strdup (first) : scope_format_join (texts, "; ");
}

/* The title of the recipe that read all the sets, or NULL. */
static const char *
find_common_title (const ScopeJoin *join)
{
  const char *title = NULL;

  for (guint i = 0; i < join->parts->len; i++)
    {
      const ScopeJoinPart *part = scope_join_get_part (join, i);
      const ScopeKeptTable *table = part->gives_sets ? part->input->reading->table : NULL;

      if (!part->gives_sets)
        continue;
      if (table == NULL || scope_column_roles_are_plain (table->roles) ||
          (title != NULL && !g_str_equal (title, table->roles->recipe->title)))
        return NULL;
      title = table->roles->recipe->title;
    }

  return title;
}

/* The only input that gives sets, if it has more to say than their number; or NULL. */
static const ScopeDatasetInput *
find_telling_input (const ScopeDataset *dataset, const ScopeJoin *join)
{
  for (guint i = 0; dataset->sets != NULL && i < dataset->inputs->len; i++)
    {
      const ScopeDatasetInput *input = &g_array_index (dataset->inputs, ScopeDatasetInput, i);
      const ScopeReading *reading = scope_join_get_part (join, i)->input->reading;

      if (input->n_sets == scope_sets_get_count (dataset->sets) && join->joined->n_left_out == 0 &&
          (input->cut_offs != NULL || reading->chromosomes != NULL ||
           find_common_title (join) != NULL))
        return input;
    }

  return NULL;
}

char *
scope_describe_dataset (const ScopeDataset *dataset, const ScopeJoin *join, const GPtrArray *inputs)
{
  const ScopeReading *ontology = scope_input_list_get_ontology (inputs);
  GString *text = g_string_new (ontology != NULL ? ontology->description : NULL);
  const ScopeDatasetInput *telling = find_telling_input (dataset, join);
  g_autofree char *cut_offs = scope_describe_cut_offs (dataset);
  const char *title = find_common_title (join);

  if ((telling != NULL || title != NULL) && text->len > 0)
    g_string_append (text, "; ");

  if (telling != NULL)
    return g_string_free (g_string_append (text, telling->description), FALSE);
  if (title != NULL && cut_offs != NULL)
    g_string_append_printf (text, _ ("%s with %s"), title, cut_offs);
  else if (title != NULL)
    g_string_append (text, title);

  if (dataset->sets != NULL)
    describe_sets (text, dataset->sets, join->joined->layout);
  return g_string_free (text, FALSE);
}
