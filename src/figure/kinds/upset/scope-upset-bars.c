/* Chooses the intersections that get a bar. */

#include "figure/kinds/upset/scope-upset-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"

/* Unless a number is asked for, a page takes as many bars as fit, of so many. */
#define USUAL_BARS 100

static const char *const *
get_listed (ScopeUpset *self)
{
  return scope_settings_get_strv (scope_figure_get_settings (SCOPE_FIGURE (self)), "intersection");
}

gboolean
scope_upset_has_fixed_bars (ScopeUpset *self)
{
  return scope_upset_get_int (self, "bars") > 0 || get_listed (self) != NULL;
}

static void
add_bar (ScopeUpsetResult *result, const ScopeIntersection *item)
{
  g_array_append_vals (result->bars, &(ScopeUpsetBar){ *item }, 1);
}

/* Leaves the number alone if the text is empty. */
static gboolean
parse_bound (char *text, guint *bound)
{
  guint64 number = *bound;
  gboolean is_good = *g_strstrip (text) == '\0' ||
                     g_ascii_string_to_unsigned (text, 10, 0, G_MAXUINT, &number, NULL);

  *bound = (guint) number;
  return is_good;
}

static gboolean
parse_degrees (const char *text, ScopeCombinationFilter *filter, GError **error)
{
  g_auto (GStrv) bounds = g_strsplit (text != NULL && *text != '\0' ? text : "..", "..", 2);

  if (parse_bound (bounds[0], &filter->least_degree) &&
      parse_bound (bounds[bounds[1] != NULL], &filter->most_degree) &&
      filter->least_degree <= filter->most_degree)
    return TRUE;

  g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
               _ ("“%s” is no degree. Give a number of sets, or a range such as 2..4 or 3.."),
               text);
  return FALSE;
}

static void
choose_exclusive (ScopeUpsetResult *result, const ScopeCombinationFilter *filter, guint most)
{
  const ScopeIntersections *all = result->shown.intersections;

  for (guint i = 0; i < all->n_items && result->bars->len - result->has_rest < most; i++)
    if (scope_combination_filter_passes (filter, &all->items[i],
                                         scope_sets_get_count (result->shown.sets)))
      add_bar (result, &all->items[i]);
}

static gboolean
choose_inclusive (ScopeUpset *self,
                  const ScopeCombinationFilter *filter,
                  guint most,
                  ScopeProgress *progress,
                  GError **error)
{
  ScopeUpsetResult *result = self->result;
  gboolean gave_up;
  const GArray *items;

  items = scope_figure_keep (self,
                             scope_overlaps_find_largest (result->shown.overlaps, filter, most,
                                                          &gave_up, progress, error),
                             g_array_unref);
  if (items == NULL)
    return FALSE;

  for (guint i = 0; i < items->len; i++)
    add_bar (result, &g_array_index (items, ScopeIntersection, i));
  if (gave_up)
    scope_figure_add_note (SCOPE_FIGURE (self), _ ("There are too many combinations to search them "
                                                   "all, so smaller overlaps are left out."));
  return TRUE;
}

/* Reads "A & B". The longest name is tried first, as a name may hold the sign itself. */
static gboolean
parse_combination (const char *text, const ScopeSets *sets, GArray *found, GError **error)
{
  g_autoptr (GString) spelled = g_string_new (text);
  g_auto (GStrv) pieces = NULL;

  g_string_replace (spelled, "∩", "&", 0);
  pieces = g_strsplit (spelled->str, "&", -1);

  for (guint start = 0, end; pieces[start] != NULL; start = end)
    {
      guint set = SCOPE_NONE;

      for (end = g_strv_length (pieces); end > start; end--)
        {
          GPtrArray run = { (gpointer) (pieces + start), end - start };
          g_autofree char *name = g_strstrip (scope_format_join (&run, "&"));

          set = scope_sets_find (sets, name);
          if (set != SCOPE_NONE)
            break;
        }

      if (set == SCOPE_NONE)
        {
          g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
                       _ ("No set that is shown is called “%s”."), g_strstrip (pieces[start]));
          return FALSE;
        }
      if (!g_array_binary_search (found, &set, scope_indices_compare, NULL))
        g_array_sort (g_array_append_val (found, set), scope_indices_compare);
    }

  return TRUE;
}

