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

/* What one file or text gave. A reader fills it in, and after that it never changes. */
typedef struct
{
  char *name;          /* the file's, to show */
  char *description;   /* how it was understood: "5 sets, one a column, 2,010 elements" */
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
} ScopeReading;

ScopeReading *scope_reading_new (const char *name);
ScopeReading *scope_reading_ref (ScopeReading *self);
void scope_reading_unref (ScopeReading *self);

/* Both put the file's name, and the line unless it is 0, before the message.
 * Failing returns FALSE, for the caller to pass on. */
void scope_reading_warn (ScopeReading *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
gboolean scope_reading_fail (const ScopeReading *self,
                             guint line,
                             GError **error,
                             int code,
                             const char *format,
                             ...) G_GNUC_PRINTF (5, 6);

/* A warning that also makes the reading unsure. */
void scope_reading_warn_unsure (ScopeReading *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Moves another's warnings here, and its notice if this has none. */
void scope_reading_take_warnings (ScopeReading *self, ScopeReading *other);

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
void scope_reading_warn_of (ScopeReading *self, const ScopeWarningGroup *cases, const char *what);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeWarningGroup, scope_warning_group_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeReading, scope_reading_unref)
