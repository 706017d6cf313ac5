#include "app/panels/scope-set-list.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-index-model.h"
#include "app/widgets/scope-name-label.h"
#include "config.h"
#include "core/util/scope-format.h"
#include "figure/scope-set-settings.h"

struct _ScopeSetList
{
  GtkBox parent_instance;

  GtkEditable *search;
  GtkWidget *edit_button;

  gboolean of_columns;
  const ScopeKind *kind;
  ScopeDataset *dataset;

  ScopeIndexModel *model;
  GSignalGroup *settings_signals;
  ScopeSettings *settings;
  ScopeSets *sets;
  gboolean *chosen;
  GArray *found;   /* of guint: the sets that the search lets through */
  GPtrArray *rows; /* the list items that are bound */
};

G_DEFINE_FINAL_TYPE (ScopeSetList, scope_set_list, GTK_TYPE_BOX)

static guint chosen_signal;

static guint
get_set (ScopeSetList *self, GtkListItem *row)
{
  return g_array_index (self->found, guint, gtk_list_item_get_position (row));
}

static GtkCheckButton *
get_check (GtkListItem *row)
{
  return GTK_CHECK_BUTTON (gtk_list_item_get_child (row));
}

static gboolean *
copy_choice (ScopeSetList *self)
{
  return g_memdup2 (self->chosen, scope_sets_get_count (self->sets) * sizeof *self->chosen);
}

static void
on_toggled (GtkCheckButton *check, GtkListItem *row)
{
  ScopeSetList *self = SCOPE_SET_LIST (
      gtk_widget_get_ancestor (GTK_WIDGET (check), SCOPE_TYPE_SET_LIST));
  g_autofree gboolean *choice = NULL;

  if (self == NULL || self->chosen[get_set (self, row)] == gtk_check_button_get_active (check))
    return;

  choice = copy_choice (self);
  choice[get_set (self, row)] = gtk_check_button_get_active (check);
  g_signal_emit (self, chosen_signal, 0, choice);
}

static void
tick_found (GtkWidget *widget, const char *action, GVariant *ticked)
{
  ScopeSetList *self = SCOPE_SET_LIST (widget);
  g_autofree gboolean *choice = copy_choice (self);

  for (guint i = 0; i < self->found->len; i++)
    choice[g_array_index (self->found, guint, i)] = g_variant_get_boolean (ticked);
  g_signal_emit (self, chosen_signal, 0, choice);
}

static void
on_activate (ScopeSetList *self, guint position)
{
  g_autofree gboolean *choice = copy_choice (self);

  choice[g_array_index (self->found, guint, position)] ^= TRUE;
  g_signal_emit (self, chosen_signal, 0, choice);
}

static void
on_setup (ScopeSetList *self, GtkListItem *row)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *check = g_object_new (GTK_TYPE_CHECK_BUTTON, "child", box, "focusable", FALSE, NULL);
  GtkWidget *size = gtk_label_new (NULL);

  gtk_box_append (GTK_BOX (box), scope_name_label_new ());
  gtk_box_append (GTK_BOX (box), size);
  gtk_widget_set_margin_start (box, 4);
  gtk_widget_add_css_class (size, "dim-label");
  gtk_widget_add_css_class (size, "numeric");

  g_signal_connect (check, "toggled", G_CALLBACK (on_toggled), row);
  gtk_list_item_set_child (row, check);
}

static void
on_bind (ScopeSetList *self, GtkListItem *row)
{
  const ScopeSet *set = scope_sets_get (self->sets, get_set (self, row));
  GtkWidget *box = gtk_check_button_get_child (get_check (row));

  scope_name_label_set_name (gtk_widget_get_first_child (box), set->name);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (box)),
                      scope_format_size (set->size).text);
  gtk_widget_set_tooltip_text (box, set->name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (get_check (row)), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  set->name, -1);
  gtk_check_button_set_active (get_check (row), self->chosen[get_set (self, row)]);
  g_ptr_array_add (self->rows, row);
}

static void
on_unbind (ScopeSetList *self, GtkListItem *row)
{
  g_ptr_array_remove_fast (self->rows, row);
}

static void
on_search_changed (ScopeSetList *self)
{
  g_autofree char *folded = g_utf8_casefold (gtk_editable_get_text (self->search), -1);

  scope_index_model_reset (self->model, 0);
  g_array_set_size (self->found, 0);

  for (guint s = 0; self->sets != NULL && s < scope_sets_get_count (self->sets); s++)
    if (scope_name_matches (scope_sets_get (self->sets, s)->name, folded))
      g_array_append_val (self->found, s);

  scope_index_model_reset (self->model, self->found->len);
}

