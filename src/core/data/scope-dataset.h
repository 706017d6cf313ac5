#pragma once

#include "core/data/scope-elements.h"
#include "core/data/scope-reading.h"
#include "core/evaluation/scope-evaluation.h"
#include "core/sets/scope-universe.h"

/* What became of one input. */
typedef struct
{
  guint id;
  char *name;
  ScopeRole role;
  const char *read_as; /* NULL if nothing could be read */
  gboolean unsure;
  char *description; /* "5 sets, one a column, 2,010 elements", or NULL */
  char *cut_offs;    /* those that its rows have passed, such as "padj < 0.05"; or NULL */
  GError *error;     /* why it is left out, or why an earlier reading stands in; or NULL */

  /* Its sets are these of the dataset. */
  guint first_set;
  guint n_sets;

  /* From each set's key within the input to its key in the dataset, for those that it has now and
   * those that it had before. */
  GHashTable *keys;
} ScopeDatasetInput;

/* The annotations of one input. In an enrichment, each has its own population and correction. */
typedef struct
{
  char *name; /* no two are equal */
  const ScopeAnnotations *annotations;
} ScopeCollection;

/* All that the figures are made of, assembled from the readings of some inputs. It never changes.
 * All that the functions below find in it is borrowed, and none of them accepts NULL. */
typedef struct
{
  char *name;        /* to show */
  char *description; /* how it was understood */
  char *notice; /* the cut-offs, and what the files ask to be said with every figure; or NULL */
  ScopeDiagnostics *diagnostics;
  GArray *inputs; /* of ScopeDatasetInput, in the order of the document */

  /* Each of these may be NULL or empty. */
  ScopeSets *sets;
  ScopeElements *elements; /* of the sets, and NULL only if they are */
  const ScopeAttributes *attributes;
  const ScopeOntology *ontology;
  GArray *collections; /* of ScopeCollection, in the order of their names */
  GArray *columns;     /* of ScopeTermColumn; no two share a name, and one at most is importance */
  ScopeEvaluation *evaluation;
  GPtrArray *model_names; /* of char *, one for each model of the evaluation; no two are equal */

  ScopeUniverse *tested;   /* the genes that all whole tables of expression have tested; or NULL */
  ScopeUniverse *universe; /* or NULL */
  GError *universe_error;  /* why what was given for it is refused, or NULL */
  char *why_no_universe;   /* a sentence, if a table might have given one; or NULL */

  gboolean is_annotation; /* the elements are gene products, and the sets their terms */
  gboolean has_own_sets;  /* they are not all taken out of the ontology */
  gboolean has_versions;  /* some ids differ only by a version, or are merged as if they might */
  gboolean has_places;    /* some elements are intervals or variants on chromosomes */
  guint n_loose;          /* elements in no set */

  /* What is worked out from the rest when it is first needed, and kept for any thread. */
  GData *cache;

  /*< private >*/
  gpointer owner; /* of what is constant above, and of the columns' values; or NULL */
  GDestroyNotify release_owner;
} ScopeDataset;

ScopeDataset *scope_dataset_new (void);
ScopeDataset *scope_dataset_ref (ScopeDataset *self);
void scope_dataset_unref (ScopeDataset *self);

/* Whether it has neither sets nor an ontology, and so no figure. */
gboolean scope_dataset_is_empty (const ScopeDataset *self);

/* NULL if it was not assembled from an input with that id. */
const ScopeDatasetInput *scope_dataset_find_input (const ScopeDataset *self, guint id);

static inline const ScopeCollection *
scope_dataset_get_collection (const ScopeDataset *self, guint index)
{
  return &g_array_index (self->collections, ScopeCollection, index);
}

/* Adds annotations under a name, which gets a number if it is taken. They must outlive it. */
void scope_dataset_add_collection (ScopeDataset *self,
                                   const char *name,
                                   const ScopeAnnotations *annotations);

/* The genes that a study is drawn from: the universe if that names its elements, or else those that
 * some tables tested; or NULL. */
const ScopeUniverse *scope_dataset_get_background (const ScopeDataset *self);

/* The error of the first input that has one, or NULL. */
const GError *scope_dataset_get_error (const ScopeDataset *self);

/* The column that is the terms' importance, or NULL. */
const ScopeTermColumn *scope_dataset_get_importance (const ScopeDataset *self);

/* How many columns are neither importance nor spare. */
guint scope_dataset_count_scores (const ScopeDataset *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDataset, scope_dataset_unref)
