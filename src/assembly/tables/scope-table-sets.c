/* Makes sets of the rows that pass. A row gives one element or several, and puts them into the one
 * set of the file, into the sets that its cells name, or into the sets of the columns that it has a
 * mark in. In the results of enrichment each row is a set of its own, and a column may
 * simply list its members. */

#include "assembly/tables/scope-passing-rows.h"

#include <glib/gi18n.h>
#include <math.h>

#include "assembly/tables/scope-signed-members.h"
#include "core/util/scope-format.h"
#include "io/cells/scope-boolean-cell.h"
#include "io/cells/scope-condition.h"
#include "io/cells/scope-split-cell.h"
#include "io/tables/scope-comparison-table.h"
#include "io/tables/scope-plain-roles.h"

/* Split cells multiply, so that a small table could ask for any amount of memory. */
#define MOST_MEMBERSHIPS 200000000

#define MOST_LISTED_NAMES 5

typedef struct
{
  const ScopeKeptTable *table;
  const ScopeColumnRoles *roles;
  GArray *marked; /* of ScopeMarkColumn */
  ScopeSets *sets;
  ScopeDiagnostics *diagnostics;
  ScopeProgress *progress;            /* or NULL */
  ScopeSignedMembers *signed_members; /* NULL unless the rows have directions */
  gboolean by_direction;
  gboolean is_one_list;

  ScopeNames *keys; /* of the sets; with `by_direction`, each stands for two */
  guint *mark_of;   /* for each column, its place among the marked ones, or SCOPE_NONE */
  guint *set_of;    /* for each marked column of a set, that set */
  guint n_named;    /* how many columns hold names of sets */
  GArray *elements; /* of the row, once they are needed; unless the rows have directions */
  gboolean has_elements;
  GString *scratch[2];
  GPtrArray *names[2];
  gsize n_memberships;
  GPtrArray *lists; /* for each marked column, a GPtrArray of the members that it lists */
  ScopeAttributeReader attributes;
  ScopeWarningGroup unnamed;
  GPtrArray *repeated; /* the names that are on several rows of a matrix */
} Builder;

enum
{
  OF_ELEMENTS,
  OF_SETS,
};

