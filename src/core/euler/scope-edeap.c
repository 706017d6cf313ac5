/* The paper scales each criterion to between 0 and 1 without saying how. Here each
 * is divided by the largest value that it has had so far. */

#include "core/euler/scope-edeap.h"

#define CENTER_SHIFT 0.13
#define RADIUS_STEP 0.03
#define ANGLE_STEP 0.1
#define EXPANSION 0.15
#define TIE_FACTOR 0.1

/* One cell of the paper's grid: a smaller region is not seen. */
#define SMALLEST_AREA (0.026 * 0.026)
#define MOST_MOVES 1000

enum
{
  AREA_DIFFERENCE,
  MISSING_ONE_LABEL,
  MISSING_MORE_LABELS,
  UNWANTED_REGION,
  EXPANDED_OVERLAP,
  N_CRITERIA,
};

static const double weights[N_CRITERIA] = { 16.35, 23.6, 6.35, 0.01, 3.6 };

typedef struct
{
  ScopePoint center;
  ScopeSemiAxes axes;
} Shape;

static const Shape moves[] = {
  { .center.x = CENTER_SHIFT },  { .center.x = -CENTER_SHIFT }, { .center.y = CENTER_SHIFT },
  { .center.y = -CENTER_SHIFT }, { .axes.a = RADIUS_STEP },     { .axes.a = -RADIUS_STEP },
  { .axes.b = RADIUS_STEP },     { .axes.b = -RADIUS_STEP },    { .axes.angle = ANGLE_STEP },
  { .axes.angle = -ANGLE_STEP },
};

#define N_MOVES G_N_ELEMENTS (moves)

typedef struct
{
  double values[N_CRITERIA];
} Score;

typedef struct
{
  const ScopeAreaSpec *spec;
  ScopeArrangement *arrangement;
  ScopeArrangement *pair;
  Shape shapes[SCOPE_MAX_ELLIPSES];
  ScopeEllipse ellipses[SCOPE_MAX_ELLIPSES];
} Layout;

static double
get_reach (const Layout *layout, guint i)
{
  return MAX (layout->shapes[i].axes.a, layout->shapes[i].axes.b);
}

/* The ideal separation of two centres, less the actual one. */
static double
measure_crowding (const Layout *layout, guint i, guint j)
{
  return MAX (0, get_reach (layout, i) + get_reach (layout, j) -
                     scope_point_distance (layout->shapes[i].center, layout->shapes[j].center));
}

static gboolean
is_seen (const ScopeRegion *region)
{
  return region->sets != 0 && region->area >= SMALLEST_AREA;
}

static double
rate_missing_single (const Layout *layout, guint set)
{
  ScopeMask overlapping = 0;
  double sum = 0;

  for (const ScopeRegion *region = layout->arrangement->regions;
       region < layout->arrangement->regions + layout->arrangement->n_regions; region++)
    if (is_seen (region) && scope_mask_has (region->sets, set))
      overlapping |= region->sets & ~scope_mask_bit (set);

  for (; overlapping != 0; overlapping &= overlapping - 1)
    sum += measure_crowding (layout, set, scope_mask_first (overlapping));
  return sum;
}

/* The region with the most of these labels, and then the fewest in all. */
static guint
find_common_region (const ScopeArrangement *arrangement, ScopeMask sets)
{
  guint best_rank = 0;
  guint best = 0;

  for (guint r = 1; r < arrangement->n_regions; r++)
    {
      ScopeMask labels = arrangement->regions[r].sets;
      guint rank = is_seen (&arrangement->regions[r])
                       ? (scope_mask_count (labels & sets) + 1) * SCOPE_MASK_BITS -
                             scope_mask_count (labels)
                       : 0;

      best = rank > best_rank ? r : best;
      best_rank = MAX (rank, best_rank);
    }

  return best;
}

/* The middle of one of the region's arcs. */
static ScopePoint
find_point_of (const Layout *layout, guint region)
{
  const ScopeArc *arc = layout->arrangement->arcs;

  while (arc->inner != region && arc->outer != region)
    arc++;
  return scope_ellipse_map (&layout->ellipses[arc->ellipse],
                            scope_point_at_angle (arc->start + arc->sweep / 2));
}

static double
rate_missing_shared (const Layout *layout, ScopeMask sets)
{
  guint region = find_common_region (layout->arrangement, sets);
  ScopeMask common = layout->arrangement->regions[region].sets;
  ScopePoint point = find_point_of (layout, region);
  double sum = 0;

  for (ScopeMask absent = sets & ~common; absent != 0; absent &= absent - 1)
    sum += scope_point_distance (layout->shapes[scope_mask_first (absent)].center, point);

  if (scope_mask_contains (common, sets))
    for (ScopeMask extra = common & ~sets; extra != 0; extra &= extra - 1)
      for (ScopeMask own = sets; own != 0; own &= own - 1)
        sum += measure_crowding (layout, scope_mask_first (extra), scope_mask_first (own));

  return sum;
}

static double
rate_unwanted (const Layout *layout, const ScopeRegion *region)
{
  guint sets[SCOPE_MASK_BITS];
  guint n = scope_mask_list (region->sets, sets);
  double factor = 1;
  double sum = 0;

  if (n == 1)
    return region->area;

  for (guint i = 0; i < n; i++)
    for (guint j = 0; j < i; j++)
      if (layout->spec->overlaps[sets[i]][sets[j]] == 0)
        {
          sum += factor * measure_crowding (layout, sets[i], sets[j]);
          factor += TIE_FACTOR;
        }

  return sum;
}

