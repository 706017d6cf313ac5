#include "document/scope-document.h"
#include "figure/kinds/terms/scope-term-figure.h"
#include "scope-testing.h"

#define ODD_TEXT "“ée\u0301” \"/'#\\\t\r\n[{"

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

static ScopeDocument *
read_sample (const char *name)
{
  g_autoptr (GFile) file = g_file_new_for_path (test_sample_path (name));

  return read_document (file);
}

static ScopeDataset *
load (const ScopeDocument *document)
{
  g_autoptr (GError) error = NULL;
  ScopeDataset *dataset = scope_read_and_assemble (document->inputs, document->edits, NULL, &error);

  g_assert_no_error (error);
  return dataset;
}

static ScopeFigure *
make_figure (const ScopeDocument *document, const ScopeKind *kind, ScopeDataset *dataset)
{
  return scope_figure_new (kind->get_figure_type (), dataset,
                           scope_document_get_settings (document, kind), NULL, NULL, NULL);
}

/* Also after it has been saved in the present version. */
static void
test_version_1_opens (void)
{
  g_autoptr (ScopeDocument) document = read_sample ("document/version-1.setscope");
  g_autoptr (GFile) file = scratch_file ("migrated.setscope");

  for (guint round = 0; round < 2; round++)
    {
      g_autoptr (ScopeDataset) dataset = load (document);
      g_autoptr (ScopeFigure) figure = make_figure (document, document->kind, dataset);
      g_autofree char *json = test_dup_json (figure);

      assert_contains (json, "\"columns\":[\"First\",\"B\",\"A & B\"]");
      g_assert_cmpuint (dataset->diagnostics->items->len, ==, 0);
      g_assert_cmphex (scope_sets_get (dataset->sets, 1)->color, ==, 0x336699ff);
      g_assert_cmpstrv (document->selection->keys, ((const char *[]){ "A", "B", NULL }));
      g_assert_cmpfloat (scope_settings_get_double (
                             scope_document_get_settings (document, scope_kinds_find ("rainbio")),
                             "threshold"),
                         ==, 2);

      g_assert_true (scope_document_write (document, file, NULL));
      scope_document_free (document);
      document = read_document (file);
    }
}

static void
test_version_1_keeps_its_scores (void)
{
  g_autoptr (ScopeDocument) document = read_sample ("document/version-1-scores.setscope");
  g_autoptr (ScopeDataset) dataset = load (document);
  g_autoptr (ScopeFigure) figure = make_figure (document, scope_kinds_find ("dag"), dataset);

  g_assert_null (dataset->sets);
  g_assert_cmpstr (scope_term_figure_get_terms (figure)->shown.models[1]->name, ==, "New");
  g_assert_true (scope_term_figure_shows_differences (figure));
  g_assert_cmpuint (scope_figure_locate (figure, document->selection), !=, 0);
}

static void
test_half_finished_sizes_open (void)
{
  g_autoptr (ScopeDocument) document = read_sample ("document/version-1-sizes.setscope");
  g_autoptr (ScopeDataset) dataset = load (document);

  g_assert_cmpstr (scope_input_get_text (document->inputs->pdata[0]), ==, "A 10\nB 7\nA B 3\nA C");
  g_assert_cmpfloat (scope_sets_get_union_size (dataset->sets), ==, 20);
  assert_contains (scope_diagnostics_get (dataset->diagnostics, 0)->text, "line 4");
  assert_contains (dataset->notice, "left out");
}

static void
test_version_2_opens (void)
{
  g_autoptr (ScopeDocument) document = read_sample ("document/version-2.setscope");
  g_autoptr (ScopeDataset) dataset = load (document);
  g_autoptr (ScopeFigure) figure = make_figure (document, document->kind, dataset);
  g_autoptr (ScopeFigure) graph = make_figure (document, scope_kinds_find ("dag"), dataset);
  g_autofree char *json = test_dup_json (figure);
  g_autofree char *sets = test_spell_sets (dataset->sets);

  assert_contains (json, "\"columns\":[\"Typed\",\"First\",\"Both\"]");
  g_assert_true (g_str_has_prefix (sets, "Typed=q,x|First=") && g_str_has_suffix (sets, "|Both=x"));
  g_assert_cmphex (scope_sets_get (dataset->sets, 0)->color, ==, 0x336699ff);
  g_assert_cmpuint (scope_figure_locate (figure, document->selection), !=, 0);
  g_assert_cmpuint (scope_term_figure_get_terms (graph)->shown.n_models, ==, 1);
  g_assert_cmpstr (scope_term_figure_get_terms (graph)->shown.models[0]->name, ==, "New");
  g_assert_cmpfloat (scope_settings_get_double (document->export, "width"), ==, 89);
}

static const ScopePanel *
get_panel (const ScopeDocument *document, guint index)
{
  g_assert_cmpuint (index, <, document->panels->len);
  return document->panels->pdata[index];
}

static void
assert_shows (ScopeSettings *settings, const char *first, const char *second)
{
  g_assert_cmpstrv (scope_settings_get_strv (settings, "show"),
                    ((const char *[]){ first, second, NULL }));
}

static void
test_version_3_opens (void)
{
  g_autoptr (ScopeDocument) document = read_sample ("document/version-3.setscope");
  g_autoptr (ScopeDocument) empty = scope_document_new ();
  guint first = empty->panels->len;

  g_assert_cmpuint (document->panels->len, ==, first + 3);
  g_assert_true (get_panel (document, first)->kind == document->kind);
  g_assert_true (get_panel (document, first + 1)->kind == document->kind);
  g_assert_cmpstr (get_panel (document, first + 2)->kind->name, ==, "grid");
  assert_shows (get_panel (document, first)->settings, "A", "B");
  assert_shows (get_panel (document, first + 1)->settings, "B", "C");
  assert_shows (scope_document_get_settings (document, document->kind), "A", "C");
}