static void
builder_clear (Builder *builder)
{
  scope_names_unref (builder->keys);
  g_array_unref (builder->marked);
  g_ptr_array_unref (builder->lists);
  g_ptr_array_unref (builder->repeated);
  scope_attribute_reader_end (&builder->attributes);
  g_free (builder->mark_of);
  g_free (builder->set_of);
  g_array_unref (builder->elements);
  for (guint i = 0; i < G_N_ELEMENTS (builder->names); i++)
    {
      g_string_free (builder->scratch[i], TRUE);
      g_ptr_array_unref (builder->names[i]);
    }
  scope_warning_group_clear (&builder->unnamed);
  g_clear_pointer (&builder->signed_members, scope_signed_members_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Builder, builder_clear)

static const char *
get_cell (const Builder *builder, guint row, ScopeColumnPart part)
{
  return scope_table_region_get (&builder->table->region, row, builder->roles->columns[part]);
}

/* Returns the set, or the first of its two. The words are not translated, as documents and scripts
 * refer to them. */
static guint
add_set (Builder *builder, const char *name)
{
  g_autofree char *up = NULL;
  g_autofree char *down = NULL;
  guint set;

  if (!builder->by_direction)
    return scope_sets_add_set (builder->sets, name);

  up = g_strconcat (name, builder->is_one_list ? "" : " ", "up", NULL);
  down = g_strconcat (name, builder->is_one_list ? "" : " ", "down", NULL);
  set = scope_sets_add_set (builder->sets, up);
  scope_sets_add_set (builder->sets, down);
  return set;
}

/* One name in two categories, such as a contraindication and an adverse effect, is two sets. */
static guint
find_set (Builder *builder, guint row, const char *name)
{
  const char *category = scope_table_region_get (
      &builder->table->region, row, builder->roles->attributes[SCOPE_ATTRIBUTE_CATEGORY]);
  g_autofree char *full = *category != '\0' ? g_strconcat (category, "\n", name, NULL) : NULL;
  guint n_known = scope_names_get_count (builder->keys);
  guint key = scope_names_intern (builder->keys, full != NULL ? full : name);

  if (key == n_known)
    add_set (builder, name);
  return builder->by_direction ? 2 * key : key;
}

/* Adds a set that no name in a cell will find. */
static guint
append_set (Builder *builder, const char *name)
{
  scope_names_append (builder->keys, name);
  return add_set (builder, name);
}

static void
number_elements (Builder *builder)
{
  const GPtrArray *names = builder->names[OF_ELEMENTS];

  builder->has_elements = TRUE;
  if (builder->signed_members != NULL)
    return;

  g_array_set_size (builder->elements, names->len);
  scope_names_intern_all (scope_sets_get_elements (builder->sets),
                          (const char *const *) names->pdata, names->len,
                          (guint *) (gpointer) builder->elements->data);
}

static void
note_unnamed_row (Builder *builder, guint row)
{
  guint line = scope_table_region_get_line (&builder->table->region, row);

  scope_warning_group_add (&builder->unnamed, line, _ ("line %u"), line);
}

/* In a plain table the element of a row counts even if it is in no set, and in a matrix even if it
 * has no name. */
static void
find_plain_element (Builder *builder, guint row)
{
  ScopeNames *elements = scope_sets_get_elements (builder->sets);
  const char *name = get_cell (builder, row, SCOPE_COLUMN_ELEMENTS);
  gboolean is_matrix = builder->roles->shape == SCOPE_FORMAT_MATRIX;
  guint n_known = scope_names_get_count (elements);
  guint *element;

  builder->has_elements = TRUE;
  g_array_set_size (builder->elements, *name != '\0' || is_matrix ? 1 : 0);
  if (builder->elements->len == 0)
    {
      note_unnamed_row (builder, row);
      return;
    }

  element = &g_array_index (builder->elements, guint, 0);
  if (*name == '\0')
    {
      g_autofree char *made_up =
          g_strdup_printf ("Line %u", scope_table_region_get_line (&builder->table->region, row));

      *element = scope_names_append (elements, made_up);
      return;
    }

  *element = scope_names_intern (elements, name);
  if (is_matrix && *element < n_known)
    g_ptr_array_add (builder->repeated, (gpointer) scope_names_get (elements, *element));
}

/* A row's elements are added only once it is in a set, since most rows of some tables are not. */
static void
find_elements (Builder *builder, guint row)
{
  GPtrArray *names = builder->names[OF_ELEMENTS];

  if (builder->has_elements)
    return;

  scope_kept_table_list_elements (builder->table, row, builder->scratch[OF_ELEMENTS], names);
  number_elements (builder);
  if (names->len == 0)
    note_unnamed_row (builder, row);
}

static void
add_attributes (Builder *builder, guint row, guint set, guint element)
{
  const ScopeTableRegion *region = &builder->table->region;
  const char *values[SCOPE_N_ATTRIBUTES];

  for (guint attribute = 0; attribute < SCOPE_N_ATTRIBUTES; attribute++)
    values[attribute] = scope_table_region_get (region, row, builder->roles->attributes[attribute]);
  scope_attribute_reader_add (&builder->attributes, set, element, values,
                              scope_table_region_get_line (region, row));
}

static void
add_members (Builder *builder, guint row, guint set, ScopeDirection direction)
{
  const GPtrArray *names = builder->names[OF_ELEMENTS];
  guint n_members;

  find_elements (builder, row);
  n_members = builder->signed_members != NULL ? names->len : builder->elements->len;
  builder->n_memberships += n_members;
  for (guint i = 0; i < n_members && builder->n_memberships <= MOST_MEMBERSHIPS; i++)
    {
      if (builder->signed_members != NULL)
        {
          scope_signed_members_add (builder->signed_members, set, names->pdata[i], row, direction);
          continue;
        }

      scope_sets_add_member (builder->sets, set, g_array_index (builder->elements, guint, i));
      if (builder->roles->has_attributes)
        add_attributes (builder, row, set, g_array_index (builder->elements, guint, i));
    }
}

/* Where several columns give sets, a value comes after its column's name, as two may share it. */
static void
add_to_named_sets (Builder *builder, guint row, guint column, ScopeDirection direction)
{
  const ScopeTableRegion *region = &builder->table->region;
  GPtrArray *names = builder->names[OF_SETS];
  const char *cell = scope_table_region_get (region, row, column);
  g_autofree char *heading = builder->n_named > 1 ? scope_table_region_dup_name (region, column)
                                                  : NULL;

  /* The cells of a plain table are never split, and NA is a name there. */
  if (scope_column_roles_are_plain (builder->roles))
    {
      if (*cell != '\0')
        add_members (builder, row, find_set (builder, row, cell), direction);
      return;
    }

  scope_cell_split (cell, builder->roles->set_splitter, builder->scratch[OF_SETS], names);
  for (guint i = 0; i < names->len; i++)
    {
      g_autofree char *full = heading != NULL ? g_strconcat (heading, ": ", names->pdata[i], NULL)
                                              : NULL;

      add_members (builder, row, find_set (builder, row, full != NULL ? full : names->pdata[i]),
                   direction);
    }
}

static void
add_mark (Builder *builder, guint row, guint index, ScopeDirection direction)
{
  const ScopeMarkColumn *column = &g_array_index (builder->marked, ScopeMarkColumn, index);
  const char *cell = scope_table_region_get (&builder->table->region, row, column->column);
  int mark;

  if (*cell == '\0')
    return;

  if (column->marks == SCOPE_MARKS_MEMBERS)
    {
      g_ptr_array_add (builder->lists->pdata[index], (gpointer) cell);
      return;
    }

  if (column->marks == SCOPE_MARKS_VALUES)
    {
      add_to_named_sets (builder, row, column->column, direction);
      return;
    }

  mark = scope_marks_parse (column->marks, cell);
  if (mark == 0)
    return;
  if (column->marks == SCOPE_MARKS_SIGNS)
    direction = mark > 0 ? SCOPE_DIRECTION_UP : SCOPE_DIRECTION_DOWN;

  if (!builder->roles->marks_elements)
    {
      add_members (builder, row, builder->set_of[index], direction);
      return;
    }

  /* The column is the element, and the row names the set. */
  g_ptr_array_set_size (builder->names[OF_ELEMENTS], 0);
  g_ptr_array_add (builder->names[OF_ELEMENTS], column->name);
  number_elements (builder);
  add_to_named_sets (builder, row, builder->roles->columns[SCOPE_COLUMN_SETS], direction);
}

static void
add_row (Builder *builder, guint row)
{
  const ScopeTableRegion *region = &builder->table->region;
  guint sets = builder->roles->columns[SCOPE_COLUMN_SETS];
  guint width = builder->marked->len > 0
                    ? MIN (scope_table_region_get_width (region, row), region->n_columns)
                    : 0;
  ScopeDirection direction = builder->signed_members != NULL
                                 ? scope_kept_table_get_direction (builder->table, row)
                                 : SCOPE_DIRECTION_NONE;

  if (builder->roles->shape == SCOPE_FORMAT_MATRIX || builder->roles->shape == SCOPE_FORMAT_LONG)
    find_plain_element (builder, row);

  if (builder->is_one_list)
    add_members (builder, row, 0, direction);
  else if (sets != SCOPE_NONE && !builder->roles->marks_elements)
    add_to_named_sets (builder, row, sets, direction);

  for (guint c = 0; c < width; c++)
    if (builder->mark_of[c] != SCOPE_NONE)
      add_mark (builder, row, builder->mark_of[c], direction);
}

/* NA is also a gene, so it is padding only where it fills a column down to the last row. */
static void
drop_padding (const Builder *builder, const GArray *rows, guint index, ScopeWarningGroup *padded)
{
  const ScopeTableRegion *region = &builder->table->region;
  const ScopeMarkColumn *column = &g_array_index (builder->marked, ScopeMarkColumn, index);
  GPtrArray *members = builder->lists->pdata[index];
  guint n = members->len;

  if (region->n_columns == 1 ||
      *scope_table_region_get (region, g_array_index (rows, guint, rows->len - 1),
                               column->column) == '\0')
    return;

  while (n > 0 && scope_boolean_cell_parse (members->pdata[n - 1]) == SCOPE_BOOLEAN_CELL_MISSING)
    n--;

  if (n < members->len)
    scope_warning_group_add (
        padded,
        scope_table_region_get_line (region,
                                     g_array_index (rows, guint, rows->len - (members->len - n))),
        _ ("%s (%u × %s)"), column->name, members->len - n, (const char *) members->pdata[n]);
  g_ptr_array_set_size (members, (int) n);
}

/* Members that are listed down a column are numbered a column at a time, once all rows are seen. */
static gboolean
add_listed_members (const Builder *builder, const GArray *rows, GError **error)
{
  g_auto (ScopeWarningGroup) padded = { 0 };

  for (guint i = 0; i < builder->lists->len; i++)
    {
      const GPtrArray *members = builder->lists->pdata[i];

      if (members->len == 0)
        continue;

      drop_padding (builder, rows, i, &padded);
      if (!scope_limits_add_members (builder->diagnostics, builder->sets, builder->set_of[i],
                                     (const char *const *) members->pdata, members->len, error) ||
          !scope_progress_check (builder->progress, error))
        return FALSE;
    }

  scope_diagnostics_warn_of (builder->diagnostics, &padded,
                             _ ("columns that end in padding, which was not counted"));
  return TRUE;
}

/* A name that is on several rows gets each row's qualifier or term after it. That does not depend
 * on the cut-offs, so that a set keeps its key when they change. */
static GHashTable *
find_repeated_names (const Builder *builder)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  GHashTable *repeated = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint row = 0; row < builder->table->region.n_rows; row++)
    if (!g_hash_table_add (seen, (gpointer) get_cell (builder, row, SCOPE_COLUMN_SETS)))
      g_hash_table_add (repeated, (gpointer) get_cell (builder, row, SCOPE_COLUMN_SETS));
  return repeated;
}

