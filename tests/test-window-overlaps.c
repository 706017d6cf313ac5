#include "app/panels/scope-chance-panel.h"
#include "figure/kinds/upset/scope-upset-private.h"
#include "figure/kinds/venn/scope-venn.h"
#include "scope-driver.h"

#define THREE "A\t\ta\tb\tc\td\te\tf\nB\t\td\te\tf\tg\nC\t\tf\tg\th\n"

static ScopeWindow *
open_as (const char *title, GType type)
{
  g_autofree char *path = test_write_file ("three.gmt", THREE);
  ScopeWindow *window = driver_open (path);

  driver_click_text (window, title);
  driver_wait_until (G_TYPE_CHECK_INSTANCE_TYPE (driver_get_figure (window), type));
  driver_wait_for_page (window);
  return window;
}

static guint
locate_a_and_b (ScopeWindow *window)
{
  g_autoptr (ScopeSelection) selection = scope_selection_new (SCOPE_SELECTION_INTERSECTION,
                                                              (const char *[]){ "A", "B", NULL });

  return scope_figure_locate (driver_get_figure (window), selection);
}

static guint
get_part (ScopeWindow *window)
{
  return scope_view_get_part (scope_window_get_view (window));
}

static guint
count_bars (ScopeWindow *window)
{
  return SCOPE_UPSET (driver_get_figure (window))->result->bars->len;
}

static void
test_a_bar_is_the_same_region_in_venn (void)
{
  ScopeWindow *window = open_as ("UpSet", SCOPE_TYPE_UPSET);
  g_autofree char *members = NULL;

  driver_click_part (window, SCOPE_ID (SCOPE_UPSET_BAR, 0));
  driver_xdotool ("key Right Return");
  driver_wait_until (get_part (window) == locate_a_and_b (window));
  driver_click_text (window, "Copy Members");
  members = driver_read_clipboard (window);
  g_assert_cmpstr (members, ==, "d\ne\n");

  driver_click_part (window, SCOPE_ID (SCOPE_UPSET_SWITCH, 0));
  driver_wait_until (count_bars (window) == 3);

  driver_click_text (window, "Venn");
  driver_wait_until (SCOPE_IS_VENN (driver_get_figure (window)));
  g_assert_cmpuint (get_part (window), !=, 0);
  g_assert_cmpuint (get_part (window), ==, locate_a_and_b (window));
  driver_close (window);
}

static void
give_number (ScopeWindow *window, const char *number)
{
  driver_click_text (window, "Give a Universe…");
  driver_wait_until (driver_find_text (window, "Use") != NULL);
  driver_xdotool ("key ctrl+a type %s", number);
  driver_xdotool ("key Return");
}

/* Of 100 elements, 4 drawn at random have 3 or more of A's 6 with a chance of 1,895 in 3,921,225.
 */
static void
test_the_test_asks_for_a_universe (void)
{
  ScopeWindow *window = open_as ("UpSet", SCOPE_TYPE_UPSET);
  g_autofree char *background = test_write_file ("tested.txt", "a\nb\nc\nd\ne\nf\ng\nh\ni\nj\n");

  driver_click_part (window, locate_a_and_b (window));
  give_number (window, "7");
  driver_wait_until (driver_find_text (window, "Universe: refused") != NULL);
  g_assert_null (driver_find_text (window, "p-value"));

  give_number (window, "100");
  driver_wait_until (driver_find_text (window, "4.8e-4") != NULL);
  g_assert_nonnull (driver_find_start (driver_find_type (window, SCOPE_TYPE_CHANCE_PANEL),
                                       "The test is of the inclusive overlap"));

  driver_click_text (window, "Universe: 100");
  driver_click_text (window, "Choose a Background List…");
  driver_choose_file ("Choose a Background List", background);
  driver_wait_until (driver_find_text (window, "Universe: 10") != NULL);
  driver_wait_until (driver_find_text (window, "0.45") != NULL);
  driver_close (window);
}

static void
test_the_last_figure_is_remembered (void)
{
  ScopeWindow *window = open_as ("Venn", SCOPE_TYPE_VENN);
  g_autofree char *path = test_write_file ("two.gmt", "X\t\ta\tb\nY\t\tb\tc\n");

  driver_close (window);
  window = driver_open (path);
  g_assert_true (SCOPE_IS_VENN (driver_get_figure (window)));
  driver_close (window);
}

static void
test_the_selection_fits_a_short_window (void)
{
  ScopeWindow *window = driver_open (NULL);
  int least_height;

  driver_click_text (window, "Muscle differentiation");
  driver_wait_until (driver_get_figure (window) != NULL);
  driver_click_text (window, "UpSet");
  driver_wait_until (SCOPE_IS_UPSET (driver_get_figure (window)));
  driver_click_part (window, SCOPE_ID (SCOPE_UPSET_BAR, 1));
  driver_wait_until (driver_find_text (window, "p-value") != NULL &&
                     driver_find_text (window, "cholesterol metabolic process") != NULL);

  gtk_widget_measure (GTK_WIDGET (window), GTK_ORIENTATION_VERTICAL, -1, &least_height, NULL, NULL,
                      NULL);
  g_assert_cmpint (least_height, <=, 600);
  driver_close (window);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window/a-bar-is-the-same-region-in-venn",
                   test_a_bar_is_the_same_region_in_venn);
  g_test_add_func ("/window/the-test-asks-for-a-universe", test_the_test_asks_for_a_universe);
  g_test_add_func ("/window/the-last-figure-is-remembered", test_the_last_figure_is_remembered);
  g_test_add_func ("/window/the-selection-fits-a-short-window",
                   test_the_selection_fits_a_short_window);
  return g_test_run ();
}
