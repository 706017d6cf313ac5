#include "figure/scene/scope-page.h"

#define USUAL_WIDTH (180 * SCOPE_PT_PER_MM)

ScopePage
scope_page_default (void)
{
  return (ScopePage){ .font_size = SCOPE_USUAL_FONT_SIZE };
}

gboolean
scope_page_equal (const ScopePage *a, const ScopePage *b)
{
  return a->width == b->width && a->height == b->height && a->font_size == b->font_size &&
         g_strcmp0 (a->font, b->font) == 0 && g_strcmp0 (a->title, b->title) == 0 &&
         a->is_screen == b->is_screen && a->is_cropped == b->is_cropped;
}

double
scope_page_get_text_size (const ScopePage *self)
{
  return self->font_size * 7 / 6;
}

double
scope_page_get_margin (const ScopePage *self)
{
  return self->is_screen ? self->font_size : self->font_size / 2;
}

double
scope_page_get_inner_width (const ScopePage *self)
{
  double width = self->width > 0 ? self->width : USUAL_WIDTH;

  return MAX (width - 2 * scope_page_get_margin (self), self->font_size);
}
