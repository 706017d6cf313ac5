#pragma once

#include <glib-object.h>
#include <math.h>

#include "core/util/scope-format.h"

/* A figure's numbers as a table of typed columns, which the window and every kind of file read. It
 * stores no cells: each is asked of the figure when it is needed. */

typedef enum
{
  SCOPE_ROWS_SCREEN = 1 << 0,
  SCOPE_ROWS_JSON = 1 << 1,
  SCOPE_ROWS_SHEET = 1 << 2, /* a file of flat cells, such as TSV */
} ScopeRowsUse;

typedef enum
{
  SCOPE_DATUM_NUMBER,
  SCOPE_DATUM_P_VALUE, /* a number that is given by its logarithm to base 10 */
  SCOPE_DATUM_BOOLEAN, /* a number that is 0 or 1 */
  SCOPE_DATUM_TEXT,
  SCOPE_DATUM_NAMES, /* a list in JSON, and elsewhere one text */
} ScopeDatumType;

/* What is in a cell. NAN and a NULL text are unknown: null in JSON, and empty in a sheet. */
typedef struct
{
  double number;
  const char *text;
  GPtrArray *names;   /* of char *; the datum owns the array */
  gboolean is_absent; /* it does not apply to this row, so JSON leaves it out */

  /*< private >*/
  char *own_text;
} ScopeDatum;

#define SCOPE_DATUM_ABSENT ((ScopeDatum){ NAN, .is_absent = TRUE })

static inline ScopeDatum
scope_datum_number (double number)
{
  return (ScopeDatum){ number };
}

/* The text must live as long as the figure. */
static inline ScopeDatum
scope_datum_text (const char *text)
{
  return (ScopeDatum){ NAN, text };
}

static inline ScopeDatum
scope_datum_take_text (char *text)
{
  return (ScopeDatum){ NAN, text, .own_text = text };
}

static inline ScopeDatum
scope_datum_take_names (GPtrArray *names)
{
  return (ScopeDatum){ NAN, .names = names };
}

void scope_datum_clear (ScopeDatum *self);

typedef ScopeDatum (*ScopeDatumFunc) (gpointer data, guint row, guint field);

typedef struct
{
  gsize field;       /* by which the figure knows it */
  const char *key;   /* its name in files; NULL keeps it out of them */
  const char *title; /* translated; NULL keeps it off the screen */
  ScopeDatumType type;
  ScopeRowsUse only;     /* unless this is 0, the column has no other uses */
  const char *separator; /* between names; NULL for a comma */

  /* These are for the screen. */
  ScopeNumber (*format) (double number); /* NULL to write numbers as sizes */
  double full_bar; /* if above 0, numbers have bars, and this one fills the cell */
  gboolean expands;

  /*< private >*/
  ScopeDatumFunc get;
  gpointer data;
} ScopeColumn;

static inline gboolean
scope_column_is_numeric (const ScopeColumn *self)
{
  return self->type != SCOPE_DATUM_TEXT && self->type != SCOPE_DATUM_NAMES;
}

/* In a sheet, a row may be repeated on several lines, such as one for each of its members. The
 * cells in which those lines differ are its details, and come last. This takes them a line at a
 * time. */
typedef struct
{
  void (*add_line) (const ScopeDatum *cells, gpointer data); /* it only borrows the cells */
  gpointer data;
} ScopeDetails;

typedef void (*ScopeDetailsFunc) (gpointer data, guint row, const ScopeDetails *details);

/* Adds a line for each name, or one with an empty cell if there are none. Unless `before` is NULL,
 * each line has that in a cell before the name. */
void scope_details_add_names (const ScopeDetails *self, const char *before, const GPtrArray *names);

/* It is made for one use, and has only the columns of that use. */
typedef struct
{
  ScopeRowsUse use;
  gboolean with_members; /* a sheet is to have a line for each member */
  guint n_rows;
  GArray *columns;        /* of ScopeColumn */
  GArray *detail_columns; /* of ScopeColumn */

  /*< private >*/
  GObject *owner;
  GStringChunk *strings;
  ScopeDetailsFunc list_details;
  gpointer details_data;
} ScopeRows;

/* It holds a reference to the owner, from which its cells come. */
ScopeRows *scope_rows_new (ScopeRowsUse use, gboolean with_members, gpointer owner);
ScopeRows *scope_rows_ref (ScopeRows *self);
void scope_rows_unref (ScopeRows *self);

/* Adds copies of those of the columns that suit the use. The data must live as long as the owner.
 */
void scope_rows_add_columns (ScopeRows *self,
                             const ScopeColumn *columns,
                             guint n_columns,
                             ScopeDatumFunc get,
                             gpointer data);

/* Does nothing unless the rows are for a sheet. A row that is given no line is left out. */
void scope_rows_set_details (ScopeRows *self,
                             const ScopeColumn *columns,
                             guint n_columns,
                             ScopeDetailsFunc list,
                             gpointer data);

/* The same with the one column "member", if members are wanted. */
void scope_rows_set_members (ScopeRows *self, ScopeDetailsFunc list, gpointer data);

/* These two return a borrowed column; the second NULL if none has the key. */
const ScopeColumn *scope_rows_get_column (const ScopeRows *self, guint index);
const ScopeColumn *scope_rows_find_column (const ScopeRows *self, const char *key);

/* The caller clears it. */
ScopeDatum scope_rows_get (const ScopeRows *self, guint row, const ScopeColumn *column);
double scope_rows_get_number (const ScopeRows *self, guint row, const ScopeColumn *column);

/* A cell of any type, as it is shown. The caller frees it. */
char *scope_rows_dup_text (const ScopeRows *self, guint row, const ScopeColumn *column);

/* Rising, with unknown numbers first. */
int scope_rows_compare (const ScopeRows *self, guint a, guint b, const ScopeColumn *column);

/* Gives the lines of a row. Without detail columns, that is one line of no cells. */
void scope_rows_list_details (const ScopeRows *self, guint row, const ScopeDetails *details);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeDatum, scope_datum_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeRows, scope_rows_unref)
