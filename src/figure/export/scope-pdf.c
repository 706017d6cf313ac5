#include "figure/export/scope-pdf.h"

#include <cairo-pdf.h>
#include <gio/gio.h>
#include <glib/gi18n.h>

static cairo_status_t
append_bytes (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

GBytes *
scope_pdf_write (const ScopePagination *sheets, gboolean transparent, GError **error)
{
  ScopePoint first = scope_pagination_get_size (sheets, 0);
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  g_autoptr (cairo_surface_t) surface = cairo_pdf_surface_create_for_stream (append_bytes, bytes,
                                                                             first.x, first.y);
  g_autoptr (cairo_t) cr = cairo_create (surface);
  cairo_status_t status;

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Setscope");

  /* Cairo would write the present time, and no two files would have the same bytes. */
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE, "");

  for (guint sheet = 0; sheet < scope_pagination_get_count (sheets); sheet++)
    {
      ScopePoint size = scope_pagination_get_size (sheets, sheet);

      cairo_pdf_surface_set_size (surface, size.x, size.y);
      cairo_set_source_rgb (cr, 1, 1, 1);
      if (!transparent)
        cairo_paint (cr);
      scope_pagination_paint (sheets, sheet, cr, SCOPE_MEDIUM_VECTORS);
      cairo_show_page (cr);
    }

  status = cairo_status (cr);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);

  if (status != CAIRO_STATUS_SUCCESS)
    {
      g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("The PDF could not be made: %s"),
                   cairo_status_to_string (status));
      return NULL;
    }

  return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
}
