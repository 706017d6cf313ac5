/* Several chains of tries run side by side. A try starts from scattered circles,
 * or from the chain's diagram with an ellipse or two moved, and descends while the
 * smoothing tightens. Between rounds the worst chain joins the best. Each chain has
 * its own random numbers and counts its own work, so threads change nothing. */

#include "core/euler/scope-search.h"

#include "core/euler/scope-initial-layouts.h"
#include "core/euler/scope-levenberg-marquardt.h"
#include "core/util/scope-parallel.h"

#define N_CHAINS 4

/* In the objective's units of work, which are about a nanosecond. */
#define WORK_PER_SET_SQUARED 6e6
#define MOST_WORK 1.0e9

/* A cost this near to that of a flawless diagram cannot be seen. */
#define FLAWLESS 2e-5

/* The search ends early after this many tries, times the square of the sets, without a gain that
 * shows. */
#define PATIENCE 8
#define VISIBLE_GAIN 3e-4

/* A try that is this far behind after its rough stages is not finished. */
#define HOPELESS 0.02

/* A try may be this much worse than its chain's diagram, and still replace it. */
#define LENIENCE 0.004

typedef struct
{
  ScopeEllipse ellipses[SCOPE_MAX_ELLIPSES];
  double rough_cost;
  double cost;
} Diagram;

typedef struct
{
  ScopeObjective *objective;
  GRand *rand;
  Diagram current;
  Diagram best;
  guint n_tries;
} Chain;

struct _ScopeSearch
{
  const ScopeAreaSpec *spec;
  gboolean circles;
  ScopeProgress *progress;
  ScopeDistances distances;
  double round_work;
  double flawless_cost;
  guint round;
  guint n_tries_at_gain;
  Chain chains[N_CHAINS];
  Diagram best;
};

static const ScopeStage loose_stage = { 0.03, FALSE, 10, 3e-4 };
static const ScopeStage rough_stage = { 0.005, FALSE, 8, 1e-3 };
static const ScopeStage fine_stage = { 0.001, TRUE, 12, 3e-4 };
static const ScopeStage last_stages[] = { { 1e-3, TRUE, 60, 1e-7 },
                                          { 1e-4, TRUE, 100, 1e-7 },
                                          { 1e-5, TRUE, 60, 1e-8 },
                                          { 1e-6, TRUE, 20, 1e-9 } };

static void
settle (Chain *chain, Diagram *diagram, gboolean circles, double worth_finishing)
{
  diagram->rough_cost = scope_levenberg_marquardt (chain->objective, diagram->ellipses,
                                                   &rough_stage, circles);
  diagram->cost = diagram->rough_cost < worth_finishing
                      ? scope_levenberg_marquardt (chain->objective, diagram->ellipses, &fine_stage,
                                                   circles)
                      : G_MAXDOUBLE;
}

static void
try_once (ScopeSearch *self, Chain *chain)
{
  /* The first round starts afresh every other try, and later ones now and then. */
  gboolean afresh = chain->n_tries % (self->round == 0 ? 2 : 8) == 0;
  gboolean circles = self->circles || (chain->n_tries == 0 && (chain - self->chains) % 2 == 1);
  Diagram diagram = chain->current;

  if (afresh)
    {
      scope_initial_layouts_scatter (self->spec, self->distances, chain->rand, diagram.ellipses);
      scope_levenberg_marquardt (chain->objective, diagram.ellipses, &loose_stage, circles);
    }
  else
    {
      scope_initial_layouts_disturb (self->spec, chain->rand, circles, diagram.ellipses);
    }

  chain->objective->work += 50000 + 4000 * self->spec->n_sets;
  chain->n_tries++;
  settle (chain, &diagram, circles, chain->current.rough_cost + HOPELESS);

  if (diagram.cost < chain->current.cost + LENIENCE * g_rand_double (chain->rand))
    chain->current = diagram;
  if (diagram.cost < chain->best.cost)
    chain->best = diagram;
}

static void
run_chain (guint index, gpointer data)
{
  ScopeSearch *self = data;
  Chain *chain = &self->chains[index];

  while ((double) chain->objective->work < (self->round + 1) * self->round_work &&
         chain->best.cost > self->flawless_cost && scope_progress_check (self->progress, NULL))
    try_once (self, chain);
}

