/* An UpSet plot in words and numbers. */

#include "figure/kinds/upset/scope-upset-private.h"

#include <glib/gi18n.h>

static const ScopeUpsetResult *
get_result (ScopeFigure *figure)
{
  return SCOPE_UPSET (figure)->result;
}

/* Where the page decides how many bars there are, the JSON has those that it drew. */
static guint
count_reported (ScopeUpset *self)
{
  return scope_upset_has_fixed_bars (self) ? self->result->bars->len : self->n_drawn;
}

static double
count_hidden_elements (const ScopeUpset *self)
{
  const ScopeUpsetResult *result = self->result;
  double all = scope_sets_get_union_size (result->shown.sets);
  double hidden =
      all - (self->n_drawn > 0 ? scope_upset_get_bar (result, self->n_drawn - 1)->n_covered : 0);

  return hidden > 1e-9 * all ? hidden : 0;
}

/* SCOPE_NONE if they are too many to count. */
static guint
count_hidden_bars (const ScopeUpset *self)
{
  guint n_hidden = self->result->n_nonempty;

  for (guint b = self->result->has_rest; n_hidden != SCOPE_NONE && b < self->n_drawn; b++)
    n_hidden -= scope_upset_get_bar (self->result, b)->item.size > 0;
  return n_hidden;
}

void
scope_upset_note_hidden_bars (ScopeUpset *self)
{
  ScopeFigure *figure = SCOPE_FIGURE (self);
  guint n_hidden = count_hidden_bars (self);
  double n_elements = count_hidden_elements (self);

  if (n_hidden == SCOPE_NONE)
    scope_figure_add_note (figure, _ ("Only the largest intersections are shown."));
  else if (n_hidden > 0)
    scope_figure_add_note (figure,
                           ngettext ("%s of the %s intersections is not shown.",
                                     "%s of the %s intersections are not shown.", n_hidden),
                           scope_format_size (n_hidden).text,
                           scope_format_size (self->result->n_nonempty).text);

  if (n_elements > 0)
    scope_figure_add_note (
        figure,
        ngettext ("%s of the %s elements is in no bar.", "%s of the %s elements are in no bar.",
                  scope_format_plural (n_elements)),
        scope_format_size (n_elements).text,
        scope_format_size (scope_sets_get_union_size (self->result->shown.sets)).text);
}

static void
describe_tally (const ScopeUpsetSplit *split, const ScopeUpsetTally *tally, ScopeInfoList *info)
{
  for (guint c = 0; c < split->n_classes; c++)
    if (tally->counts[c] > 0)
      scope_info_list_add_size (info, split->names[c], tally->counts[c]);
}

static void
describe_bar (ScopeFigure *figure, guint index, ScopeInfoList *info)
{
  const ScopeUpsetResult *result = get_result (figure);
  const ScopeUpsetBar *bar = scope_upset_get_bar (result, index);

  scope_set_figure_describe (figure, SCOPE_ID (SCOPE_UPSET_BAR, index), info);
  if (bar->item.degree == 0)
    return;

  scope_figure_describe_share (figure, result->shown.sets, bar->item.size, info);
  if (result->split != NULL && index < SCOPE_UPSET_MOST_DRAWN)
    describe_tally (result->split, &result->split->of_bars[index], info);
  if (bar->is_tested)
    scope_chance_describe_briefly (&bar->test, info);
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopeUpsetResult *result = get_result (figure);
  guint index = SCOPE_ID_INDEX (id);
  const ScopeSet *set;

  if (SCOPE_ID_KIND (id) == SCOPE_UPSET_BAR)
    {
      describe_bar (figure, index, info);
      return;
    }

  set = scope_sets_get (result->shown.sets, index);
  if (SCOPE_ID_KIND (id) == SCOPE_UPSET_SET)
    {
      scope_set_figure_describe (figure, id, info);
      if (result->split != NULL)
        describe_tally (result->split, &result->split->of_sets[index], info);
    }
  else if (result->required[index])
    info->title = g_strdup_printf (_ ("Keep only the intersections without %s"), set->name);
  else if (result->forbidden[index])
    info->title = g_strdup_printf (_ ("Keep the intersections with or without %s"), set->name);
  else
    info->title = g_strdup_printf (_ ("Keep only the intersections with %s"), set->name);
}

