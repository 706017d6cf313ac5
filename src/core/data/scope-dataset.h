#pragma once

#include "core/ontology/scope-ontology.h"
#include "core/sets/scope-attributes.h"
#include "core/sets/scope-sets.h"

#define SCOPE_MAX_MODELS 2

/* A number for each entity of an ontology, or NAN. */
typedef struct
{
  char *name;
  double *values; /* NULL if there are none */
} ScopeScores;

/* What was read from a file. Once loaded it never changes. */
typedef struct
{
  char *name;          /* the file's, to show */
  char *reading;       /* how it was understood: "5 sets, one a column, 2,010 elements" */
  char *notice;        /* what the file asks to be said with every figure, or NULL */
  GPtrArray *warnings; /* of char * */
  gboolean unsure;     /* the way it was read is a guess that the user should confirm */
  GPtrArray *sheets;   /* of char *: what an import dialog can offer */
  GPtrArray *headings;

  /* It has sets, or an ontology, or both. */
  ScopeSets *sets;
  ScopeAttributes *attributes; /* or NULL */
  gboolean is_annotation;      /* its elements are gene products, and its sets their terms */
  guint n_loose;               /* elements in no set */
  char *area_text;             /* if the file gave sizes only: its text, to edit */

  ScopeOntology *ontology;
  ScopeScores models[SCOPE_MAX_MODELS];
  guint n_models;
  ScopeScores importance;
} ScopeDataset;

ScopeDataset *scope_dataset_new (const char *name);
ScopeDataset *scope_dataset_ref (ScopeDataset *self);
void scope_dataset_unref (ScopeDataset *self);

/* Both put the file's name, and the line unless it is 0, before the message.
 * Failing returns FALSE, for the caller to pass on. */
void scope_dataset_warn (ScopeDataset *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
gboolean scope_dataset_fail (const ScopeDataset *self,
                             guint line,
                             GError **error,
                             int code,
                             const char *format,
                             ...) G_GNUC_PRINTF (5, 6);

/* A warning that also makes the dataset unsure. */
void scope_dataset_warn_unsure (ScopeDataset *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Moves another's warnings here, and its notice if this has none. */
void scope_dataset_take_warnings (ScopeDataset *self, ScopeDataset *other);

/* Gathers the cases of one kind of trouble, for a single warning. Starts as { 0 }. */
typedef struct
{
  guint count;
  guint line;          /* of the first */
  GPtrArray *examples; /* of char * */
} ScopeWarningGroup;

void scope_warning_group_add (ScopeWarningGroup *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
void scope_warning_group_clear (ScopeWarningGroup *self);

/* If there are any, warns "WHAT (COUNT): EXAMPLES". */
void scope_dataset_warn_of (ScopeDataset *self, const ScopeWarningGroup *cases, const char *what);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeWarningGroup, scope_warning_group_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDataset, scope_dataset_unref)
