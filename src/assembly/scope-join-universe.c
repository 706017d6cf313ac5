/* A universe is a background list, or else a number, or else the genes that all the tables of
 * differential expression have tested. None is ever made up, and none holds genes that those tables
 * say could not have been found. */

#include "assembly/scope-join-sets.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

/* Names that are spelled as the joined sets spell them, and in how many lists each has been. */
typedef struct
{
  ScopeNames *names;
  GArray *tallies; /* of guint: a name's count stops at the first list that lacks it */
  guint n_lists;
  ScopeIdentity identity;
} Pool;

static Pool
make_pool (ScopeIdentity identity)
{
  return (Pool){ scope_identity_new_names (identity), g_array_new (FALSE, TRUE, sizeof (guint)),
                 .identity = identity };
}

static void
pool_clear (Pool *pool)
{
  scope_names_unref (pool->names);
  g_array_unref (pool->tallies);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Pool, pool_clear)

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
  g_autofree guint *numbers = scope_identity_merge (pool->identity, pool->names, elements);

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

  if (reading->tested != NULL && scope_sets_get_count (reading->tested->whole) > 0)
    add_lists (pool, reading->tested->whole, TRUE);
  else if (reading->tested != NULL)
    fault = _ ("the table lists only significant genes, and so is no background");
  else if (scope_reading_get_sets (reading) != NULL &&
           scope_sets_have_members (scope_reading_get_sets (reading)))
    add_lists (pool, scope_reading_get_sets (reading), FALSE);
  else
    fault = _ ("a background must be a list of elements");

  if (fault == NULL)
    return TRUE;

  scope_reading_fail (reading, 0, &part->error, SCOPE_ERROR_SETTING, "%s", fault);
  g_clear_pointer (&part->result, scope_interpretation_free);
  return FALSE;
}

/* Returns the names of their files, or NULL if there are none. */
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

/* What keeps the tables of differential expression from giving a universe. */
typedef struct
{
  const char *cut_down; /* the first table that cannot tell which genes it tested, or NULL */
  const char *uneven;   /* the first in which many names are on several rows, or NULL */
  guint n_cut_down;     /* these count comparisons */
  guint n_uneven;
} Faults;

static Faults
add_tested (Pool *pool, const GPtrArray *set_parts)
{
  Faults faults = { 0 };

  for (guint i = 0; i < set_parts->len; i++)
    {
      const ScopeJoinPart *part = set_parts->pdata[i];
      const ScopeTestedGenes *tested = scope_join_part_get_tested (part);

      if (tested == NULL)
        continue;

      add_lists (pool, tested->whole, TRUE);
      if (faults.n_cut_down == 0 && tested->n_cut_down > 0)
        faults.cut_down = part->input->reading->name;
      if (faults.n_uneven == 0 && tested->n_uneven > 0)
        faults.uneven = part->input->reading->name;
      faults.n_cut_down += tested->n_cut_down;
      faults.n_uneven += tested->n_uneven;
    }

  return faults;
}

/* Of the names that are in every list, and in another universe unless that is NULL. */
static ScopeUniverse *
make_universe (const Pool *pool, const ScopeUniverse *within, const ScopeSets *sets)
{
  const ScopeNames *elements = scope_sets_get_elements (sets);
  ScopeUniverse *universe = scope_universe_new (0);

  universe->names = scope_identity_new_names (pool->identity);
  for (guint i = 0; i < pool->tallies->len; i++)
    if (g_array_index (pool->tallies, guint, i) == pool->n_lists &&
        (within == NULL ||
         scope_names_find (within->names, scope_names_get (pool->names, i)) != SCOPE_NONE))
      scope_names_intern (universe->names, scope_names_get (pool->names, i));
  universe->size = scope_names_get_count (universe->names);

  universe->holds = g_new (gboolean, scope_names_get_count (elements) + 1);
  for (guint e = 0; e < scope_names_get_count (elements); e++)
    {
      const char *name = scope_names_get (elements, e);

      /* Of several elements with one name, only that which the name finds can be meant. */
      universe->holds[e] = scope_names_find (universe->names, name) != SCOPE_NONE &&
                           scope_names_find (elements, name) == e;
    }

  universe->n_outside = scope_universe_count_outside (universe, sets);
  return universe;
}

