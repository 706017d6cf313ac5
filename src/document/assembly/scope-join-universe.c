/* A universe is a background list, or else a number, or else the genes that all the tables of
 * differential expression have tested. None is ever made up. */

#include "document/assembly/scope-join-sets.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

/* Names that are spelled as the joined sets spell them, and in how many lists each has been. */
typedef struct
{
  ScopeNames *names;
  GArray *tallies; /* of guint: a name's count stops at the first list that lacks it */
  guint n_lists;
  gboolean merges_case;
  gboolean ignores_versions;
} Pool;

static ScopeNames *
new_names (gboolean merges_case)
{
  ScopeNames *names = scope_names_new ();

  if (merges_case)
    scope_names_ignore_case (names);
  return names;
}

static void
tally (Pool *pool, guint name)
{
  if (g_array_index (pool->tallies, guint, name) == pool->n_lists)
    g_array_index (pool->tallies, guint, name)++;
}

/* Counts each of the sets as a list, or else all their elements as one. */
static void
add_lists (Pool *pool, const ScopeSets *sets, gboolean one_a_set)
{
  const ScopeNames *elements = scope_sets_get_elements (sets);
  g_autofree guint *numbers = scope_join_merge_elements (pool->names, elements,
                                                         pool->ignores_versions);

  g_array_set_size (pool->tallies, scope_names_get_count (pool->names));
  for (guint e = 0; !one_a_set && e < scope_names_get_count (elements); e++)
    tally (pool, numbers[e]);
  pool->n_lists += !one_a_set;

  for (guint s = 0; one_a_set && s < scope_sets_get_count (sets); s++, pool->n_lists++)
    {
      const GArray *members = scope_sets_get (sets, s)->members;

      for (guint i = 0; i < members->len; i++)
        tally (pool, numbers[g_array_index (members, guint, i)]);
    }
}

static gboolean
add_background (Pool *pool, ScopeJoinPart *part)
{
  const ScopeReading *reading = part->input->reading;
  const char *fault = NULL;

  if (reading->tested != NULL)
    add_lists (pool, reading->tested, TRUE);
  else if (reading->is_expression)
    fault = _ ("the table lists only significant genes, and so is no background");
  else if (reading->sets != NULL && scope_sets_have_members (reading->sets))
    add_lists (pool, reading->sets, FALSE);
  else
    fault = _ ("a background must be a list of elements");

  if (fault == NULL)
    return TRUE;

  scope_reading_fail (reading, 0, &part->error, SCOPE_ERROR_SETTING, "%s", fault);
  g_clear_pointer (&part->result, scope_reading_unref);
  return FALSE;
}

/* These two return where the pool's lists come from, or NULL if it has none. */
static char *
add_backgrounds (Pool *pool, ScopeJoin *self)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new ();

  for (guint i = 0; i < self->parts->len; i++)
    {
      ScopeJoinPart *part = scope_join_get_part (self, i);

      /* A box that has not been filled yet has no format. */
      if (scope_input_get_role (part->input) == SCOPE_ROLE_BACKGROUND && part->result != NULL &&
          part->input->reading->read_as != NULL && add_background (pool, part))
        g_ptr_array_add (files, part->input->reading->name);
    }

  return files->len > 0 ? scope_format_join (files, " ∩ ") : NULL;
}

static char *
add_tested (Pool *pool, ScopeJoin *self, const GPtrArray *givers)
{
  g_autoptr (GPtrArray) tested = g_ptr_array_new ();

  for (guint i = 0; i < givers->len; i++)
    {
      const ScopeReading *reading = ((const ScopeJoinPart *) givers->pdata[i])->input->reading;

      if (reading->tested != NULL)
        g_ptr_array_add (tested, reading->tested);
      else if (reading->is_expression)
        {
          self->why_no_universe = g_strdup_printf (
              _ ("%s seems to list only significant genes, so it cannot tell which were tested."),
              reading->name);
          return NULL;
        }
    }

  for (guint i = 0; i < tested->len; i++)
    add_lists (pool, tested->pdata[i], TRUE);

  if (pool->n_lists < 2)
    return pool->n_lists > 0 ? g_strdup (_ ("the genes tested")) : NULL;
  return g_strdup_printf (ngettext ("the genes tested in all %u comparison",
                                    "the genes tested in all %u comparisons", pool->n_lists),
                          pool->n_lists);
}

