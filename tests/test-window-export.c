/* The export dialog, the caption and printing. */

#include <glib/gstdio.h>

#include "app/dialogs/scope-page-preview.h"
#include "figure/scene/scope-paint.h"
#include "scope-driver.h"

#define SETS "Liver:TP53,MYC,EGFR,KRAS;Lung:TP53,MYC,BRAF;Skin:TP53,BRAF,NF1;"

static ScopeWindow *
open_sets (void)
{
  g_autofree char *path = test_write_file ("tissues.ivenn", SETS);

  return driver_open (path);
}

static GtkWindow *
open_dialog (void)
{
  driver_xdotool ("key ctrl+e");
  return driver_focus ("Export");
}

static void
choose (GtkWindow *dialog, const char *row, const char *choice)
{
  driver_click_text (dialog, row);
  driver_wait_until (driver_find_type (dialog, GTK_TYPE_POPOVER));
  driver_click_text (driver_find_type (dialog, GTK_TYPE_POPOVER), choice);
  driver_wait_until (!driver_find_type (dialog, GTK_TYPE_POPOVER));
}

static ScopeSettings *
get_export (ScopeWindow *window)
{
  return scope_workspace_get_document (scope_window_get_workspace (window))->export;
}

static void
test_the_page_reaches_the_file_and_the_document (void)
{
  g_autofree char *picture = test_scratch_path ("column.svg");
  g_autofree char *saved = test_scratch_path ("column.setscope");
  ScopeWindow *window = open_sets ();
  GtkWindow *dialog = open_dialog ();
  g_autofree char *svg = NULL;

  choose (dialog, "Format", "SVG drawing");
  choose (dialog, "Page", "One column");
  driver_wait_until (driver_find_start (dialog, "89 × "));
  driver_click_text (dialog, "Transparent background");
  driver_click (driver_find_type (dialog, ADW_TYPE_ENTRY_ROW));
  driver_xdotool ("type 'Genes & <tissues>'");
  driver_click_text (dialog, "Export…");
  driver_choose_file ("Export As", picture);
  driver_wait_until (g_file_test (picture, G_FILE_TEST_EXISTS));

  svg = test_read_file (picture);
  assert_contains (svg, ">Genes &amp; &lt;tissues&gt;</text>");
  g_assert_cmpfloat (scope_settings_get_double (get_export (window), "width"), ==, 89);
  g_assert_true (scope_settings_get_int (get_export (window), "transparent"));

  driver_focus ("tissues.ivenn");
  driver_xdotool ("key ctrl+s");
  driver_choose_file ("Save As", saved);
  driver_wait_until (g_file_test (saved, G_FILE_TEST_EXISTS));
  driver_close (window);

  window = driver_open (saved);
  dialog = open_dialog ();
  driver_wait_until (driver_find_start (dialog, "89 × "));
  g_assert_nonnull (driver_find_text (dialog, "One column"));
  g_assert_cmpstr (gtk_editable_get_text (driver_find_type (dialog, ADW_TYPE_ENTRY_ROW)), ==,
                   "Genes & <tissues>");
  driver_close (window);
}

static void
type_number (GtkWindow *dialog, const char *title, const char *number)
{
  GtkWidget *row = gtk_widget_get_ancestor (driver_find_text (dialog, title), ADW_TYPE_ACTION_ROW);

  driver_click (driver_find_type (row, GTK_TYPE_TEXT));
  driver_xdotool ("key ctrl+a type '%s\t'", number);
}

static void
test_an_impossible_image_is_refused_and_cancel_keeps_nothing (void)
{
  ScopeWindow *window = open_sets ();
  GtkWindow *dialog = open_dialog ();
  GtkWidget *confirm = gtk_window_get_default_widget (dialog);

  type_number (dialog, "Width", "4000");
  driver_wait_until (driver_find_text (dialog, "Custom"));
  type_number (dialog, "Resolution", "1200");
  driver_wait_until (driver_find_start (dialog, "An image of "));
  g_assert_false (gtk_widget_is_sensitive (confirm));

  choose (dialog, "Format", "PDF document");
  driver_wait_until (gtk_widget_is_sensitive (confirm));

  driver_click_text (dialog, "Cancel");
  driver_wait_until (driver_find_window ("Export") == NULL);
  g_assert_cmpfloat (scope_settings_get_double (get_export (window), "width"), ==, 0);
  driver_close (window);
}

static void
test_the_preview_turns_pages_and_shows_rows (void)
{
  ScopeWindow *window = driver_open_long_list ();
  GtkWindow *dialog = open_dialog ();

  choose (dialog, "Format", "PDF document");
  choose (dialog, "Page", "Two columns");
  driver_wait_until (driver_find_start (dialog, "Page 1 of "));
  driver_click_text (dialog, "Next Page");
  driver_wait_until (driver_find_start (dialog, "Page 2 of "));

  choose (dialog, "Format", "SVG drawing");
  driver_wait_until (!driver_find_text (dialog, "Next Page"));
  g_assert_nonnull (driver_find_start (dialog, "The picture is "));

  choose (dialog, "Format", "TSV table");
  driver_wait_until (!driver_find_type (dialog, SCOPE_TYPE_PAGE_PREVIEW));
  g_assert_null (driver_find_text (dialog, "Width"));
  driver_close (window);
}