static ScopeDiagnostic *
warn_of_outside (ScopeJoinedSets *joined, const ScopeUniverse *universe, const char *what)
{
  const ScopeNames *elements = scope_sets_get_elements (joined->sets);
  g_autofree gboolean *is_member = scope_sets_flag_members (joined->sets);
  g_auto (ScopeWarningGroup) outside = { 0 };

  for (guint e = 0; e < scope_names_get_count (elements); e++)
    if (is_member[e] && !universe->holds[e])
      scope_warning_group_add (&outside, 0, "%s", scope_names_get (elements, e));
  return scope_diagnostics_warn_of (joined->diagnostics, &outside, what);
}

static gboolean
holds_a_member (const ScopeUniverse *universe, const ScopeSets *sets)
{
  return universe->size > 0 &&
         (universe->n_outside == 0 || universe->n_outside < scope_sets_get_union_size (sets));
}

/* A gene that one table never tested lies in the part that is "only" in the others, as if that
 * table had found it unchanged. */
static void
take_tested (ScopeJoin *self, const Pool *pool, gboolean keeps_only_tested)
{
  ScopeJoinedSets *joined = self->joined;

  self->tested = make_universe (pool, NULL, joined->sets);
  self->tested->source = pool->n_lists == 1
                             ? g_strdup (_ ("the genes tested"))
                             : g_strdup_printf (ngettext ("the genes tested in all %u comparison",
                                                          "the genes tested in all %u comparisons",
                                                          pool->n_lists),
                                                pool->n_lists);

  if (keeps_only_tested)
    {
      g_autoptr (ScopeSets) all = joined->sets;

      joined->sets = scope_sets_restrict (all, self->tested->holds);
      joined->n_left_out = self->tested->n_outside;
      self->tested->n_outside = 0;
    }
  if (joined->n_left_out > 0)
    {
      joined->notice = g_strdup_printf (
          ngettext ("%s gene that was not tested in every comparison is left out.",
                    "%s genes that were not tested in every comparison are left out.",
                    joined->n_left_out),
          scope_format_size (joined->n_left_out).text);
    }

  scope_diagnostic_offer (warn_of_outside (joined, self->tested,
                                           _ ("genes that were not tested in every comparison, and "
                                              "may be missing from a set for that reason alone")),
                          "tested-in-all", "true");
}

/* What one part asks for holds for all, so this is the highest value that any has for an option. */
static int
find_highest (const GPtrArray *set_parts, const char *option)
{
  int highest = 0;

  for (guint i = 0; i < set_parts->len; i++)
    highest = MAX (highest,
                   scope_settings_get_int (
                       ((const ScopeJoinPart *) set_parts->pdata[i])->input->options, option));
  return highest;
}

static void
take_number (ScopeJoin *self, int number)
{
  double least = scope_sets_get_union_size (self->joined->sets);

  if (number >= least)
    self->universe = scope_universe_new (number);
  else
    scope_diagnostics_fail (
        self->joined->diagnostics, 0, &self->universe_error, SCOPE_ERROR_SETTING,
        _ ("a universe of %s is too small, as the sets have %s elements in all"),
        scope_format_size (number).text, scope_format_size (least).text);
}

