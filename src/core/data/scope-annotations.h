#pragma once

#include "core/sets/scope-sets.h"

/* One line of an annotation file. Its numbers are of the names in a ScopeAnnotations. */
typedef struct
{
  guint product;
  guint term;
  guint evidence;
  guint line;
  char aspect;    /* C, F or P; or NUL if the file does not say */
  guint8 negated; /* it says that the product does not have the term */
} ScopeGeneAnnotation;

/* Which gene products a file gives which terms, as it says so: none is filtered out, inherited or
 * looked up in an ontology. */
typedef struct
{
  GArray *items;        /* of ScopeGeneAnnotation, in the order of the file */
  ScopeNames *products; /* their ids */
  ScopeNames *symbols;  /* one for each product, which may be empty or repeat */
  ScopeNames *synonyms; /* one text for each product, with | between its other names */
  ScopeNames *terms;    /* their ids */
  ScopeNames *evidence; /* the codes */
  guint taxon;          /* NCBI's number for the species of the first annotation, or 0 */

  /* A collection of gene sets names its own terms, which need no ontology. Otherwise NULL. */
  ScopeNames *term_names;
} ScopeAnnotations;

ScopeAnnotations *scope_annotations_new (void);
void scope_annotations_free (ScopeAnnotations *self);

/* The number of a product, which is added with this symbol and these synonyms if it is new. */
guint scope_annotations_intern_product (ScopeAnnotations *self,
                                        const char *id,
                                        const char *symbol,
                                        const char *synonyms);

/* Adds a term of a collection, unless it is there already, and returns its number. */
guint scope_annotations_name_term (ScopeAnnotations *self, const char *id, const char *name);

/* Makes each set a term of a collection, which its members have. */
void scope_annotations_add_sets (ScopeAnnotations *self, const ScopeSets *sets);

/* For each of its evidence codes, whether it is among the first codes and not among the second.
 * Each is a text such as "IDA, IMP", or NULL or empty to ask nothing. */
gboolean *scope_annotations_flag_evidence (const ScopeAnnotations *self,
                                           const char *only,
                                           const char *without);

/* GO's namespace for the aspect of an annotation, or NULL. */
const char *scope_aspect_get_namespace (char aspect);
