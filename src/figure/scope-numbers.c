#include "figure/scope-numbers.h"

#include <glib/gi18n.h>

enum
{
  OF_UNION,
  OF_UNIVERSE,
};

static const GEnumValue numbers[] = {
  { SCOPE_NUMBERS_COUNTS, N_ ("Counts"), "counts" },
  { SCOPE_NUMBERS_PERCENTAGES, N_ ("Percentages"), "percent" },
  { SCOPE_NUMBERS_BOTH, N_ ("Both"), "both" },
  { 0 },
};

static const GEnumValue bases[] = {
  { OF_UNION, N_ ("Union"), "union" },
  { OF_UNIVERSE, N_ ("Universe"), "universe" },
  { 0 },
};

const ScopeSetting scope_number_settings[] = {
  { "numbers", SCOPE_SETTING_CHOICE, N_ ("Numbers"),
    N_ ("Whether intersections are labelled with counts, percentages or both"),
    .choices = numbers },
  { "percent-of", SCOPE_SETTING_CHOICE, N_ ("Percent of"),
    N_ ("Whether percentages are of the union of the sets shown, or of the universe"),
    .choices = bases },
  { NULL },
};

const ScopeSetting scope_rest_settings[] = {
  { "rest", SCOPE_SETTING_SWITCH, N_ ("In no set"),
    N_ ("Show the elements that are in none of the sets shown") },
  { NULL },
};

gboolean
scope_numbers_use_setting (const char *setting, const ScopeDataset *dataset)
{
  return !g_str_equal (setting, "percent-of") || dataset == NULL || dataset->universe != NULL;
}

ScopeNumbers
scope_figure_get_numbers (ScopeFigure *figure)
{
  return scope_settings_get_int (scope_figure_get_settings (figure), "numbers");
}

static gboolean
asks_for_universe (ScopeFigure *figure)
{
  return scope_settings_get_int (scope_figure_get_settings (figure), "percent-of") == OF_UNIVERSE;
}

/* NULL if percentages are of the union. */
static const ScopeUniverse *
get_base (ScopeFigure *figure)
{
  return asks_for_universe (figure) ? scope_figure_get_dataset (figure)->universe : NULL;
}

ScopeNumber
scope_figure_format_share (ScopeFigure *figure, const ScopeSets *shown, double size)
{
  const ScopeUniverse *base = get_base (figure);
  double share = size / (base != NULL ? base->size : scope_sets_get_union_size (shown));
  ScopeNumber number = scope_format_percent (share);

  /* What is there must not read as nothing. */
  if (share > 0 && share < 0.0005)
    g_snprintf (number.text, sizeof number.text, "<%s", scope_format_percent (0.001).text);
  return number;
}

ScopeNumber
scope_figure_format_number (ScopeFigure *figure, const ScopeSets *shown, double size)
{
  ScopeNumber number = scope_format_size (size);

  if (size > 0 && scope_figure_get_numbers (figure) == SCOPE_NUMBERS_PERCENTAGES)
    return scope_figure_format_share (figure, shown, size);
  if (size > 0 && scope_figure_get_numbers (figure) == SCOPE_NUMBERS_BOTH)
    g_snprintf (number.text, sizeof number.text, _ ("%s (%s)"), scope_format_size (size).text,
                scope_figure_format_share (figure, shown, size).text);
  return number;
}

void
scope_figure_describe_share (ScopeFigure *figure,
                             const ScopeSets *shown,
                             double size,
                             ScopeInfoList *info)
{
  scope_info_list_add (info,
                       get_base (figure) != NULL ? _ ("Share of the universe")
                                                 : _ ("Share of the union"),
                       "%s", scope_figure_format_share (figure, shown, size).text);
}

void
scope_figure_note_percentages (ScopeFigure *figure, const ScopeSets *shown)
{
  const ScopeUniverse *base = get_base (figure);
  g_autofree char *universe = base != NULL ? scope_universe_to_string (base) : NULL;

  if (scope_figure_get_numbers (figure) == SCOPE_NUMBERS_COUNTS)
    return;

  if (base == NULL && asks_for_universe (figure))
    scope_figure_warn (figure, _ ("No universe has been given."));
  if (base != NULL)
    scope_figure_add_note (figure, _ ("Percentages are of the universe: %s."), universe);
  else
    scope_figure_add_note (figure, _ ("Percentages are of the union of the sets: %s."),
                           scope_format_size (scope_sets_get_union_size (shown)).text);
}

double
scope_figure_count_rest (ScopeFigure *figure, const ScopeSets *shown)
{
  const ScopeDataset *dataset = scope_figure_get_dataset (figure);
  double n_known = scope_sets_get_union_size (dataset->sets) + dataset->n_loose;

  if (dataset->universe != NULL)
    {
      g_autofree char *universe = scope_universe_to_string (dataset->universe);

      scope_figure_add_note (figure, _ ("Those in no set are the rest of the universe: %s."),
                             universe);
      return scope_universe_count_rest (dataset->universe, shown);
    }

  if (n_known > scope_sets_get_union_size (shown))
    {
      scope_figure_add_note (figure,
                             _ ("Those in no set are the rest of the %s elements in the data."),
                             scope_format_size (n_known).text);
      return n_known - scope_sets_get_union_size (shown);
    }

  scope_figure_warn (
      figure,
      _ ("To show the elements in no set, give a universe: a background list or a number."));
  return NAN;
}

void
scope_describe_rest (double size, ScopeInfoList *info)
{
  info->title = g_strdup (_ ("In none of these sets"));
  scope_info_list_add_size (info, _ ("Elements"), size);
}

void
scope_figure_list_rest (ScopeFigure *figure, const ScopeSets *shown, ScopeMembers *members)
{
  const ScopeUniverse *universe = scope_figure_get_dataset (figure)->universe;
  const ScopeNames *elements = scope_sets_get_elements (shown);
  const ScopeNames *all = universe != NULL ? universe->names : elements;
  g_autofree gboolean *is_member = scope_sets_flag_members (shown);
  GPtrArray *names;

  if (all == NULL || !scope_sets_have_members (shown))
    return;

  names = scope_members_add_group (members, _ ("In none of these sets"));
  for (guint i = 0; i < scope_names_get_count (all); i++)
    {
      guint element = all == elements ? i : scope_names_find (elements, scope_names_get (all, i));

      if (element == SCOPE_NONE || !is_member[element])
        g_ptr_array_add (names, (gpointer) scope_names_get (all, i));
    }
}
