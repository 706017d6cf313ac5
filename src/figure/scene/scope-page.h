#pragma once

#include <glib.h>

#define SCOPE_PT_PER_MM (72 / 25.4)

/* The smallest type that journals accept, in points. */
#define SCOPE_USUAL_FONT_SIZE 6.0

/* The space that a figure is arranged for. Lengths are in points, or on a screen in its pixels. */
typedef struct
{
  double width;      /* 0 lets the figure choose one that prints well */
  double height;     /* on paper the most that it may take; 0 for as much as it needs */
  double font_size;  /* the smallest type */
  const char *font;  /* a family, or NULL for the usual one */
  const char *title; /* or NULL */

  /* A screen is to be filled. What is too large for it scrolls, and is neither shrunk nor cut into
   * pages. */
  gboolean is_screen;

  /* A part is to be cut from the figure, which must therefore have the same shape on any page. */
  gboolean is_cropped;
} ScopePage;

ScopePage scope_page_default (void);
gboolean scope_page_equal (const ScopePage *a, const ScopePage *b);

/* The size of names and headers that have room: a step above the smallest type. */
double scope_page_get_text_size (const ScopePage *self);

/* The blank edge on each side. */
double scope_page_get_margin (const ScopePage *self);

/* The width between the margins. If the page has no width, it is that of two journal columns. */
double scope_page_get_inner_width (const ScopePage *self);
