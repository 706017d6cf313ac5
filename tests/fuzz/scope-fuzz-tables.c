#include "scope-fuzz-tables.h"

#include "assembly/scope-interpret.h"
#include "io/tables/scope-read-recipe.h"
#include "io/tables/scope-recipe-list.h"

#include "scope-testing.h"

static void
use_recipe (ScopeRecipe *recipe)
{
  static const char table[] = "guide target,library,score,flag,p,terms\n"
                              "A1,a|b,2.5,,0.01,GO:0000001\n"
                              "B2,b,-1,bad,NA,\n"
                              "C3,,0,,1,GO:0000001;GO:0000004,7\n";
  g_auto (ScopeSource) source = { 0 };
  g_autoptr (ScopeInterpretation) result = NULL;
  ScopeInterpretationTask task = { .wants_sets = TRUE };

  g_assert_true (scope_source_open_data (&source, "screen.csv", table, strlen (table), NULL, NULL));
  source.recipes = scope_recipe_list_new (NULL);
  g_ptr_array_set_size (source.recipes->items, 0);
  g_ptr_array_add (source.recipes->items, scope_recipe_ref (recipe));
  if (scope_probe_recipe (&source) == SCOPE_SCORE_NONE || !scope_read_recipe (&source, NULL))
    return;

  result = scope_interpretation_new (source.reading);
  task.reading = source.reading;
  task.options = source.options;
  if (scope_interpret_table (&task, result, NULL))
    scope_sets_finish (result->sets.family);
}

gboolean
fuzz_parse_recipe (const char *data, gsize length, GError **error)
{
  g_autoptr (ScopeRecipe) recipe = scope_recipe_parse ("input", data, length, error);

  if (recipe != NULL)
    use_recipe (recipe);
  return recipe != NULL;
}

static void
assign (ScopeSettings *options, const char *line)
{
  g_auto (GStrv) pair = g_strsplit (line, "=", 2);
  GParamSpec *pspec = g_strv_length (pair) == 2
                          ? g_object_class_find_property (G_OBJECT_GET_CLASS (options), pair[0])
                          : NULL;

  if (pspec != NULL && G_IS_PARAM_SPEC_BOOLEAN (pspec))
    g_object_set (options, pspec->name, TRUE, NULL);
  else if (pspec != NULL)
    scope_settings_parse (options, pspec, pair[1], NULL);
}

static gboolean
assemble (GPtrArray *inputs, GError **error)
{
  g_autoptr (GArray) edits = scope_edits_new ();
  g_autoptr (ScopeDataset) dataset = scope_read_and_assemble (inputs, edits, NULL, error);

  return dataset != NULL;
}

gboolean
fuzz_parse_options (const char *data, gsize length, GError **error)
{
  g_autofree char *copy = g_strndup (length > 0 ? data : "", length);
  g_autofree char *text = g_utf8_make_valid (copy, -1);
  g_auto (GStrv) halves = g_strsplit (text, "\n\n", 2);
  gboolean has_options = g_strv_length (halves) == 2;
  g_auto (GStrv) lines = g_strsplit (has_options ? halves[0] : "", "\n", -1);
  const char *table = has_options ? halves[1] : text;
  g_autoptr (ScopeSettings) options = scope_import_options_new ();
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();

  for (char **line = lines; *line != NULL; line++)
    assign (options, *line);

  scope_input_list_take (inputs, scope_input_new_for_data ("input.csv", table, strlen (table)));
  scope_input_set_options (inputs->pdata[0], options);
  return assemble (inputs, error);
}

gboolean
fuzz_parse_groups (const char *data, gsize length, GError **error)
{
  static const char counts[] = "#OTU ID\tgut-1\tgut-2\tskin-1\no1\t3\t0\t0\no2\t0\t14\t1\n";
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();

  scope_input_list_take (inputs, scope_input_new_for_data ("otu.tsv", counts, strlen (counts)));
  scope_input_list_take (inputs, scope_input_new_for_data ("samples.tsv", data, length));
  if (length % 2 == 0)
    scope_input_set_role (inputs->pdata[1], SCOPE_ROLE_GROUPS);
  return assemble (inputs, error);
}
