#include "scope-testing.h"

#include <glib/gstdio.h>
#include <stdlib.h>

#include "core/util/scope-format.h"

ScopeSettings *
test_settings_new (GType type, const char *assignments)
{
  ScopeSettings *settings = g_object_new (type, NULL);
  g_auto (GStrv) pairs = g_strsplit (assignments != NULL ? assignments : "", ";", -1);

  for (guint i = 0; pairs[i] != NULL; i++)
    {
      g_auto (GStrv) pair = g_strsplit (pairs[i], "=", 2);
      GParamSpec *pspec = g_object_class_find_property (G_OBJECT_GET_CLASS (settings), pair[0]);
      g_autoptr (GError) error = NULL;

      g_assert_nonnull (pspec);
      if (G_IS_PARAM_SPEC_BOOLEAN (pspec))
        {
          g_assert_true (g_str_equal (pair[1], "on") || g_str_equal (pair[1], "off"));
          g_object_set (settings, pair[0], g_str_equal (pair[1], "on"), NULL);
        }
      else if ((pspec->flags & SCOPE_SETTING_FILE) != 0)
        {
          g_autofree char *uri = g_filename_to_uri (pair[1], NULL, NULL);

          scope_settings_parse (settings, pspec, uri, &error);
        }
      else
        scope_settings_parse (settings, pspec, pair[1], &error);
      g_assert_no_error (error);
    }

  return settings;
}

ScopeDataset *
test_load_data (const char *name,
                const char *data,
                gsize length,
                ScopeSettings *import,
                GError **error)
{
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (GArray) edits = scope_edits_new ();

  scope_input_list_take (inputs, scope_input_new_for_data (name, data, length));
  if (import != NULL)
    {
      scope_input_set_options (inputs->pdata[0], import);
      scope_import_add_side_inputs (import, inputs);
      scope_import_add_edits (import, edits);
    }

  return scope_read_and_assemble (inputs, edits, NULL, error);
}

ScopeDataset *
test_load (const char *name, const char *text)
{
  g_autoptr (GError) error = NULL;
  ScopeDataset *dataset = test_load_data (name, text, strlen (text), NULL, &error);

  g_assert_no_error (error);
  return dataset;
}

const char *
test_example_path (const char *name)
{
  return g_test_get_filename (G_TEST_DIST, "..", "data", "examples", name, NULL);
}

const char *
test_sample_path (const char *name)
{
  return g_test_get_filename (G_TEST_DIST, "samples", name, NULL);
}

ScopeDataset *
test_load_path (const char *path, const char *import)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autofree char *uri = g_file_get_uri (file);
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (GArray) edits = scope_edits_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_IMPORT, import);
  ScopeDataset *dataset;

  scope_settings_append (settings, "files", uri);
  scope_import_add_main_inputs (settings, inputs);
  scope_import_add_side_inputs (settings, inputs);
  scope_import_add_edits (settings, edits);
  dataset = scope_read_and_assemble (inputs, edits, NULL, &error);
  g_assert_no_error (error);
  return dataset;
}

ScopeDataset *
test_load_example (const char *name)
{
  return test_load_path (test_example_path (name), NULL);
}

ScopeDataset *
test_load_myoblasts (void)
{
  g_autofree char *import = g_strdup_printf ("background=%s;annotations=%s;ontology=%s",
                                             test_example_path ("myoblasts/tested.txt"),
                                             test_example_path ("myoblasts/processes.gaf.gz"),
                                             test_example_path ("myoblasts/go.obo.gz"));

  return test_load_path (test_example_path ("myoblasts/myoblasts.gmt"), import);
}

guint
test_count_rows (ScopeFigure *figure)
{
  g_autoptr (ScopeRows) rows = scope_figure_list_rows (figure, SCOPE_ROWS_SCREEN, FALSE);

  return rows->n_rows;
}

char *
test_dup_json (ScopeFigure *figure)
{
  g_autoptr (JsonObject) report = scope_figure_to_json (figure);

  return scope_json_to_string (report, FALSE);
}

char *
test_spell_diagnostics (const ScopeDiagnostics *diagnostics)
{
  g_autoptr (GPtrArray) texts = scope_diagnostics_spell (diagnostics);

  return scope_format_join (texts, "\n");
}

char *
test_dup_warnings (const ScopeDataset *dataset)
{
  return test_spell_diagnostics (dataset->diagnostics);
}

char *
test_refusal (const char *name, const char *text, const char *import)
{
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_IMPORT, import);
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeDataset) dataset = test_load_data (name, text, strlen (text), settings, &error);

  g_assert_null (dataset);
  g_assert_true (g_str_has_prefix (error->message, name));
  return g_strdup (error->message);
}

char *
test_spell_sets (const ScopeSets *sets)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      g_autoptr (GPtrArray) members = scope_sets_list_members (sets, s);
      g_autofree char *list = NULL;

      g_ptr_array_sort (members, scope_strings_compare);
      list = scope_format_join (members, ",");
      g_ptr_array_add (parts, g_strconcat (scope_sets_get (sets, s)->name, "=", list, NULL));
    }

  return scope_format_join (parts, "|");
}

