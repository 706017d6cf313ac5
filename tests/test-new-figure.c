/* The figure that docs/architecture.md gives as an example, and what it gets without asking. */

#include <glib/gi18n.h>

#include "figure/scope-set-figure.h"
#include "scope-testing.h"

G_DECLARE_FINAL_TYPE (ScopeShares, scope_shares, SCOPE, SHARES, ScopeSetFigure)

typedef struct
{
  ScopeShownSets shown; /* the parent's result */
  double *shares;
} Result;

struct _ScopeShares
{
  ScopeSetFigure parent_instance;
  Result *result;
};

G_DEFINE_FINAL_TYPE (ScopeShares, scope_shares, SCOPE_TYPE_SET_FIGURE)

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  Result *result = SCOPE_SHARES (figure)->result;
  const ScopeIntersections *all;

  if (!SCOPE_FIGURE_CLASS (scope_shares_parent_class)->lay_out (figure, progress, error))
    return FALSE;

  all = result->shown.intersections;
  result->shares = scope_figure_keep (figure, g_new (double, all->n_items), g_free);
  for (guint i = 0; i < all->n_items; i++)
    result->shares[i] = all->items[i].size / scope_sets_get_union_size (result->shown.sets);
  return TRUE;
}

static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  const Result *result = SCOPE_SHARES (figure)->result;
  double left = 0;

  for (guint i = 0; i < result->shown.intersections->n_items; i++)
    {
      double width = result->shares[i] * scope_scene_get_room (scene).x;
      ScopeStyle style = { SCOPE_ID (SCOPE_ROW, i),
                           i % 2 == 0 ? SCOPE_COLOR_INK : SCOPE_COLOR_RULE };

      scope_scene_add_rect (scene, scope_rect_make (left, 0, width, 20), &style);
      left += width;
    }
}

static gboolean
get_part (ScopeFigure *figure, guint id, ScopePart *part)
{
  const ScopeIntersections *all = SCOPE_SHARES (figure)->result->shown.intersections;

  if (SCOPE_ID_KIND (id) != SCOPE_ROW || SCOPE_ID_INDEX (id) >= all->n_items)
    return FALSE;

  scope_part_init_intersection (part, &all->items[SCOPE_ID_INDEX (id)]);
  return TRUE;
}

static ScopeDatum
get_share (gpointer shares, guint row, guint field)
{
  return scope_datum_number (((const double *) shares)[row]);
}

static void
list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  const Result *result = SCOPE_SHARES (figure)->result;
  ScopeColumn share = { .key = "share", .title = _ ("Share"), .format = scope_format_percent };

  rows->n_rows = result->shown.intersections->n_items;
  scope_set_figure_add_columns (figure, rows);
  scope_rows_add_columns (rows, &share, 1, get_share, result->shares);
}

static void
scope_shares_class_init (ScopeSharesClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  scope_figure_class_bind_result (figure_class, ScopeShares, result);
  figure_class->lay_out = lay_out;
  figure_class->draw = draw;
  figure_class->list_rows = list_rows;
  SCOPE_SET_FIGURE_CLASS (klass)->get_part = get_part;
}

static void
scope_shares_init (ScopeShares *self)
{
}

static const ScopeKindSettings kind_settings = { "shares", scope_set_settings_get_type, NULL,
                                                 scope_set_settings_forget_missing };

const ScopeKind scope_shares_kind = {
  .name = "shares",
  .title = N_ ("Shares"),
  .summary = N_ ("One bar, divided among the intersections"),
  .group = &scope_overlaps_group,
  .guide = N_ ("Each piece is as long as its intersection is large."),
  .example = "genes.gmt -o figure.pdf",
  .get_figure_type = scope_shares_get_type,
  .settings = &kind_settings,
  .rate = scope_kind_rate_any_sets,
};

static ScopeFigure *
new_shares (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.ivenn", "A:a,b,c,d;B:a,b,c;");
  g_autoptr (ScopeSettings) settings = g_object_new (scope_shares_kind.settings->get_type (), NULL);

  g_assert_true (scope_kind_suits (&scope_shares_kind, dataset));
  return scope_figure_new (scope_shares_kind.get_figure_type (), dataset, settings, NULL, NULL,
                           NULL);
}

static void
test_the_docs_have_this_code (void)
{
  g_autofree char *docs = NULL;
  g_autofree char *source = NULL;
  g_auto (GStrv) pieces = NULL;

  g_assert_true (
      g_file_get_contents (g_test_get_filename (G_TEST_DIST, "..", "docs", "architecture.md", NULL),
                           &docs, NULL, NULL));
  g_assert_true (g_file_get_contents (g_test_get_filename (G_TEST_DIST, "test-new-figure.c", NULL),
                                      &source, NULL, NULL));
  pieces = g_regex_split_simple ("^```c?\n", strstr (docs, "### A new figure"), G_REGEX_MULTILINE,
                                 0);

  g_assert_cmpuint (g_strv_length (pieces), >=, 3);
  assert_contains (pieces[1], "scope_shares_kind");
  assert_contains (source, pieces[1]);
}