/* Draws a preview that is in no window. Returns whether it showed anything. */
static gboolean
draw_preview (GtkWidget *preview)
{
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  g_autoptr (cairo_surface_t) surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 200, 200);
  g_autoptr (cairo_t) cr = cairo_create (surface);
  g_autoptr (GskRenderNode) node = NULL;

  gtk_widget_measure (preview, GTK_ORIENTATION_VERTICAL, 200, NULL, NULL, NULL, NULL);
  gtk_widget_allocate (preview, 200, 200, -1, NULL);
  GTK_WIDGET_GET_CLASS (preview)->snapshot (preview, snapshot);
  node = gtk_snapshot_free_to_node (snapshot);
  if (node != NULL)
    gsk_render_node_draw (node, cr);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  return node != NULL;
}

static void
test_a_sheet_may_change_before_its_picture_is_first_drawn (void)
{
  ScopeWindow *window = open_sets ();
  g_autoptr (ScopePrintout) printout = scope_printout_new (get_export (window),
                                                           driver_get_figure (window), NULL, NULL);
  g_autoptr (GtkWidget) preview = g_object_ref_sink (g_object_new (SCOPE_TYPE_PAGE_PREVIEW, NULL));
  g_autoptr (GtkWidget) later = g_object_ref_sink (g_object_new (SCOPE_TYPE_PAGE_PREVIEW, NULL));

  scope_page_preview_show (SCOPE_PAGE_PREVIEW (preview), printout, 0, FALSE);
  g_assert_false (draw_preview (preview));

  /* By the time that a later preview has its picture, the first has one too. */
  scope_page_preview_show (SCOPE_PAGE_PREVIEW (later), printout, 0, FALSE);
  driver_wait_until (draw_preview (later));

  scope_page_preview_show (SCOPE_PAGE_PREVIEW (preview), printout, 0, FALSE);
  driver_wait_until (draw_preview (preview));
  driver_close (window);
}

static void
test_the_caption_is_copied_from_the_menu_and_the_dialog (void)
{
  ScopeWindow *window = open_sets ();
  g_autofree char *untitled = NULL;
  g_autofree char *titled = NULL;
  GtkWindow *dialog;

  driver_click_text (window, "Main Menu");
  driver_click_text (window, "Copy Caption");
  driver_wait_until (driver_find_text (window, "Copied to the clipboard"));
  untitled = driver_read_clipboard (window);
  assert_contains (untitled, "tissues.ivenn");

  dialog = open_dialog ();
  driver_click (driver_find_type (dialog, ADW_TYPE_ENTRY_ROW));
  driver_xdotool ("type Drivers");
  driver_click_text (dialog, "Copy Caption");
  driver_wait_until (driver_find_text (dialog, "Copied the caption"));
  titled = driver_read_clipboard (window);
  g_assert_true (g_str_has_prefix (titled, "Drivers. "));
  g_assert_true (g_str_has_suffix (titled, untitled));
  driver_close (window);
}

static gboolean
count_page (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer n_pages)
{
  (*(guint *) n_pages)++;
  return TRUE;
}

/* The printer that writes a file puts it in the current folder. */
static void
test_a_long_list_prints_on_several_pages (void)
{
  gpointer operations = g_type_class_ref (GTK_TYPE_PRINT_OPERATION);
  g_autofree char *folder = test_scratch_path ("");
  g_autofree char *path = test_scratch_path ("long.pdf");
  g_autofree char *pdf = NULL;
  guint draw_page = g_signal_lookup ("draw-page", GTK_TYPE_PRINT_OPERATION);
  guint n_pages = 0;
  gulong hook = g_signal_add_emission_hook (draw_page, 0, count_page, &n_pages, NULL);
  ScopeWindow *window = driver_open_long_list ();
  GtkWindow *dialog;
  GStatBuf status;

  g_assert_no_errno (g_chdir (folder));
  g_object_set (gtk_settings_get_default (), "gtk-print-backends", "file", NULL);

  driver_xdotool ("key ctrl+p");
  dialog = driver_focus ("Print");
  driver_click_text (dialog, "Print to File");
  driver_wait_until (gtk_widget_is_sensitive (gtk_window_get_default_widget (dialog)));
  driver_click (gtk_window_get_default_widget (dialog));
  driver_wait_until (g_stat (path, &status) == 0 && status.st_size > 0);

  pdf = test_read_file (path);
  g_assert_true (g_str_has_prefix (pdf, "%PDF"));
  g_assert_cmpuint (n_pages, >=, 2);
  g_signal_remove_emission_hook (draw_page, hook);
  g_type_class_unref (operations);
  driver_close (window);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window/export/the-page-reaches-the-file-and-the-document",
                   test_the_page_reaches_the_file_and_the_document);
  g_test_add_func ("/window/export/an-impossible-image-is-refused-and-cancel-keeps-nothing",
                   test_an_impossible_image_is_refused_and_cancel_keeps_nothing);
  g_test_add_func ("/window/export/the-preview-turns-pages-and-shows-rows",
                   test_the_preview_turns_pages_and_shows_rows);
  g_test_add_func ("/window/export/a-sheet-may-change-before-its-picture-is-first-drawn",
                   test_a_sheet_may_change_before_its_picture_is_first_drawn);
  g_test_add_func ("/window/export/the-caption-is-copied-from-the-menu-and-the-dialog",
                   test_the_caption_is_copied_from_the_menu_and_the_dialog);
  g_test_add_func ("/window/export/a-long-list-prints-on-several-pages",
                   test_a_long_list_prints_on_several_pages);

  return g_test_run ();
}
