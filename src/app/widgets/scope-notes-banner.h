#pragma once

#include <adwaita.h>

#include "figure/scope-figure.h"

/* Tells what a figure leaves out, and offers a kind of figure that would do better. It hides when
 * there is nothing to tell. */
#define SCOPE_TYPE_NOTES_BANNER (scope_notes_banner_get_type ())
G_DECLARE_FINAL_TYPE (ScopeNotesBanner, scope_notes_banner, SCOPE, NOTES_BANNER, AdwBin)

/* `told` is a note that is shown elsewhere. Both may be NULL. */
void scope_notes_banner_show (ScopeNotesBanner *self, ScopeFigure *figure, const char *told);

/* The text that it would show. */
char *scope_join_notes (ScopeFigure *figure, const char *told);