static void
update_ticks (ScopeSetList *self)
{
  g_autoptr (ScopeSettings) settings = scope_kind_dup_fitting_settings (self->kind, self->settings,
                                                                        self->dataset);

  g_free (self->chosen);
  self->chosen = self->of_columns
                     ? self->kind->element_list->choose (settings, self->dataset, self->sets, NULL)
                     : scope_set_settings_choose (settings, self->sets, NULL);
  if (self->chosen == NULL)
    self->chosen = g_new0 (gboolean, scope_sets_get_count (self->sets));

  for (guint i = 0; i < self->rows->len; i++)
    gtk_check_button_set_active (get_check (self->rows->pdata[i]),
                                 self->chosen[get_set (self, self->rows->pdata[i])]);
}

static void
scope_set_list_finalize (GObject *object)
{
  ScopeSetList *self = SCOPE_SET_LIST (object);

  g_object_unref (self->settings_signals);
  g_clear_object (&self->settings);
  g_clear_pointer (&self->sets, scope_sets_unref);
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  g_free (self->chosen);
  g_array_unref (self->found);
  g_ptr_array_unref (self->rows);

  G_OBJECT_CLASS (scope_set_list_parent_class)->finalize (object);
}

static void
scope_set_list_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  ScopeSetList *self = SCOPE_SET_LIST (object);

  self->of_columns = g_value_get_boolean (value);
  if (!self->of_columns)
    return;

  gtk_widget_set_visible (self->edit_button, FALSE);
  g_object_set (self->search, "placeholder-text", _ ("Search columns"), NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->search), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Search columns"), -1);
}

static void
scope_set_list_class_init (ScopeSetListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = scope_set_list_finalize;
  G_OBJECT_CLASS (klass)->set_property = scope_set_list_set_property;
  g_object_class_install_property (G_OBJECT_CLASS (klass), 1,
                                   g_param_spec_boolean ("of-columns", NULL, NULL, FALSE,
                                                         G_PARAM_WRITABLE |
                                                             G_PARAM_STATIC_STRINGS));
  chosen_signal = g_signal_new ("chosen", SCOPE_TYPE_SET_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);

  g_type_ensure (SCOPE_TYPE_INDEX_MODEL);
  gtk_widget_class_install_action (widget_class, "sets.tick", "b", tick_found);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "set-list.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeSetList, search);
  gtk_widget_class_bind_template_child (widget_class, ScopeSetList, model);
  gtk_widget_class_bind_template_child (widget_class, ScopeSetList, edit_button);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_setup);
  gtk_widget_class_bind_template_callback (widget_class, on_bind);
  gtk_widget_class_bind_template_callback (widget_class, on_unbind);
}

static void
scope_set_list_init (ScopeSetList *self)
{
  self->found = g_array_new (FALSE, FALSE, sizeof (guint));
  self->rows = g_ptr_array_new ();
  self->settings_signals = g_signal_group_new (SCOPE_TYPE_SETTINGS);
  g_signal_group_connect_swapped (self->settings_signals, "notify", G_CALLBACK (update_ticks),
                                  self);
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
scope_set_list_set_view (ScopeSetList *self, ScopeView *view)
{
  ScopeSets *sets = scope_view_get_dataset (view)->sets;
  gboolean other_sets = scope_view_get_dataset (view) != self->dataset;
  ScopeSettings *settings = scope_view_get_settings (view);
  const ScopeKind *kind = scope_view_get_kind (view);
  gboolean of_sets = self->of_columns
                         ? kind->element_list != NULL &&
                               kind->element_list->is_offered (scope_view_get_dataset (view),
                                                               settings)
                         : SCOPE_IS_SET_SETTINGS (settings);

  gtk_widget_set_visible (GTK_WIDGET (self), of_sets);
  if (!of_sets)
    return;

  if (other_sets)
    {
      scope_index_model_reset (self->model, 0);
      g_clear_pointer (&self->sets, scope_sets_unref);
      g_clear_pointer (&self->dataset, scope_dataset_unref);
      self->dataset = scope_dataset_ref (scope_view_get_dataset (view));
      self->sets = self->of_columns ? scope_sets_transpose (sets) : scope_sets_ref (sets);
    }

  self->kind = kind;
  g_signal_group_set_target (self->settings_signals, settings);
  g_set_object (&self->settings, settings);
  update_ticks (self);

  if (other_sets)
    on_search_changed (self);
}

const ScopeSets *
scope_set_list_get_sets (ScopeSetList *self)
{
  return self->sets;
}