static double
rate_expanded_overlaps (const Layout *layout)
{
  ScopeEllipse expanded[SCOPE_MAX_ELLIPSES];
  double sum = 0;

  for (guint i = 0; i < layout->spec->n_sets; i++)
    {
      expanded[i] = layout->ellipses[i];
      expanded[i].xx += EXPANSION * get_reach (layout, i);
      expanded[i].yy += EXPANSION * get_reach (layout, i);

      for (guint j = 0; j < i; j++)
        if (layout->spec->overlaps[i][j] == 0)
          {
            scope_arrangement_update (layout->pair, (ScopeEllipse[]){ expanded[i], expanded[j] });
            sum += scope_arrangement_get_area (layout->pair, 0x3);
          }
    }

  return sum;
}

static Score
rate (Layout *layout)
{
  const ScopeAreaSpec *spec = layout->spec;
  Score score = { { 0 } };

  for (guint i = 0; i < spec->n_sets; i++)
    layout->ellipses[i] = scope_ellipse_from_axes (layout->shapes[i].center,
                                                   layout->shapes[i].axes);
  scope_arrangement_update (layout->arrangement, layout->ellipses);

  score.values[AREA_DIFFERENCE] =
      scope_area_spec_measure (spec, layout->arrangement).area_difference;
  score.values[EXPANDED_OVERLAP] = rate_expanded_overlaps (layout);

  for (guint i = 0; i < spec->wanted->len; i++)
    {
      ScopeMask sets = scope_area_spec_get (spec, i)->sets;

      if (scope_arrangement_get_area (layout->arrangement, sets) >= SMALLEST_AREA)
        continue;

      if (scope_mask_count (sets) == 1)
        score.values[MISSING_ONE_LABEL] += rate_missing_single (layout, scope_mask_first (sets));
      else
        score.values[MISSING_MORE_LABELS] += rate_missing_shared (layout, sets);
    }

  for (const ScopeRegion *region = layout->arrangement->regions;
       region < layout->arrangement->regions + layout->arrangement->n_regions; region++)
    if (is_seen (region) && scope_area_spec_get_share (spec, region->sets) == 0)
      score.values[UNWANTED_REGION] += rate_unwanted (layout, region);

  return score;
}

static gboolean
apply_move (Shape *shape, const Shape *move, gboolean circles)
{
  shape->center.x += move->center.x;
  shape->center.y += move->center.y;
  shape->axes.a += move->axes.a;
  shape->axes.b += circles ? move->axes.a : move->axes.b;
  shape->axes.angle += move->axes.angle;

  return MIN (shape->axes.a, shape->axes.b) * SCOPE_ELLIPSE_MAX_ASPECT >=
             MAX (shape->axes.a, shape->axes.b) &&
         shape->axes.a > 0;
}

static void
raise_peaks (Score *peaks, const Score *score)
{
  for (guint c = 0; c < N_CRITERIA; c++)
    peaks->values[c] = MAX (peaks->values[c], score->values[c]);
}

static double
weigh (const Score *score, const Score *peaks)
{
  double sum = 0;

  for (guint c = 0; c < N_CRITERIA; c++)
    sum += peaks->values[c] > 0 ? weights[c] * score->values[c] / peaks->values[c] : 0;
  return sum;
}

/* Makes the best single move, or returns FALSE if none is better than staying. */
static gboolean
climb (Layout *layout, Score *peaks, gboolean circles)
{
  guint n = layout->spec->n_sets * N_MOVES;
  g_autofree Score *scores = g_new (Score, n + 1);
  guint best = n;

  scores[n] = rate (layout);
  raise_peaks (peaks, &scores[n]);

  for (guint m = 0; m < n; m++)
    {
      Shape *shape = &layout->shapes[m / N_MOVES];
      Shape before = *shape;

      scores[m] = apply_move (shape, &moves[m % N_MOVES], circles) ? rate (layout) : scores[n];
      raise_peaks (peaks, &scores[m]);
      *shape = before;
    }

  for (guint m = 0; m < n; m++)
    if (weigh (&scores[m], peaks) < weigh (&scores[best], peaks) - 1e-9)
      best = m;

  return best < n && apply_move (&layout->shapes[best / N_MOVES], &moves[best % N_MOVES], circles);
}

gboolean
scope_edeap_fit (const ScopeAreaSpec *spec,
                 const ScopeFitOptions *options,
                 ScopeEllipse *ellipses,
                 ScopeProgress *progress,
                 GError **error)
{
  g_autoptr (ScopeArrangement) arrangement = scope_arrangement_new (spec->n_sets);
  g_autoptr (ScopeArrangement) pair = scope_arrangement_new (2);
  Layout layout = { spec, arrangement, pair };
  Score peaks = { { 0 } };

  for (guint i = 0; i < spec->n_sets; i++)
    layout.shapes[i].axes.a = layout.shapes[i].axes.b = sqrt (spec->overlaps[i][i] / G_PI);

  for (guint i = 0; i < MOST_MOVES && climb (&layout, &peaks, options->circles); i++)
    if (!scope_progress_update (progress, i / (i + 8.0 * spec->n_sets), error))
      return FALSE;

  for (guint i = 0; i < spec->n_sets; i++)
    ellipses[i] = scope_ellipse_from_axes (layout.shapes[i].center, layout.shapes[i].axes);
  return TRUE;
}
