#pragma once

#include <adwaita.h>

#include "core/data/scope-dataset.h"

/* Asks for annotations and an ontology: those used before, other files, or where to download them.
 */
#define SCOPE_TYPE_ANNOTATION_PROMPT (scope_annotation_prompt_get_type ())
G_DECLARE_FINAL_TYPE (ScopeAnnotationPrompt,
                      scope_annotation_prompt,
                      SCOPE,
                      ANNOTATION_PROMPT,
                      AdwBin)

/* It asks only for what the dataset lacks. */
GtkWidget *scope_annotation_prompt_new (const ScopeDataset *dataset);
