/* Makes sets of the rows that pass. A row gives one element or several, and puts them into the one
 * set of the file, into the sets that its cells name, or into the sets of the columns that it has a
 * mark in. In the results of enrichment each row is a set of its own. */

#include "io/tables/scope-recipe-rows.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-condition.h"
#include "io/tables/scope-comparison-table.h"
#include "io/tables/scope-signed-members.h"

/* Split cells multiply, so that a small table could ask for any amount of memory. */
#define MOST_MEMBERSHIPS 200000000

typedef struct
{
  const ScopeKeptTable *table;
  const ScopeColumnRoles *roles;
  ScopeSets *sets;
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
  ScopeWarningGroup unnamed;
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

static guint
find_set (Builder *builder, const char *name)
{
  guint n_known = scope_names_get_count (builder->keys);
  guint key = scope_names_intern (builder->keys, name);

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

/* A row's elements are added only once it is in a set, since most rows of some tables are not. */
static void
find_elements (Builder *builder, guint row)
{
  GPtrArray *names = builder->names[OF_ELEMENTS];

  if (builder->has_elements)
    return;

  scope_recipe_list_elements (builder->table, row, builder->scratch[OF_ELEMENTS], names);
  number_elements (builder);
  if (names->len == 0)
    scope_warning_group_add (&builder->unnamed,
                             scope_table_region_get_line (&builder->table->region, row),
                             _ ("line %u"),
                             scope_table_region_get_line (&builder->table->region, row));
}

static void
add_members (Builder *builder, guint row, guint set, ScopeDirection direction)
{
  const GPtrArray *names = builder->names[OF_ELEMENTS];

  find_elements (builder, row);
  builder->n_memberships += names->len;
  for (guint i = 0; i < names->len && builder->n_memberships <= MOST_MEMBERSHIPS; i++)
    if (builder->signed_members != NULL)
      scope_signed_members_add (builder->signed_members, set, names->pdata[i], row, direction);
    else
      scope_sets_add_member (builder->sets, set, g_array_index (builder->elements, guint, i));
}

/* Where several columns give sets, a value comes after its column's name, as two may share it. */
static void
add_to_named_sets (Builder *builder, guint row, guint column, ScopeDirection direction)
{
  const ScopeTableRegion *region = &builder->table->region;
  GPtrArray *names = builder->names[OF_SETS];
  g_autofree char *heading = builder->n_named > 1 ? scope_table_region_dup_name (region, column)
                                                  : NULL;

  scope_recipe_split_cell (scope_table_region_get (region, row, column),
                           builder->roles->set_splitter, builder->scratch[OF_SETS], names);
  for (guint i = 0; i < names->len; i++)
    {
      g_autofree char *full = heading != NULL ? g_strconcat (heading, ": ", names->pdata[i], NULL)
                                              : NULL;

      add_members (builder, row, find_set (builder, full != NULL ? full : names->pdata[i]),
                   direction);
    }
}

static void
add_mark (Builder *builder, guint row, guint index, ScopeDirection direction)
{
  const ScopeMarkColumn *column = &g_array_index (builder->roles->marked, ScopeMarkColumn, index);
  int mark;

  if (column->marks == SCOPE_MARKS_VALUES)
    {
      add_to_named_sets (builder, row, column->column, direction);
      return;
    }

  mark = scope_marks_parse (column->marks,
                            scope_table_region_get (&builder->table->region, row, column->column));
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
  guint width = builder->roles->marked->len > 0
                    ? MIN (scope_table_region_get_width (region, row), region->n_columns)
                    : 0;
  ScopeDirection direction = scope_recipe_get_direction (builder->table, row);

  if (builder->is_one_list)
    add_members (builder, row, 0, direction);
  else if (sets != SCOPE_NONE && !builder->roles->marks_elements)
    add_to_named_sets (builder, row, sets, direction);

  for (guint c = 0; c < width; c++)
    if (builder->mark_of[c] != SCOPE_NONE)
      add_mark (builder, row, builder->mark_of[c], direction);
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
  g_autofree char *term = scope_recipe_dup_term (builder->table, row);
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
  add_members (builder, row, set, scope_recipe_get_direction (builder->table, row));
}

/* The sets that are there whichever rows pass. A cluster without markers is one of them. */
static void
add_standing_sets (Builder *builder, const ScopeRecipeRows *rows)
{
  const ScopeColumnRoles *roles = builder->roles;
  const ScopeTableRegion *region = &builder->table->region;
  gboolean keeps_empty = (roles->recipe->kind == SCOPE_RECIPE_EXPRESSION &&
                          !builder->is_one_list) ||
                         roles->marks_elements;

  for (guint c = 0; c < region->n_columns; c++)
    builder->mark_of[c] = SCOPE_NONE;
  builder->n_named = roles->columns[SCOPE_COLUMN_SETS] != SCOPE_NONE;

  for (guint i = 0; i < roles->marked->len; i++)
    {
      const ScopeMarkColumn *column = &g_array_index (roles->marked, ScopeMarkColumn, i);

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
        find_set (builder, name);
    }
}

static const char *
choose_layout (const ScopeColumnRoles *roles)
{
  if (roles->recipe->kind == SCOPE_RECIPE_ENRICHMENT || roles->marks_elements)
    return N_ ("one a row");
  if (roles->marked->len > 0 &&
      g_array_index (roles->marked, ScopeMarkColumn, 0).marks != SCOPE_MARKS_VALUES)
    return N_ ("one a column");
  if (roles->marked->len > 0 || roles->columns[SCOPE_COLUMN_SETS] != SCOPE_NONE)
    return N_ ("one for each value");
  return N_ ("from a table");
}

static char *
describe (const Builder *builder, const ScopeRecipeRows *rows)
{
  const ScopeRecipe *recipe = builder->roles->recipe;
  ScopeNumber n_passed = scope_format_size (rows->n_passed);
  ScopeNumber n_tested = scope_format_size (rows->n_tested);
  guint n_left_out = builder->table->region.n_rows - rows->n_tested;

  if (rows->cut_offs == NULL && n_left_out > 0)
    return g_strdup_printf (ngettext ("%s, without %s flagged row", "%s, without %s flagged rows",
                                      n_left_out),
                            recipe->title, scope_format_size (n_left_out).text);
  if (rows->cut_offs == NULL)
    return g_strdup (recipe->title);

  if (recipe->kind == SCOPE_RECIPE_EXPRESSION && builder->is_one_list &&
      scope_names_get_count (scope_sets_get_elements (builder->sets)) == rows->n_passed)
    /* Translators: a kind of table, two numbers, and conditions such as "padj < 0.05" */
    return g_strdup_printf (ngettext ("%s: %s of %s gene with %s", "%s: %s of %s genes with %s",
                                      rows->n_tested),
                            recipe->title, n_passed.text, n_tested.text, rows->cut_offs);
  return g_strdup_printf (ngettext ("%s: %s of %s row with %s", "%s: %s of %s rows with %s",
                                    rows->n_tested),
                          recipe->title, n_passed.text, n_tested.text, rows->cut_offs);
}

static gboolean
check_limits (const Builder *builder, ScopeReading *result, GError **error)
{
  const ScopeSource limits = { .reading = result };

  if (builder->n_memberships > MOST_MEMBERSHIPS)
    return scope_reading_fail (result, 0, error, SCOPE_ERROR_LIMIT,
                               _ ("the sets have more than %s members in all"),
                               scope_format_size (MOST_MEMBERSHIPS).text);
  return scope_source_step (&limits, 0, error);
}

gboolean
scope_recipe_make_sets (const ScopeKeptTable *table,
                        const ScopeRecipeRows *rows,
                        ScopeSettings *options,
                        ScopeProgress *progress,
                        ScopeReading *result,
                        GError **error)
{
  const ScopeColumnRoles *roles = table->roles;
  gboolean is_signed = scope_column_roles_have_directions (roles);
  guint n_comparisons = scope_comparison_table_count (roles->recipe, &table->region, rows->picks,
                                                      &result->has_related_sets);

  /* A comparison that is picked alone is named after the file, as if it were the only one. */
  gboolean picks_one = rows->picks->len > 0 && n_comparisons == 1;
  g_autoptr (GHashTable) repeated = NULL;
  g_auto (Builder) builder = {
    .table = table,
    .roles = roles,
    .sets = scope_sets_new (),
    .signed_members = is_signed ? scope_signed_members_new (table, options) : NULL,
    .by_direction = is_signed && scope_settings_get_int (options, "by-direction"),
    .is_one_list = (roles->columns[SCOPE_COLUMN_SETS] == SCOPE_NONE || picks_one) &&
                   roles->marked->len == 0,
    .keys = scope_names_new (),
    .mark_of = g_new0 (guint, table->region.n_columns),
    .set_of = g_new0 (guint, roles->marked->len + 1),
    .elements = g_array_new (FALSE, FALSE, sizeof (guint)),
    .scratch = { g_string_new (NULL), g_string_new (NULL) },
    .names = { g_ptr_array_new (), g_ptr_array_new () },
  };

  result->sets = builder.sets;
  if (scope_settings_get_int (options, "merge-case"))
    scope_names_ignore_case (scope_sets_get_elements (result->sets));

  if (roles->recipe->kind == SCOPE_RECIPE_ENRICHMENT)
    repeated = find_repeated_names (&builder);
  else
    add_standing_sets (&builder, rows);

  for (guint i = 0; i < rows->rows->len; i++)
    {
      builder.has_elements = FALSE;
      if (repeated != NULL)
        add_finding (&builder, g_array_index (rows->rows, guint, i), repeated);
      else
        add_row (&builder, g_array_index (rows->rows, guint, i));

      if (i % 1024 == 0 && (!check_limits (&builder, result, error) ||
                            !scope_progress_update (progress, i / (double) rows->rows->len, error)))
        return FALSE;
    }

  scope_reading_warn_of (result, &builder.unnamed, _ ("rows that name no element"));
  if (is_signed)
    scope_signed_members_finish (builder.signed_members, result);
  result->is_one_list = builder.is_one_list && !builder.by_direction;
  result->is_split_list = builder.is_one_list && builder.by_direction;
  result->layout = choose_layout (roles);
  result->description = describe (&builder, rows);
  return check_limits (&builder, result, error);
}