static void
take_background (ScopeJoin *self, const Pool *pool, const char *files)
{
  const ScopeSets *sets = self->joined->sets;
  g_autoptr (ScopeUniverse) whole = NULL;
  g_autoptr (ScopeUniverse) tested = NULL;

  if (!scope_sets_have_members (sets))
    {
      scope_diagnostics_fail (
          self->joined->diagnostics, 0, &self->universe_error, SCOPE_ERROR_SETTING,
          _ ("sizes of regions name no members, so their universe must be a number"));
      return;
    }

  whole = make_universe (pool, NULL, sets);
  whole->source = g_strdup (files);
  warn_of_outside (self->joined, whole,
                   _ ("members that are not in the background, and are left out of tests"));

  if (self->tested != NULL)
    tested = make_universe (pool, self->tested, sets);
  if (tested != NULL && tested->size < whole->size)
    {
      tested->source = g_strjoin (" ∩ ", files, self->tested->source, NULL);
      scope_diagnostics_warn (
          self->joined->diagnostics, 0,
          _ ("%s of the %s genes of the background are left out of the universe, as "
             "they were not tested in every comparison"),
          scope_format_size (whole->size - tested->size).text,
          scope_format_size (whole->size).text);
      SCOPE_SWAP (ScopeUniverse *, whole, tested);
    }

  if (holds_a_member (whole, sets))
    self->universe = g_steal_pointer (&whole);
  else
    scope_diagnostics_fail (
        self->joined->diagnostics, 0, &self->universe_error, SCOPE_ERROR_SETTING,
        _ ("no member is in the background %s, which may use another kind of id"), whole->source);
}

static void
take_tables (ScopeJoin *self, const Faults *faults, gboolean has_number)
{
  if (faults->n_cut_down > 0 && !has_number)
    self->why_no_universe = g_strdup_printf (_ ("%s seems to list only significant genes or large "
                                                "changes, so it cannot tell which were tested."),
                                             faults->cut_down);
  else if (faults->n_uneven > 1 && !has_number)
    self->why_no_universe =
        g_strdup_printf (_ ("Many names of %s are on several rows and so pass more easily, which "
                            "would look like overlap. "
                            "Make a column of unique ids its “Element column”."),
                         faults->uneven);
  else if (self->tested != NULL && holds_a_member (self->tested, self->joined->sets))
    self->universe = scope_universe_ref (self->tested);
}

void
scope_join_find_universe (ScopeJoin *self, const GPtrArray *set_parts)
{
  g_auto (Pool) backgrounds = make_pool (self->joined->elements->identity);
  g_auto (Pool) tested = make_pool (self->joined->elements->identity);
  g_autofree char *files = add_backgrounds (&backgrounds, self);
  Faults faults = add_tested (&tested, set_parts);
  gboolean keeps_only_tested = find_highest (set_parts, "tested-in-all") > 0;
  int number = find_highest (set_parts, "universe");
  gboolean is_too_large;

  if (tested.n_lists > 0)
    take_tested (self, &tested, keeps_only_tested);
  if (keeps_only_tested && faults.n_cut_down > 0)
    scope_diagnostics_warn (self->joined->diagnostics, 0,
                            _ ("%s cannot tell which genes it tested, so none are left out for it"),
                            faults.cut_down);

  /* Two comparisons draw their genes from those that they tested. In a universe of more than that,
   * their overlap would look like a finding whatever the genes did. */
  is_too_large = tested.n_lists > 0 && tested.n_lists + faults.n_cut_down > 1 &&
                 number > self->tested->size;

  if (files != NULL)
    take_background (self, &backgrounds, files);
  else if (number > 0 && !is_too_large)
    take_number (self, number);
  else
    take_tables (self, &faults, number > 0);

  if (files != NULL && number > 0)
    scope_diagnostics_warn (self->joined->diagnostics, 0,
                            _ ("the universe is the background, and not the number %s"),
                            scope_format_size (number).text);
  else if (is_too_large)
    scope_diagnostics_warn (
        self->joined->diagnostics, 0,
        _ ("the universe is not the number %s, which would make overlaps look significant, but %s"),
        scope_format_size (number).text, self->tested->source);
  if (self->universe != NULL && faults.n_uneven > 1)
    scope_diagnostics_warn (
        self->joined->diagnostics, 0,
        _ ("many names of %s are on several rows and so pass more easily, which "
           "makes the p-values of overlaps too small"),
        faults.uneven);
}
