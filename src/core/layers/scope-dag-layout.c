#include "core/layers/scope-dag-layout.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/layers/scope-layered-graph.h"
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

static const ScopeLayerRoom unit_room = { .bend_width = 0.08, .most_width = INFINITY };

typedef struct
{
  const ScopeLayeredGraph *layered;
  guint32 seed;
  ScopeProgress *progress;
  double work_each;
  ScopeLayerOrder *results[MOST_RESTARTS];
} Restarts;

static void
improve (ScopeLayerOrder *order,
         const ScopeLayeredGraph *layered,
         double budget,
         gboolean alone,
         ScopeProgress *progress)
{
  guint64 fewest = order->n_crossings;
  guint n_idle = 0;
  double work = 0;

  for (guint round = 0; work < budget && fewest > 0 && n_idle < MOST_IDLE_ROUNDS; round++)
    {
      if (alone ? !scope_progress_update (progress, work / budget, NULL)
                : !scope_progress_check (progress, NULL))
        break;

      work += (double) scope_layer_order_sift (order, layered, round,
                                               alone && layered->n_points > 2000);
      if (round % 4 == 3)
        {
          n_idle = scope_layer_order_count (order, layered) < fewest ? 0 : n_idle + 4;
          fewest = order->n_crossings;
        }
    }

  scope_layer_order_count (order, layered);
}

static void
run_restart (guint index, gpointer data)
{
  Restarts *restarts = data;
  g_autoptr (GRand) rand = g_rand_new_with_seed (restarts->seed * MOST_RESTARTS + index);

  restarts->results[index] = scope_layer_order_start (restarts->layered, rand, N_SWEEPS);
  if (restarts->work_each > 0)
    improve (restarts->results[index], restarts->layered, restarts->work_each, FALSE,
             restarts->progress);
}

/* Chooses the order to start from, and takes the work of that off the budget. */
static ScopeLayerOrder *
choose_start (const ScopeLayeredGraph *layered,
              guint32 seed,
              double *budget,
              ScopeProgress *progress)
{
  guint n = (guint) MIN (RESTART_SHARE * *budget /
                             (RESTART_WORK_PER_POINT * (double) layered->n_points),
                         MOST_RESTARTS) &
            ~1U;
  gboolean sifting = n >= 4 && layered->n_points < POINTS_WORTH_A_DRAFT;
  Restarts restarts = { layered, seed, progress, sifting ? RESTART_SHARE * *budget / n : 0 };

  n = sifting ? n : 2;
  *budget -= n * restarts.work_each;
  scope_parallel_for (n, run_restart, &restarts);

  for (guint i = 1; i < n; i++)
    {
      if (restarts.results[i]->n_crossings < restarts.results[0]->n_crossings)
        SCOPE_SWAP (ScopeLayerOrder *, restarts.results[0], restarts.results[i]);
      scope_layer_order_free (restarts.results[i]);
    }

  return restarts.results[0];
}

ScopeDagLayout *
scope_layer_order_finish (const ScopeLayerOrder *order,
                          const ScopeLayeredGraph *layered,
                          const ScopeLayerRoom *room,
                          guint n_sweeps)
{
  ScopeDagLayout *self = g_atomic_rc_box_new0 (ScopeDagLayout);

  self->n_layers = layered->n_layers;
  self->layers = g_memdup2 (layered->layers, layered->graph->n_nodes * sizeof *layered->layers);
  self->first_bends = g_memdup2 (layered->first_bends,
                                 layered->graph->n_links * sizeof *layered->first_bends);
  self->xs = scope_layer_order_place (order, layered, room, n_sweeps);
  self->n_crossings = order->n_crossings;

  for (guint point = 0; point < layered->n_points; point++)
    self->width = MAX (self->width, self->xs[point] + 0.5);
  return self;
}

ScopeDagLayout *
scope_dag_layout_new (const ScopeDigraph *graph,
                      const ScopeDagLayoutOptions *options,
                      ScopeProgress *progress,
                      GError **error)
{
  g_autoptr (ScopeLayeredGraph) layered = scope_layered_graph_new (graph, error);
  g_autoptr (ScopeLayerOrder) order = NULL;
  double budget;

  if (layered == NULL)
    return NULL;

  scope_progress_begin (progress, _ ("Untangling the graph"));
  budget = CLAMP (WORK_PER_POINT * (double) layered->n_points, LEAST_WORK, MOST_WORK);
  order = choose_start (layered, options->seed, &budget, progress);

  if (options->on_provisional != NULL && layered->n_points >= POINTS_WORTH_A_DRAFT)
    {
      g_autoptr (ScopeDagLayout) draft = scope_layer_order_finish (order, layered, &unit_room, 4);

      options->on_provisional (draft, options->provisional_data);
    }

  improve (order, layered, budget, TRUE, progress);
  if (!scope_progress_check (progress, error))
    return NULL;
  return scope_layer_order_finish (order, layered, &unit_room,
                                   CLAMP (PLACING_WORK / layered->n_points, 8, 200));
}

ScopeDagLayout *
scope_dag_layout_ref (ScopeDagLayout *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_layout (gpointer data)
{
  ScopeDagLayout *self = data;

  g_free (self->layers);
  g_free (self->xs);
  g_free (self->first_bends);
}

void
scope_dag_layout_unref (ScopeDagLayout *self)
{
  g_atomic_rc_box_release_full (self, clear_layout);
}

double
scope_dag_layout_get_link_x (const ScopeDagLayout *self,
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
