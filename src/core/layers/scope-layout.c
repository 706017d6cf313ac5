#include "core/layers/scope-layout.h"

#include <glib/gi18n.h>

#include "core/layers/scope-grid.h"
#include "core/util/scope-parallel.h"

#define N_SWEEPS 6

/* Work is counted in points passed while sifting. */
#define WORK_PER_POINT 2400
#define LEAST_WORK 5e6
#define MOST_WORK 1.1e8

/* Restarts share this much of the work, where it gives each enough rounds. */
#define RESTART_SHARE 0.6
#define MOST_RESTARTS 64
#define RESTART_WORK_PER_POINT 350

#define MOST_IDLE_ROUNDS 16
#define PLACING_WORK 1500000
#define POINTS_WORTH_A_DRAFT 10000

typedef struct
{
  const ScopeGrid *grid;
  guint32 seed;
  ScopeProgress *progress;
  double work_each;
  ScopeOrdering *results[MOST_RESTARTS];
} Restarts;

static void
improve (ScopeOrdering *ordering,
         const ScopeGrid *grid,
         double budget,
         gboolean alone,
         ScopeProgress *progress)
{
  guint64 fewest = ordering->n_crossings;
  guint n_idle = 0;
  double work = 0;

  for (guint round = 0; work < budget && fewest > 0 && n_idle < MOST_IDLE_ROUNDS; round++)
    {
      if (alone ? !scope_progress_update (progress, work / budget, NULL)
                : !scope_progress_check (progress, NULL))
        break;

      work += (double) scope_ordering_sift (ordering, grid, round, alone && grid->n_points > 2000);
      if (round % 4 == 3)
        {
          n_idle = scope_ordering_count (ordering, grid) < fewest ? 0 : n_idle + 4;
          fewest = ordering->n_crossings;
        }
    }

  scope_ordering_count (ordering, grid);
}

static void
run_restart (guint index, gpointer data)
{
  Restarts *restarts = data;
  g_autoptr (GRand) rand = g_rand_new_with_seed (restarts->seed * MOST_RESTARTS + index);

  restarts->results[index] = scope_ordering_start (restarts->grid, rand, N_SWEEPS);
  if (restarts->work_each > 0)
    improve (restarts->results[index], restarts->grid, restarts->work_each, FALSE,
             restarts->progress);
}

/* Takes its work off the budget. */
static ScopeOrdering *
choose_start (const ScopeGrid *grid, guint32 seed, double *budget, ScopeProgress *progress)
{
  guint n = (guint) MIN (RESTART_SHARE * *budget /
                             (RESTART_WORK_PER_POINT * (double) grid->n_points),
                         MOST_RESTARTS) &
            ~1U;
  gboolean sifting = n >= 4 && grid->n_points < POINTS_WORTH_A_DRAFT;
  Restarts restarts = { grid, seed, progress, sifting ? RESTART_SHARE * *budget / n : 0 };

  n = sifting ? n : 2;
  *budget -= n * restarts.work_each;
  scope_parallel_for (n, run_restart, &restarts);

  for (guint i = 1; i < n; i++)
    {
      if (restarts.results[i]->n_crossings < restarts.results[0]->n_crossings)
        SCOPE_SWAP (ScopeOrdering *, restarts.results[0], restarts.results[i]);
      scope_ordering_free (restarts.results[i]);
    }

  return restarts.results[0];
}

static ScopeLayout *
finish (const ScopeGrid *grid, const ScopeOrdering *ordering, guint n_sweeps)
{
  ScopeLayout *self = g_atomic_rc_box_new0 (ScopeLayout);

  self->n_layers = grid->n_layers;
  self->layers = g_memdup2 (grid->layers, grid->graph->n_nodes * sizeof *grid->layers);
  self->first_bends = g_memdup2 (grid->first_bends,
                                 grid->graph->n_links * sizeof *grid->first_bends);
  self->xs = scope_ordering_place (ordering, grid, n_sweeps);
  self->n_crossings = ordering->n_crossings;

  for (guint point = 0; point < grid->n_points; point++)
    self->width = MAX (self->width, self->xs[point] + 0.5);
  return self;
}

ScopeLayout *
scope_layout_new (const ScopeDigraph *graph,
                  const ScopeLayoutOptions *options,
                  ScopeProgress *progress,
                  GError **error)
{
  g_autoptr (ScopeGrid) grid = scope_grid_new (graph, error);
  g_autoptr (ScopeOrdering) ordering = NULL;
  double budget;

  if (grid == NULL)
    return NULL;

  scope_progress_begin (progress, _ ("Untangling the graph"));
  budget = CLAMP (WORK_PER_POINT * (double) grid->n_points, LEAST_WORK, MOST_WORK);
  ordering = choose_start (grid, options->seed, &budget, progress);

  if (options->on_draft != NULL && grid->n_points >= POINTS_WORTH_A_DRAFT)
    {
      g_autoptr (ScopeLayout) draft = finish (grid, ordering, 4);

      options->on_draft (draft, options->draft_data);
    }

  improve (ordering, grid, budget, TRUE, progress);
  if (!scope_progress_check (progress, error))
    return NULL;
  return finish (grid, ordering, CLAMP (PLACING_WORK / grid->n_points, 8, 200));
}

ScopeLayout *
scope_layout_ref (ScopeLayout *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_layout (gpointer data)
{
  ScopeLayout *self = data;

  g_free (self->layers);
  g_free (self->xs);
  g_free (self->first_bends);
}

void
scope_layout_unref (ScopeLayout *self)
{
  g_atomic_rc_box_release_full (self, clear_layout);
}

double
scope_layout_get_link_x (const ScopeLayout *self,
                         const ScopeDigraph *graph,
                         guint link,
                         guint layer)
{
  ScopeLink ends = graph->links[link];

  if (layer == self->layers[ends.parent])
    return self->xs[ends.parent];
  if (layer == self->layers[ends.child])
    return self->xs[ends.child];
  return self->xs[self->first_bends[link] + layer - self->layers[ends.parent] - 1];
}
