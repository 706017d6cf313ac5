#include "figure/membership/scope-membership-view.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

#define MOST_NAMED_CATEGORIES 6

static gboolean
choose_category (ScopeMembershipView *self, ScopeFigure *figure, GError **error)
{
  g_autoptr (GPtrArray) categories = scope_attributes_list_categories (self->dataset->attributes);
  const char *wanted = scope_settings_get_string (scope_figure_get_settings (figure), "category");
  g_autofree char *others = NULL;
  guint index = 0;

  if (wanted != NULL && !g_ptr_array_find_with_equal_func (categories, wanted, g_str_equal, &index))
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING, _ ("There is no category called “%s”."),
                   wanted);
      return FALSE;
    }

  if (categories->len < 2)
    return TRUE;

  self->category = g_ptr_array_remove_index (categories, index);
  others = scope_format_list (categories, MOST_NAMED_CATEGORIES);
  scope_figure_add_note (figure, _ ("Category: %s. Not shown: %s."), self->category, others);
  return TRUE;
}

/* A set without a category is in every one, so that none is lost. */
static gboolean
is_in_category (const ScopeMembershipView *self, guint set)
{
  const char *category = scope_attributes_get_set (self->dataset->attributes, set)->category;

  return self->category == NULL || category == NULL || category == self->category;
}

static gboolean
is_important (const ScopeMembership *cell)
{
  return cell->frequency >= SCOPE_FREQUENCY_FREQUENT || cell->seriousness == SCOPE_SERIOUS;
}

static gboolean
is_in_doubt (const ScopeMembership *cell)
{
  return cell->frequency == SCOPE_FREQUENCY_UNKNOWN ||
         cell->seriousness == SCOPE_SERIOUSNESS_UNKNOWN;
}

static gboolean
has_cell (const ScopeMembershipView *self,
          const ScopeSet *set,
          gboolean (*test) (const ScopeMembership *cell))
{
  for (guint i = 0; self->dataset->attributes != NULL && i < set->members->len; i++)
    if (test (scope_attributes_get_membership (self->dataset->attributes, set->origin,
                                               g_array_index (set->members, guint, i))))
      return TRUE;
  return FALSE;
}

/* A set stays or goes whole: a cell taken out would say that a drug lacks the effect. */
static void
filter_sets (ScopeMembershipView *self, ScopeFigure *figure, const ScopeSets *ticked)
{
  guint n_sets = scope_sets_get_count (ticked);
  g_autofree gboolean *kept = g_new0 (gboolean, n_sets);
  guint n_hidden = 0;
  guint n_in_doubt = 0;

  for (guint s = 0; s < n_sets; s++)
    {
      kept[s] = is_in_category (self, scope_sets_get (ticked, s)->origin);
      self->graded = self->graded || (kept[s] && has_cell (self, scope_sets_get (ticked, s),
                                                           scope_membership_is_graded));
    }

  for (guint s = 0;
       self->graded && scope_settings_get_int (scope_figure_get_settings (figure), "important") &&
       s < n_sets;
       s++)
    if (kept[s] && !has_cell (self, scope_sets_get (ticked, s), is_important))
      {
        kept[s] = FALSE;
        n_hidden++;
        n_in_doubt += has_cell (self, scope_sets_get (ticked, s), is_in_doubt);
      }

  if (n_hidden > 0)
    scope_figure_add_note (
        figure,
        _ ("Hidden, as not known to be serious or frequent: %s, of which %s could be either."),
        scope_format_size (n_hidden).text, scope_format_size (n_in_doubt).text);
  self->sets = scope_sets_select (ticked, kept);
}

static gboolean *
choose_pair (const ScopeSets *candidates, ScopeSettings *settings, GError **error)
{
  g_autofree gboolean *chosen = g_new0 (gboolean, scope_sets_get_count (candidates));
  const char *keys[] = { scope_settings_get_string (settings, "first"),
                         scope_settings_get_string (settings, "second") };
  guint n_wanted = g_strcmp0 (keys[0], keys[1]) == 0 && keys[0] != NULL ? 1 : 2;
  guint n_chosen = 0;

  for (guint i = 0; i < n_wanted; i++)
    {
      guint column = keys[i] != NULL ? scope_sets_find (candidates, keys[i]) : SCOPE_NONE;

      if (keys[i] != NULL && column == SCOPE_NONE)
        {
          g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
                       _ ("There is no column called “%s”."), keys[i]);
          return NULL;
        }

      if (keys[i] != NULL)
        chosen[column] = TRUE;
      n_chosen += keys[i] != NULL;
    }

  for (guint c = 0; n_chosen < n_wanted && c < scope_sets_get_count (candidates); c++)
    {
      n_chosen += !chosen[c];
      chosen[c] = TRUE;
    }

  return g_steal_pointer (&chosen);
}

/* A column that has nothing to show stays only where that is itself a finding, as for a drug. */
static ScopeSets *
make_element_columns (ScopeMembershipView *self,
                      ScopeFigure *figure,
                      gboolean as_pair,
                      GError **error)
{
  ScopeSettings *settings = scope_figure_get_settings (figure);
  g_autoptr (ScopeSets) all = scope_sets_transpose (self->dataset->sets);
  g_autofree gboolean *shown = g_new0 (gboolean, scope_sets_get_count (self->dataset->sets));
  g_autofree gboolean *chosen = as_pair ? choose_pair (all, settings, error)
                                        : scope_boxes_settings_choose (settings, self->dataset, all,
                                                                       error);
  g_autoptr (ScopeSets) restricted = NULL;
  guint n_chosen = 0;

  if (chosen == NULL)
    return NULL;

  for (guint s = 0; s < scope_sets_get_count (self->sets); s++)
    shown[scope_sets_get (self->sets, s)->origin] = TRUE;
  restricted = scope_sets_restrict (all, shown);

  for (guint c = 0; !as_pair && c < scope_sets_get_count (all); c++)
    {
      n_chosen += chosen[c];
      chosen[c] &= scope_sets_get (restricted, c)->size > 0 || self->dataset->attributes != NULL;
    }

  if (!as_pair && n_chosen < scope_sets_get_count (all))
    scope_figure_add_note (figure, _ ("Showing %s of the %s columns."),
                           scope_format_size (n_chosen).text,
                           scope_format_size (scope_sets_get_count (all)).text);
  return scope_sets_select (restricted, chosen);
}

