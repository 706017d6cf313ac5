#pragma once

#include "io/tables/scope-attribute-reader.h"
#include "io/tables/scope-kept-table.h"
#include "io/tables/scope-recipe.h"

/* One of several columns that are each a set or an element, or whose values are sets. */
typedef struct
{
  guint column;
  char *name;
  ScopeMarks marks; /* never SCOPE_MARKS_AUTO */
} ScopeMarkColumn;

/* An empty array of ScopeMarkColumn, which frees their names. */
GArray *scope_mark_columns_new (void);

/* What each column of one table is for, by a recipe or a guess, and by the user's choices. */
struct _ScopeColumnRoles
{
  ScopeRecipe *recipe;                 /* a blank one if no recipe read the table */
  guint columns[SCOPE_N_COLUMN_PARTS]; /* or SCOPE_NONE */
  GArray *marked;                      /* of ScopeMarkColumn */
  gboolean marks_elements;             /* the marked columns are elements, and the rows sets */
  char *element_splitter;              /* the characters that part a cell, or NULL */
  char *set_splitter;
  double fold_per_log2; /* what the column of fold changes has for a doubling */
  gboolean has_attributes;
  guint attributes[SCOPE_N_ATTRIBUTES]; /* the column of each, or SCOPE_NONE */

  /* These are for a plain table, as scope-plain-roles.h describes it. */
  ScopeFormat shape;           /* SCOPE_FORMAT_AUTO for any other */
  gboolean is_guessed;         /* the sets that it gives are to be doubted */
  gboolean has_clear_headings; /* they say which column has the elements and which the sets */

  /* These are filled in once the whole table is read. */
  double *p_values;    /* one for each row, NAN where it has none; or NULL */
  guint8 *is_left_out; /* for each row, whether the recipe never counts it */
};

/* Roles in which no column plays a part yet. They take a reference to the recipe. */
ScopeColumnRoles *scope_column_roles_new_blank (ScopeRecipe *recipe);

/* Finds the columns in a table, or in a sample of it. Fails if the import options name a column
 * that is not there, or if one that is needed is missing. Warnings go to the source's reading. */
ScopeColumnRoles *scope_column_roles_new (ScopeRecipe *recipe,
                                          const ScopeTableRegion *region,
                                          const ScopeSource *source,
                                          GError **error);
void scope_column_roles_free (ScopeColumnRoles *self);

static inline gboolean
scope_column_roles_are_plain (const ScopeColumnRoles *self)
{
  return self->shape != SCOPE_FORMAT_AUTO;
}

/* The names of the sets that could be samples, folded as a table of groups may spell them
 * otherwise. The caller owns them. */
ScopeNames *scope_column_roles_list_samples (const ScopeColumnRoles *self,
                                             const ScopeTableRegion *region);

/* The best column of p-values that the table has: SCOPE_COLUMN_P, SCOPE_COLUMN_LOG_P or
 * SCOPE_COLUMN_RAW_P; or else SCOPE_N_COLUMN_PARTS. */
ScopeColumnPart scope_column_roles_get_p_part (const ScopeColumnRoles *self);

gboolean scope_column_roles_have_directions (const ScopeColumnRoles *self);

/* What a cell says by these marks: 1 for a member, -1 for one that went down, 0 for none, and
 * SCOPE_NO_MARK if it is no such mark. */
#define SCOPE_NO_MARK 2
int scope_marks_parse (ScopeMarks marks, const char *cell);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeColumnRoles, scope_column_roles_free)
