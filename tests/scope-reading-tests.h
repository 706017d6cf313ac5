#pragma once

#include "scope-testing.h"

/* What the tests of readers share. */

/* The inputs are given as a name and a text for each, and then NULL. All get the options, which are
 * assignments as for test_settings_new(). */
#define test_inputs_new(options, ...)                                                              \
  test_inputs_new_from (options, (const char *[]){ __VA_ARGS__ })
GPtrArray *test_inputs_new_from (const char *options, const char *const *files);

/* Asserts that it succeeds. */
ScopeDataset *test_assemble (GPtrArray *inputs);

/* Of one text. */
ScopeDataset *test_read (const char *name, const char *text, const char *options);

/* The sets are spelled as by test_spell_sets(). */
void test_assert_sets (const ScopeDataset *dataset, const char *expected);

/* With NULL, that there is no warning. */
void test_assert_warns (const ScopeDataset *dataset, const char *part);

const ScopeDatasetInput *test_get_input (const ScopeDataset *dataset, guint index);
