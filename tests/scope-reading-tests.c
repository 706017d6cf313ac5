#include "scope-reading-tests.h"

#include "core/util/scope-format.h"

GPtrArray *
test_inputs_new_from (const char *options, const char *const *files)
{
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_IMPORT_OPTIONS, options);
  GPtrArray *inputs = scope_input_list_new ();

  for (; *files != NULL; files += 2)
    {
      ScopeInput *input = scope_input_new_for_data (files[0], files[1], strlen (files[1]));

      scope_input_set_options (input, settings);
      scope_input_list_take (inputs, input);
    }

  return inputs;
}

ScopeDataset *
test_assemble (GPtrArray *inputs)
{
  g_autoptr (GArray) edits = scope_edits_new ();
  g_autoptr (GError) error = NULL;
  ScopeDataset *dataset = scope_read_and_assemble (inputs, edits, NULL, &error);

  g_assert_no_error (error);
  return dataset;
}

ScopeDataset *
test_read (const char *name, const char *text, const char *options)
{
  g_autoptr (GPtrArray) inputs = test_inputs_new (options, name, text, NULL);

  return test_assemble (inputs);
}

void
test_assert_sets (const ScopeDataset *dataset, const char *expected)
{
  g_autofree char *spelled = test_spell_sets (dataset->sets);

  g_assert_cmpstr (spelled, ==, expected);
}

void
test_assert_warns (const ScopeDataset *dataset, const char *part)
{
  g_autofree char *warnings = test_spell_diagnostics (dataset->diagnostics);

  if (part == NULL)
    g_assert_cmpstr (warnings, ==, "");
  else
    assert_contains (warnings, part);
}

const ScopeDatasetInput *
test_get_input (const ScopeDataset *dataset, guint index)
{
  g_assert_cmpuint (index, <, dataset->inputs->len);
  return &g_array_index (dataset->inputs, ScopeDatasetInput, index);
}
