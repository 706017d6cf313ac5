/* Reads the tables that it is given, and prints the seconds from each change of their cut-offs to a
 * new RainBio figure. */

#include "scope-testing.h"

#define N_RUNS 7

static double
measure (GPtrArray *inputs, const char *assignments)
{
  g_autoptr (ScopeSettings) options = test_settings_new (SCOPE_TYPE_IMPORT_OPTIONS, assignments);
  g_autoptr (GArray) edits = scope_edits_new ();
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (ScopeFigure) figure = NULL;
  gint64 start = g_get_monotonic_time ();

  for (guint i = 0; i < inputs->len; i++)
    scope_input_set_options (inputs->pdata[i], options);
  dataset = scope_read_and_assemble (inputs, edits, NULL, NULL);
  g_assert_nonnull (dataset);
  figure = test_figure_new ("rainbio", dataset, NULL);
  g_assert_nonnull (figure);
  return (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
}

int
main (int argc, char **argv)
{
  static const char *const changes[] = {
    "max-p=0.01",
    "max-p=0.1;min-fold=1",
    "where=padj < 0.01;where=abs(log2FoldChange) > 1",
    "by-direction=on",
  };
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();

  for (int i = 1; i < argc; i++)
    {
      g_autoptr (GFile) file = g_file_new_for_commandline_arg (argv[i]);
      g_autofree char *uri = g_file_get_uri (file);

      scope_input_list_take (inputs, scope_input_new_for_uri (uri));
    }

  measure (inputs, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (changes); i++)
    {
      g_autofree guint *order = scope_indices_new (N_RUNS);
      double seconds[N_RUNS];

      for (guint run = 0; run < N_RUNS; run++)
        seconds[run] = measure (inputs, changes[i]);
      scope_indices_sort (order, N_RUNS, scope_indices_compare_keys, seconds);
      g_print ("%s\t%.3f\n", changes[i], seconds[order[N_RUNS / 2]]);
    }

  return 0;
}