static void
assert_written_as (const ScopeDocument *document, gint64 version)
{
  g_autoptr (GFile) file = scratch_file ("version.setscope");
  g_autoptr (JsonParser) parser = json_parser_new ();
  JsonObject *root;

  g_assert_true (scope_document_write (document, file, NULL));
  g_assert_true (json_parser_load_from_file (parser, g_file_peek_path (file), NULL));
  root = json_node_get_object (json_parser_get_root (parser));
  g_assert_cmpint (json_object_get_int_member (root, "version"), ==, version);
  g_assert_cmpint (json_object_has_member (root, "panels"), ==, version == 3);
}

static void
test_version_3_is_written_only_when_needed (void)
{
  g_autoptr (ScopeDocument) document = read_sample ("document/version-2.setscope");
  ScopePanel *panel;

  assert_written_as (document, 2);
  panel = scope_panel_list_add (document->panels, scope_kinds_find ("upset"));
  assert_written_as (document, 3);
  g_ptr_array_remove (document->panels, panel);
  assert_written_as (document, 2);
}

static void
change_setting (ScopeSettings *settings, GParamSpec *pspec, GRand *rand)
{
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
    scope_settings_parse (settings, pspec, ODD_TEXT, NULL);
}

static void
change_settings (ScopeSettings *settings, GRand *rand)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (settings);

  for (guint i = 0; i < pspecs->len; i++)
    change_setting (settings, pspecs->pdata[i], rand);
}

static void
test_every_setting_makes_the_round_trip (void)
{
  g_autoptr (GFile) file = scratch_file ("all.setscope");

  for (guint seed = 0; seed < 8; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (ScopeDocument) document = scope_document_new ();
      g_autoptr (ScopeSettings) options = scope_import_options_new ();
      g_autoptr (ScopeDocument) read = NULL;

      change_settings (options, rand);
      change_settings (document->export, rand);
      for (guint k = 0; seed % 2 == 1 && k < scope_kinds_get_count (); k++)
        scope_panel_list_add (document->panels, scope_kinds_get (k));
      for (guint p = 0; p < document->panels->len; p++)
        change_settings (get_panel (document, p)->settings, rand);

      scope_input_list_take (document->inputs,
                             scope_input_new_for_uri ("file:///data/a%20b:c/%C3%A9.csv"));
      scope_input_list_take (document->inputs, scope_input_new_for_text (ODD_TEXT, ODD_TEXT));
      scope_input_set_options (document->inputs->pdata[seed % 2], options);
      scope_input_set_role (document->inputs->pdata[0], seed % SCOPE_N_ROLES);
      scope_edits_add_spelled (document->edits, seed % SCOPE_N_EDIT_KINDS, ODD_TEXT "=b - c");

      g_assert_true (scope_document_write (document, file, NULL));
      read = read_document (file);
      g_assert_true (scope_document_has_same_work (document, read));
      g_assert_true (scope_settings_equal (document->export, read->export, NULL));
      for (guint p = 0; p < document->panels->len; p++)
        g_assert_true (scope_settings_equal (get_panel (document, p)->settings,
                                             get_panel (read, p)->settings, NULL));
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "{\"format\":\"setscope\",\"version\":4}", "newer" },
    { "{\"format\":\"setscope\",\"version\":3,\"inputs\":[],\"panels\":{}}", "“panels”" },
    { "{\"format\":\"setscope\",\"version\":3,\"inputs\":[],\"panels\":[{\"figure\":\"pie\"}]}",
      "panel 1: “figure”" },
    { "[]", "not a Setscope document" },
    { "{\"format\":\"setscope\",\"version\":1}", "“import”" },
    { "{\"format\":\"setscope\",\"version\":1,\"import\":{\"text\":\"a\",\"skip\":-4}}", "“skip”" },
    { "{\"format\":\"setscope\",\"version\":1,\"import\":{\"files\":[{\"path\":\"ftp:sets\"}]}}",
      "“files”" },
    { "{\"format\":\"setscope\",\"version\":2}", "“inputs”" },
    { "{\"format\":\"setscope\",\"version\":2,\"inputs\":[{\"file\":{\"path\":\"ftp:sets\"}}]}",
      "input 1: “file”" },
    { "{\"format\":\"setscope\",\"version\":2,\"inputs\":[{\"text\":\"\",\"id\":1},{\"text\":\"\","
      "\"id\":1}]}",
      "input 2: “id”" },
    { "{\"format\":\"setscope\",\"version\":2,\"inputs\":[],\"edits\":[{\"edit\":\"union\",\"set\":"
      "\"A\",\"value\":\"B\"}]}",
      "“edits”" },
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

      g_assert_cmpstr (scope_input_get_text (document->inputs->pdata[0]), ==, "é");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/document/version-1-opens", test_version_1_opens);
  g_test_add_func ("/document/every-setting-makes-the-round-trip",
                   test_every_setting_makes_the_round_trip);
  g_test_add_func ("/document/version-1-keeps-its-scores", test_version_1_keeps_its_scores);
  g_test_add_func ("/document/half-finished-sizes-open", test_half_finished_sizes_open);
  g_test_add_func ("/document/version-2-opens", test_version_2_opens);
  g_test_add_func ("/document/version-3-opens", test_version_3_opens);
  g_test_add_func ("/document/version-3-is-written-only-when-needed",
                   test_version_3_is_written_only_when_needed);
  g_test_add_func ("/document/refusals", test_refusals);
  g_test_add_func ("/document/encodings", test_encodings);

  return g_test_run ();
}