static void
add_finding (Builder *builder, guint row, GHashTable *repeated)
{
  const char *name = get_cell (builder, row, SCOPE_COLUMN_SETS);
  const char *qualifier = get_cell (builder, row, SCOPE_COLUMN_QUALIFIER);
  g_autofree char *term = scope_kept_table_dup_term (builder->table, row);
  g_autofree char *full = NULL;
  double p = builder->roles->p_values != NULL ? builder->roles->p_values[row] : NAN;
  guint set;

  if (*qualifier == '\0' && term != NULL)
    qualifier = term;
  if (*name == '\0' || g_str_equal (name, "NA"))
    name = term;
  else if (*qualifier != '\0' && g_hash_table_contains (repeated, name))
    full = g_strdup_printf ("%s (%s)", name, qualifier);
  if (name == NULL)
    return;

  /* A term that could not be tested is the least significant of all. */
  set = append_set (builder, full != NULL ? full : name);
  scope_sets_set_finding (builder->sets, set, term,
                          isnan (p) && builder->roles->p_values != NULL ? 1 : p);
  add_members (builder, row, set, scope_kept_table_get_direction (builder->table, row));
}

/* The sets that are there whichever rows pass. A cluster without markers is one of them. */
static void
add_standing_sets (Builder *builder, const ScopePassingRows *rows)
{
  const ScopeColumnRoles *roles = builder->roles;
  const ScopeTableRegion *region = &builder->table->region;
  gboolean keeps_empty = (roles->recipe->kind == SCOPE_RECIPE_EXPRESSION &&
                          !builder->is_one_list) ||
                         roles->marks_elements;

  for (guint c = 0; c < region->n_columns; c++)
    builder->mark_of[c] = SCOPE_NONE;
  builder->n_named = roles->columns[SCOPE_COLUMN_SETS] != SCOPE_NONE;

  for (guint i = 0; i < builder->marked->len; i++)
    {
      const ScopeMarkColumn *column = &g_array_index (builder->marked, ScopeMarkColumn, i);

      g_ptr_array_add (builder->lists, g_ptr_array_new ());
      if (builder->mark_of[column->column] != SCOPE_NONE)
        continue;

      builder->mark_of[column->column] = i;
      builder->n_named += !roles->marks_elements;
      if (column->marks != SCOPE_MARKS_VALUES && !roles->marks_elements)
        builder->set_of[i] = append_set (builder, column->name);
    }

  if (builder->is_one_list)
    append_set (builder, "");

  for (guint row = 0;
       keeps_empty && builder->n_named == 1 && roles->set_splitter == NULL && row < region->n_rows;
       row++)
    {
      const char *name = get_cell (builder, row, SCOPE_COLUMN_SETS);

      if (*name != '\0' && !g_str_equal (name, "NA") &&
          (roles->p_values == NULL || !isnan (roles->p_values[row])) &&
          scope_conditions_hold (rows->picks, region, row))
        find_set (builder, row, name);
    }
}

