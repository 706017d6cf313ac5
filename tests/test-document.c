#include "document/scope-document.h"
#include "scope-testing.h"

static GFile *
scratch_file (const char *name)
{
  g_autofree char *path = test_scratch_path (name);

  return g_file_new_for_path (path);
}

static ScopeDocument *
read_document (GFile *file)
{
  g_autoptr (GError) error = NULL;
  ScopeDocument *document = scope_document_read (file, &error);

  g_assert_no_error (error);
  return document;
}

static void
test_version_1_opens (void)
{
  g_autoptr (GFile) file = g_file_new_for_path (test_sample_path ("document/version-1.setscope"));
  g_autoptr (ScopeDocument) document = read_document (file);
  g_autoptr (ScopeDataset) dataset = scope_document_load_data (document, NULL, NULL, NULL);
  g_autofree ScopeResolvedSelection *selection = scope_selection_resolve (document->selection,
                                                                          dataset);
  g_autoptr (ScopeFigure) figure =
      scope_figure_new (document->kind->get_figure_type (), dataset,
                        scope_document_get_settings (document, document->kind), NULL, NULL, NULL);
  g_autofree char *json = test_dup_json (figure);

  assert_contains (json, "\"columns\":[\"First\",\"B\",\"A & B\"]");
  g_assert_cmpuint (dataset->warnings->len, ==, 0);
  g_assert_cmphex (scope_sets_get (dataset->sets, 1)->color, ==, 0x336699ff);
  g_assert_cmpuint (selection->n_indices, ==, 2);
  g_assert_cmpfloat (scope_settings_get_double (document->settings->pdata[0], "threshold"), ==, 2);
}

static void
change_setting (ScopeSettings *settings, GParamSpec *pspec, GRand *rand)
{
  const char *text = (pspec->flags & SCOPE_SETTING_FILE) != 0 ? "file:///data/a%20b:c/%C3%A9.csv"
                                                              : "“ée\u0301” \"/'#\\\t\n[{";

  if (G_IS_PARAM_SPEC_BOOLEAN (pspec))
    g_object_set (settings, pspec->name, g_rand_boolean (rand), NULL);
  else if (G_IS_PARAM_SPEC_INT (pspec))
    g_object_set (settings, pspec->name, G_PARAM_SPEC_INT (pspec)->maximum, NULL);
  else if (G_IS_PARAM_SPEC_DOUBLE (pspec))
    g_object_set (settings, pspec->name,
                  g_rand_double_range (rand, G_PARAM_SPEC_DOUBLE (pspec)->minimum,
                                       G_PARAM_SPEC_DOUBLE (pspec)->maximum),
                  NULL);
  else if (G_IS_PARAM_SPEC_ENUM (pspec))
    g_object_set (settings, pspec->name, G_PARAM_SPEC_ENUM (pspec)->enum_class->values[1].value,
                  NULL);
  else if (G_IS_PARAM_SPEC_BOXED (pspec) && g_rand_boolean (rand))
    g_object_set (settings, pspec->name, (const char *[]){ NULL }, NULL);
  else
    scope_settings_parse (settings, pspec, text, NULL);
}

static void
test_every_setting_makes_the_round_trip (void)
{
  g_autoptr (GFile) file = scratch_file ("all.setscope");

  for (guint seed = 0; seed < 8; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (ScopeDocument) document = scope_document_new ();
      g_autoptr (ScopeDocument) read = NULL;

      for (guint s = 0; s <= document->settings->len; s++)
        {
          ScopeSettings *settings = s > 0 ? document->settings->pdata[s - 1] : document->import;
          g_autoptr (GPtrArray) pspecs = scope_settings_list (settings);

          for (guint i = 0; i < pspecs->len; i++)
            change_setting (settings, pspecs->pdata[i], rand);
        }

      g_assert_true (scope_document_write (document, file, NULL));
      read = read_document (file);
      g_assert_true (scope_document_equal (document, read));
    }
}

static void
test_a_changed_or_moved_source_is_noticed (void)
{
  g_autofree char *path = test_write_file ("my sets.gmt", "A\t\tx\ty\n");
  g_autoptr (GFile) source = g_file_new_for_path (path);
  g_autoptr (GFile) moved = scratch_file ("moved.gmt");
  g_autoptr (GFile) file = scratch_file ("work.setscope");
  g_autoptr (ScopeDocument) written = scope_document_new ();
  g_autoptr (ScopeDocument) read = NULL;
  g_autofree char *text = NULL;
  g_autofree char *missing = NULL;
  g_autofree char *changed = NULL;

  scope_import_add_file (written->import, source);
  g_assert_true (scope_document_write (written, file, NULL));
  text = test_read_file (g_file_peek_path (file));
  assert_contains (text, "\"my%20sets.gmt\"");

  g_assert_true (g_file_move (source, moved, G_FILE_COPY_NONE, NULL, NULL, NULL, NULL));
  read = read_document (file);
  missing = scope_document_find_missing (read);
  g_assert_nonnull (missing);

  scope_document_relocate (read, missing, moved);
  g_assert_null (scope_document_find_missing (read));
  g_assert_null (scope_document_find_changed (read, NULL));

  g_free (test_write_file ("moved.gmt", "A\t\tx\tz\n"));
  changed = scope_document_find_changed (read, NULL);
  assert_contains (changed, "moved.gmt");
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "{\"format\":\"setscope\",\"version\":2}", "newer" },
    { "[]", "not a Setscope document" },
    { "{\"format\":\"setscope\",\"version\":1}", "“import”" },
    { "{\"format\":\"setscope\",\"version\":1,\"import\":{\"text\":\"a\",\"skip\":-4}}", "“skip”" },
    { "{\"format\":\"setscope\",\"version\":1,\"import\":{\"files\":[{\"path\":\"ftp:sets\"}]}}",
      "“files”" },
  };
  g_autoptr (GFile) file = scratch_file ("bad.setscope");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (scope_document_parse (file, cases[i][0], strlen (cases[i][0]), &error));
      assert_contains (error->message, "bad.setscope");
      assert_contains (error->message, cases[i][1]);
    }
}

static GFile *
write_encoded (const char *text, const char *encoding)
{
  GFile *file = scratch_file ("encoded.setscope");
  gsize length;
  g_autofree char *bytes = g_convert (text, -1, encoding, "UTF-8", NULL, &length, NULL);

  g_assert_true (g_file_set_contents (g_file_peek_path (file), bytes, (gssize) length, NULL));
  return file;
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16", "UTF-16BE" };
  const char *text = "{\"format\":\"setscope\",\"version\":1,\r\n\"import\":{\"text\":\"é\"}}";
  g_autoptr (GFile) legacy = write_encoded (text, "WINDOWS-1252");
  g_autoptr (GError) error = NULL;

  g_assert_null (scope_document_read (legacy, &error));
  assert_contains (error->message, "Save the file as UTF-8");

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      g_autoptr (GFile) file = write_encoded (text, encodings[i]);
      g_autoptr (ScopeDocument) document = read_document (file);

      g_assert_cmpstr (scope_settings_get_string (document->import, "text"), ==, "é");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/document/version-1-opens", test_version_1_opens);
  g_test_add_func ("/document/every-setting-makes-the-round-trip",
                   test_every_setting_makes_the_round_trip);
  g_test_add_func ("/document/a-changed-or-moved-source-is-noticed",
                   test_a_changed_or_moved_source_is_noticed);
  g_test_add_func ("/document/refusals", test_refusals);
  g_test_add_func ("/document/encodings", test_encodings);

  return g_test_run ();
}
