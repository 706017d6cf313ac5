#include "app/widgets/scope-name-label.h"

#define MOST_LINES 4
#define ZERO_WIDTH_SPACE "\u200b"

GtkWidget *
scope_name_label_new (void)
{
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  /* A hyphen that was added at a break would be read as a part of the name. */
  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));
  return g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "wrap", TRUE, "wrap-mode",
                       PANGO_WRAP_WORD_CHAR, "lines", MOST_LINES, "ellipsize", PANGO_ELLIPSIZE_END,
                       "attributes", attributes, NULL);
}

void
scope_name_label_set_name (GtkWidget *label, const char *name)
{
  g_autoptr (GString) text = g_string_new (name);

  g_string_replace (text, "_", "_" ZERO_WIDTH_SPACE, 0);
  gtk_label_set_text (GTK_LABEL (label), text->str);
}
