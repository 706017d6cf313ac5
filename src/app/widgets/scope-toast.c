#include "app/widgets/scope-toast.h"

#define OFFER_SECONDS 8

void
scope_toast (AdwToastOverlay *toasts, const char *format, ...)
{
  g_autofree char *markup = NULL;
  va_list args;

  va_start (args, format);
  markup = g_markup_vprintf_escaped (format, args);
  va_end (args);

  adw_toast_overlay_add_toast (toasts, adw_toast_new (markup));
}

void
scope_toast_offer (AdwToastOverlay *toasts,
                   const char *title,
                   const char *label,
                   const char *action)
{
  g_autofree char *markup = g_markup_escape_text (title, -1);

  adw_toast_overlay_add_toast (toasts, g_object_new (ADW_TYPE_TOAST, "title", markup,
                                                     "button-label", label, "action-name", action,
                                                     "timeout", OFFER_SECONDS, NULL));
}
