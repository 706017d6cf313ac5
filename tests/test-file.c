#include <glib/gstdio.h>
#include <unistd.h>

#include "core/platform/scope-file.h"
#include "scope-testing.h"

/* A group that the user may give to a file: another than their first, if there is one. */
static gid_t
choose_group (void)
{
  gid_t groups[256];
  int n_groups = getgroups (G_N_ELEMENTS (groups), groups);

  for (int i = 0; i < n_groups; i++)
    if (groups[i] != getegid ())
      return groups[i];
  return geteuid () == 0 ? 4242 : getegid ();
}

static void
test_replacing_keeps_mode_and_group (void)
{
  g_autofree char *path = test_write_file ("shared.tsv", "old");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = g_bytes_new_static ("new", 3);
  g_autofree char *text = NULL;
  GStatBuf status;

  umask (022);
  g_assert_no_errno (g_chmod (path, 0664));
  g_assert_no_errno (chown (path, (uid_t) -1, choose_group ()));
  g_assert_true (scope_save_bytes (file, bytes, NULL));

  text = test_read_file (path);
  g_assert_cmpstr (text, ==, "new");
  g_assert_no_errno (g_stat (path, &status));
  g_assert_cmpuint (status.st_mode & 0777, ==, 0664);
  g_assert_cmpuint (status.st_gid, ==, choose_group ());
}

static void
test_links_lead_to_the_same_file (void)
{
  g_autofree char *path = test_write_file ("real.tsv", "data");
  g_autofree char *twin_path = test_write_file ("twin.tsv", "data");
  g_autofree char *soft_path = test_scratch_path ("soft.tsv");
  g_autofree char *hard_path = test_scratch_path ("hard.tsv");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GFile) twin = g_file_new_for_path (twin_path);
  g_autoptr (GFile) soft = g_file_new_for_path (soft_path);
  g_autoptr (GFile) hard = g_file_new_for_path (hard_path);

  g_assert_false (scope_file_is_same (soft, hard));
  g_assert_no_errno (symlink (path, soft_path));
  g_assert_no_errno (link (path, hard_path));
  g_assert_true (scope_file_is_same (file, soft));
  g_assert_true (scope_file_is_same (file, hard));
  g_assert_false (scope_file_is_same (file, twin));
}

static void
test_a_dangling_link_is_followed (void)
{
  g_autofree char *first = test_scratch_path ("first.tsv");
  g_autofree char *second = test_scratch_path ("second.tsv");
  g_autofree char *target = test_scratch_path ("target.tsv");
  g_autoptr (GFile) file = g_file_new_for_path (first);
  g_autoptr (GBytes) bytes = g_bytes_new_static ("new", 3);
  g_autofree char *text = NULL;

  g_assert_no_errno (symlink ("second.tsv", first));
  g_assert_no_errno (symlink (target, second));
  g_assert_true (scope_save_bytes (file, bytes, NULL));
  g_assert_true (g_file_test (first, G_FILE_TEST_IS_SYMLINK));
  text = test_read_file (target);
  g_assert_cmpstr (text, ==, "new");
}

static void
test_a_link_to_nowhere_stays (void)
{
  static const char *const links[][2] = { { "loop.tsv", "loop.tsv" },
                                          { "lost.tsv", "unmounted/lost.tsv" } };
  g_autoptr (GBytes) bytes = g_bytes_new_static ("new", 3);

  for (guint i = 0; i < G_N_ELEMENTS (links); i++)
    {
      g_autofree char *path = test_scratch_path (links[i][0]);
      g_autoptr (GFile) file = g_file_new_for_path (path);

      g_assert_no_errno (symlink (links[i][1], path));
      g_assert_false (scope_save_bytes (file, bytes, NULL));
      g_assert_true (g_file_test (path, G_FILE_TEST_IS_SYMLINK));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/file/replacing-keeps-mode-and-group", test_replacing_keeps_mode_and_group);
  g_test_add_func ("/file/links-lead-to-the-same-file", test_links_lead_to_the_same_file);
  g_test_add_func ("/file/a-dangling-link-is-followed", test_a_dangling_link_is_followed);
  g_test_add_func ("/file/a-link-to-nowhere-stays", test_a_link_to_nowhere_stays);

  return g_test_run ();
}