/* Of the names that are in every list. */
static ScopeUniverse *
make_universe (const Pool *pool, const ScopeSets *sets, ScopeWarningGroup *outside)
{
  const ScopeNames *elements = scope_sets_get_elements (sets);
  g_autofree gboolean *is_member = scope_sets_flag_members (sets);
  ScopeUniverse *universe = scope_universe_new (0);

  universe->names = new_names (pool->merges_case);
  for (guint i = 0; i < pool->tallies->len; i++)
    if (g_array_index (pool->tallies, guint, i) == pool->n_lists)
      scope_names_intern (universe->names, scope_names_get (pool->names, i));
  universe->size = scope_names_get_count (universe->names);

  universe->holds = g_new (gboolean, scope_names_get_count (elements) + 1);
  for (guint e = 0; e < scope_names_get_count (elements); e++)
    {
      const char *name = scope_names_get (elements, e);

      /* Of several elements with one name, only that which the name finds can be meant. */
      universe->holds[e] = scope_names_find (universe->names, name) != SCOPE_NONE &&
                           scope_names_find (elements, name) == e;
      if (is_member[e] && !universe->holds[e])
        scope_warning_group_add (outside, 0, "%s", name);
    }

  universe->n_outside = outside->count;
  return universe;
}

static int
find_number (const GPtrArray *givers)
{
  int number = 0;

  for (guint i = 0; i < givers->len; i++)
    number = MAX (
        number, scope_settings_get_int (((const ScopeJoinPart *) givers->pdata[i])->input->options,
                                        "universe"));
  return number;
}

static void
take_number (ScopeJoin *self, int number)
{
  double least = scope_sets_get_union_size (self->joined->sets);

  if (number >= least)
    self->universe = scope_universe_new (number);
  else
    scope_reading_fail (self->joined, 0, &self->universe_error, SCOPE_ERROR_SETTING,
                        _ ("a universe of %s is too small, as the sets have %s elements in all"),
                        scope_format_size (number).text, scope_format_size (least).text);
}

static void
take_lists (ScopeJoin *self, const Pool *pool, const char *source, gboolean is_background)
{
  g_auto (ScopeWarningGroup) outside = { 0 };
  g_autoptr (ScopeUniverse) universe = make_universe (pool, self->joined->sets, &outside);

  universe->source = g_strdup (source);
  if (is_background)
    scope_reading_warn_of (self->joined, &outside,
                           _ ("members that are not in the background, and are left out of tests"));

  if (universe->size > 0 &&
      (outside.count == 0 || outside.count < scope_sets_get_union_size (self->joined->sets)))
    self->universe = g_steal_pointer (&universe);
  else if (is_background)
    scope_reading_fail (self->joined, 0, &self->universe_error, SCOPE_ERROR_SETTING,
                        _ ("no member is in the background %s, which may use another kind of id"),
                        source);
}

void
scope_join_find_universe (ScopeJoin *self, const GPtrArray *givers)
{
  g_autoptr (GArray) tallies = g_array_new (FALSE, TRUE, sizeof (guint));
  gboolean merges_case = scope_join_parts_ask_for (givers, "merge-case");
  g_autoptr (ScopeNames) names = new_names (merges_case);
  Pool pool = { names, tallies, .merges_case = merges_case,
                .ignores_versions = scope_join_parts_ask_for (givers, "ignore-versions") };
  g_autofree char *backgrounds = add_backgrounds (&pool, self);
  int number = find_number (givers);
  g_autofree char *tables = backgrounds == NULL && number == 0 ? add_tested (&pool, self, givers)
                                                               : NULL;

  if (backgrounds != NULL && !scope_sets_have_members (self->joined->sets))
    scope_reading_fail (self->joined, 0, &self->universe_error, SCOPE_ERROR_SETTING,
                        _ ("sizes of regions name no members, so their universe must be a number"));
  else if (backgrounds != NULL || tables != NULL)
    take_lists (self, &pool, backgrounds != NULL ? backgrounds : tables, backgrounds != NULL);
  else if (number > 0)
    take_number (self, number);

  if (backgrounds != NULL && number > 0)
    scope_reading_warn (self->joined, 0,
                        _ ("the universe is the background, and not the number %s"),
                        scope_format_size (number).text);
}
