#include "app/dialogs/scope-sets-dialog.h"

#include "config.h"
#include "figure/scope-palette.h"

struct _ScopeSetsDialog
{
  AdwWindow parent_instance;

  GtkStringList *names;
  AdwComboRow *set_row;
  GtkEditable *name_row;
  GtkColorChooser *color_button;
  GtkWidget *combine_group;
  AdwComboRow *operation_row;
  AdwComboRow *other_row;

  ScopeSets *sets;
  ScopeWorkspace *workspace;
  ScopeColor color; /* 0 until one is chosen */
};

G_DEFINE_FINAL_TYPE (ScopeSetsDialog, scope_sets_dialog, ADW_TYPE_WINDOW)

static const ScopeSet *
get_set (ScopeSetsDialog *self, AdwComboRow *row)
{
  return scope_sets_get (self->sets, adw_combo_row_get_selected (row));
}

static void
show_set (ScopeSetsDialog *self)
{
  ScopeColor color;

  if (self->sets == NULL || adw_combo_row_get_selected (self->set_row) == GTK_INVALID_LIST_POSITION)
    return;

  color = scope_palette_get_set_color (SCOPE_PALETTE_RAINBOW, get_set (self, self->set_row));
  self->color = 0;
  gtk_editable_set_text (self->name_row, get_set (self, self->set_row)->name);
  gtk_color_chooser_set_rgba (self->color_button,
                              &(GdkRGBA){ (float) scope_color_get (color, 0),
                                          (float) scope_color_get (color, 1),
                                          (float) scope_color_get (color, 2), 1 });
}

static void
on_color_set (ScopeSetsDialog *self)
{
  GdkRGBA color;

  gtk_color_chooser_get_rgba (self->color_button, &color);
  self->color = scope_color_new (color.red, color.green, color.blue, 1);
}

static void
on_confirm_clicked (ScopeSetsDialog *self)
{
  /* The template lists the operations in the order of their enumeration, after "None". */
  guint operation = adw_combo_row_get_selected (self->operation_row);
  const ScopeSet *set = get_set (self, self->set_row);
  const ScopeSet *other = get_set (self, self->other_row);
  g_autofree char *name = g_strstrip (g_strdup (gtk_editable_get_text (self->name_row)));
  g_autofree char *color = g_strdup_printf ("#%06x", self->color >> 8);

  scope_workspace_begin_step (self->workspace);
  if (*name != '\0' && !g_str_equal (name, set->name))
    scope_workspace_add_edit (self->workspace,
                              &(ScopeEdit){ SCOPE_EDIT_RENAME, set->key, NULL, name });
  if (self->color != 0)
    scope_workspace_add_edit (self->workspace,
                              &(ScopeEdit){ SCOPE_EDIT_COLOR, set->key, NULL, color });

  if (operation > 0)
    {
      ScopeEditKind kind = SCOPE_EDIT_UNION + operation - 1;
      g_autofree char *value = g_strconcat (*name != '\0' ? name : set->name,
                                            scope_edit_kind_get_sign (kind), other->name, NULL);

      scope_workspace_add_edit (self->workspace, &(ScopeEdit){ kind, set->key, other->key, value });
    }

  scope_workspace_end_step (self->workspace);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
scope_sets_dialog_dispose (GObject *object)
{
  g_clear_pointer (&SCOPE_SETS_DIALOG (object)->sets, scope_sets_unref);
  g_clear_object (&SCOPE_SETS_DIALOG (object)->workspace);

  G_OBJECT_CLASS (scope_sets_dialog_parent_class)->dispose (object);
}

static void
scope_sets_dialog_class_init (ScopeSetsDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_sets_dialog_dispose;

  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "sets-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeSetsDialog, names);
  gtk_widget_class_bind_template_child (widget_class, ScopeSetsDialog, set_row);
  gtk_widget_class_bind_template_child (widget_class, ScopeSetsDialog, name_row);
  gtk_widget_class_bind_template_child (widget_class, ScopeSetsDialog, color_button);
  gtk_widget_class_bind_template_child (widget_class, ScopeSetsDialog, combine_group);
  gtk_widget_class_bind_template_child (widget_class, ScopeSetsDialog, operation_row);
  gtk_widget_class_bind_template_child (widget_class, ScopeSetsDialog, other_row);
  gtk_widget_class_bind_template_callback (widget_class, show_set);
  gtk_widget_class_bind_template_callback (widget_class, on_color_set);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm_clicked);
}

static void
scope_sets_dialog_init (ScopeSetsDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWindow *
scope_sets_dialog_new (GtkWindow *parent, ScopeSets *sets, ScopeWorkspace *workspace)
{
  ScopeSetsDialog *self = g_object_new (SCOPE_TYPE_SETS_DIALOG, "transient-for", parent, NULL);
  g_autofree const char **names = g_new0 (const char *, scope_sets_get_count (sets) + 1);

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    names[s] = scope_sets_get (sets, s)->name;

  self->sets = scope_sets_ref (sets);
  self->workspace = g_object_ref (workspace);
  gtk_string_list_splice (self->names, 0, 0, names);
  adw_combo_row_set_selected (self->other_row, MIN (1, scope_sets_get_count (sets) - 1));
  gtk_widget_set_visible (self->combine_group, scope_sets_have_members (sets));
  show_set (self);
  return GTK_WINDOW (self);
}
