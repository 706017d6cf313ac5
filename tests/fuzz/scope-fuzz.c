#include "scope-fuzz.h"

#include "document/scope-document.h"

#include "scope-fuzz-tables.h"
#include "scope-testing.h"
#include "scope-workbook-fixtures.h"

static const struct
{
  const char *target;
  const char *file_name;
  ScopeFormat format;
} readers[] = {
  { "areas", "input.txt", SCOPE_FORMAT_AREAS },
  { "bed", "input.bed" },
  { "gaf", "input.gaf", SCOPE_FORMAT_GAF },
  { "gmt", "input.gmt", SCOPE_FORMAT_GMT },
  { "gmx", "input.gmx" },
  { "grp", "input.grp" },
  { "gzip", "input.csv.gz" },
  { "ivenn", "input.ivenn", SCOPE_FORMAT_IVENN },
  { "json", "input.json", SCOPE_FORMAT_JSON },
  { "obo", "input.obo" },
  { "ods", "input.ods" },
  { "owl-xml", "input.owx" },
  { "rdf-xml", "input.owl" },
  { "recipe-table", "input.txt" },
  { "table", "input.csv" },
  { "turtle", "input.ttl" },
  { "vcf", "input.vcf", SCOPE_FORMAT_VCF },
  { "words", "input.txt", SCOPE_FORMAT_WORDS },
  { "xls", "input.xls" },
  { "xlsx", "input.xlsx" },
};

static gboolean
parse_scores (const char *data, gsize length, GError **error)
{
  static const char terms[] =
      "[Term]\nid: GO:0000001\n[Term]\nid: GO:0000004\nalt_id: GO:0000033\n";
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (GArray) edits = scope_edits_new ();
  g_autoptr (ScopeDataset) dataset = NULL;

  scope_input_list_take (inputs, scope_input_new_for_data ("go.obo", terms, strlen (terms)));
  scope_input_list_take (inputs, scope_input_new_for_data ("scores.tsv", data, length));
  scope_input_set_role (inputs->pdata[1], length % 4 == 3 && data[0] == '0' ? SCOPE_ROLE_IMPORTANCE
                                                                            : SCOPE_ROLE_SCORES);
  dataset = scope_read_and_assemble (inputs, edits, NULL, error);
  return dataset != NULL;
}

/* The input is either the truth or a model, by its role or by its content, and is evaluated. */
static gboolean
parse_evaluation (const char *data, gsize length, ScopeRole role, GError **error)
{
  static const char terms[] = "[Term]\nid: GO:0000001\n[Term]\nid: GO:0000004\nis_a: GO:0000001\n";
  static const char other[] = "P1 GO:0000004 0.5\nP2 GO:0000001 0.06\n";
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (GArray) edits = scope_edits_new ();
  g_autoptr (ScopeDataset) dataset = NULL;

  scope_input_list_take (inputs, scope_input_new_for_data ("go.obo", terms, strlen (terms)));
  scope_input_list_take (inputs, scope_input_new_for_data ("other.tsv", other, strlen (other)));
  scope_input_list_take (inputs, scope_input_new_for_data ("input.tsv", data, length));
  scope_input_set_role (inputs->pdata[1],
                        role == SCOPE_ROLE_TRUTH ? SCOPE_ROLE_PREDICTIONS : SCOPE_ROLE_TRUTH);
  scope_input_set_role (inputs->pdata[2], length % 4 == 3 ? SCOPE_ROLE_AUTO : role);
  for (guint i = 1; i < inputs->len; i++)
    scope_input_set_option (inputs->pdata[i], "accretion", TRUE, NULL);
  dataset = scope_read_and_assemble (inputs, edits, NULL, error);
  return dataset != NULL;
}

static gboolean
parse_predictions (const char *data, gsize length, GError **error)
{
  return parse_evaluation (data, length, SCOPE_ROLE_PREDICTIONS, error);
}

static gboolean
parse_truth (const char *data, gsize length, GError **error)
{
  return parse_evaluation (data, length, SCOPE_ROLE_TRUTH, error);
}

/* A changed byte breaks a zip's checksums, and an .xls is mostly padding. So an input that is no
 * whole workbook is put into one, as its rows, its tables or its records. */
static GBytes *
make_file (const char *target, const char *data, gsize length)
{
  g_autofree char *text = g_strndup (length > 0 ? data : "", length);

  if (g_str_equal (target, "xlsx") && *text == '<')
    return test_xlsx_new (text, "d-mmm", length % 2 == 0);
  if (g_str_equal (target, "ods") && *text == '<')
    return test_ods_new (text);
  if (g_str_equal (target, "xls") && g_str_has_prefix (text, "\x09\x08"))
    return test_xls_new (data, length);
  return g_bytes_new_static (data, length);
}

static gboolean
parse_dataset (const char *target, const char *data, gsize length, GError **error)
{
  g_autoptr (ScopeSettings) import = scope_import_new ();
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (GBytes) file = make_file (target, data, length);
  guint i = 0;

  while (i + 1 < G_N_ELEMENTS (readers) && !g_str_equal (readers[i].target, target))
    i++;
  g_assert_cmpstr (readers[i].target, ==, target);

  g_object_set (import, "shape", readers[i].format, NULL);
  dataset = test_load_data (readers[i].file_name, g_bytes_get_data (file, NULL),
                            g_bytes_get_size (file), import, error);
  return dataset != NULL;
}

static gboolean
parse_document (const char *data, gsize length, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_uri ("file:///input.setscope");
  g_autoptr (ScopeDocument) document = scope_document_parse (file, data, length, error);

  return document != NULL;
}

static gboolean
parse (const char *target, const char *data, gsize length, GError **error)
{
  static const struct
  {
    const char *target;
    gboolean (*parse) (const char *data, gsize length, GError **error);
  } others[] = {
    { "document", parse_document },    { "groups", fuzz_parse_groups },
    { "options", fuzz_parse_options }, { "recipe", fuzz_parse_recipe },
    { "scores", parse_scores },        { "predictions", parse_predictions },
    { "truth", parse_truth },
  };

  for (guint i = 0; i < G_N_ELEMENTS (others); i++)
    if (g_str_equal (target, others[i].target))
      return others[i].parse (data, length, error);
  return parse_dataset (target, data, length, error);
}

gboolean
fuzz_parse (const char *target, const char *data, gsize length)
{
  g_autoptr (GError) error = NULL;
  gboolean accepted = parse (target, data, length, &error);

  g_assert_true (accepted == (error == NULL));
  g_assert_true (accepted || g_utf8_validate (error->message, -1, NULL));
  return accepted;
}
