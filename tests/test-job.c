#include "document/scope-job.h"
#include "figure/export/scope-export.h"
#include "scope-testing.h"

#define N_DRAFTS 20
#define N_WORKERS 3

typedef struct
{
  ScopeJob *job;
  guint n_drafts;
  guint n_done;
  int result;
  gboolean is_freed;
} Owner;

/* The jobs here have their owner as their data, so that it sees when they are over. */
static void
mark_freed (gpointer owner)
{
  ((Owner *) owner)->is_freed = TRUE;
}

static void
wait_until_freed (const Owner *owner)
{
  while (!owner->is_freed)
    g_main_context_iteration (NULL, TRUE);
}

static gpointer
count_with_drafts (gpointer data, ScopeProgress *progress, GError **error)
{
  int *count = g_new0 (int, 1);

  for (; *count < N_DRAFTS; (*count)++)
    {
      g_autoptr (GObject) draft = g_object_new (G_TYPE_OBJECT, NULL);

      g_object_set_data_full (draft, "count", g_memdup2 (count, sizeof *count), g_free);
      scope_progress_offer_provisional (progress, draft);
    }

  return count;
}

static gpointer
work_until_cancelled (gpointer data, ScopeProgress *progress, GError **error)
{
  while (scope_progress_update (progress, 0.5, error))
    g_thread_yield ();
  return NULL;
}

static void
on_offered (gpointer data, gpointer draft)
{
  Owner *owner = data;

  g_assert_cmpuint (owner->n_done, ==, 0);
  g_assert_cmpint (*(const int *) g_object_get_data (draft, "count"), ==, owner->n_drafts);
  owner->n_drafts++;
}

static void
on_done (gpointer data, gpointer result, const GError *error)
{
  Owner *owner = data;

  g_assert_null (owner->job);
  owner->n_done++;
  owner->result = result != NULL ? *(const int *) result : -error->code;
}

static const ScopeJobType counting = { count_with_drafts, on_done, mark_freed, g_free, on_offered };
static const ScopeJobType endless = { work_until_cancelled, on_done, mark_freed, g_free };

static void
test_drafts_come_in_order_and_before_the_result (void)
{
  Owner owner = { 0 };

  scope_job_start (&owner.job, &counting, &owner, &owner);
  wait_until_freed (&owner);
  g_assert_cmpuint (owner.n_drafts, ==, N_DRAFTS);
  g_assert_cmpuint (owner.n_done, ==, 1);
  g_assert_cmpint (owner.result, ==, N_DRAFTS);
}

static void
test_a_job_that_is_waited_for_is_told_of_once (void)
{
  Owner owner = { 0 };

  scope_job_start (&owner.job, &counting, &owner, &owner);
  while (owner.job != NULL)
    scope_job_wait (&owner.job, 1000);
  g_assert_cmpint (owner.result, ==, N_DRAFTS);

  wait_until_freed (&owner);
  g_assert_cmpuint (owner.n_done, ==, 1);
  g_assert_cmpuint (owner.n_drafts, ==, 0);
}

static void
test_only_the_users_cancelling_is_told_of (void)
{
  Owner by_user = { 0 };
  Owner by_owner = { 0 };
  ScopeProgress *progress = scope_job_start (&by_user.job, &endless, &by_user, &by_user);

  while (scope_progress_get_fraction (progress) == 0)
    g_thread_yield ();
  g_cancellable_cancel (G_CANCELLABLE (progress));
  wait_until_freed (&by_user);
  g_assert_cmpint (by_user.result, ==, -G_IO_ERROR_CANCELLED);

  scope_job_start (&by_owner.job, &endless, &by_owner, &by_owner);
  scope_job_cancel (&by_owner.job);
  wait_until_freed (&by_owner);
  g_assert_cmpuint (by_owner.n_done, ==, 0);
}

typedef struct
{
  Owner owner;
  ScopeFigure *figure;
  GBytes *picture;
} Export;

/* Does all that the window's workers do with a figure that is on the screen. */
static gpointer
remake_and_paint (gpointer data, ScopeProgress *progress, GError **error)
{
  ScopeFigure *shown = ((const Export *) data)->figure;
  g_autoptr (ScopeSettings) export = test_settings_new (SCOPE_TYPE_EXPORT, "dpi=30");
  g_autoptr (ScopeSettings) settings = scope_settings_copy (scope_figure_get_settings (shown));
  g_autoptr (ScopeFigure) remade = scope_figure_new (G_OBJECT_TYPE (shown),
                                                     scope_figure_get_dataset (shown), settings,
                                                     shown, progress, error);

  g_bytes_unref (scope_export_to_bytes (export, shown, SCOPE_EXPORT_PNG, progress, error));
  g_object_set (export, "width", 120.0, NULL);
  g_object_unref (scope_export_arrange (export, shown, progress, error));
  return scope_export_to_bytes (export, remade, SCOPE_EXPORT_PNG, progress, error);
}

static void
on_painted (gpointer export, gpointer picture, const GError *error)
{
  g_assert_no_error (error);
  ((Export *) export)->picture = g_bytes_ref (picture);
}

static void
share_among_workers (ScopeFigure *figure)
{
  static const ScopeJobType painting = { remake_and_paint, on_painted, mark_freed,
                                         (GDestroyNotify) g_bytes_unref };
  Export exports[N_WORKERS] = { 0 };

  for (guint i = 0; i < N_WORKERS; i++)
    {
      exports[i].figure = figure;
      scope_job_start (&exports[i].owner.job, &painting, &exports[i], &exports[i]);
    }

  /* The main thread reads the figure meanwhile, as it does for the panels. */
  scope_info_list_free (scope_figure_summarize (figure));
  g_free (test_dup_json (figure));

  for (guint i = 0; i < N_WORKERS; i++)
    {
      wait_until_freed (&exports[i].owner);
      g_assert_true (g_bytes_equal (exports[i].picture, exports[0].picture));
    }

  for (guint i = 0; i < N_WORKERS; i++)
    g_bytes_unref (exports[i].picture);
}

static void
test_workers_share_a_figure (void)
{
  static const char *const kinds_of_sets[] = { "rainbio", "boxes",        "upset",
                                               "euler",   "venn",         "pairs",
                                               "enrich",  "enrich-graph", "enrich-sets" };
  g_autoptr (ScopeDataset) sets = test_load_myoblasts ();
  g_autoptr (ScopeDataset) ontology = test_load_example ("dna-metabolism.obo");
  g_autoptr (ScopeFigure) graph = test_figure_new ("dag", ontology, NULL);

  share_among_workers (graph);
  for (guint k = 0; k < G_N_ELEMENTS (kinds_of_sets); k++)
    {
      g_autoptr (ScopeFigure) figure = test_figure_new (kinds_of_sets[k], sets, NULL);

      g_test_message ("%s", kinds_of_sets[k]);
      share_among_workers (figure);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/job/drafts-come-in-order-and-before-the-result",
                   test_drafts_come_in_order_and_before_the_result);
  g_test_add_func ("/job/a-job-that-is-waited-for-is-told-of-once",
                   test_a_job_that_is_waited_for_is_told_of_once);
  g_test_add_func ("/job/only-the-users-cancelling-is-told-of",
                   test_only_the_users_cancelling_is_told_of);
  g_test_add_func ("/job/workers-share-a-figure", test_workers_share_a_figure);

  return g_test_run ();
}
