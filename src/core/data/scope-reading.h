#pragma once

#include "core/data/scope-payload.h"
#include "core/util/scope-diagnostics.h"

/* What an input is for. */
typedef enum
{
  SCOPE_ROLE_AUTO, /* to be guessed */
  SCOPE_ROLE_SETS,
  SCOPE_ROLE_ONTOLOGY,
  SCOPE_ROLE_ANNOTATIONS,
  SCOPE_ROLE_SCORES,
  SCOPE_ROLE_IMPORTANCE,
  SCOPE_ROLE_GROUPS,     /* of the samples that other inputs have as sets */
  SCOPE_ROLE_BACKGROUND, /* all the elements that could have been in a set */
  SCOPE_ROLE_TRUTH,      /* annotations that predictions are held against */
  SCOPE_ROLE_PREDICTIONS,
  SCOPE_ROLE_ATTRIBUTES, /* a table that says more of the elements */
  SCOPE_N_ROLES,
} ScopeRole;

/* The word for a role in documents and JSON, and its translated title. */
const char *scope_role_get_word (ScopeRole role);
const char *scope_role_get_title (ScopeRole role);

/* SCOPE_N_ROLES if no role has that word, or it is NULL. */
ScopeRole scope_role_for_word (const char *word);

/* Whether an input of this role says more about the sets of others, and gives none itself. */
static inline gboolean
scope_role_is_beside_sets (ScopeRole role)
{
  return role == SCOPE_ROLE_GROUPS || role == SCOPE_ROLE_BACKGROUND ||
         role == SCOPE_ROLE_ATTRIBUTES;
}

/* A column of numbers by term. */
typedef struct
{
  char *name;
  double *values; /* one for each entity of the ontology; NAN where it has none */
  gboolean is_importance;
  gboolean is_spare;       /* it is shown only if picked, such as importance that is not in use */
  gboolean is_p_value;     /* it has p-values or q-values, of which the smallest is the best */
  gboolean is_of_findings; /* it is from the results of enrichment, which are about few terms */
  double bound;        /* of cells such as "< 1e-30", which have the number just under it; or 0 */
  const char *missing; /* static: what a legend calls the terms without a number; or NULL */

  /* If it is of an evaluated model: what it measures, such as "AUC", and whose it is. */
  const char *measure;
  guint model;
} ScopeTermColumn;

/* The genes that could have been in the sets of a table of differential expression. */
typedef struct
{
  ScopeSets *whole; /* a set for each comparison that lists all the genes that it tested */
  guint n_cut_down; /* the other comparisons, which cannot tell */
  guint n_uneven;   /* those in which many names are on several rows, and so pass more easily */
} ScopeTestedGenes;

void scope_tested_genes_free (ScopeTestedGenes *self);

/* Defined in io/tables/scope-kept-table.h. */
typedef struct _ScopeKeptTable ScopeKeptTable;

/* What helps to read a file in another way. Even a reading that failed has these. */
typedef struct
{
  GPtrArray *sheets; /* of char *: what an import dialog can offer */
  GPtrArray *headings;
  char *offered_recipe; /* the title of what would read it, were recipes not turned off; or NULL */

  /* The first lines, by which an ontology can tell that they are its scores. NULL if the content
   * leaves no doubt about the role. */
  char *first_lines;
} ScopeReadingHints;

/* Which of the import options that choose rows mean something for a file. */
typedef struct
{
  gboolean takes_conditions; /* "where" */
  gboolean has_p_values;     /* "max-p" */
  gboolean has_fold_changes; /* "min-fold" */
  gboolean has_directions;   /* "direction" and "by-direction" */
  double usual_max_p;        /* the recipe's cut-off, or 0 */
} ScopeRowFilters;

/* What one file or text gave. A reader fills it in, and after that it never changes. */
typedef struct
{
  char *name;     /* the file's, to show */
  char *checksum; /* the SHA-256 of the bytes that were read, or NULL if none was asked for */
  GError *error;  /* why the reading failed, or NULL */
  ScopeDiagnostics *diagnostics;
  ScopeReadingHints hints;

  ScopeRole role;
  const char *read_as; /* the format, as a word that scripts can rely on; static */
  const char *layout;  /* how its sets lie in the file, such as "one a column"; static */
  char *description;   /* of what it has besides sets, such as "78 terms, in OBO"; or NULL */
  char *notice;        /* what the file asks to be said with every figure, or NULL */

  ScopePayload payload;
  ScopeRowFilters filters;
  ScopeKeptTable *table; /* that the payload is, or was made of and can be again; or NULL */
  void (*free_table) (ScopeKeptTable *table);

  /* Each of these is NULL but for a few formats. */
  ScopeTestedGenes *tested; /* by a table of differential expression */
  ScopeNames *chromosomes;  /* that its intervals or variants lie on */
  ScopeNames *samples;      /* the folded names of those of its sets that could be grouped */
  char *area_text;          /* if the file gave sizes only: its text, to edit */
  GError *line_error;       /* about the first line of typed sizes that was left out */
} ScopeReading;

ScopeReading *scope_reading_new (const char *name);
ScopeReading *scope_reading_ref (ScopeReading *self);
void scope_reading_unref (ScopeReading *self);

/* Each of these lends the payload, or gives NULL if that is of another kind. */

static inline ScopeSets *
scope_reading_get_sets (const ScopeReading *self)
{
  return self->payload.kind == SCOPE_PAYLOAD_SETS ? self->payload.sets.family : NULL;
}

static inline ScopeOntology *
scope_reading_get_ontology (const ScopeReading *self)
{
  return self->payload.kind == SCOPE_PAYLOAD_ONTOLOGY ? self->payload.ontology : NULL;
}

static inline ScopeAnnotations *
scope_reading_get_annotations (const ScopeReading *self)
{
  return self->payload.kind == SCOPE_PAYLOAD_ANNOTATIONS ? self->payload.annotations : NULL;
}

static inline ScopePredictions *
scope_reading_get_predictions (const ScopeReading *self)
{
  return self->payload.kind == SCOPE_PAYLOAD_PREDICTIONS ? self->payload.predictions : NULL;
}

static inline GArray *
scope_reading_get_intervals (const ScopeReading *self)
{
  return self->payload.kind == SCOPE_PAYLOAD_INTERVALS ? self->payload.intervals : NULL;
}

/* As scope_diagnostics_fail(), with its diagnostics. */
gboolean scope_reading_fail (const ScopeReading *self,
                             guint line,
                             GError **error,
                             int code,
                             const char *format,
                             ...) G_GNUC_PRINTF (5, 6);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeReading, scope_reading_unref)
