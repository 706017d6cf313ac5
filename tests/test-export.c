#include <glib/gstdio.h>
#include <unistd.h>

#include "core/platform/scope-file.h"
#include "figure/export/scope-export.h"
#include "figure/scene/scope-paint.h"
#include "scope-testing.h"

#define AWKWARD_NAMES "<b>R&D \"é\"\t\ta\t=1+1\nsec\x01ond\t\ta\t@b\n"

static GBytes *export(const char *kind, const char *settings, ScopeExportFormat format)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.gmt", AWKWARD_NAMES);
  g_autoptr (ScopeFigure) figure = test_figure_new (kind, dataset, NULL);
  g_autoptr (ScopeSettings) export = test_settings_new (SCOPE_TYPE_EXPORT, settings);

  return scope_export_to_bytes (export, figure, format, NULL, NULL);
}

static char *
save (GBytes *bytes, const char *name)
{
  char *path = test_scratch_path (name);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  g_assert_true (scope_save_bytes (file, bytes, NULL));
  return path;
}

/* Decoded by Cairo's libpng, and compared with the scene painted in one piece. */
static void
test_png_holds_the_painted_scene (void)
{
  g_autoptr (ScopeDataset) dataset = test_load_example ("dna-repair.gmt");
  g_autoptr (ScopeFigure) figure = test_figure_new ("rainbio", dataset, NULL);
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_EXPORT, "width=254;dpi=200");
  g_autoptr (GBytes) png = scope_export_to_bytes (settings, figure, SCOPE_EXPORT_PNG, NULL, NULL);
  g_autofree char *path = save (png, "figure.png");
  g_autoptr (cairo_surface_t) read = cairo_image_surface_create_from_png (path);
  int height = cairo_image_surface_get_height (read);
  g_autoptr (cairo_surface_t) painted = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 2000,
                                                                    height);
  g_autoptr (cairo_t) cr = cairo_create (painted);
  g_autoptr (ScopeScene) scene = scope_export_make_page (settings, figure, NULL);
  ScopeRect page = scope_scene_get_bounds (scene);
  guint n_different = 0;

  g_assert_cmpint (cairo_image_surface_get_width (read), ==, 2000);
  g_assert_cmpmem ((const char *) g_bytes_get_data (png, NULL) + 37, 8, "pHYs\0\0\x1e\xc2", 8);

  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_scale (cr, 2000 / scope_rect_width (page), 2000 / scope_rect_width (page));
  cairo_translate (cr, -page.left, -page.top);
  scope_paint_scene (scene, cr, SCOPE_MEDIUM_IMAGE);
  cairo_surface_flush (painted);

  /* Antialiasing differs a little where a band's edge cuts a shape. */
  for (int i = 0; i < 4 * 2000 * height; i++)
    n_different += abs (cairo_image_surface_get_data (read)[i] -
                        cairo_image_surface_get_data (painted)[i]) > 32;
  g_assert_cmpuint (n_different, ==, 0);
}

static void
collect_text (GMarkupParseContext *context,
              const char *text,
              gsize length,
              gpointer texts,
              GError **error)
{
  if (g_strcmp0 (g_markup_parse_context_get_element (context), "text") == 0)
    g_string_append_printf (texts, "[%.*s]", (int) length, text);
}

static void
test_svg_keeps_names_as_text (void)
{
  g_autoptr (GBytes) svg = export("rainbio", "width=127", SCOPE_EXPORT_SVG);
  g_autoptr (GString) texts = g_string_new (NULL);
  const GMarkupParser parser = { .text = collect_text };
  g_autoptr (GMarkupParseContext) context = g_markup_parse_context_new (&parser, 0, texts, NULL);

  g_assert_true (g_markup_parse_context_parse (context, g_bytes_get_data (svg, NULL),
                                               (gssize) g_bytes_get_size (svg), NULL));
  assert_contains (texts->str, "[<b>R&D \"é\"]");
  assert_contains (texts->str, "[sec ond]");
  assert_contains (g_bytes_get_data (svg, NULL), "width=\"360pt\"");
}

