#include "core/util/scope-error.h"
#include "core/util/scope-format.h"
#include "figure/export/scope-export.h"
#include "figure/kinds/enrichment/scope-enrichment-wrapper.h"
#include "figure/kinds/terms/scope-term-figure.h"
#include "scope-testing.h"

#define N_PAGES_A_FIGURE 14
#define TOLERANCE 0.02

#define SHRUNK "shrunk to fit"
#define SHORTENED "shortened to fit"

static ScopePage
make_page (double width_mm, double height_mm)
{
  return (ScopePage){ width_mm * SCOPE_PT_PER_MM, height_mm * SCOPE_PT_PER_MM,
                      SCOPE_USUAL_FONT_SIZE };
}

static ScopeFigure *
arrange (ScopeFigure *figure, ScopePage page)
{
  g_autoptr (GError) error = NULL;
  ScopeFigure *arranged = scope_figure_arrange (figure, &page, NULL, &error);

  g_assert_no_error (error);
  return arranged;
}

static gboolean
has_note (ScopeFigure *figure, const char *part)
{
  g_autofree char *notes = test_spell_diagnostics (scope_figure_get_notes (figure));

  return strstr (notes, part) != NULL;
}

static ScopeSettings *
new_random_export (GRand *rand)
{
  ScopeSettings *export = scope_export_new ();

  g_object_set (export, "width", 30 * pow (12, g_rand_double (rand)), NULL);
  if (g_rand_int_range (rand, 0, 4) > 0)
    g_object_set (export, "height", g_rand_double_range (rand, 40, 300), NULL);
  if (g_rand_boolean (rand))
    g_object_set (export, "font-size", g_rand_double_range (rand, 5, 11), NULL);
  if (g_rand_int_range (rand, 0, 3) == 0)
    g_object_set (export, "title", "A title that is too long for one line of a narrow page", NULL);
  if (g_rand_int_range (rand, 0, 5) == 0)
    g_object_set (export, "font", "Serif", NULL);
  return export;
}

static double
find_smallest_type (const ScopeScene *scene)
{
  double size = INFINITY;

  for (guint i = 0; i < scope_scene_get_count (scene); i++)
    if (scope_scene_get (scene, i)->kind == SCOPE_SHAPE_TEXT)
      size = fmin (size, scope_scene_get (scene, i)->font.size);
  return size;
}

static void
assert_fits_paper (ScopeSettings *export, ScopeFigure *figure)
{
  ScopePage page = scope_export_get_page (export);
  g_autoptr (ScopeScene) scene = scope_export_make_page (export, figure, NULL);
  g_autoptr (ScopePagination) sheets = scope_export_make_sheets (export, scene);
  double zoom = page.width / scope_rect_width (scope_scene_get_bounds (scene));

  test_assert_labels_clear (scene);

  for (guint i = 0; i < scope_pagination_get_count (sheets); i++)
    {
      ScopePoint size = scope_pagination_get_size (sheets, i);

      g_assert_cmpfloat_with_epsilon (size.x, page.width, TOLERANCE);
      g_assert_cmpfloat (size.y, <=,
                         (page.height > 0 ? page.height : SCOPE_MAX_PAGE_SIDE_PT) + TOLERANCE);
    }

  if (scope_scene_get_scrolling (scene) == SCOPE_SCROLLS_NEVER)
    g_assert_cmpuint (scope_pagination_get_count (sheets), ==, 1);

  /* Only a page with room for few words may shrink a figure, and then it says so. */
  if (has_note (figure, SHRUNK))
    g_assert_true (page.width < 40 * page.font_size ||
                   (page.height > 0 && page.height < 50 * page.font_size));
  else
    g_assert_cmpfloat (zoom * find_smallest_type (scene), >=, page.font_size - TOLERANCE);
}

static void
assert_fills_screen (ScopeFigure *figure, GRand *rand)
{
  ScopePage page = { g_rand_double_range (rand, 500, 1800), g_rand_double_range (rand, 400, 1000),
                     12, .is_screen = TRUE };
  g_autoptr (ScopeFigure) arranged = arrange (figure, page);
  const ScopeScene *scene = scope_figure_get_scene (arranged);
  ScopeRect bounds = scope_scene_get_bounds (scene);

  /* A graph may take smaller type to name all its terms at first sight, as a screen can zoom. */
  double least_type = (SCOPE_IS_DAG (figure) || SCOPE_IS_ENRICHMENT_GRAPH (figure) ? 0.7 : 1) *
                      page.font_size;

  /* An elastic scene is fitted by the canvas. */
  if (scope_scene_get_footer (scene) != NULL)
    return;

  test_assert_labels_clear (scene);
  g_assert_cmpfloat (find_smallest_type (scene), >=, least_type - TOLERANCE);
  g_assert_cmpfloat_with_epsilon (scope_rect_width (bounds), page.width, TOLERANCE);
  g_assert_cmpfloat (scope_rect_height (bounds), >=, page.height - TOLERANCE);
  if (scope_scene_get_scrolling (scene) == SCOPE_SCROLLS_NEVER)
    g_assert_cmpfloat (scope_rect_height (bounds), <=, page.height + TOLERANCE);
}