static gboolean
check_limits (const Builder *builder, GError **error)
{
  if (builder->n_memberships > MOST_MEMBERSHIPS)
    return scope_diagnostics_fail (builder->diagnostics, 0, error, SCOPE_ERROR_LIMIT,
                                   _ ("the sets have more than %s members in all"),
                                   scope_format_size (MOST_MEMBERSHIPS).text);
  return scope_limits_check_sets (builder->diagnostics, builder->sets, error);
}

static gboolean
add_rows (Builder *builder, const ScopePassingRows *rows, GError **error)
{
  g_autoptr (GHashTable) repeated = NULL;

  if (builder->roles->recipe->kind == SCOPE_RECIPE_ENRICHMENT)
    repeated = find_repeated_names (builder);
  else
    add_standing_sets (builder, rows);

  for (guint i = 0; i < rows->rows->len; i++)
    {
      builder->has_elements = FALSE;
      if (repeated != NULL)
        add_finding (builder, g_array_index (rows->rows, guint, i), repeated);
      else
        add_row (builder, g_array_index (rows->rows, guint, i));

      if (i % 1024 == 0 &&
          (!check_limits (builder, error) ||
           !scope_progress_update (builder->progress, i / (double) rows->rows->len, error)))
        return FALSE;
    }

  return add_listed_members (builder, rows->rows, error);
}

