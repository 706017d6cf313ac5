/* Holds the evaluation against a plain and slow one, on random ontologies and files. */

#include <math.h>

#include "core/evaluation/scope-bootstrap.h"
#include "core/statistics/scope-statistics.h"
#include "scope-testing.h"

#define N_CASES 60
#define N_TERMS 18
#define N_PROTEINS 12
#define N_NAMESPACES 2
#define N_MODELS 2
#define N_RESAMPLES 20
#define TOLERANCE 1e-9

/* By protein and term; 0 where there is none. */
typedef double Table[N_PROTEINS][N_TERMS];

typedef struct
{
  ScopeDataset *dataset;
  guint entities[N_TERMS];
  guint namespaces[N_TERMS];
  gboolean is_parent[N_TERMS][N_TERMS]; /* by child, then parent */
  double weights[N_TERMS];

  /* Each has the ancestors too. */
  Table truth;
  Table known;
  Table models[N_MODELS + 1];

  ScopeEvaluation *evaluation;
  gboolean leaves_out_known;
} Case;

static void
case_free (Case *self)
{
  scope_evaluation_unref (self->evaluation);
  scope_dataset_unref (self->dataset);
  g_free (self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Case, case_free)

/* It has links between namespaces, links that do not count, and now and then a cycle. */
static void
make_ontology (Case *self, GRand *rand)
{
  static const char *const links[] = { "is_a:", "relationship: part_of",
                                       "relationship: regulates" };
  g_autoptr (GString) text = g_string_new ("format-version: 1.2\n");

  for (guint t = 0; t < N_TERMS; t++)
    self->namespaces[t] = scope_random_index (rand, N_NAMESPACES);

  for (guint t = 0; t < N_TERMS; t++)
    {
      g_string_append_printf (text, "\n[Term]\nid: X:%u\nalt_id: Y:%u\nnamespace: n%u\n", t, t,
                              self->namespaces[t]);
      for (guint parent = 0; parent < N_TERMS; parent++)
        if (parent != t && g_rand_double (rand) < (parent < t ? 0.3 : 0.01))
          {
            guint link = scope_random_index (rand, G_N_ELEMENTS (links));

            g_string_append_printf (text, "%s X:%u\n", links[link], parent);
            self->is_parent[t][parent] = link < 2 &&
                                         self->namespaces[t] == self->namespaces[parent];
          }
    }

  self->dataset = test_load ("terms.obo", text->str);
  for (guint t = 0; t < N_TERMS; t++)
    {
      g_autofree char *id = g_strdup_printf ("X:%u", t);

      self->entities[t] = scope_ontology_find (self->dataset->ontology, id);
    }
}

static void
propagate (const Case *self, double scores[N_TERMS])
{
  for (guint round = 0; round < N_TERMS; round++)
    for (guint t = 0; t < N_TERMS; t++)
      for (guint parent = 0; parent < N_TERMS; parent++)
        if (self->is_parent[t][parent])
          scores[parent] = fmax (scores[parent], scores[t]);
}

/* Most scores lie on a threshold, and so are often tied. */
static double
draw_score (GRand *rand)
{
  if (g_rand_int_range (rand, 0, 4) == 0)
    return g_rand_double_range (rand, -0.1, 1.1);
  return g_rand_int_range (rand, 0, g_rand_boolean (rand) ? 8 : 101) / 100.0;
}

/* The lines come in any order, repeat, and name terms and proteins that nobody knows. */
static ScopePredictions *
make_pairs (const Case *self, GRand *rand, Table table, guint n_lines, gboolean has_scores)
{
  ScopePredictions *pairs = scope_predictions_new ();

  for (guint line = 1; line <= n_lines; line++)
    {
      guint p = scope_random_index (rand, has_scores ? N_PROTEINS + 1 : N_PROTEINS);
      guint t = scope_random_index (rand, N_TERMS + 1);
      double score = has_scores ? draw_score (rand) : 1;
      g_autofree char *protein = g_strdup_printf ("%u", p);
      g_autofree char *term = g_strdup_printf ("%c:%u", g_rand_boolean (rand) ? 'X' : 'Y', t);

      scope_predictions_add (pairs, protein, term, score, line);
      if (p < N_PROTEINS && t < N_TERMS)
        table[p][t] = fmax (table[p][t], score);
    }

  for (guint p = 0; p < N_PROTEINS; p++)
    propagate (self, table[p]);
  scope_predictions_finish (pairs);
  return pairs;
}

static gboolean
has_any_in (const Case *self, const double scores[N_TERMS], guint namespace)
{
  for (guint t = 0; t < N_TERMS; t++)
    if (scores[t] > 0 && self->namespaces[t] == namespace)
      return TRUE;
  return FALSE;
}

static void
count_known (Case *self, guint term, gboolean computes_accretion)
{
  double n_annotated = 0;
  double n_with = 0;
  double n_with_parents = 0;
  gboolean is_root = TRUE;

  for (guint p = 0; p < N_PROTEINS; p++)
    {
      gboolean has_parents = TRUE;

      for (guint parent = 0; parent < N_TERMS; parent++)
        {
          is_root &= !self->is_parent[term][parent];
          has_parents &= !self->is_parent[term][parent] || self->known[p][parent] > 0;
        }

      n_annotated += has_any_in (self, self->known[p], self->namespaces[term]);
      n_with += self->known[p][term];
      n_with_parents += has_parents;
    }

  if (computes_accretion)
    self->weights[term] = is_root ? 0 : log2 ((1 + n_with_parents) / (1 + n_with));
  for (guint p = 0; p < N_PROTEINS; p++)
    self->models[N_MODELS][p][term] = n_with > 0 ? n_with / n_annotated : 0;
}

static Case *
case_new (guint seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  g_autoptr (GPtrArray) models = g_ptr_array_new_with_free_func (
      (GDestroyNotify) scope_predictions_unref);
  g_autoptr (ScopePredictions) truth = NULL;
  g_autoptr (ScopePredictions) known = NULL;
  g_autofree double *weights = NULL;
  Case *self = g_new0 (Case, 1);
  gboolean computes_accretion = seed % 3 == 0;

  make_ontology (self, rand);
  truth = make_pairs (self, rand, self->truth, g_rand_int_range (rand, 5, 40), FALSE);
  known = make_pairs (self, rand, self->known, 12, FALSE);
  for (guint m = 0; m < N_MODELS; m++)
    g_ptr_array_add (models, make_pairs (self, rand, self->models[m],
                                         g_rand_int_range (rand, 1, 90), TRUE));

  weights = g_new0 (double, self->dataset->ontology->entities->len);
  for (guint t = 0; t < N_TERMS; t++)
    {
      weights[self->entities[t]] = t % 7 == 0 ? NAN : g_rand_double_range (rand, -1, 5);
      self->weights[t] = fmax (weights[self->entities[t]], 0);
      count_known (self, t, computes_accretion);
    }

  self->leaves_out_known = seed % 2 == 0;
  self->evaluation = scope_evaluation_new (
      &(ScopeEvaluationInputs){ self->dataset->ontology, truth, models,
                                computes_accretion ? NULL : weights, known, TRUE,
                                self->leaves_out_known, computes_accretion },
      NULL, NULL);
  return self;
}

static guint
get_namespace (const Case *self, guint benchmark)
{
  return self->evaluation->benchmarks[benchmark].name[1] - '0';
}

static gboolean
counts (const Case *self, guint protein, guint term, guint namespace)
{
  return self->namespaces[term] == namespace &&
         !(self->leaves_out_known && self->known[protein][term] > 0);
}

static gboolean
takes_part (const Case *self, guint protein, guint namespace)
{
  for (guint t = 0; t < N_TERMS; t++)
    if (self->truth[protein][t] > 0 && counts (self, protein, t, namespace))
      return TRUE;
  return FALSE;
}

/* Each protein counts as many times as `times` says. */
static ScopeCurvePoint
find_point (const Case *self,
            guint model,
            guint namespace,
            const guint *times,
            double threshold,
            ScopeWeighting weighting)
{
  ScopeCurvePoint point = { 0 };
  double n = 0;

  for (guint p = 0; p < N_PROTEINS; p++)
    {
      double right = 0;
      double wrong = 0;
      double missed = 0;

      for (guint t = 0; t < N_TERMS; t++)
        {
          double weight = weighting == SCOPE_WEIGHTED ? self->weights[t] : 1;
          gboolean is_named = self->models[model][p][t] >= threshold;

          if (counts (self, p, t, namespace) && self->truth[p][t] > 0)
            *(is_named ? &right : &missed) += weight;
          else if (counts (self, p, t, namespace) && is_named)
            wrong += weight;
        }

      n += times[p];
      point.coverage += right + wrong > 0 ? times[p] : 0;
      point.precision += right > 0 ? times[p] * right / (right + wrong) : 0;
      point.recall += right > 0 ? times[p] * right / (right + missed) : 0;
      point.remaining_uncertainty += times[p] * missed;
      point.misinformation += times[p] * wrong;
    }

  point.precision /= MAX (point.coverage, 1);
  point.coverage /= n;
  point.recall /= n;
  point.remaining_uncertainty /= n;
  point.misinformation /= n;
  point.f = point.recall > 0 ? 2 / (1 / point.precision + 1 / point.recall) : 0;
  point.s = hypot (point.remaining_uncertainty, point.misinformation);
  return point;
}

static double
get_threshold (ScopeThresholds kind, guint index)
{
  g_autofree char *decimal = g_strdup_printf ("0.%02u", index + 1);
  volatile double product = index * 0.01;

  return kind == SCOPE_THRESHOLDS_DECIMAL ? g_ascii_strtod (decimal, NULL) : 0.01 + product;
}

static void
find_curves (const Case *self,
             guint model,
             guint namespace,
             const guint *times,
             ScopeThresholds kind,
             ScopeCurves *curves)
{
  *curves = (ScopeCurves){ 0 };
  for (guint i = 0; i < SCOPE_N_THRESHOLDS; i++)
    {
      for (ScopeWeighting w = 0; w < SCOPE_N_WEIGHTINGS; w++)
        curves->points[w][i] = find_point (self, model, namespace, times, get_threshold (kind, i),
                                           w);
      if (curves->points[SCOPE_UNWEIGHTED][i].coverage == 0)
        return;

      curves->n_points++;
      for (ScopeMeasure measure = 0; measure < SCOPE_N_MEASURES; measure++)
        {
          const ScopeCurvePoint *point = &curves->points[scope_measure_get_weighting (measure)][i];
          const ScopeCurvePoint *best = scope_curves_get_best (curves, measure);

          if (scope_measure_is_distance (measure) ? point->s < best->s - TOLERANCE
                                                  : point->f > best->f + TOLERANCE)
            curves->best[measure] = i;
        }
    }
}

static void
assert_same_curves (const ScopeCurves *got, const ScopeCurves *wanted)
{
  g_assert_cmpuint (got->n_points, ==, wanted->n_points);
  g_assert_cmpmem (got->best, sizeof got->best, wanted->best, sizeof wanted->best);

  for (guint i = 0; i < got->n_points * SCOPE_N_WEIGHTINGS; i++)
    {
      const ScopeCurvePoint *a = &got->points[i % SCOPE_N_WEIGHTINGS][i / SCOPE_N_WEIGHTINGS];
      const ScopeCurvePoint *b = &wanted->points[i % SCOPE_N_WEIGHTINGS][i / SCOPE_N_WEIGHTINGS];

      g_assert_cmpfloat_with_epsilon (a->coverage, b->coverage, TOLERANCE);
      g_assert_cmpfloat_with_epsilon (a->precision, b->precision, TOLERANCE);
      g_assert_cmpfloat_with_epsilon (a->recall, b->recall, TOLERANCE);
      g_assert_cmpfloat_with_epsilon (a->f, b->f, TOLERANCE);
      g_assert_cmpfloat_with_epsilon (a->remaining_uncertainty, b->remaining_uncertainty,
                                      TOLERANCE);
      g_assert_cmpfloat_with_epsilon (a->misinformation, b->misinformation, TOLERANCE);
    }
}

static void
check_curves (const Case *self, guint model, guint benchmark)
{
  guint namespace = get_namespace (self, benchmark);
  guint times[N_PROTEINS];
  ScopeCurves wanted;

  for (guint p = 0; p < N_PROTEINS; p++)
    times[p] = takes_part (self, p, namespace);

  for (ScopeThresholds kind = 0; kind < SCOPE_N_THRESHOLD_KINDS; kind++)
    {
      find_curves (self, model, namespace, times, kind, &wanted);
      assert_same_curves (&self->evaluation->models[model].curves[benchmark][kind], &wanted);
    }
}

/* How many proteins are true, or false, for a term and have a score in a range. */
static double
count_proteins (const Case *self,
                guint model,
                guint term,
                gboolean is_true,
                double least,
                double most)
{
  guint namespace = self->namespaces[term];
  double count = 0;

  for (guint p = 0; p < N_PROTEINS; p++)
    count += takes_part (self, p, namespace) && counts (self, p, term, namespace) &&
             (self->truth[p][term] > 0) == is_true && self->models[model][p][term] >= least &&
             self->models[model][p][term] <= most;
  return count;
}

static void
check_outcomes (const Case *self, guint model, guint term)
{
  g_autoptr (GPtrArray) right = g_ptr_array_new ();
  g_autoptr (GPtrArray) missed = g_ptr_array_new ();
  g_autoptr (GPtrArray) wrong = g_ptr_array_new ();

  scope_evaluation_list_outcomes (self->evaluation, model, self->entities[term], 0.06,
                                  (GPtrArray *[]){ right, missed, wrong });
  g_assert_cmpfloat (right->len, ==, count_proteins (self, model, term, TRUE, 0.06, 2));
  g_assert_cmpfloat (right->len + missed->len, ==, count_proteins (self, model, term, TRUE, 0, 2));
  g_assert_cmpfloat (wrong->len, ==, count_proteins (self, model, term, FALSE, 0.06, 2));
}

static void
check_term (const Case *self, guint model, guint term)
{
  const ScopeModel *got = &self->evaluation->models[model];
  double n_positives = count_proteins (self, model, term, TRUE, 0, 2);
  double n_negatives = count_proteins (self, model, term, FALSE, 0, 2);
  double n_wins = 0;
  double f1 = 0;

  g_assert_cmpfloat (self->evaluation->n_positives[self->entities[term]], ==, n_positives);
  g_assert_true (isnan (got->auc[self->entities[term]]) == (n_positives * n_negatives == 0));
  if (n_positives == 0)
    return;

  for (guint p = 0; p < N_PROTEINS; p++)
    {
      double score = self->models[model][p][term];
      double right = count_proteins (self, model, term, TRUE, score, 2);

      if (self->truth[p][term] > 0 && counts (self, p, term, self->namespaces[term]))
        n_wins += count_proteins (self, model, term, FALSE, 0, score) -
                  count_proteins (self, model, term, FALSE, score, score) / 2;
      if (score > 0)
        f1 = fmax (f1,
                   2 * right /
                       (right + count_proteins (self, model, term, FALSE, score, 2) + n_positives));
    }

  g_assert_cmpfloat_with_epsilon (got->f1[self->entities[term]], f1, TOLERANCE);
  if (n_negatives > 0)
    g_assert_cmpfloat_with_epsilon (got->auc[self->entities[term]],
                                    n_wins / n_positives / n_negatives, TOLERANCE);
  check_outcomes (self, model, term);
}

static void
test_measures_are_those_of_their_definitions (void)
{
  for (guint seed = 1; seed <= N_CASES; seed++)
    {
      g_autoptr (Case) self = case_new (seed);

      g_test_message ("seed %u", seed);
      g_assert_cmpuint (self->evaluation->n_models, ==, N_MODELS + 1);
      for (guint m = 0; m <= N_MODELS; m++)
        {
          for (guint b = 0; b < self->evaluation->n_benchmarks; b++)
            check_curves (self, m, b);
          for (guint t = 0; t < N_TERMS; t++)
            check_term (self, m, t);
        }
    }
}

/* Draws the resamples as the bootstrap does, and evaluates each from the start. */
static void
resample (const Case *self, guint model, guint32 seed, double values[SCOPE_N_MEASURES][N_RESAMPLES])
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  const GArray *proteins = self->evaluation->benchmarks[0].proteins;
  g_autofree guint *order = scope_bootstrap_order_proteins (self->evaluation, 0, NULL);

  for (guint r = 0; r < N_RESAMPLES; r++)
    {
      guint times[N_PROTEINS] = { 0 };
      ScopeCurves curves;

      for (guint i = 0; i < proteins->len; i++)
        {
          guint drawn = g_array_index (proteins, guint,
                                       order[scope_random_index (rand, proteins->len)]);

          times[g_ascii_strtoull (scope_names_get (self->evaluation->truth.pairs->proteins, drawn),
                                  NULL, 10)]++;
        }

      find_curves (self, model, get_namespace (self, 0), times, SCOPE_THRESHOLDS_DECIMAL, &curves);
      for (ScopeMeasure measure = 0; measure < SCOPE_N_MEASURES; measure++)
        values[measure][r] = scope_curves_get_value (&curves, measure);
    }
}

