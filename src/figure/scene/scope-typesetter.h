#pragma once

#include <pango/pangocairo.h>

/* These have the same metrics, so a figure's text fits wherever it is opened. */
#define SCOPE_FONT_FAMILIES "Liberation Sans,Arial,Helvetica,sans-serif"

/* In sizes: from one baseline to the next, and from the middle of a line down to its baseline. */
#define SCOPE_LINE_SPACING 1.22
#define SCOPE_BASELINE_DROP 0.35

typedef struct
{
  double size;
  gboolean bold;
} ScopeFont;

/* Measures and draws single lines, without hinting, so that they scale exactly.
 * Except for drawing, it must stay on the thread that made it. */
typedef struct _ScopeTypesetter ScopeTypesetter;

/* Starts to load the list of fonts in the background, for the typesetters that this thread will
 * make. */
void scope_typesetter_prepare (void);

ScopeTypesetter *scope_typesetter_new (void);

/* In any letter case. "Serif", "Sans" and "Monospace" always are. */
gboolean scope_font_is_installed (const char *family);

/* The usual families stand in for one that is NULL or not installed. */
ScopeTypesetter *scope_typesetter_new_with_font (const char *family);
void scope_typesetter_free (ScopeTypesetter *self);

double scope_typesetter_measure (ScopeTypesetter *self, const char *text, ScopeFont font);

/* The least width at which wrapping cuts no word. */
double scope_typesetter_measure_word (ScopeTypesetter *self, const char *text, ScopeFont font);

/* About the least width, from `least` up, at which the text fits in so many lines with no word cut.
 */
double scope_typesetter_measure_wrapped (ScopeTypesetter *self,
                                         const char *text,
                                         ScopeFont font,
                                         double least,
                                         guint max_lines);

/* Whether this is a line that wrapping has ended with an ellipsis. */
gboolean scope_typesetter_has_shortened (ScopeTypesetter *self, const char *line);

/* Breaks between words and after underscores, and hyphenates a word that is longer than a
 * line. What still does not fit gives way to an ellipsis. There is at least one line. */
GStrv scope_typesetter_wrap (ScopeTypesetter *self,
                             const char *text,
                             ScopeFont font,
                             double width,
                             guint max_lines);

/* The same, with all lines but the first shorter by an indent. */
GStrv scope_typesetter_wrap_hanging (ScopeTypesetter *self,
                                     const char *text,
                                     ScopeFont font,
                                     double width,
                                     double indent,
                                     guint max_lines);

/* What a typesetter has measured. Once that is freed, any thread may recall them to another of the
 * same font, which then need not shape those texts. */
typedef struct _ScopeTextWidths ScopeTextWidths;

ScopeTextWidths *scope_typesetter_dup_widths (ScopeTypesetter *self);
void scope_typesetter_recall_widths (ScopeTypesetter *self, ScopeTextWidths *widths);
void scope_text_widths_unref (ScopeTextWidths *widths);

/* Draws from the origin along the x axis. As outlines, glyphs need not start on whole pixels.
 * Several threads may draw at once, if the thread that made the typesetter makes no other use of
 * Pango meanwhile. */
void scope_typesetter_draw (ScopeTypesetter *self,
                            cairo_t *cr,
                            const char *text,
                            ScopeFont font,
                            gboolean as_outlines);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeTypesetter, scope_typesetter_free)
