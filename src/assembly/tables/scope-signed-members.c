#include "assembly/tables/scope-signed-members.h"

#include <glib/gi18n.h>
#include <math.h>

#include "assembly/tables/scope-passing-rows.h"
#include "io/cells/scope-number-cell.h"

/* What one row says of one name. */
typedef struct
{
  guint name;
  guint row;
  ScopeDirection direction;
} Entry;

/* What the rows of a gene have come to so far, in the set at hand. */
typedef struct
{
  guint row; /* the best */
  gboolean has_row;
  guint8 direction;
  guint8 all_directions;
} Decision;

struct _ScopeSignedMembers
{
  const ScopeKeptTable *table;
  ScopeSettings *options;
  ScopeNames *names;
  GPtrArray *entries; /* for each set, a GArray of Entry */

  GPtrArray *conflicting; /* of names, borrowed */
  GPtrArray *unchanged;
};

ScopeSignedMembers *
scope_signed_members_new (const ScopeKeptTable *table, ScopeSettings *options)
{
  ScopeSignedMembers *self = g_new (ScopeSignedMembers, 1);

  self->table = table;
  self->options = options;
  self->names = scope_names_new ();
  self->entries = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  self->conflicting = g_ptr_array_new ();
  self->unchanged = g_ptr_array_new ();
  return self;
}

void
scope_signed_members_free (ScopeSignedMembers *self)
{
  scope_names_unref (self->names);
  g_ptr_array_unref (self->entries);
  g_ptr_array_unref (self->conflicting);
  g_ptr_array_unref (self->unchanged);
  g_free (self);
}

void
scope_signed_members_add (ScopeSignedMembers *self,
                          guint set,
                          const char *name,
                          guint row,
                          ScopeDirection direction)
{
  Entry entry = { scope_names_intern (self->names, name), row, direction };

  while (self->entries->len <= set)
    g_ptr_array_add (self->entries, g_array_new (FALSE, FALSE, sizeof (Entry)));
  g_array_append_val (self->entries->pdata[set], entry);
}

/* Returns a number for each name, which is the same for those that the options will merge. */
static guint *
number_genes (const ScopeSignedMembers *self)
{
  ScopeIdentity identity = scope_import_options_get_identity (self->options);
  g_autoptr (ScopeNames) genes = scope_identity_new_names (identity);

  if (scope_identity_is_exact (identity))
    return scope_indices_new (scope_names_get_count (self->names));
  return scope_identity_merge (identity, genes, self->names);
}

static int
compare_missing_last (double a, double b)
{
  return SCOPE_COMPARE (isnan (a) ? INFINITY : a, isnan (b) ? INFINITY : b);
}

static double
get_raw_p (const ScopeKeptTable *table, guint row)
{
  return scope_cell_to_number (
      scope_table_region_get (&table->region, row, table->roles->columns[SCOPE_COLUMN_RAW_P]));
}

/* The row with the better evidence comes first. */
static int
compare_rows (const ScopeKeptTable *table, guint a, guint b)
{
  const double *p_values = table->roles->p_values;
  int order = p_values != NULL ? compare_missing_last (p_values[a], p_values[b]) : 0;

  if (order == 0)
    order = compare_missing_last (get_raw_p (table, a), get_raw_p (table, b));
  if (order == 0)
    order = compare_missing_last (-fabs (scope_kept_table_get_log2_fold (table, a)),
                                  -fabs (scope_kept_table_get_log2_fold (table, b)));
  return order;
}

static void
weigh_entry (Decision *decision, const ScopeKeptTable *table, const Entry *entry)
{
  int order = decision->has_row ? compare_rows (table, entry->row, decision->row) : -1;

  decision->has_row = TRUE;
  decision->all_directions |= entry->direction;
  if (order < 0)
    {
      decision->row = entry->row;
      decision->direction = entry->direction;
    }
  else if (order == 0 && entry->direction != decision->direction)
    {
      decision->direction = SCOPE_DIRECTION_NONE;
    }
}

/* `decisions` has one for each gene, which is zeroed before and after. */
static void
fill_set (ScopeSignedMembers *self,
          ScopeSets *sets,
          guint set,
          const guint *genes,
          Decision *decisions)
{
  const GArray *array = self->entries->pdata[set];
  const Entry *entries = (gconstpointer) array->data;
  ScopeDirection only_direction = scope_settings_get_int (self->options, "direction");
  gboolean by_direction = scope_settings_get_int (self->options, "by-direction");

  for (guint i = 0; i < array->len; i++)
    weigh_entry (&decisions[genes[entries[i].name]], self->table, &entries[i]);

  for (guint i = 0; i < array->len; i++)
    {
      const Decision *decision = &decisions[genes[entries[i].name]];
      const char *name = scope_names_get (self->names, entries[i].name);

      if (decision->all_directions == (SCOPE_DIRECTION_UP | SCOPE_DIRECTION_DOWN))
        g_ptr_array_add (self->conflicting, (gpointer) name);
      if (only_direction != SCOPE_DIRECTION_NONE && decision->direction != only_direction)
        continue;

      if (by_direction && decision->direction == SCOPE_DIRECTION_NONE)
        g_ptr_array_add (self->unchanged, (gpointer) name);
      else
        scope_sets_add_signed_member (
            sets, by_direction && decision->direction == SCOPE_DIRECTION_DOWN ? set + 1 : set,
            scope_names_intern (scope_sets_get_elements (sets), name), decision->direction);
    }

  for (guint i = 0; i < array->len; i++)
    decisions[genes[entries[i].name]] = (Decision){ 0 };
}

void
scope_signed_members_finish (ScopeSignedMembers *self,
                             ScopeSets *sets,
                             ScopeDiagnostics *diagnostics)
{
  g_autofree guint *genes = number_genes (self);
  g_autofree Decision *decisions = g_new0 (Decision, scope_names_get_count (self->names) + 1);

  for (guint set = 0; set < self->entries->len; set++)
    fill_set (self, sets, set, genes, decisions);

  scope_diagnostics_warn_of_names (
      diagnostics, self->conflicting,
      self->table->roles->p_values != NULL
          ? _ ("names with rows both up and down, which go the way of the "
               "row with the smallest p-value")
          : _ ("names with rows both up and down, which go the way of the "
               "largest fold change, or else neither way"));
  scope_diagnostics_warn_of_names (diagnostics, self->unchanged,
                                   _ ("rows that go neither up nor down, and so are in no set"));
}