static void
assert_interval (ScopeConfidenceInterval interval, double values[N_RESAMPLES])
{
  scope_sort_numbers (values, N_RESAMPLES);
  g_assert_cmpfloat_with_epsilon (interval.low, scope_quantile (values, N_RESAMPLES, 0.025),
                                  TOLERANCE);
  g_assert_cmpfloat_with_epsilon (interval.high, scope_quantile (values, N_RESAMPLES, 0.975),
                                  TOLERANCE);
}

static void
test_bootstrap_evaluates_paired_resamples (void)
{
  for (guint seed = 1; seed <= 6; seed++)
    {
      g_autoptr (Case) self = case_new (seed);
      g_autoptr (ScopeBootstrap) bootstrap = scope_bootstrap_new (
          self->evaluation, (ScopeBootstrapOptions){ N_RESAMPLES, seed }, NULL, NULL);
      double first[SCOPE_N_MEASURES][N_RESAMPLES];
      double second[SCOPE_N_MEASURES][N_RESAMPLES];

      resample (self, 0, seed, first);
      resample (self, 1, seed, second);
      for (ScopeMeasure measure = 0; measure < SCOPE_N_MEASURES; measure++)
        {
          for (guint r = 0; r < N_RESAMPLES; r++)
            second[measure][r] -= first[measure][r];
          assert_interval (scope_bootstrap_get_interval (bootstrap, 0, measure, 1, 0),
                           second[measure]);
          assert_interval (scope_bootstrap_get_interval (bootstrap, 0, measure, 0, SCOPE_NONE),
                           first[measure]);
        }
    }
}