/* Each part of the one is in the other, and means the same there. */
static void
assert_same_parts (ScopeFigure *figure, ScopeFigure *arranged)
{
  const ScopeScene *scene = scope_figure_get_scene (arranged);
  g_autoptr (GBytes) table = scope_figure_to_table (figure, TRUE);
  g_autoptr (GBytes) arranged_table = scope_figure_to_table (arranged, TRUE);

  g_assert_true (g_bytes_equal (table, arranged_table));

  for (guint i = 0; i < scope_scene_get_count (scene); i += 7)
    {
      guint id = scope_scene_get (scene, i)->style.id;
      g_autoptr (ScopeSelection) selection = scope_figure_identify (arranged, id);

      g_assert_cmpuint (scope_figure_locate (figure, selection), ==,
                        scope_figure_locate (arranged, selection));
    }
}

static void
check_random_pages (const ScopeKind *kind, ScopeDataset *dataset, GRand *rand)
{
  g_autoptr (ScopeSettings) settings = test_settings_new (kind->settings->get_type (), NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeFigure) figure = scope_figure_new (kind->get_figure_type (), dataset, settings,
                                                     NULL, NULL, &error);

  /* Some kinds refuse so many columns. */
  if (g_error_matches (error, SCOPE_ERROR, SCOPE_ERROR_LIMIT))
    return;
  g_assert_no_error (error);

  for (guint i = 0; i < N_PAGES_A_FIGURE; i++)
    {
      g_autoptr (ScopeSettings) export = new_random_export (rand);
      ScopePage page = scope_export_get_page (export);
      g_autoptr (ScopeFigure) arranged = arrange (figure, page);

      g_test_message ("%s of %s: %.2f by %.2f mm, type of %.2f pt", kind->name, dataset->name,
                      page.width / SCOPE_PT_PER_MM, page.height / SCOPE_PT_PER_MM, page.font_size);
      assert_fits_paper (export, arranged);
      assert_same_parts (figure, arranged);
      if (i % 4 == 0)
        assert_fills_screen (arranged, rand);
    }
}

static void
test_figure_keeps_the_rules (gconstpointer kind)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (12);
  g_autoptr (GPtrArray) datasets = g_ptr_array_new_with_free_func (
      (GDestroyNotify) scope_dataset_unref);
  g_autofree char *scores = g_strdup_printf ("scores=%s;importance=%s",
                                             test_example_path ("dna-scores.tsv"),
                                             test_example_path ("dna-importance.tsv"));

  g_ptr_array_add (datasets, test_load_example ("amino-acids.tsv"));
  g_ptr_array_add (datasets, test_load_example ("dna-repair.gmt"));
  g_ptr_array_add (datasets, test_load_example ("drugs.tsv"));
  g_ptr_array_add (datasets, test_random_dataset (rand, 4, 60));
  g_ptr_array_add (datasets, test_load_path (test_example_path ("dna-metabolism.obo"), scores));
  if (g_str_equal (((const ScopeKind *) kind)->group->name, "evaluation"))
    g_ptr_array_add (datasets,
                     test_load_path (test_example_path ("predictors"), "accretion=on;naive=on"));

  if (g_str_equal (((const ScopeKind *) kind)->group->name, "enrichment"))
    {
      g_ptr_array_set_size (datasets, 0);
      g_ptr_array_add (datasets, test_load_myoblasts ());
    }

  for (guint d = 0; d < datasets->len; d++)
    if (scope_kind_suits (kind, datasets->pdata[d]))
      check_random_pages (kind, datasets->pdata[d], rand);
}

