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

  /* What has been chosen for each set so far. */
  GPtrArray *new_names; /* NULL where none has been typed */
  ScopeColor *colors;   /* 0 where none has been chosen */
};

G_DEFINE_FINAL_TYPE (ScopeSetsDialog, scope_sets_dialog, ADW_TYPE_WINDOW)

static const char *
get_name (ScopeSetsDialog *self, guint set)
{
  const char *name = self->new_names->pdata[set];

  return name != NULL && *name != '\0' ? name : scope_sets_get (self->sets, set)->name;
}

static void
show_set (ScopeSetsDialog *self)
{
  guint set = adw_combo_row_get_selected (self->set_row);
  g_autofree char *name = NULL;
  ScopeColor color;

  if (self->sets == NULL || set == GTK_INVALID_LIST_POSITION)
    return;

  color = self->colors[set] != 0 ? self->colors[set]
                                 : scope_palette_get_set_color (SCOPE_PALETTE_RAINBOW,
                                                                scope_sets_get (self->sets, set));
  name = g_strdup (get_name (self, set));
  gtk_editable_set_text (self->name_row, name);
  gtk_color_chooser_set_rgba (self->color_button,
                              &(GdkRGBA){ (float) scope_color_get (color, 0),
                                          (float) scope_color_get (color, 1),
                                          (float) scope_color_get (color, 2), 1 });
}

static void
on_name_changed (ScopeSetsDialog *self)
{
  gpointer *name = &self->new_names->pdata[adw_combo_row_get_selected (self->set_row)];

  g_free (*name);
  *name = g_strstrip (g_strdup (gtk_editable_get_text (self->name_row)));
}

static void
on_color_set (ScopeSetsDialog *self)
{
  GdkRGBA color;

  gtk_color_chooser_get_rgba (self->color_button, &color);
  self->colors[adw_combo_row_get_selected (self->set_row)] =
      scope_color_new (color.red, color.green, color.blue, 1);
}

static void
restyle (ScopeSetsDialog *self, guint index)
{
  const ScopeSet *set = scope_sets_get (self->sets, index);
  g_autofree char *name = g_strdup (get_name (self, index));
  g_autofree char *color = g_strdup_printf ("#%06x", self->colors[index] >> 8);

  if (!g_str_equal (name, set->name))
    scope_workspace_add_edit (self->workspace,
                              &(ScopeEdit){ SCOPE_EDIT_RENAME, set->key, NULL, name });
  if (self->colors[index] != 0)
    scope_workspace_add_edit (self->workspace,
                              &(ScopeEdit){ SCOPE_EDIT_COLOR, set->key, NULL, color });
}

static void
combine (ScopeSetsDialog *self, ScopeEditKind kind)
{
  guint set = adw_combo_row_get_selected (self->set_row);
  guint other = adw_combo_row_get_selected (self->other_row);
  g_autofree char *value = g_strconcat (get_name (self, set), scope_edit_kind_get_sign (kind),
                                        get_name (self, other), NULL);

  scope_workspace_add_edit (self->workspace,
                            &(ScopeEdit){ kind, scope_sets_get (self->sets, set)->key,
                                          scope_sets_get (self->sets, other)->key, value });
}

static void
on_confirm_clicked (ScopeSetsDialog *self)
{
  /* The template lists the operations in the order of their enumeration, after "None". */
  guint operation = adw_combo_row_get_selected (self->operation_row);

  scope_workspace_begin_step (self->workspace);
  for (guint s = 0; s < scope_sets_get_count (self->sets); s++)
    restyle (self, s);
  if (operation > 0)
    combine (self, SCOPE_EDIT_UNION + operation - 1);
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
scope_sets_dialog_finalize (GObject *object)
{
  g_ptr_array_unref (SCOPE_SETS_DIALOG (object)->new_names);
  g_free (SCOPE_SETS_DIALOG (object)->colors);

  G_OBJECT_CLASS (scope_sets_dialog_parent_class)->finalize (object);
}

static void
scope_sets_dialog_class_init (ScopeSetsDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_sets_dialog_dispose;
  G_OBJECT_CLASS (klass)->finalize = scope_sets_dialog_finalize;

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
  gtk_widget_class_bind_template_callback (widget_class, on_name_changed);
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
  ScopeSetsDialog *self;
  g_autofree const char **names = NULL;

  g_return_val_if_fail (sets != NULL && workspace != NULL, NULL);

  self = g_object_new (SCOPE_TYPE_SETS_DIALOG, "transient-for", parent, NULL);
  names = g_new0 (const char *, scope_sets_get_count (sets) + 1);
  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    names[s] = scope_sets_get (sets, s)->name;

  self->sets = scope_sets_ref (sets);
  self->workspace = g_object_ref (workspace);
  self->new_names = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_set_size (self->new_names, (int) scope_sets_get_count (sets));
  self->colors = g_new0 (ScopeColor, scope_sets_get_count (sets));
  gtk_string_list_splice (self->names, 0, 0, names);
  adw_combo_row_set_selected (self->other_row, MIN (1, scope_sets_get_count (sets) - 1));
  gtk_widget_set_visible (self->combine_group, scope_sets_have_members (sets));
  show_set (self);
  return GTK_WINDOW (self);
}