static void
test_cancelled_work_gives_no_result (void)
{
  g_autoptr (Case) self = case_new (1);
  g_autoptr (ScopeProgress) progress = scope_progress_new ();
  g_autoptr (GPtrArray) models = g_ptr_array_new ();
  g_autoptr (GError) error = NULL;

  g_ptr_array_add (models, self->evaluation->truth.pairs);
  g_cancellable_cancel (G_CANCELLABLE (progress));
  g_assert_null (scope_evaluation_new (&(ScopeEvaluationInputs){ self->dataset->ontology,
                                                                 models->pdata[0], models },
                                       progress, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);

  g_clear_error (&error);
  g_assert_null (
      scope_bootstrap_new (self->evaluation, (ScopeBootstrapOptions){ 10 }, progress, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

/* There are more terms than a word can number. */
static void
test_pairs_come_back_exactly (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  g_autoptr (ScopePredictions) pairs = scope_predictions_new ();
  const guint n = G_MAXUINT16 + 1000;
  g_autofree double *scores = g_new (double, n);
  guint n_seen = 0;

  for (guint t = 0; t < n; t++)
    {
      g_autofree char *id = g_strdup_printf ("X:%u", t);

      scores[t] = draw_score (rand);
      scope_predictions_add (pairs, t % 3 == 0 ? "a" : "b", id, scores[t], t);
    }

  scope_predictions_finish (pairs);
  for (guint protein = 0; protein < 2; protein++)
    {
      ScopePairCursor cursor = scope_predictions_get_pairs (pairs, protein);
      guint term;
      double score;

      for (; scope_pair_cursor_next (&cursor, &term, &score); n_seen++)
        g_assert_true (score == scores[term] && (term % 3 == 0) == (protein == 0));
    }

  g_assert_cmpuint (n_seen, ==, n);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/evaluation/measures-are-those-of-their-definitions",
                   test_measures_are_those_of_their_definitions);
  g_test_add_func ("/evaluation/bootstrap-evaluates-paired-resamples",
                   test_bootstrap_evaluates_paired_resamples);
  g_test_add_func ("/evaluation/cancelled-work-gives-no-result",
                   test_cancelled_work_gives_no_result);
  g_test_add_func ("/evaluation/pairs-come-back-exactly", test_pairs_come_back_exactly);
  return g_test_run ();
}
