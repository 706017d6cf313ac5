#pragma once

#include "core/sets/scope-sets.h"

/* One line of an annotation file. Its numbers are of the names in a ScopeAnnotations. */
typedef struct
{
  guint product;
  guint term;
  guint evidence;
  guint species;
  guint line;
  char aspect;          /* C, F or P; or NUL if the file does not say */
  guint8 negated;       /* it says that the product does not have the term */
  guint8 is_of_complex; /* the product is a complex of proteins, and no gene */
} ScopeGeneAnnotation;

/* Which gene products a file gives which terms, as it says so: none is filtered out, inherited or
 * looked up in an ontology. The functions below copy the texts that they are given, and the caller
 * owns the arrays, flags and annotations that they return. */
typedef struct
{
  GArray *items;        /* of ScopeGeneAnnotation, in the order of the file */
  ScopeNames *products; /* their ids */
  ScopeNames *symbols;  /* one for each product, which may be empty or repeat */
  ScopeNames *synonyms; /* one text for each product, with | between its other names */
  ScopeNames *terms;    /* their ids */
  ScopeNames *evidence; /* the codes */
  ScopeNames
      *species; /* as the file calls them, which is mostly by NCBI's number; the first is "" */
  char *species_heading; /* what a condition calls their column; NULL if the file has none */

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

/* A product's id without its database; or NULL if the file has only one name for it, as a map or a
 * collection does. */
const char *scope_annotations_get_bare_id (const ScopeAnnotations *self, guint product);

/* The number of a species, from a cell such as "9606" or "taxon:9606|taxon:1280". The first of
 * several is the product's own. */
guint scope_annotations_intern_species (ScopeAnnotations *self, const char *cell);

/* NCBI's number for the species of the first annotation, or 0. */
guint scope_annotations_get_taxon (const ScopeAnnotations *self);

/* The names of the species that the annotations are of, sorted and borrowed. */
GPtrArray *scope_annotations_list_species (const ScopeAnnotations *self);

/* The annotations of the flagged species alone. The products and terms keep their numbers. */
ScopeAnnotations *scope_annotations_select_species (const ScopeAnnotations *self,
                                                    const gboolean *chosen);

/* Whether an annotation has the evidence ND, by which a curator says that nothing is known. */
gboolean scope_annotations_is_no_data (const ScopeAnnotations *self,
                                       const ScopeGeneAnnotation *annotation);

/* Adds a term of a collection, unless it is there already, and returns its number. */
guint scope_annotations_name_term (ScopeAnnotations *self, const char *id, const char *name);

/* Makes each set a term of a collection, which its members have. */
void scope_annotations_add_sets (ScopeAnnotations *self, const ScopeSets *sets);

/* For each of its evidence codes, whether it is among the first codes and not among the second.
 * Each is a text such as "IDA, IMP", or NULL or empty to ask nothing. */
gboolean *scope_annotations_flag_evidence (const ScopeAnnotations *self,
                                           const char *only,
                                           const char *without);

/* Those of some such codes that are neither GO's nor among its own, and so are likely mistyped:
 * "IAE, XYZ", or NULL if there are none. */
char *scope_annotations_dup_unknown_codes (const ScopeAnnotations *self,
                                           const char *only,
                                           const char *without);

/* GO's namespace for the aspect of an annotation, or NULL. */
const char *scope_aspect_get_namespace (char aspect);
