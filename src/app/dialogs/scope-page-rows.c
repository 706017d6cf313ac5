#include "app/dialogs/scope-page-rows.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-setting-row.h"
#include "figure/scene/scope-page.h"

typedef struct
{
  const char *title;
  double width_mm;
  double height_mm;
  double font_size_pt;
} Preset;

/* The columns are those of Nature. A4 leaves a margin of 15 mm, and the slide is 16 by 9. */
static const Preset presets[] = {
  { N_ ("Automatic"), 0, 0, SCOPE_USUAL_FONT_SIZE },
  { N_ ("One column"), 89, 247, SCOPE_USUAL_FONT_SIZE },
  { N_ ("1½ columns"), 120, 247, SCOPE_USUAL_FONT_SIZE },
  { N_ ("Two columns"), 183, 247, SCOPE_USUAL_FONT_SIZE },
  { N_ ("A4, in margins"), 180, 267, SCOPE_USUAL_FONT_SIZE },
  { N_ ("Slide"), 338, 190, 12 },
};

/* The position of the choice that stands for any other size. */
#define CUSTOM G_N_ELEMENTS (presets)

static guint
find_preset (ScopeSettings *export)
{
  for (guint i = 0; i < G_N_ELEMENTS (presets); i++)
    if (presets[i].width_mm == scope_settings_get_double (export, "width") &&
        presets[i].height_mm == scope_settings_get_double (export, "height"))
      return i;
  return CUSTOM;
}

static void
show_preset (AdwComboRow *row, GParamSpec *pspec, ScopeSettings *export)
{
  adw_combo_row_set_selected (row, find_preset (export));
}

/* A type size of the user's own is kept, unless the new page is made for another. */
static void
apply_preset (ScopeSettings *export, GParamSpec *pspec, AdwComboRow *row)
{
  guint chosen = adw_combo_row_get_selected (row);
  guint old = find_preset (export);
  double font_size = scope_settings_get_double (export, "font-size");

  if (chosen >= CUSTOM || chosen == old)
    return;

  if (presets[chosen].font_size_pt !=
      (old != CUSTOM ? presets[old].font_size_pt : SCOPE_USUAL_FONT_SIZE))
    font_size = presets[chosen].font_size_pt;
  g_object_set (export, "width", presets[chosen].width_mm, "height", presets[chosen].height_mm,
                "font-size", font_size, NULL);
}

static GtkWidget *
new_preset_row (ScopeSettings *export)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);
  AdwComboRow *row = g_object_new (ADW_TYPE_COMBO_ROW, "title", _ ("Page"), NULL);

  for (guint i = 0; i < G_N_ELEMENTS (presets); i++)
    gtk_string_list_append (titles, _ (presets[i].title));
  gtk_string_list_append (titles, _ ("Custom"));
  adw_combo_row_set_model (row, G_LIST_MODEL (titles));
  show_preset (row, NULL, export);

  g_signal_connect_object (row, "notify::selected", G_CALLBACK (apply_preset), export,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (export, "notify::width", G_CALLBACK (show_preset), row,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (export, "notify::height", G_CALLBACK (show_preset), row,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (row);
}

static GtkWidget *
new_number_row (ScopeSettings *export, const char *setting, const char *unit)
{
  GtkWidget *row = scope_setting_row_new (export, setting);

  adw_action_row_set_subtitle (ADW_ACTION_ROW (row), unit);
  return row;
}

void
scope_page_rows_add_size (GtkListBox *list, ScopeSettings *export)
{
  gtk_list_box_append (list, new_preset_row (export));
  gtk_list_box_append (list, new_number_row (export, "width", _ ("Millimetres")));
  gtk_list_box_append (list, new_number_row (export, "height", _ ("Millimetres, at most")));
}

static void
on_title_changed (ScopeSettings *export, GtkEditable *row)
{
  g_autofree char *title = g_strstrip (g_strdup (gtk_editable_get_text (row)));

  g_object_set (export, "title", *title != '\0' ? title : NULL, NULL);
}

/* Unlike the usual row for a text, it takes effect at each key. */
static GtkWidget *
new_title_row (ScopeSettings *export)
{
  const char *title = scope_settings_get_string (export, "title");
  GtkWidget *row = g_object_new (ADW_TYPE_ENTRY_ROW, "title", _ ("Title"), "text",
                                 title != NULL ? title : "", "activates-default", TRUE, NULL);

  g_signal_connect_object (row, "changed", G_CALLBACK (on_title_changed), export,
                           G_CONNECT_SWAPPED);
  return row;
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return g_utf8_collate (*(const char *const *) a, *(const char *const *) b);
}

/* A document may name a font that is not installed here, and keeps it. */
static GtkWidget *
new_font_row (ScopeSettings *export, PangoContext *context)
{
  const char *current = scope_settings_get_string (export, "font");
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autofree PangoFontFamily **families = NULL;
  int n_families;

  pango_context_list_families (context, &families, &n_families);
  for (int i = 0; i < n_families; i++)
    g_ptr_array_add (names, (gpointer) pango_font_family_get_name (families[i]));
  if (current != NULL && !g_ptr_array_find_with_equal_func (names, current, g_str_equal, NULL))
    g_ptr_array_add (names, (gpointer) current);

  g_ptr_array_sort (names, compare_names);
  return scope_setting_row_new_with_options (export, "font", _ ("Default"), names, NULL);
}

void
scope_page_rows_add_text (GtkListBox *list, ScopeSettings *export)
{
  gtk_list_box_append (list, new_title_row (export));
  gtk_list_box_append (list,
                       new_font_row (export, gtk_widget_get_pango_context (GTK_WIDGET (list))));
  gtk_list_box_append (list, new_number_row (export, "font-size", _ ("Points")));
}