ScopeSearch *
scope_search_new (const ScopeAreaSpec *spec,
                  const ScopeFitOptions *options,
                  double gap,
                  double portion,
                  ScopeProgress *progress)
{
  ScopeSearch *self = g_new0 (ScopeSearch, 1);
  double work = MIN (WORK_PER_SET_SQUARED * spec->n_sets * spec->n_sets, MOST_WORK * portion);

  self->spec = spec;
  self->circles = options->circles;
  self->progress = progress;
  self->round_work = options->effort * work / (N_CHAINS * SCOPE_SEARCH_N_ROUNDS);
  scope_initial_layouts_measure (spec, self->distances);

  for (guint c = 0; c < N_CHAINS; c++)
    {
      Chain *chain = &self->chains[c];

      chain->objective = scope_objective_new (spec, gap);
      chain->rand = g_rand_new_with_seed (options->seed * N_CHAINS + c);
      chain->current.cost = chain->current.rough_cost = chain->best.cost = G_MAXDOUBLE;
    }

  self->flawless_cost =
      scope_objective_get_floor (self->chains[0].objective, fine_stage.smoothing) + FLAWLESS;
  try_once (self, &self->chains[0]);
  self->best = self->chains[0].best;
  return self;
}

void
scope_search_free (ScopeSearch *self)
{
  for (guint c = 0; c < N_CHAINS; c++)
    {
      scope_objective_free (self->chains[c].objective);
      g_rand_free (self->chains[c].rand);
    }

  g_free (self);
}

static guint
count_tries (const ScopeSearch *self)
{
  guint n_tries = 0;

  for (guint c = 0; c < N_CHAINS; c++)
    n_tries += self->chains[c].n_tries;
  return n_tries;
}

gboolean
scope_search_run_round (ScopeSearch *self)
{
  Chain *leader = &self->chains[0];
  Chain *laggard = &self->chains[0];

  if (self->best.cost <= self->flawless_cost ||
      count_tries (self) >
          self->n_tries_at_gain + PATIENCE * self->spec->n_sets * self->spec->n_sets)
    return FALSE;

  scope_parallel_for (N_CHAINS, run_chain, self);
  self->round++;

  for (Chain *chain = self->chains; chain < self->chains + N_CHAINS; chain++)
    {
      leader = chain->best.cost < leader->best.cost ? chain : leader;
      laggard = chain->current.cost > laggard->current.cost ? chain : laggard;
    }

  laggard->current = leader->best;
  if (leader->best.cost < self->best.cost - VISIBLE_GAIN)
    self->n_tries_at_gain = count_tries (self);
  if (leader->best.cost >= self->best.cost)
    return FALSE;

  self->best = leader->best;
  return TRUE;
}

static void
polish (ScopeObjective *objective, ScopeEllipse *ellipses, gboolean circles)
{
  for (guint i = 0; i < G_N_ELEMENTS (last_stages); i++)
    scope_levenberg_marquardt (objective, ellipses, &last_stages[i], circles);
}

/* Ellipses that are all but circles would show as badly drawn ones. */
static void
polish_preferring_circles (ScopeObjective *objective, ScopeEllipse *ellipses, gboolean circles)
{
  guint n = objective->spec->n_sets;
  ScopeEllipse round[SCOPE_MAX_ELLIPSES];
  double cost;

  polish (objective, ellipses, circles);
  cost = scope_objective_evaluate (objective, ellipses);

  for (guint i = 0; i < n; i++)
    round[i] = scope_ellipse_from_area (scope_ellipse_get_center (&ellipses[i]),
                                        G_PI * scope_ellipse_get_determinant (&ellipses[i]));
  polish (objective, round, TRUE);

  if (circles || scope_objective_evaluate (objective, round) < cost + 10 * FLAWLESS)
    memcpy (ellipses, round, n * sizeof *round);
}

void
scope_search_polish (ScopeSearch *self)
{
  polish_preferring_circles (self->chains[0].objective, self->best.ellipses, self->circles);
}

const ScopeEllipse *
scope_search_get_best (const ScopeSearch *self)
{
  return self->best.ellipses;
}

void
scope_search_refine (const ScopeAreaSpec *spec,
                     gboolean circles,
                     double gap,
                     ScopeEllipse *ellipses)
{
  g_autoptr (ScopeObjective) objective = scope_objective_new (spec, gap);
  ScopeStage stage = { rough_stage.smoothing, FALSE, 100, 1e-6 };

  scope_levenberg_marquardt (objective, ellipses, &stage, circles);
  polish_preferring_circles (objective, ellipses, circles);
}