static gboolean
get_part (ScopeFigure *figure, guint id, ScopePart *part)
{
  const ScopeUpsetResult *result = get_result (figure);
  gboolean is_bar = SCOPE_ID_KIND (id) == SCOPE_UPSET_BAR;
  guint index = SCOPE_ID_INDEX (id);

  if (index >= (is_bar ? result->bars->len : scope_sets_get_count (result->shown.sets)))
    return FALSE;

  if (is_bar)
    scope_part_init_intersection (part, &scope_upset_get_bar (result, index)->item);
  else
    scope_part_init_set (part, index);
  if (is_bar && result->shown.overlaps != NULL)
    part->kind = SCOPE_SELECTION_OVERLAP;
  return TRUE;
}

static void
write_tally (const ScopeUpsetSplit *split, const ScopeUpsetTally *tally, JsonObject *entry)
{
  JsonArray *parts = scope_json_add_array (entry, "parts");

  for (guint c = 0; c < split->n_classes; c++)
    if (tally->counts[c] > 0)
      {
        JsonObject *part = scope_json_append_object (parts);

        json_object_set_string_member (part, "name", split->names[c]);
        scope_json_set_number (part, "count", tally->counts[c]);
      }
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopeUpsetResult *result = get_result (figure);
  g_autoptr (ScopeRows) rows = scope_figure_list_rows (figure, SCOPE_ROWS_JSON, FALSE);
  JsonArray *bars;

  scope_json_set_sets (report, result->shown.sets, result->order);
  bars = scope_json_add_array (report, "bars");

  for (guint b = result->has_rest; b < count_reported (SCOPE_UPSET (figure)); b++)
    {
      JsonObject *entry = scope_json_append_row (bars, rows, b);

      if (result->split != NULL && b < SCOPE_UPSET_MOST_DRAWN)
        write_tally (result->split, &result->split->of_bars[b], entry);
    }

  if (result->has_rest)
    scope_json_set_number (report, "in_no_set", scope_upset_get_bar (result, 0)->item.size);
  if (result->tests != NULL)
    scope_json_set_number (report, "tested", scope_overlap_tests_get_count (result->tests));
}

static ScopeDatum
get_test_datum (gpointer figure, guint row, guint field)
{
  const ScopeUpsetBar *bar = scope_upset_get_bar (get_result (figure), row);

  return bar->is_tested ? scope_chance_get_datum (bar->test, field) : SCOPE_DATUM_ABSENT;
}

static void
list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  rows->n_rows = get_result (figure)->bars->len;
  scope_set_figure_add_columns (figure, rows);
  if (get_result (figure)->tests != NULL)
    scope_chance_add_columns (rows, get_test_datum, figure);
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  const ScopeUpsetResult *result = get_result (figure);

  g_string_append_printf (caption, _ ("UpSet plot (Lex et al. 2014); sets: %s, elements: %s."),
                          scope_format_size (scope_sets_get_count (result->shown.sets)).text,
                          scope_format_size (scope_sets_get_union_size (result->shown.sets)).text);
  g_string_append_printf (caption, " %s",
                          result->shown.overlaps != NULL
                              ? _ ("Each bar counts the elements that are in all the sets marked "
                                   "by its dots, whatever other sets hold them.")
                              : _ ("Each bar counts the elements that are in the sets marked by "
                                   "its dots, and in no other."));
  if (result->split != NULL)
    g_string_append_printf (g_string_append_c (caption, ' '), _ ("Colours split the bars by “%s”."),
                            result->split->title);
  else if (result->tests != NULL)
    g_string_append_printf (caption, " %s",
                            _ ("Colours show the exact, one-sided test of Wang, Zhao and Zhang "
                               "(2015), and a line marks the overlap that is expected by chance."));
}

void
scope_upset_install_reports (ScopeFigureClass *klass)
{
  klass->describe = describe;
  SCOPE_SET_FIGURE_CLASS (klass)->get_part = get_part;
  klass->write_json = write_json;
  klass->list_rows = list_rows;
  klass->write_caption = write_caption;
}