ScopeFigure *
test_figure_new (const char *kind, ScopeDataset *dataset, const char *assignments)
{
  g_autoptr (ScopeSettings) settings =
      test_settings_new (scope_kinds_find (kind)->settings->get_type (), assignments);
  g_autoptr (GError) error = NULL;
  ScopeFigure *figure = scope_figure_new (scope_kinds_find (kind)->get_figure_type (), dataset,
                                          settings, NULL, NULL, &error);

  g_assert_no_error (error);
  return figure;
}

const char *
test_get_fact (const ScopeInfoList *info, const char *label)
{
  for (guint i = 0; i < info->items->len; i++)
    if (g_str_equal (g_array_index (info->items, ScopeInfoItem, i).label, label))
      return g_array_index (info->items, ScopeInfoItem, i).value;
  return NULL;
}

ScopeDataset *
test_random_dataset (GRand *rand, guint n_sets, guint n_elements)
{
  g_autoptr (GString) gmt = g_string_new (NULL);

  for (guint s = 0; s < n_sets; s++)
    {
      double chance = g_rand_double_range (rand, 0.1, 0.7);

      g_string_append_printf (gmt, "set %u\t\te%u", s, s % n_elements);
      for (guint e = 0; e < n_elements; e++)
        if (g_rand_double (rand) < chance)
          g_string_append_printf (gmt, "\te%u", e);
      g_string_append_c (gmt, '\n');
    }

  return test_load ("random.gmt", gmt->str);
}

const ScopeShape *
test_find_text (const ScopeScene *scene, const char *text)
{
  for (guint i = 0; i < scope_scene_get_count (scene); i++)
    if (scope_scene_get (scene, i)->kind == SCOPE_SHAPE_TEXT &&
        g_str_equal (scope_scene_get (scene, i)->text, text))
      return scope_scene_get (scene, i);
  return NULL;
}

void
test_assert_labels_clear (const ScopeScene *scene)
{
  ScopeRect page = scope_scene_get_bounds (scene);

  for (guint i = 0; i < scope_scene_get_count (scene); i++)
    {
      const ScopeShape *text = scope_scene_get (scene, i);
      g_autoptr (GArray) near = NULL;

      if (text->kind != SCOPE_SHAPE_TEXT)
        continue;

      g_assert_true (text->rect.left > page.left && text->rect.right < page.right);
      g_assert_true (text->rect.top > page.top && text->rect.bottom < page.bottom);
      near = scope_scene_query (scene, text->rect);

      for (guint j = 0; j < near->len; j++)
        {
          const ScopeShape *other = scope_scene_get (scene, g_array_index (near, guint, j));

          if (other != text && other->kind == SCOPE_SHAPE_TEXT &&
              scope_rect_overlaps (scope_rect_grow (text->rect, -0.01), other->rect))
            g_error ("“%s” lies on “%s”", text->text, other->text);
        }
    }
}

gboolean
test_next_permutation (guint *items, guint n)
{
  guint pivot = n - 1;
  guint larger = n - 1;

  while (pivot > 0 && items[pivot - 1] > items[pivot])
    pivot--;
  if (pivot == 0)
    return FALSE;

  while (items[larger] < items[pivot - 1])
    larger--;
  SCOPE_SWAP (guint, items[pivot - 1], items[larger]);
  qsort (items + pivot, n - pivot, sizeof *items, scope_indices_compare);
  return TRUE;
}

static char *scratch;

static void
remove_tree (const char *path)
{
  g_autoptr (GDir) folder = g_file_test (path, G_FILE_TEST_IS_SYMLINK) ? NULL
                                                                       : g_dir_open (path, 0, NULL);

  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    {
      g_autofree char *child = g_build_filename (path, name, NULL);

      remove_tree (child);
    }

  g_assert_no_errno (g_remove (path));
}

static void
remove_scratch (void)
{
  remove_tree (scratch);
}

char *
test_scratch_path (const char *name)
{
  if (scratch == NULL)
    {
      scratch = g_dir_make_tmp ("setscope-XXXXXX", NULL);
      g_assert_no_errno (atexit (remove_scratch));
    }

  return g_build_filename (scratch, name, NULL);
}

char *
test_write_file (const char *name, const char *contents)
{
  char *path = test_scratch_path (name);

  g_assert_true (g_file_set_contents (path, contents, -1, NULL));
  return path;
}

char *
test_read_file (const char *path)
{
  char *contents = NULL;

  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  return contents;
}

char *
test_write_lists (const char *folder, guint n_lists)
{
  char *path = test_scratch_path (folder);

  g_assert_no_errno (g_mkdir_with_parents (path, 0700));
  for (guint i = 0; i < n_lists; i++)
    {
      g_autofree char *list = g_strdup_printf ("%s/%04u.txt", path, i);
      g_autofree char *text = g_strdup_printf ("GENE%u\nshared\n", i);

      g_assert_true (
          g_file_set_contents_full (list, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    }

  return path;
}