/* Two names say for themselves whether they are sets or elements. */
static gboolean
choose_way (const ScopeDataset *dataset, ScopeSettings *settings, gboolean as_pair)
{
  const char *first = scope_settings_get_string (settings, "first");
  gboolean is_set = as_pair && first != NULL &&
                    scope_sets_find (dataset->sets, first) != SCOPE_NONE;

  if (as_pair && first != NULL &&
      is_set != (scope_names_find (scope_sets_get_elements (dataset->sets), first) != SCOPE_NONE))
    return is_set;
  return scope_boxes_have_sets_as_columns (dataset, settings);
}

gboolean
scope_membership_view_init (ScopeMembershipView *self,
                            ScopeFigure *figure,
                            gboolean as_pair,
                            GError **error)
{
  ScopeSettings *settings = scope_figure_get_settings (figure);
  g_autoptr (ScopeSets) ticked = NULL;

  self->dataset = scope_figure_get_dataset (figure);
  self->sets_as_columns = choose_way (self->dataset, settings, as_pair);

  if (as_pair && self->sets_as_columns)
    {
      g_autofree gboolean *pair = choose_pair (self->dataset->sets, settings, error);

      self->sets = pair != NULL ? scope_sets_select (self->dataset->sets, pair) : NULL;
    }
  else
    {
      ticked = scope_figure_select_sets (figure, error);
      if (ticked != NULL && choose_category (self, figure, error))
        filter_sets (self, figure, ticked);
    }

  scope_figure_keep (figure, self->sets, scope_sets_unref);
  if (self->sets == NULL)
    return FALSE;

  if (!self->sets_as_columns)
    scope_figure_note_empty_sets (figure, self->sets);
  self->columns = self->sets_as_columns ? scope_sets_ref (self->sets)
                                        : make_element_columns (self, figure, as_pair, error);
  scope_figure_keep (figure, self->columns, scope_sets_unref);
  if (self->columns == NULL || scope_sets_get_union_size (self->columns) > 0)
    return self->columns != NULL;

  g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_EMPTY,
                       _ ("These columns have nothing to show."));
  return FALSE;
}

const char *
scope_membership_view_get_name (const ScopeMembershipView *self, guint name)
{
  return scope_names_get (scope_sets_get_elements (self->columns), name);
}

const ScopeSetAttributes *
scope_membership_view_get_attributes (const ScopeMembershipView *self, guint name)
{
  return scope_attributes_get_set (self->sets_as_columns ? NULL : self->dataset->attributes, name);
}

const ScopeMembership *
scope_membership_view_get_cell (const ScopeMembershipView *self, guint name, guint column)
{
  guint origin = scope_sets_get (self->columns, column)->origin;

  if (self->sets_as_columns)
    return scope_attributes_get_membership (self->dataset->attributes, origin, name);
  return scope_attributes_get_membership (self->dataset->attributes, name, origin);
}

const char *
scope_membership_view_get_group (const ScopeMembershipView *self, guint column)
{
  guint origin = scope_sets_get (self->columns, column)->origin;

  if (self->sets_as_columns)
    return scope_attributes_get_set (self->dataset->attributes, origin)->group;
  return scope_attributes_get_element_group (self->dataset->attributes, origin);
}

ScopeColor
scope_membership_view_get_own_color (const ScopeMembershipView *self, guint name)
{
  ScopeColor chosen = self->sets_as_columns ? 0 : scope_sets_get (self->dataset->sets, name)->color;

  return chosen != 0 ? chosen : scope_membership_view_get_attributes (self, name)->color;
}

void
scope_membership_view_describe_name (const ScopeMembershipView *self,
                                     guint name,
                                     ScopeInfoList *info)
{
  const ScopeSetAttributes *attributes = scope_membership_view_get_attributes (self, name);

  if (attributes->group != NULL)
    scope_info_list_add (info, _ ("Group"), "%s", attributes->group);
  if (attributes->code != NULL)
    scope_info_list_add (info, _ ("Code"), "%s", attributes->code);
}

void
scope_membership_view_describe_cell (const ScopeMembershipView *self,
                                     guint name,
                                     guint column,
                                     ScopeInfoList *info)
{
  g_autofree char *text = scope_membership_to_string (scope_membership_view_get_cell (self, name,
                                                                                      column),
                                                      self->graded);

  if (*text != '\0')
    scope_info_list_add (info, scope_sets_get (self->columns, column)->name, "%s", text);
}

GPtrArray *
scope_membership_view_list_columns (const ScopeDataset *dataset, ScopeSettings *settings)
{
  g_autoptr (ScopeSets) columns = NULL;
  GPtrArray *keys;

  columns = choose_way (dataset, settings, TRUE) ? scope_sets_ref (dataset->sets)
                                                 : scope_sets_transpose (dataset->sets);
  keys = g_ptr_array_new_with_free_func (g_free);
  for (guint c = 0; c < scope_sets_get_count (columns); c++)
    g_ptr_array_add (keys, g_strdup (scope_sets_get (columns, c)->key));
  return keys;
}