static void
test_pdf_embeds_its_fonts (void)
{
  g_autoptr (GBytes) pdf = export("boxes", NULL, SCOPE_EXPORT_PDF);
  g_autofree char *path = save (pdf, "figure.pdf");
  const char *command[] = { "pdffonts", path, NULL };
  g_autofree char *fonts = NULL;

  g_assert_true (g_spawn_sync (NULL, (char **) command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                               &fonts, NULL, NULL, NULL));
  assert_contains (fonts, "yes yes yes");
  g_assert_null (strstr (fonts, " no "));
}

/* The text of each page of a PDF, as Poppler reads it. */
static GStrv
read_pages (GBytes *pdf)
{
  g_autofree char *path = save (pdf, "pages.pdf");
  const char *command[] = { "pdftotext", path, "-", NULL };
  g_autofree char *text = NULL;

  g_assert_true (g_spawn_sync (NULL, (char **) command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                               &text, NULL, NULL, NULL));
  *strrchr (text, '\f') = '\0';
  return g_strsplit (text, "\f", -1);
}

static ScopeFigure *
new_long_list (const char *kind, guint n_rows)
{
  g_autoptr (GString) gmt = g_string_new (NULL);
  g_autoptr (ScopeDataset) dataset = NULL;

  for (guint row = 0; row < n_rows; row++)
    g_string_append_printf (gmt, "row%04u\t\t%s\n", row,
                            row % 3 == 0   ? "Left\tRight"
                            : row % 3 == 1 ? "Left"
                                           : "Right");
  dataset = test_load ("long.gmt", gmt->str);
  return test_figure_new (kind, dataset, NULL);
}

static void
test_a_long_list_continues_under_its_headers (void)
{
  static const char *const kinds[] = { "grid", "boxes", "compare" };
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_EXPORT, "width=50;height=50");

  for (guint k = 0; k < G_N_ELEMENTS (kinds); k++)
    {
      g_autoptr (ScopeFigure) figure = new_long_list (kinds[k], 200);
      g_autoptr (GBytes) pdf = scope_export_to_bytes (settings, figure, SCOPE_EXPORT_PDF, NULL,
                                                      NULL);
      g_auto (GStrv) pages = read_pages (pdf);
      g_autofree char *all = g_strjoinv ("", pages);

      g_assert_cmpuint (g_strv_length (pages), >, 2);
      for (guint i = 0; pages[i] != NULL; i++)
        g_assert_true (strstr (pages[i], "Left") != NULL || strstr (pages[i], "Both") != NULL);

      for (guint row = 0; row < 200; row++)
        {
          g_autofree char *name = g_strdup_printf ("row%04u", row);

          assert_contains (all, name);
          g_assert_true (strstr (all, name) == g_strrstr (all, name));
        }
    }
}

static void
test_no_pdf_page_is_too_tall_to_open (void)
{
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_EXPORT,
                                                          "width=500;font-size=30");
  g_autoptr (ScopeFigure) figure = new_long_list ("grid", 500);
  g_autoptr (ScopeScene) scene = scope_export_make_page (settings, figure, NULL);
  g_autoptr (ScopePagination) sheets = scope_export_make_sheets (settings, scene);

  g_assert_cmpuint (scope_pagination_get_count (sheets), ==, 2);
  g_assert_cmpfloat (scope_pagination_get_size (sheets, 0).y, <=, SCOPE_MAX_PAGE_SIDE_PT);
}

static void
test_unusual_characters (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.gmt",
                                                "odd\xef\xbf\xbfname\t\ta\tb\nכבד (1)\t\tb\n");
  g_autoptr (ScopeFigure) figure = test_figure_new ("rainbio", dataset, NULL);
  g_autoptr (ScopeSettings) settings = scope_export_new ();
  g_autoptr (GBytes) pdf = scope_export_to_bytes (settings, figure, SCOPE_EXPORT_PDF, NULL, NULL);
  g_autoptr (GBytes) svg = scope_export_to_bytes (settings, figure, SCOPE_EXPORT_SVG, NULL, NULL);
  g_auto (GStrv) pages = read_pages (pdf);

  assert_contains (pages[0], "odd name");
  assert_contains (g_bytes_get_data (svg, NULL), ">&#x202b;כבד (1)&#x202c;<");
}

