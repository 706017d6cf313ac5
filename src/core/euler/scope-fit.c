#include "core/euler/scope-fit.h"

#include <glib/gi18n.h>

#include "core/euler/scope-edeap.h"
#include "core/euler/scope-pack.h"
#include "core/euler/scope-search.h"

/* Between outlines, in a diagram of area 1. A small group keeps a smaller one. */
#define GAP 0.04
#define WIDEST_GROUP_GAP 0.06
#define GAP_BETWEEN_GROUPS 0.09

typedef struct
{
  ScopeMask sets; /* among the distinct ones */
  double share;
  ScopeAreaSpec *spec;
  ScopeSearch *search;
} Group;

typedef struct
{
  const ScopeAreaSpec *whole;
  ScopeMask firsts;        /* of each kind of equal sets */
  ScopeAreaSpec *distinct; /* of those */
  Group groups[SCOPE_MAX_ELLIPSES];
  guint n_groups;
} Problem;

static void
problem_clear (Problem *problem)
{
  for (guint g = 0; g < problem->n_groups; g++)
    {
      g_clear_pointer (&problem->groups[g].search, scope_search_free);
      scope_area_spec_free (problem->groups[g].spec);
    }

  scope_area_spec_free (problem->distinct);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Problem, problem_clear)

ScopeFitOptions
scope_fit_options_default (void)
{
  return (ScopeFitOptions){ .method = SCOPE_FIT_BEST, .seed = 1, .effort = 1 };
}

static void
merge_equal_sets (Problem *problem)
{
  for (guint s = 0; s < problem->whole->n_sets; s++)
    problem->firsts |= scope_mask_bit (
        scope_mask_first (scope_area_spec_get_equals (problem->whole, s)));
  problem->distinct = scope_area_spec_restrict (problem->whole, problem->firsts);
}

/* The number of a set's kind among the distinct sets. */
static guint
get_kind (const Problem *problem, guint set)
{
  guint first = scope_mask_first (scope_area_spec_get_equals (problem->whole, set));

  return scope_mask_count (problem->firsts & (scope_mask_bit (first) - 1));
}

/* Finds the groups of sets that overlap one another, the largest first. */
static void
find_groups (Problem *problem)
{
  const ScopeAreaSpec *spec = problem->distinct;

  for (guint s = 0; s < spec->n_sets; s++)
    {
      Group group = { .sets = scope_area_spec_get_group (spec, s) };
      guint at = problem->n_groups;

      if (scope_mask_first (group.sets) != s)
        continue;

      group.spec = scope_area_spec_restrict (spec, group.sets);
      group.share = spec->overlaps[s][s] / group.spec->overlaps[0][0];

      for (; at > 0 && problem->groups[at - 1].share < group.share; at--)
        problem->groups[at] = problem->groups[at - 1];
      problem->groups[at] = group;
      problem->n_groups++;
    }
}

static void
scale_to_area (ScopeEllipse *ellipses, guint n, double area)
{
  g_autoptr (ScopeArrangement) arrangement = scope_arrangement_new (n);
  double scale;

  scope_arrangement_update (arrangement, ellipses);
  scale = sqrt (area / arrangement->total_area);
  for (guint i = 0; i < n; i++)
    scope_ellipse_transform (&ellipses[i], 0, scale, (ScopePoint){ 0, 0 });
}

/* From the distinct sets' ellipses to those of all, on the unit page. */
static void
hand_out (const Problem *problem, const ScopeEllipse *distinct, ScopeEllipse *ellipses)
{
  ScopeRect bounds = scope_ellipses_get_bounds (distinct, problem->distinct->n_sets);
  double scale = 1 / MAX (scope_rect_width (bounds), scope_rect_height (bounds));
  ScopePoint shift = { -scale * scope_rect_center (bounds).x,
                       -scale * scope_rect_center (bounds).y };

  for (guint s = 0; s < problem->whole->n_sets; s++)
    {
      ellipses[s] = distinct[get_kind (problem, s)];
      scope_ellipse_transform (&ellipses[s], 0, scale, shift);
    }
}

