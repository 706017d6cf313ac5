#include "app/widgets/scope-info-grid.h"

#define MOST_CHARS 42
#define MOST_BRIEF_CHARS 18
#define MOST_LINES 6

struct _ScopeInfoGrid
{
  GtkGrid parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeInfoGrid, scope_info_grid, GTK_TYPE_GRID)

static void
scope_info_grid_class_init (ScopeInfoGridClass *klass)
{
}

static void
scope_info_grid_init (ScopeInfoGrid *self)
{
  gtk_grid_set_row_spacing (GTK_GRID (self), 4);
  gtk_grid_set_column_spacing (GTK_GRID (self), 12);
}

static GtkWidget *
new_label (const char *text, const char *css_class, double xalign)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", xalign, "yalign", 0.0,
                                   "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                   "max-width-chars", MOST_CHARS, "lines", MOST_LINES, "ellipsize",
                                   PANGO_ELLIPSIZE_END, NULL);

  gtk_widget_add_css_class (label, css_class);
  return label;
}

void
scope_info_grid_set_info (ScopeInfoGrid *self, const ScopeInfoList *info)
{
  GtkGrid *grid;
  GtkWidget *child;
  int row = 0;

  g_return_if_fail (SCOPE_IS_INFO_GRID (self));

  grid = GTK_GRID (self);
  while ((child = gtk_widget_get_first_child (GTK_WIDGET (self))) != NULL)
    gtk_grid_remove (grid, child);

  if (info != NULL && info->title != NULL)
    gtk_grid_attach (grid, new_label (info->title, "heading", 0), 0, row++, 2, 1);

  for (guint i = 0; info != NULL && i < info->items->len; i++)
    {
      const ScopeInfoItem *item = &g_array_index (info->items, ScopeInfoItem, i);
      gboolean brief = g_utf8_strlen (item->value, -1) <= MOST_BRIEF_CHARS;
      GtkWidget *label = new_label (item->label, "dim-label", 0);
      GtkWidget *value = new_label (item->value, "numeric", brief ? 1 : 0);

      /* A short value stands whole beside its label, and a long one under it. */
      gtk_widget_set_hexpand (label, TRUE);
      gtk_grid_attach (grid, label, 0, row, brief ? 1 : 2, 1);

      if (brief)
        g_object_set (value, "wrap", FALSE, "ellipsize", PANGO_ELLIPSIZE_NONE, NULL);
      else
        row++;
      gtk_grid_attach (grid, value, brief ? 1 : 0, row++, brief ? 1 : 2, 1);
    }
}