static void
test_background_can_be_transparent (void)
{
  g_autoptr (GBytes) png = export("euler", "transparent=on;dpi=50", SCOPE_EXPORT_PNG);
  g_autoptr (GBytes) clear = export("euler", "transparent=on", SCOPE_EXPORT_SVG);
  g_autoptr (GBytes) white = export("euler", NULL, SCOPE_EXPORT_SVG);
  g_autofree char *path = save (png, "clear.png");
  g_autoptr (cairo_surface_t) image = cairo_image_surface_create_from_png (path);
  const guint32 *pixels = (gconstpointer) cairo_image_surface_get_data (image);
  int n_pixels = cairo_image_surface_get_width (image) * cairo_image_surface_get_height (image);
  int n_tinted = 0;

  for (int i = 0; i < n_pixels; i++)
    n_tinted += pixels[i] >> 24 > 0 && pixels[i] >> 24 < 200;

  g_assert_cmphex (pixels[0], ==, 0);
  g_assert_cmpint (n_tinted, >, n_pixels / 4);
  assert_contains (g_bytes_get_data (white, NULL), "fill=\"#ffffff\"");
  g_assert_null (strstr (g_bytes_get_data (clear, NULL), "fill=\"#ffffff\""));
}

static void
test_tsv_holds_no_formula (void)
{
  g_autoptr (GBytes) whole = export("table", NULL, SCOPE_EXPORT_TSV);
  g_autoptr (GBytes) brief = export("table", "members=off", SCOPE_EXPORT_TSV);

  assert_contains (g_bytes_get_data (whole, NULL),
                   "sets\tdegree\tcount\tmember\n\"<b>R&D \"\"é\"\"\"\t1\t1\t'=1+1\n");
  assert_contains (g_bytes_get_data (whole, NULL), "\t'@b\n");
  assert_contains (g_bytes_get_data (brief, NULL), "count\n\"<b>R&D \"\"é\"\"\"\t1\t1\n");
}

static void
test_too_large_an_image_is_refused (void)
{
  g_assert_null (export("rainbio", "width=5000;dpi=1200", SCOPE_EXPORT_PNG));
}

static void
test_saving_follows_links_and_keeps_permissions (void)
{
  g_autofree char *target = test_write_file ("target.tsv", "old");
  g_autofree char *link = test_scratch_path ("link.tsv");
  g_autoptr (GBytes) bytes = g_bytes_new_static ("new", 3);
  g_autofree char *contents = NULL;
  GStatBuf status;

  g_assert_no_errno (g_chmod (target, 0600));
  g_assert_no_errno (symlink (target, link));
  g_free (save (bytes, "link.tsv"));

  contents = test_read_file (target);
  g_assert_cmpstr (contents, ==, "new");
  g_assert_no_errno (g_stat (target, &status));
  g_assert_cmpuint (status.st_mode & 0777, ==, 0600);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/export/png-holds-the-painted-scene", test_png_holds_the_painted_scene);
  g_test_add_func ("/export/svg-keeps-names-as-text", test_svg_keeps_names_as_text);
  g_test_add_func ("/export/pdf-embeds-its-fonts", test_pdf_embeds_its_fonts);
  g_test_add_func ("/export/a-long-list-continues-under-its-headers",
                   test_a_long_list_continues_under_its_headers);
  g_test_add_func ("/export/no-pdf-page-is-too-tall-to-open", test_no_pdf_page_is_too_tall_to_open);
  g_test_add_func ("/export/unusual-characters", test_unusual_characters);
  g_test_add_func ("/export/background-can-be-transparent", test_background_can_be_transparent);
  g_test_add_func ("/export/tsv-holds-no-formula", test_tsv_holds_no_formula);
  g_test_add_func ("/export/too-large-an-image-is-refused", test_too_large_an_image_is_refused);
  g_test_add_func ("/export/saving-follows-links-and-keeps-permissions",
                   test_saving_follows_links_and_keeps_permissions);

  return g_test_run ();
}
