#pragma once

#include <glib.h>

/* Cuts a text up in place into lines of a protein, a term and perhaps a score. Fields are split at
 * white space, and in CSV also at commas or semicolons. Unlike a ScopeTable it keeps no cells, so
 * it takes no memory for millions of lines. */
typedef struct
{
  guint line;

  /* Each is empty if the line lacks it. */
  const char *first;
  const char *protein;
  const char *term;
  const char *score;

  char *cursor;
  gboolean has_digits_in_terms; /* as the ids of nearly all ontologies have */

  /*< private >*/
  char separator; /* or NUL */
  guint protein_column;
  guint term_column;
  guint score_column;
} ScopePairLines;

/* The columns are the first three. */
ScopePairLines scope_pair_lines_begin (char *text);

/* If the second column has no terms but another has, the protein and the score are those nearest
 * to that, as in a table that was saved with its row numbers. */
ScopePairLines scope_pair_lines_begin_anywhere (char *text);

/* Goes to the next line that is neither blank nor a comment. FALSE at the end. */
gboolean scope_pair_lines_next (ScopePairLines *self);

/* Whether the line has a protein, a term and a score, which it then gives. */
gboolean scope_pair_lines_get_score (const ScopePairLines *self, double *score);

/* Such as GO:0008150. */
gboolean scope_is_spelled_as_term (const char *word);
