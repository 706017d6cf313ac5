#include "figure/scene/scope-axes.h"
#include "figure/scene/scope-paint.h"
#include "figure/scene/scope-rect-tree.h"
#include "figure/scope-palette.h"
#include "scope-testing.h"

static void
test_the_index_finds_what_a_scan_finds (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  ScopeRect rects[700];

  for (guint i = 0; i < G_N_ELEMENTS (rects); i++)
    rects[i] = scope_rect_make (100 * g_rand_double (rand), 100 * g_rand_double (rand),
                                20 * g_rand_double (rand), 5 * g_rand_double (rand));

  for (guint n = 0; n < G_N_ELEMENTS (rects); n += 11)
    {
      g_autoptr (ScopeRectTree) tree = scope_rect_tree_new (rects, n);
      g_autoptr (GArray) found = scope_rect_tree_query (tree, rects[n]);
      guint n_seen = 0;

      for (guint i = 0; i < n; i++)
        if (scope_rect_overlaps (rects[i], rects[n]))
          g_assert_cmpuint (g_array_index (found, guint, n_seen++), ==, i);
      g_assert_cmpuint (found->len, ==, n_seen);
    }
}

/* A view is painted in strips, and a translucent bar would show any row painted twice or never. */
static void
test_a_view_has_no_seams (void)
{
  const ScopeCamera camera = { .scale = { 1, 1 }, .size = { 40, 701 } };
  g_autoptr (ScopeScene) scene = scope_scene_new ();

  scope_scene_add_rect (scene, scope_rect_make (10.3, -5, 20, 720),
                        &(ScopeStyle){ .fill = 0xff000080U });
  scope_scene_finish (scene);

  for (int factor = 1; factor <= 2; factor++)
    {
      g_autoptr (cairo_surface_t) image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32,
                                                                      40 * factor, 701 * factor);
      const guchar *pixels = cairo_image_surface_get_data (image);
      gsize stride = cairo_image_surface_get_stride (image);
      guint32 middle;

      scope_paint_view (scene, &camera, image, factor);
      memcpy (&middle, pixels + stride / 2, sizeof middle);
      g_assert_cmphex (middle, ==, 0xffff7f7fU);
      for (int row = 1; row < 701 * factor; row++)
        g_assert_cmpmem (pixels + row * stride, stride, pixels, stride);
    }
}

static void
test_widths_are_recalled_only_in_the_same_font (void)
{
  static const char *const fonts[] = { NULL, NULL, "Liberation Mono", NULL };
  g_autoptr (ScopeScene) last = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (fonts); i++)
    {
      g_autoptr (ScopeTypesetter) fresh = scope_typesetter_new_with_font (fonts[i]);
      ScopePage page = scope_page_default ();
      ScopeScene *scene;

      page.font = fonts[i];
      scene = scope_scene_new_on_page (&page);
      if (last != NULL)
        scope_scene_recall_widths (scene, last);
      g_clear_pointer (&last, scope_scene_unref);

      for (gboolean bold = FALSE; bold <= TRUE; bold++)
        {
          ScopeFont font = { 6 + i, bold };

          g_assert_cmpfloat (scope_typesetter_measure (scope_scene_get_typesetter (scene), "lipid",
                                                       font),
                             ==, scope_typesetter_measure (fresh, "lipid", font));
        }

      scope_scene_finish (scene);
      last = scene;
    }
}

static void
test_picking_takes_the_front_then_the_nearest (void)
{
  const ScopeCamera camera = { .scale = { 1, 1 } };
  g_autoptr (ScopeScene) scene = scope_scene_new ();

  scope_scene_add_rect (scene, scope_rect_make (0, 0, 10, 10), &(ScopeStyle){ .id = 1 });
  scope_scene_add_rect (scene, scope_rect_make (5, 5, 10, 10), &(ScopeStyle){ .id = 2 });
  scope_scene_add_rect (scene, scope_rect_make (0, 0, 40, 40), &(ScopeStyle){ .id = 0 });
  scope_scene_add_line (scene, (ScopePoint){ 20, 0 }, (ScopePoint){ 40, 20 },
                        &(ScopeStyle){ .id = 3 });
  scope_scene_finish (scene);

  g_assert_cmpuint (scope_scene_pick (scene, &camera, (ScopePoint){ 7, 7 }, 2), ==, 2);
  g_assert_cmpuint (scope_scene_pick (scene, &camera, (ScopePoint){ 4.5, 7 }, 2), ==, 1);
  g_assert_cmpuint (scope_scene_pick (scene, &camera, (ScopePoint){ 30, 11 }, 2), ==, 3);
  g_assert_cmpuint (scope_scene_pick (scene, &camera, (ScopePoint){ 22, 18 }, 2), ==, 0);
}