static gboolean
choose_listed (ScopeUpset *self, GError **error)
{
  ScopeUpsetResult *result = self->result;
  GArray *items = scope_figure_keep (self, scope_intersection_array_new (), g_array_unref);

  for (const char *const *text = get_listed (self); *text != NULL; text++)
    {
      g_autoptr (GArray) sets = g_array_new (FALSE, FALSE, sizeof (guint));
      ScopeIntersection item;
      guint exclusive;
      gboolean is_repeated = FALSE;

      if (!parse_combination (*text, result->shown.sets, sets, error))
        return FALSE;
      if (sets->len == 0)
        continue;

      exclusive = scope_intersections_find (result->shown.intersections, sets);
      item = (ScopeIntersection){ g_memdup2 (sets->data, sets->len * sizeof (guint)), sets->len };
      if (result->shown.overlaps != NULL)
        item.size = scope_overlaps_count (result->shown.overlaps, item.sets, item.degree);
      else if (exclusive != SCOPE_NONE)
        item.size = result->shown.intersections->items[exclusive].size;

      for (guint b = 0; b < result->bars->len; b++)
        is_repeated |= scope_intersection_compare (&scope_upset_get_bar (result, b)->item, &item) ==
                       0;
      if (!is_repeated)
        add_bar (result, &item);
      g_array_append_val (items, item);
    }

  return TRUE;
}

GArray *
scope_upset_list_parts (const ScopeUpsetResult *result, guint bar)
{
  const ScopeIntersection *item = &scope_upset_get_bar (result, bar)->item;
  const ScopeIntersections *all = result->shown.intersections;
  const ScopeIntersection *found;
  GArray *parts;

  if (item->degree > 0 && result->shown.overlaps != NULL)
    return scope_overlaps_list_parts (result->shown.overlaps, item->sets, item->degree);

  parts = g_array_new (FALSE, FALSE, sizeof (guint));
  found = bsearch (item, all->items, all->n_items, sizeof *item, scope_intersection_compare);
  return found != NULL ? g_array_append_vals (parts, &(guint){ found - all->items }, 1) : parts;
}

static void
measure_coverage (ScopeUpsetResult *result)
{
  g_autofree guint8 *is_covered = g_new0 (guint8, result->shown.intersections->n_items);
  double n_covered = 0;

  for (guint b = 0; b < MIN (result->bars->len, SCOPE_UPSET_MOST_DRAWN); b++)
    {
      g_autoptr (GArray) parts = scope_upset_list_parts (result, b);

      for (guint i = 0; i < parts->len; i++)
        {
          guint part = g_array_index (parts, guint, i);

          n_covered += is_covered[part] ? 0 : result->shown.intersections->items[part].size;
          is_covered[part] = TRUE;
        }

      scope_upset_get_bar (result, b)->n_covered = n_covered;
    }
}

/* Inclusive overlaps are counted only where there are few combinations to try. */
static guint
count_nonempty (const ScopeUpsetResult *result)
{
  g_autoptr (GArray) all = NULL;
  gboolean gave_up;

  if (result->shown.overlaps == NULL)
    return result->shown.intersections->n_items;
  if (scope_sets_get_count (result->shown.sets) > SCOPE_FEW_SETS)
    return SCOPE_NONE;

  all = scope_overlaps_find_largest (result->shown.overlaps,
                                     &(ScopeCombinationFilter){ 1, G_MAXUINT }, G_MAXUINT, &gave_up,
                                     NULL, NULL);
  return all->len;
}

static void
add_rest (ScopeUpset *self)
{
  double size = scope_figure_count_rest (SCOPE_FIGURE (self), self->result->shown.sets);

  self->result->has_rest = !isnan (size);
  if (self->result->has_rest)
    add_bar (self->result, &(ScopeIntersection){ .size = size });
}

gboolean
scope_upset_choose_bars (ScopeUpset *self, ScopeProgress *progress, GError **error)
{
  ScopeSettings *settings = scope_figure_get_settings (SCOPE_FIGURE (self));
  ScopeUpsetResult *result = self->result;
  ScopeCombinationFilter filter = { 1, G_MAXUINT, scope_settings_get_double (settings, "min-size"),
                                    result->required, result->forbidden };
  guint most = scope_upset_has_fixed_bars (self) ? (guint) scope_upset_get_int (self, "bars")
                                                 : USUAL_BARS;
  gboolean is_chosen = TRUE;

  if (!parse_degrees (scope_settings_get_string (settings, "degree"), &filter, error))
    return FALSE;
  if (scope_upset_get_int (self, "rest"))
    add_rest (self);

  if (get_listed (self) != NULL)
    is_chosen = choose_listed (self, error);
  else if (result->shown.overlaps != NULL)
    is_chosen = choose_inclusive (self, &filter, most, progress, error);
  else
    choose_exclusive (result, &filter, most);
  if (!is_chosen)
    return FALSE;

  measure_coverage (result);
  result->n_nonempty = count_nonempty (result);
  return TRUE;
}
