#pragma once

#include "document/scope-workspace.h"

/* The files that were last used for enrichment in one species, remembered between runs. */
typedef struct
{
  char *species; /* or the name of the first file, if that does not say */
  GStrv annotations;
  char *ontology; /* empty if there was none */
} ScopeKnownAnnotations;

/* Of ScopeKnownAnnotations, the latest first. */
GArray *scope_known_annotations_list (void);

/* The files' names, to show. */
char *scope_known_annotations_dup_names (const ScopeKnownAnnotations *self);

/* Does nothing unless the dataset has local annotation files beside its sets. */
void scope_known_annotations_remember (const ScopeDocument *document, const ScopeDataset *dataset);

/* Adds the species' files as one step of undo, less an ontology if there is one already. */
void scope_known_annotations_use (const char *species, ScopeWorkspace *workspace);