static void
test_labels_wrap_and_then_shorten (void)
{
  g_autoptr (ScopeTypesetter) typesetter = scope_typesetter_new ();
  const char *text = "HALLMARK_EPITHELIAL_MESENCHYMAL transition of the épithélium";
  ScopeFont font = { 9 };
  double word = scope_typesetter_measure_word (typesetter, text, font);

  for (guint width = 12; width < 400; width += 7)
    for (guint most = 1; most < 10; most += 4)
      {
        g_auto (GStrv) lines = scope_typesetter_wrap (typesetter, text, font, width, most);
        g_autofree char *joined = g_strjoinv ("", lines);

        g_assert_cmpuint (g_strv_length (lines), <=, most);
        for (guint i = 0; lines[i] != NULL; i++)
          g_assert_cmpfloat (scope_typesetter_measure (typesetter, lines[i], font), <=,
                             width + 1e-3);

        g_assert_true (g_str_has_suffix (joined, "…") || g_str_has_suffix (joined, "épithélium"));
        if (most == 9)
          g_assert_cmpint (g_str_has_suffix (joined, "…"), ==, width < word);
      }
}

static void
test_words_are_hyphenated_but_not_symbols (void)
{
  g_autoptr (ScopeTypesetter) typesetter = scope_typesetter_new ();
  ScopeFont font = { 9 };
  double width = scope_typesetter_measure (typesetter, "lipopoly-", font);
  g_auto (GStrv) word = scope_typesetter_wrap (typesetter, "lipopolysugar binding", font, width, 4);
  g_auto (GStrv) symbol = scope_typesetter_wrap (typesetter, "ENSG00000139618", font, width, 4);

  g_assert_cmpstrv (word, ((const char *[]){ "lipopoly-", "sugar", "binding", NULL }));
  g_assert_cmpuint (g_strv_length (symbol), ==, 1);
  g_assert_true (g_str_has_suffix (symbol[0], "…"));
}

static void
test_text_reads_on_every_colour (void)
{
  for (guint palette = SCOPE_PALETTE_RAINBOW; palette <= SCOPE_PALETTE_GREY; palette++)
    for (guint i = 0; i <= 200; i++)
      {
        ScopeColor color = i % 2 == 0 ? scope_palette_get_heat (palette, i / 200.0)
                                      : scope_palette_get_spectrum (palette, i / 200.0);

        g_assert_cmpfloat (scope_color_contrast (color, scope_color_for_text (color)), >=, 4.5);
      }
}

static void
test_a_logarithmic_axis_has_even_decades (void)
{
  ScopePage page = scope_page_default ();
  g_autoptr (ScopeScene) scene = scope_scene_new_on_page (&page);
  ScopePlotAxes axes = { { 0, 0.5, 4, 1000 }, "x", "y", .has_log_y = TRUE };
  double decade;

  scope_axes_fit (&axes, scene, scope_rect_make (0, 0, 300, 300));
  scope_axes_draw (&axes, scene);
  decade = scope_axes_locate (&axes, 0, 1).y - scope_axes_locate (&axes, 0, 10).y;

  g_assert_cmpfloat (decade, >, 0);
  g_assert_cmpfloat_with_epsilon (scope_axes_locate (&axes, 0, 100).y - axes.frame.top, decade,
                                  1e-9);
  g_assert_cmpfloat (scope_axes_locate (&axes, 0, 0).y, ==, axes.frame.bottom);
  g_assert_nonnull (test_find_text (scene, "10"));
  g_assert_nonnull (test_find_text (scene, "1,000"));
  g_assert_null (test_find_text (scene, "200"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/scene/the-index-finds-what-a-scan-finds",
                   test_the_index_finds_what_a_scan_finds);
  g_test_add_func ("/scene/a-view-has-no-seams", test_a_view_has_no_seams);
  g_test_add_func ("/scene/widths-are-recalled-only-in-the-same-font",
                   test_widths_are_recalled_only_in_the_same_font);
  g_test_add_func ("/scene/picking-takes-the-front-then-the-nearest",
                   test_picking_takes_the_front_then_the_nearest);
  g_test_add_func ("/scene/labels-wrap-and-then-shorten", test_labels_wrap_and_then_shorten);
  g_test_add_func ("/scene/words-are-hyphenated-but-not-symbols",
                   test_words_are_hyphenated_but_not_symbols);
  g_test_add_func ("/scene/text-reads-on-every-colour", test_text_reads_on_every_colour);
  g_test_add_func ("/scene/a-logarithmic-axis-has-even-decades",
                   test_a_logarithmic_axis_has_even_decades);

  return g_test_run ();
}
