/* A heat map of pairs in words and numbers. */

#include "figure/kinds/pairs/scope-pairs-private.h"

#include <glib/gi18n.h>

static gboolean
get_part (ScopeFigure *figure, guint id, ScopePart *part)
{
  const ScopePairCounts *counts = SCOPE_PAIRS (figure)->result->counts;
  guint index = SCOPE_ID_INDEX (id);
  guint row = SCOPE_ID_KIND (id) == SCOPE_PAIRS_CELL ? index / counts->n_sets : index;
  guint column = index % counts->n_sets;

  if (row >= counts->n_sets)
    return FALSE;

  if (row == column)
    scope_part_init_set (part, row);
  else
    scope_part_init_overlap (part, row, column, scope_pair_counts_get (counts, row, column));
  return TRUE;
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopePairsResult *self = SCOPE_PAIRS (figure)->result;
  const guint *sets;
  ScopePart part;

  if (!get_part (figure, id, &part))
    return;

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
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopePairsResult *self = SCOPE_PAIRS (figure)->result;

  scope_json_set_sets (report, self->shown.sets, self->order);
  scope_figure_add_json_rows (figure, report, "pairs");
}

enum
{
  FIELD_FIRST,
  FIELD_SECOND,
  FIELD_SETS,
  FIELD_COUNT,
  FIELD_JACCARD,
};

static const guint *
get_pair (const ScopePairsResult *self, guint row)
{
  return &g_array_index (self->pairs, guint, 2 * (gsize) row);
}

static ScopeDatum
get_datum (gpointer data, guint row, guint field)
{
  const ScopePairsResult *self = data;
  const guint *sets = get_pair (self, row);

  switch (field)
    {
    case FIELD_SETS:
      return scope_datum_take_names (scope_sets_list_names (self->shown.sets, sets, 2));
    case FIELD_COUNT:
      return scope_datum_number (scope_pair_counts_get (self->counts, sets[0], sets[1]));
    case FIELD_JACCARD:
      return scope_datum_number (scope_pair_counts_get_jaccard (self->counts, sets[0], sets[1]));
    default:
      return scope_datum_text (
          scope_sets_get (self->shown.sets, sets[field == FIELD_FIRST ? 0 : 1])->name);
    }
}

static ScopeDatum
get_test_datum (gpointer data, guint row, guint field)
{
  const guint *sets = get_pair (data, row);

  return scope_chance_get_datum (scope_pairs_get_test (data, sets[0], sets[1]), field);
}

static void
list_shared (gpointer figure, guint row, const ScopeDetails *details)
{
  const ScopePairsResult *self = SCOPE_PAIRS (figure)->result;
  const guint *sets = get_pair (self, row);
  guint id = SCOPE_ID (SCOPE_PAIRS_CELL, sets[0] * self->counts->n_sets + sets[1]);
  g_autoptr (ScopeMembers) members = scope_pair_counts_get (self->counts, sets[0], sets[1]) > 0
                                         ? scope_figure_list_members (figure, id)
                                         : scope_members_new ();
  g_autoptr (GPtrArray) names = scope_members_list_names (members);

  scope_details_add_names (details, NULL, names);
}

static void
list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  static const ScopeColumn columns[] = {
    { FIELD_FIRST, "first", .type = SCOPE_DATUM_TEXT, .only = SCOPE_ROWS_SHEET },
    { FIELD_SECOND, "second", .type = SCOPE_DATUM_TEXT, .only = SCOPE_ROWS_SHEET },
    { FIELD_SETS, "sets", .type = SCOPE_DATUM_NAMES, .only = SCOPE_ROWS_JSON },
    { FIELD_COUNT, "count" },
    { FIELD_JACCARD, "jaccard" },
  };
  ScopePairsResult *self = SCOPE_PAIRS (figure)->result;

  rows->n_rows = self->pairs->len / 2;
  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), get_datum, self);
  if (self->tests != NULL)
    scope_chance_add_columns (rows, get_test_datum, self);
  scope_rows_set_members (rows, list_shared, figure);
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
  klass->list_rows = list_rows;
  klass->write_caption = write_caption;
}