/* A condition can leave out the rows that kept a column of a plain matrix from being a set. */
static GArray *
ref_marked_columns (const ScopeKeptTable *table,
                    const ScopePassingRows *rows,
                    ScopeDiagnostics *diagnostics)
{
  if (table->roles->shape == SCOPE_FORMAT_MATRIX && rows->cut_offs != NULL)
    return scope_plain_roles_find_ticks (table->roles, &table->region, rows->rows, diagnostics);
  return g_array_ref (table->roles->marked);
}

static void
warn_of_rows (const Builder *builder)
{
  g_autofree char *list = scope_format_list (builder->repeated, MOST_LISTED_NAMES);

  scope_diagnostics_warn_of (builder->diagnostics, &builder->unnamed,
                             _ ("rows that name no element"));
  if (builder->repeated->len > 0)
    scope_diagnostics_warn (builder->diagnostics, 0, _ ("rows with the same name were merged: %s"),
                            list);
}

gboolean
scope_kept_table_make_sets (const ScopeKeptTable *table,
                            const ScopePassingRows *rows,
                            ScopeSettings *options,
                            ScopeProgress *progress,
                            ScopeInputSets *result,
                            ScopeDiagnostics *diagnostics,
                            GError **error)
{
  const ScopeColumnRoles *roles = table->roles;
  gboolean is_signed = scope_column_roles_have_directions (roles);
  gboolean is_plain = scope_column_roles_are_plain (roles);
  gboolean has_lists = roles->shape == SCOPE_FORMAT_COLUMNS || roles->shape == SCOPE_FORMAT_LIST;
  ScopeIdentity identity = scope_import_options_get_identity (options);
  guint n_comparisons = scope_comparison_table_count (roles->recipe, &table->region, rows->picks,
                                                      &result->are_related);

  /* A comparison that is picked alone is named after the file, as if it were the only one. */
  gboolean picks_one = rows->picks->len > 0 && n_comparisons == 1;
  g_auto (Builder) builder = {
    .table = table,
    .roles = roles,
    .marked = ref_marked_columns (table, rows, diagnostics),
    .sets = scope_identity_new_sets (identity),
    .diagnostics = diagnostics,
    .progress = progress,
    .signed_members = is_signed ? scope_signed_members_new (table, options) : NULL,
    .by_direction = is_signed && scope_settings_get_int (options, "by-direction"),
    .is_one_list = !is_plain && (roles->columns[SCOPE_COLUMN_SETS] == SCOPE_NONE || picks_one) &&
                   roles->marked->len == 0,
    .keys = is_plain ? scope_identity_new_names (identity) : scope_names_new (),
    .mark_of = g_new0 (guint, table->region.n_columns),
    .set_of = g_new0 (guint, MAX (roles->marked->len, table->region.n_columns)),
    .elements = g_array_new (FALSE, FALSE, sizeof (guint)),
    .scratch = { g_string_new (NULL), g_string_new (NULL) },
    .names = { g_ptr_array_new (), g_ptr_array_new () },
    .lists = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref),
    .attributes = { result, diagnostics },
    .repeated = g_ptr_array_new (),
  };

  result->family = builder.sets;
  if ((has_lists && !scope_limits_check_memory (
                        diagnostics, 2 * sizeof (char *) * table->table->cells->len, error)) ||
      !add_rows (&builder, rows, error))
    return FALSE;

  warn_of_rows (&builder);
  if (is_signed)
    scope_signed_members_finish (builder.signed_members, builder.sets, diagnostics);
  result->is_one_list = roles->shape == SCOPE_FORMAT_LIST ||
                        (builder.is_one_list && !builder.by_direction);
  result->is_split_list = builder.is_one_list && builder.by_direction;
  return check_limits (&builder, error);
}
