#include <glib/gstdio.h>
#include <unistd.h>

#include "core/util/scope-file.h"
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
  g_test_add_func ("/export/tsv-holds-no-formula", test_tsv_holds_no_formula);
  g_test_add_func ("/export/too-large-an-image-is-refused", test_too_large_an_image_is_refused);
  g_test_add_func ("/export/saving-follows-links-and-keeps-permissions",
                   test_saving_follows_links_and_keeps_permissions);

  return g_test_run ();
}
