#include "core/data/scope-annotations.h"

ScopeAnnotations *
scope_annotations_new (void)
{
  ScopeAnnotations *self = g_new (ScopeAnnotations, 1);

  self->items = g_array_new (FALSE, FALSE, sizeof (ScopeGeneAnnotation));
  self->products = scope_names_new ();
  self->symbols = scope_names_new ();
  self->terms = scope_names_new ();
  self->evidence = scope_names_new ();
  return self;
}

void
scope_annotations_free (ScopeAnnotations *self)
{
  g_array_unref (self->items);
  scope_names_unref (self->products);
  scope_names_unref (self->symbols);
  scope_names_unref (self->terms);
  scope_names_unref (self->evidence);
  g_free (self);
}

guint
scope_annotations_intern_product (ScopeAnnotations *self, const char *id, const char *symbol)
{
  guint product = scope_names_intern (self->products, id);

  if (product == scope_names_get_count (self->symbols))
    scope_names_append (self->symbols, symbol);
  return product;
}