static void
test_its_rows_give_json_and_tsv (void)
{
  g_autoptr (ScopeFigure) figure = new_shares ();
  g_autoptr (JsonObject) report = scope_figure_to_json (figure);
  g_autofree char *json = scope_json_to_string (report, FALSE);
  g_autoptr (GBytes) tsv = scope_figure_to_table (figure, TRUE);

  assert_contains (json, "\"rows\":[{\"sets\":[\"A\",\"B\"],\"count\":3,\"share\":0.75},");
  g_assert_cmpstr (g_bytes_get_data (tsv, NULL), ==,
                   "sets\tdegree\tcount\tshare\tmember\n"
                   "A ∩ B\t2\t3\t0.75\ta\n"
                   "A ∩ B\t2\t3\t0.75\tb\n"
                   "A ∩ B\t2\t3\t0.75\tc\n"
                   "A\t1\t1\t0.25\td\n");
}

static void
test_a_part_has_words_members_and_a_selection (void)
{
  g_autoptr (ScopeFigure) figure = new_shares ();
  g_autoptr (ScopeFigure) venn = test_figure_new ("venn", scope_figure_get_dataset (figure), NULL);
  guint id = SCOPE_ID (SCOPE_ROW, 1);
  g_autoptr (ScopeInfoList) info = scope_figure_describe (figure, id);
  g_autoptr (ScopeMembers) members = scope_figure_list_members (figure, id);
  g_autofree char *names = scope_members_to_list (members);
  g_autoptr (ScopeSelection) selection = scope_figure_identify (figure, id);
  g_autoptr (ScopeSelection) in_venn =
      scope_figure_identify (venn, scope_figure_locate (venn, selection));
  g_autoptr (ScopeSelection) whole_set = scope_selection_new (SCOPE_SELECTION_SET,
                                                              (const char *[]){ "A", NULL });

  g_assert_cmpstr (info->title, ==, "A");
  g_assert_cmpstr (test_get_fact (info, "In these sets and no other"), ==, "1");
  g_assert_cmpstr (names, ==, "d\n");
  g_assert_nonnull (selection);
  g_assert_true (scope_selection_equal (selection, in_venn));
  g_assert_cmpuint (scope_figure_locate (figure, selection), ==, id);
  g_assert_cmpuint (scope_figure_locate (figure, whole_set), ==, 0);
  g_assert_cmpuint (scope_figure_locate (figure, NULL), ==, 0);
}

static void
count_freeing (gpointer count)
{
  ++*(guint *) count;
}

static void
test_the_result_lasts_as_long_as_any_arrangement (void)
{
  g_autoptr (ScopeFigure) other = new_shares ();
  ScopeFigure *computed = scope_figure_compute (G_OBJECT_TYPE (other),
                                                scope_figure_get_dataset (other),
                                                scope_figure_get_settings (other), NULL, NULL);
  ScopePage page = scope_page_default ();
  ScopeFigure *first;
  ScopeFigure *second;
  guint n_results_freed = 0;
  guint n_arrangements_freed = 0;

  scope_figure_keep (computed, &n_results_freed, count_freeing);
  first = scope_figure_arrange (computed, &page, NULL, NULL);
  scope_figure_keep (first, &n_arrangements_freed, count_freeing);
  page.width = 200;
  second = scope_figure_arrange (first, &page, NULL, NULL);
  g_assert_true (second != first &&
                 SCOPE_SHARES (second)->result == SCOPE_SHARES (computed)->result);

  g_object_unref (computed);
  g_object_unref (first);
  g_assert_cmpuint (n_arrangements_freed, ==, 1);
  g_assert_cmpuint (n_results_freed, ==, 0);
  g_object_unref (second);
  g_assert_cmpuint (n_results_freed, ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/new-figure/the-docs-have-this-code", test_the_docs_have_this_code);
  g_test_add_func ("/new-figure/its-rows-give-json-and-tsv", test_its_rows_give_json_and_tsv);
  g_test_add_func ("/new-figure/a-part-has-words-members-and-a-selection",
                   test_a_part_has_words_members_and_a_selection);
  g_test_add_func ("/new-figure/the-result-lasts-as-long-as-any-arrangement",
                   test_the_result_lasts_as_long_as_any_arrangement);

  return g_test_run ();
}
