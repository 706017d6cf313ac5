#pragma once

#include <string.h>

#include "core/sets/scope-names.h"

/* How often a file names a term, and on which line it first does. */
typedef struct
{
  guint count;
  guint line;
} ScopeTermUse;

/* The scores that a file gives to pairs of a protein and a term, as it says so: none is inherited
 * or looked up in an ontology. A pair takes four bytes if its score has at most four decimals, and
 * no score is rounded. Once finished it never changes. */
typedef struct
{
  ScopeNames *proteins;
  ScopeNames *terms; /* their ids */
  GArray *uses;      /* of ScopeTermUse, one for each term */
  guint n_pairs;

  /*< private >*/
  GHashTable
      *aliases;  /* from another name of a protein to its number plus 1; 0 if several have it */
  GArray *words; /* of guint16: the pairs, packed; once finished, protein by protein */
  GArray *runs;  /* until it is finished: where each stretch of one protein starts */
  guint *starts; /* once finished: each protein's first word, and then the end */
} ScopePredictions;

ScopePredictions *scope_predictions_new (void);
ScopePredictions *scope_predictions_ref (ScopePredictions *self);
void scope_predictions_unref (ScopePredictions *self);

/* Returns the protein's number. */
guint scope_predictions_add (ScopePredictions *self,
                             const char *protein,
                             const char *term,
                             double score,
                             guint line);

/* Gives a protein a further name, such as its gene's symbol. */
void scope_predictions_add_alias (ScopePredictions *self, guint protein, const char *alias);

void scope_predictions_finish (ScopePredictions *self);

/* For each protein, its number in another file, or SCOPE_NONE. Names are tried before aliases. */
guint *scope_predictions_match (const ScopePredictions *self, const ScopePredictions *other);

/* The pairs of one protein that are still to be read. */
typedef struct
{
  const guint16 *next;
  const guint16 *end;
} ScopePairCursor;

/* A word is a term's number, or a score in these units, unless it says that the whole number
 * follows. */
#define SCOPE_PAIR_UNITS 10000.0
#define SCOPE_PAIR_ESCAPE G_MAXUINT16

/* There are none for SCOPE_NONE. */
ScopePairCursor scope_predictions_get_pairs (const ScopePredictions *self, guint protein);

static inline gboolean
scope_pair_cursor_next (ScopePairCursor *self, guint *term, double *score)
{
  if (self->next == self->end)
    return FALSE;

  *term = *self->next++;
  if (*term == SCOPE_PAIR_ESCAPE)
    {
      memcpy (term, self->next, sizeof *term);
      self->next += sizeof *term / sizeof *self->next;
    }

  *score = *self->next / SCOPE_PAIR_UNITS;
  if (*self->next++ == SCOPE_PAIR_ESCAPE)
    {
      memcpy (score, self->next, sizeof *score);
      self->next += sizeof *score / sizeof *self->next;
    }

  return TRUE;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopePredictions, scope_predictions_unref)
