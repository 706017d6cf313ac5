#pragma once

#include <adwaita.h>

#include "document/scope-document.h"

/* Asks for an ontology and the scores to paint on it. Emits "confirmed" with a ScopeDocument. */
#define SCOPE_TYPE_MODELS_DIALOG (scope_models_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ScopeModelsDialog, scope_models_dialog, SCOPE, MODELS_DIALOG, AdwWindow)

/* It starts from a copy of the document, or from nothing. */
GtkWindow *scope_models_dialog_new (GtkWindow *parent, const ScopeDocument *document);
