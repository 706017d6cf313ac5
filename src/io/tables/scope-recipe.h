#pragma once

#include "core/util/scope-util.h"
#include "io/scope-source.h"

/* A recipe tells how to know one tool's table, and what its columns are for. It is a key file,
 * which docs/recipes.md describes. */

#define SCOPE_RECIPE_EXTENSION ".recipe"
#define SCOPE_RECIPE_GROUP "Recipe"
#define SCOPE_RECIPE_CELLS_GROUP "Cells"

/* Among the patterns for the elements, it stands for the column that names the rows. */
#define SCOPE_RECIPE_ROW_NAMES "@names"

typedef enum
{
  SCOPE_RECIPE_TABLE,
  SCOPE_RECIPE_EXPRESSION,
  SCOPE_RECIPE_ENRICHMENT,
  SCOPE_RECIPE_ANNOTATIONS,
  SCOPE_RECIPE_PRESENCE,
} ScopeRecipeKind;

/* How a cell in a column of a set says that its row is a member. */
typedef enum
{
  SCOPE_MARKS_AUTO, /* as ticks, if the column holds nothing else; otherwise as values */
  SCOPE_MARKS_TICKS,
  SCOPE_MARKS_COUNTS,
  SCOPE_MARKS_FILLED, /* by any text, or a number above 0 */
  SCOPE_MARKS_SIGNS,
  SCOPE_MARKS_VALUES, /* it names a set */

  /* Only plain tables have these, and a recipe has no word for them. */
  SCOPE_MARKS_TICKS_OR_COUNTS,
  SCOPE_MARKS_MEMBERS, /* it is itself a member, whatever else its row holds */
} ScopeMarks;

/* The parts that one column can play. */
typedef enum
{
  SCOPE_COLUMN_ELEMENTS,
  SCOPE_COLUMN_SETS,
  SCOPE_COLUMN_TERM,
  SCOPE_COLUMN_QUALIFIER,
  SCOPE_COLUMN_P,
  SCOPE_COLUMN_LOG_P,
  SCOPE_COLUMN_RAW_P,
  SCOPE_COLUMN_FOLD,
  SCOPE_COLUMN_EVIDENCE,
  SCOPE_COLUMN_NEGATION,
  SCOPE_N_COLUMN_PARTS,
} ScopeColumnPart;

typedef struct
{
  char *column; /* a pattern */
  GRegex *regex;
} ScopeCellTest;

/* The base of the logarithms in a column of fold changes. */
typedef struct
{
  char *column; /* a pattern, or NULL for any column */
  double base;
} ScopeFoldBase;

/* It never changes. Its lists may be empty, but are never NULL. Patterns of headings are those of
 * scope-heading.h, with | between choices. */
struct _ScopeRecipe
{
  const char *id; /* interned */
  char *title;    /* translated */
  ScopeRecipeKind kind;
  GKeyFile *keys; /* empty if it was not parsed */
  gboolean is_built_in;

  /* How its table is known. */
  GStrv headings;
  GPtrArray *folded_headings; /* of GStrv: the choices for each, with any * at the end kept */
  gboolean has_header;
  gboolean is_wide;   /* see scope-wide-table.h */
  GArray *cell_tests; /* of ScopeCellTest */
  int most_columns;   /* 0 for any number */
  int priority;

  /* What the columns are for. */
  char *columns[SCOPE_N_COLUMN_PARTS]; /* patterns, or NULL */
  GStrv set_columns;
  GStrv element_columns;
  GStrv other_columns;
  GStrv constant_columns;
  GStrv comparison_columns; /* see scope-comparison-table.h */
  char *sparse_after;       /* a pattern, or NULL; see scope-sparse-table.h */
  GArray *fold_bases;       /* of ScopeFoldBase */
  ScopeMarks marks;
  char *element_splitter; /* or NULL */
  char *set_splitter;     /* or NULL */

  /* Which rows count. */
  double max_p; /* 0 for no cut-off */
  GStrv where;
  GStrv without;
};

/* An error's message names the line or the key, but not the file. */
ScopeRecipe *scope_recipe_parse (const char *id, const char *data, gsize length, GError **error);

/* One that says nothing, for the caller to fill in before it is shared. */
ScopeRecipe *scope_recipe_new_blank (const char *id);

ScopeRecipe *scope_recipe_ref (ScopeRecipe *self);
void scope_recipe_unref (ScopeRecipe *self);

/* What the names of the parts are in a stacked table: sets, or what tells terms of one name apart.
 */
ScopeColumnPart scope_recipe_get_stacked_part (const ScopeRecipe *self);

/* The key that gives a column this part, and the word for a kind of marks. */
const char *scope_column_part_get_key (ScopeColumnPart part);
const char *scope_marks_get_word (ScopeMarks marks);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeRecipe, scope_recipe_unref)
