#pragma once

#include "document/scope-import.h"
#include "figure/scope-kinds.h"

/* What the tests share. Each asserts that it succeeded. */

#define assert_contains(text, part)                                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    if (strstr ((text), (part)) == NULL)                                                           \
      g_assert_cmpstr ((text), ==, (part));                                                        \
  }                                                                                                \
  G_STMT_END

/* Settings from "name=value;name=value", or from NULL. */
ScopeSettings *test_settings_new (GType type, const char *assignments);

/* This one may fail. `import` is a ScopeImport or NULL. */
ScopeDataset *test_load_data (const char *name,
                              const char *data,
                              gsize length,
                              ScopeSettings *import,
                              GError **error);

ScopeDataset *test_load (const char *name, const char *text);
ScopeDataset *test_load_example (const char *name);

/* From a path, with the import's settings given as assignments. */
ScopeDataset *test_load_path (const char *path, const char *import);

/* The example of enrichment, with its background, annotations and ontology. */
ScopeDataset *test_load_myoblasts (void);

/* These last as long as the test. */
const char *test_example_path (const char *name);
const char *test_sample_path (const char *name);

/* The message with which a file is refused. */
char *test_refusal (const char *name, const char *text, const char *import);

/* "A=x,y|B=y", with the members of each set sorted. */
char *test_spell_sets (const ScopeSets *sets);

ScopeFigure *test_figure_new (const char *kind, ScopeDataset *dataset, const char *assignments);

/* Those that the window would show. */
guint test_count_rows (ScopeFigure *figure);

char *test_dup_json (ScopeFigure *figure);
char *test_spell_diagnostics (const ScopeDiagnostics *diagnostics); /* a line each */
char *test_dup_warnings (const ScopeDataset *dataset);

/* The value of the fact with this label. */
const char *test_get_fact (const ScopeInfoList *info, const char *label);

/* Each element is in each set with a chance that differs from set to set. */
ScopeDataset *test_random_dataset (GRand *rand, guint n_sets, guint n_elements);

/* The first text of a scene that reads so, or NULL. */
const ScopeShape *test_find_text (const ScopeScene *scene, const char *text);

/* No text leaves the page or touches another. */
void test_assert_labels_clear (const ScopeScene *scene);

/* Steps to the next permutation in lexical order. FALSE after the last. */
gboolean test_next_permutation (guint *items, guint n);

/* A path in a folder that is removed at exit. */
char *test_scratch_path (const char *name);
char *test_write_file (const char *name, const char *contents);
char *test_read_file (const char *path);

/* A folder of lists called 0000.txt and onwards, each with a name of its own and "shared". */
char *test_write_lists (const char *folder, guint n_lists);
