/* A heat map of pairs in words and numbers. */

#include "figure/kinds/pairs/scope-pairs-private.h"

#include <glib/gi18n.h>

static gboolean
get_part (ScopeFigure *figure, guint id, ScopePart *part)
{
  guint n_sets = SCOPE_PAIRS (figure)->result->counts->n_sets;
  guint index = SCOPE_ID_INDEX (id);
  guint row = SCOPE_ID_KIND (id) == SCOPE_PAIRS_CELL ? index / n_sets : index;

  if (row == index % n_sets)
    scope_part_init_set (part, row);
  else
    scope_part_init_overlap (part, row, index % n_sets);
  return row < n_sets;
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopePairsResult *self = SCOPE_PAIRS (figure)->result;
  const guint *sets;
  ScopePart part;

  get_part (figure, id, &part);
  sets = part.item.sets;
  info->title = scope_sets_dup_name (self->shown.sets, sets, part.item.degree);
  scope_info_list_add_size (info, part.item.degree == 1 ? _ ("Elements") : _ ("In both"),
                            scope_pair_counts_get (self->counts, sets[0],
                                                   sets[part.item.degree - 1]));
  if (part.item.degree == 1)
    return;

  scope_info_list_add (
      info, _ ("Jaccard index"), "%s",
      scope_format_estimate (scope_pair_counts_get_jaccard (self->counts, sets[0], sets[1])).text);
  if (self->tests != NULL)
    {
      ScopeOverlapResult test = scope_pairs_get_test (self, sets[0], sets[1]);

      scope_chance_describe_briefly (&test, info);
    }
}

/* No part is an exclusive intersection, so what lies in one set alone leads to that set. */
static guint
locate (ScopeFigure *figure, const ScopeSelection *selection)
{
  const ScopePairsResult *self = SCOPE_PAIRS (figure)->result;
  g_autoptr (GArray) found = scope_figure_find_selected_sets (figure, selection, self->shown.sets);
  const guint *sets = (gpointer) found->data;

  if (found->len == 1)
    return SCOPE_ID (SCOPE_PAIRS_SET, sets[0]);
  return found->len == 2 ? SCOPE_ID (SCOPE_PAIRS_CELL, sets[0] * self->counts->n_sets + sets[1])
                         : 0;
}

static void
write_pair (const ScopePairsResult *self, const guint *sets, JsonObject *entry)
{
  g_autoptr (GPtrArray) names = scope_sets_list_names (self->shown.sets, sets, 2);

  scope_json_set_strings (entry, "sets", names);
  scope_json_set_number (entry, "count", scope_pair_counts_get (self->counts, sets[0], sets[1]));
  scope_json_set_number (entry, "jaccard",
                         scope_pair_counts_get_jaccard (self->counts, sets[0], sets[1]));
  if (self->tests != NULL)
    {
      ScopeOverlapResult test = scope_pairs_get_test (self, sets[0], sets[1]);

      scope_chance_write_json (&test, entry);
    }
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopePairsResult *self = SCOPE_PAIRS (figure)->result;
  JsonArray *pairs;

  scope_json_set_sets (report, self->shown.sets, self->order);
  pairs = scope_json_add_array (report, "pairs");
  for (guint a = 0; a < self->counts->n_sets; a++)
    for (guint b = a + 1; b < self->counts->n_sets; b++)
      write_pair (self, (guint[]){ self->order[a], self->order[b] },
                  scope_json_append_object (pairs));
}

static GPtrArray *
list_shared (ScopePairsResult *self, guint a, guint b)
{
  g_autoptr (ScopeMembers) members = scope_members_new ();

  if (scope_pair_counts_get (self->counts, a, b) > 0)
    scope_members_add_overlap (members, self->shown.sets, self->shown.intersections,
                               (guint[]){ MIN (a, b), MAX (a, b) }, 2);
  return scope_members_list_names (members);
}

static void
write_row (ScopePairsResult *self, guint a, guint b, GString *tsv, gboolean with_members)
{
  g_autoptr (GString) start = g_string_new (NULL);
  g_autoptr (GPtrArray) members = with_members ? list_shared (self, a, b) : NULL;

  scope_tsv_add_text (start, scope_sets_get (self->shown.sets, a)->name);
  scope_tsv_add_text (start, scope_sets_get (self->shown.sets, b)->name);
  scope_tsv_add_number (start, scope_pair_counts_get (self->counts, a, b));
  scope_tsv_add_number (start, scope_pair_counts_get_jaccard (self->counts, a, b));
  if (self->tests != NULL)
    {
      ScopeOverlapResult test = scope_pairs_get_test (self, a, b);

      scope_chance_write_cells (&test, start);
    }

  scope_tsv_add_rows (tsv, start, members);
}

static void
write_table (ScopeFigure *figure, GString *tsv, gboolean with_members)
{
  ScopePairsResult *self = SCOPE_PAIRS (figure)->result;

  g_string_append_printf (tsv, "first\tsecond\tcount\tjaccard%s%s\n",
                          self->tests != NULL ? SCOPE_CHANCE_HEADINGS : "",
                          with_members ? "\tmember" : "");
  for (guint a = 0; a < self->counts->n_sets; a++)
    for (guint b = a + 1; b < self->counts->n_sets; b++)
      write_row (self, self->order[a], self->order[b], tsv, with_members);
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  const ScopePairsResult *self = SCOPE_PAIRS (figure)->result;
  const char *const meanings[] = {
    [SCOPE_PAIRS_JACCARD] = _ (
        "Colours show the Jaccard index: what two sets share, over their union."),
    [SCOPE_PAIRS_COUNT] = _ ("Colours show how many elements two sets share."),
    [SCOPE_PAIRS_SIGNIFICANCE] = _ ("Colours show the one-sided hypergeometric test of what two "
                                    "sets share, and numbers count it."),
  };

  g_string_append_printf (caption, _ ("Heat map of all pairs; sets: %s, elements: %s."),
                          scope_format_size (self->counts->n_sets).text,
                          scope_format_size (scope_sets_get_union_size (self->shown.sets)).text);
  g_string_append_printf (caption, " %s", meanings[self->measure]);
  if (scope_settings_get_int (scope_figure_get_settings (figure), "cluster"))
    g_string_append_printf (
        caption, " %s",
        _ ("The sets are ordered by average-linkage clustering of their Jaccard indices."));
}

void
scope_pairs_install_reports (ScopeFigureClass *klass)
{
  klass->describe = describe;
  SCOPE_SET_FIGURE_CLASS (klass)->get_part = get_part;
  klass->locate = locate;
  klass->write_json = write_json;
  klass->write_table = write_table;
  klass->write_caption = write_caption;
}