static void
assemble (const Problem *problem, ScopeEllipse *ellipses)
{
  ScopeEllipse distinct[SCOPE_MAX_ELLIPSES];
  ScopeMask masks[SCOPE_MAX_ELLIPSES];

  for (guint g = 0; g < problem->n_groups; g++)
    {
      const Group *group = &problem->groups[g];
      ScopeEllipse own[SCOPE_MAX_ELLIPSES];
      guint sets[SCOPE_MASK_BITS];
      guint n = scope_mask_list (group->sets, sets);

      memcpy (own, scope_search_get_best (group->search), n * sizeof *own);
      scale_to_area (own, n, group->share);
      for (guint i = 0; i < n; i++)
        distinct[sets[i]] = own[i];
      masks[g] = group->sets;
    }

  scope_pack_groups (distinct, masks, problem->n_groups, GAP_BETWEEN_GROUPS);
  hand_out (problem, distinct, ellipses);
}

static gboolean
search (Problem *problem,
        const ScopeFitOptions *options,
        ScopeEllipse *ellipses,
        ScopeProgress *progress,
        GError **error)
{
  gboolean improved = TRUE;

  find_groups (problem);
  for (Group *group = problem->groups; group < problem->groups + problem->n_groups; group++)
    group->search = scope_search_new (group->spec, options,
                                      MIN (GAP / sqrt (group->share), WIDEST_GROUP_GAP),
                                      group->spec->n_sets / (double) problem->distinct->n_sets,
                                      progress);

  for (guint round = 0; round < SCOPE_SEARCH_N_ROUNDS; round++)
    {
      if (improved && options->on_provisional != NULL)
        {
          assemble (problem, ellipses);
          options->on_provisional (ellipses, options->provisional_data);
        }

      improved = FALSE;
      for (guint g = 0; g < problem->n_groups; g++)
        improved |= scope_search_run_round (problem->groups[g].search);

      if (!scope_progress_update (progress, (round + 1.0) / SCOPE_SEARCH_N_ROUNDS, error))
        return FALSE;
    }

  for (guint g = 0; g < problem->n_groups; g++)
    scope_search_polish (problem->groups[g].search);
  assemble (problem, ellipses);
  return TRUE;
}

static void
refine (const Problem *problem, const ScopeFitOptions *options, ScopeEllipse *ellipses)
{
  ScopeEllipse distinct[SCOPE_MAX_ELLIPSES];

  for (guint s = problem->whole->n_sets; s-- > 0;)
    {
      const ScopeEllipse *start = &options->start[s];

      distinct[get_kind (problem, s)] =
          options->circles ? scope_ellipse_from_area (scope_ellipse_get_center (start),
                                                      G_PI * scope_ellipse_get_determinant (start))
                           : *start;
    }

  scale_to_area (distinct, problem->distinct->n_sets, 1);
  scope_search_refine (problem->distinct, options->circles, GAP, distinct);
  hand_out (problem, distinct, ellipses);
}

gboolean
scope_fit (const ScopeAreaSpec *spec,
           const ScopeFitOptions *options,
           ScopeEllipse *ellipses,
           ScopeProgress *progress,
           GError **error)
{
  g_auto (Problem) problem = { .whole = spec };
  ScopeEllipse distinct[SCOPE_MAX_ELLIPSES];

  scope_progress_begin (progress, _ ("Fitting ellipses"));
  merge_equal_sets (&problem);

  if (options->start != NULL)
    refine (&problem, options, ellipses);
  else if (options->method == SCOPE_FIT_BEST)
    return search (&problem, options, ellipses, progress, error);
  else if (scope_edeap_fit (problem.distinct, options, distinct, progress, error))
    hand_out (&problem, distinct, ellipses);
  else
    return FALSE;

  return TRUE;
}