static void
test_a_page_gives_one_figure_whatever_came_before (void)
{
  static const char *const kinds[] = { "rainbio", "boxes", "euler" };
  g_autoptr (ScopeDataset) dataset = test_load_example ("amino-acids.tsv");
  g_autoptr (ScopeSettings) export = test_settings_new (SCOPE_TYPE_EXPORT, "width=120;height=90");

  for (guint k = 0; k < G_N_ELEMENTS (kinds); k++)
    {
      g_autoptr (ScopeFigure) figure = test_figure_new (kinds[k], dataset, NULL);
      g_autoptr (GBytes) direct = scope_export_to_bytes (export, figure, SCOPE_EXPORT_SVG, NULL,
                                                         NULL);
      g_autoptr (ScopeFigure) tiny = arrange (figure, make_page (25, 25));
      g_autoptr (GBytes) indirect = NULL;

      g_clear_object (&figure);
      indirect = scope_export_to_bytes (export, tiny, SCOPE_EXPORT_SVG, NULL, NULL);
      g_assert_true (g_bytes_equal (direct, indirect));
    }
}

static void
test_nothing_is_left_out_that_fits (void)
{
  g_autoptr (ScopeDataset) dataset = test_load_example ("amino-acids.tsv");
  g_autoptr (ScopeFigure) figure = test_figure_new ("boxes", dataset, NULL);
  g_autoptr (ScopeFigure) column = arrange (figure, make_page (89, 247));
  g_autoptr (ScopeFigure) staggered = arrange (figure, make_page (36, 247));
  g_autoptr (ScopeFigure) stamp = arrange (figure, make_page (20, 247));
  const ScopeNames *elements = scope_sets_get_elements (dataset->sets);

  g_assert_cmpuint (scope_figure_get_notes (column)->items->len, ==,
                    scope_figure_get_notes (figure)->items->len);
  for (guint s = 0; s < scope_sets_get_count (dataset->sets); s++)
    g_assert_nonnull (
        test_find_text (scope_figure_get_scene (column), scope_sets_get (dataset->sets, s)->name));
  for (guint e = 0; e < scope_names_get_count (elements); e++)
    g_assert_nonnull (
        test_find_text (scope_figure_get_scene (staggered), scope_names_get (elements, e)));
  g_assert_true (has_note (stamp, "too narrow for their names"));
}

static void
test_spare_height_lists_more_names (void)
{
  g_autoptr (ScopeDataset) dataset = test_load_example ("myoblasts/myoblasts.gmt");
  g_autoptr (ScopeFigure) figure = test_figure_new ("boxes", dataset, NULL);
  g_autoptr (ScopeFigure) tall = arrange (figure, make_page (180, 247));
  g_autoptr (ScopeFigure) low = arrange (figure, make_page (180, 80));

  g_assert_false (has_note (tall, "only counted"));
  g_assert_true (has_note (low, "only counted"));
  g_assert_cmpfloat (scope_rect_height (scope_scene_get_bounds (scope_figure_get_scene (low))), <=,
                     80 * SCOPE_PT_PER_MM);
}

static void
test_shortening_is_noted (void)
{
  g_autofree char *word = g_strnfill (200, 'W');
  g_autofree char *gmt = g_strdup_printf ("%s\t\ta\tb\nshort…\t\tb\n", word);
  g_autoptr (ScopeDataset) dataset = test_load ("a.gmt", gmt);
  g_autoptr (ScopeFigure) both = test_figure_new ("rainbio", dataset, NULL);
  g_autoptr (ScopeFigure) whole = test_figure_new ("rainbio", dataset, "show=short…");

  g_assert_true (has_note (both, SHORTENED));
  g_assert_false (has_note (whole, SHORTENED));
}

static void
test_eulers_own_sizes_win (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.gmt", "Liver\t\ta\tb\tc\nHeart\t\tc\td\n");
  g_autoptr (ScopeFigure) figure = test_figure_new ("euler", dataset,
                                                    "name-size=4;number-size=14;size=60");
  g_autoptr (ScopeFigure) wide = arrange (figure, make_page (180, 0));
  g_autoptr (ScopeFigure) narrow = arrange (figure, make_page (40, 0));
  const ScopeScene *scene = scope_figure_get_scene (wide);
  ScopeRect diagram = SCOPE_RECT_EMPTY;

  for (guint i = 0; i < scope_scene_get_count (scene); i++)
    if (scope_scene_get (scene, i)->kind == SCOPE_SHAPE_ELLIPSE)
      diagram = scope_rect_union (diagram, scope_scene_get (scene, i)->rect);

  g_assert_cmpfloat_with_epsilon (MAX (scope_rect_width (diagram), scope_rect_height (diagram)),
                                  60 * SCOPE_PT_PER_MM, TOLERANCE);
  g_assert_cmpfloat (test_find_text (scene, "Liver")->font.size, ==, 4);
  g_assert_cmpfloat (test_find_text (scene, "2")->font.size, ==, 14);
  g_assert_true (has_note (narrow, "room for a diagram of only"));
  g_assert_false (has_note (narrow, SHRUNK));
}

static void
test_numbers_totals_and_members (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.gmt",
                                                "Liver\t\tALB\tAPOA1\tACTB\nHeart\t\tACTB\tMYH7\n");
  g_autoptr (ScopeFigure) rainbio = test_figure_new ("rainbio", dataset, "numbers=percent");
  g_autoptr (ScopeFigure) euler = test_figure_new ("euler", dataset, "totals=on;name-members=on");

  g_assert_nonnull (
      test_find_text (scope_figure_get_scene (rainbio), scope_format_percent (0.5).text));
  g_assert_nonnull (test_find_text (scope_figure_get_scene (euler), "Liver (3)"));
  g_assert_nonnull (test_find_text (scope_figure_get_scene (euler), "ACTB"));
  g_assert_nonnull (test_find_text (scope_figure_get_scene (euler), "APOA1"));
}

/* The fill of the last rectangle under a text. */
static ScopeColor
find_color_under (ScopeFigure *figure, const char *text)
{
  const ScopeScene *scene = scope_figure_get_scene (figure);
  ScopeRect middle = scope_rect_around (scope_rect_center (test_find_text (scene, text)->rect), 0,
                                        0);
  ScopeColor color = SCOPE_COLOR_NONE;

  for (guint i = 0; i < scope_scene_get_count (scene); i++)
    if (scope_scene_get (scene, i)->kind == SCOPE_SHAPE_RECT &&
        scope_rect_overlaps (scope_scene_get (scene, i)->rect, middle))
      color = scope_scene_get (scene, i)->style.fill;
  return color;
}

static void
test_comparison_has_the_colors_of_boxes (void)
{
  g_autoptr (ScopeDataset) dataset = test_load_example ("amino-acids.tsv");
  const ScopeNames *elements = scope_sets_get_elements (dataset->sets);
  const char *names[] = { scope_names_get (elements, 7), scope_names_get (elements, 2) };
  g_autofree char *pair = g_strdup_printf ("first=%s;second=%s", names[0], names[1]);
  g_autoptr (ScopeFigure) boxes = test_figure_new ("boxes", dataset, pair);
  g_autoptr (ScopeFigure) comparison = test_figure_new ("compare", dataset, pair);

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *title = g_strconcat ("Only ", names[i], NULL);

      g_assert_cmphex (find_color_under (comparison, title), ==,
                       find_color_under (boxes, names[i]));
    }
}

static void
test_caption_names_data_method_and_losses (void)
{
  g_autoptr (ScopeDataset) dataset = test_load_example ("dna-repair.gmt");
  g_autoptr (ScopeFigure) figure = test_figure_new ("euler", dataset, "largest=3");
  g_autoptr (ScopeFigure) titled = arrange (figure,
                                            (ScopePage){ .font_size = 6, .title = "Repair" });
  g_autofree char *caption = scope_figure_dup_caption (titled);

  g_assert_true (g_str_has_prefix (caption, "Repair. Area-proportional Euler diagram; sets: 3,"));
  assert_contains (caption, "dna-repair.gmt");
  assert_contains (caption, "fitted by least absolute error");
  assert_contains (caption, "stress");
  assert_contains (caption, "Showing the 3 largest of the 7 sets.");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/page/gives-one-figure-whatever-came-before",
                   test_a_page_gives_one_figure_whatever_came_before);
  g_test_add_func ("/page/nothing-is-left-out-that-fits", test_nothing_is_left_out_that_fits);
  g_test_add_func ("/page/spare-height-lists-more-names", test_spare_height_lists_more_names);
  g_test_add_func ("/page/shortening-is-noted", test_shortening_is_noted);
  g_test_add_func ("/page/eulers-own-sizes-win", test_eulers_own_sizes_win);
  g_test_add_func ("/page/numbers-totals-and-members", test_numbers_totals_and_members);
  g_test_add_func ("/page/comparison-has-the-colors-of-boxes",
                   test_comparison_has_the_colors_of_boxes);
  g_test_add_func ("/page/caption-names-data-method-and-losses",
                   test_caption_names_data_method_and_losses);

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    {
      g_autofree char *path = g_strconcat ("/page/keeps-the-rules/", scope_kinds_get (k)->name,
                                           NULL);

      if (!scope_kinds_get (k)->is_table)
        g_test_add_data_func (path, scope_kinds_get (k), test_figure_keeps_the_rules);
    }

  return g_test_run ();
}
