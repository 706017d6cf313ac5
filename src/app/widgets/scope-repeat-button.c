#include "app/widgets/scope-repeat-button.h"

#define FIRST_DELAY_MS 400
#define NEXT_DELAY_MS 140

struct _ScopeRepeatButton
{
  GtkButton parent_instance;

  guint repeat_source;
  gboolean repeated;
};

G_DEFINE_FINAL_TYPE (ScopeRepeatButton, scope_repeat_button, GTK_TYPE_BUTTON)

static gboolean
on_repeat (gpointer data)
{
  ScopeRepeatButton *self = data;

  self->repeated = TRUE;
  self->repeat_source = g_timeout_add (NEXT_DELAY_MS, on_repeat, self);
  gtk_widget_activate_action (GTK_WIDGET (self),
                              gtk_actionable_get_action_name (GTK_ACTIONABLE (self)), NULL);
  return G_SOURCE_REMOVE;
}

/* The release that ends a run of repeats is not one more click. */
static void
on_clicked (ScopeRepeatButton *self)
{
  if (self->repeated)
    g_signal_stop_emission_by_name (self, "clicked");
  self->repeated = FALSE;
}

static void
scope_repeat_button_state_flags_changed (GtkWidget *widget, GtkStateFlags previous)
{
  ScopeRepeatButton *self = SCOPE_REPEAT_BUTTON (widget);
  gboolean held = (gtk_widget_get_state_flags (widget) & GTK_STATE_FLAG_ACTIVE) != 0 &&
                  gtk_widget_is_sensitive (widget);

  if (!held)
    {
      g_clear_handle_id (&self->repeat_source, g_source_remove);
    }
  else if (self->repeat_source == 0)
    {
      self->repeated = FALSE;
      self->repeat_source = g_timeout_add (FIRST_DELAY_MS, on_repeat, self);
    }

  GTK_WIDGET_CLASS (scope_repeat_button_parent_class)->state_flags_changed (widget, previous);
}

static void
scope_repeat_button_dispose (GObject *object)
{
  g_clear_handle_id (&SCOPE_REPEAT_BUTTON (object)->repeat_source, g_source_remove);

  G_OBJECT_CLASS (scope_repeat_button_parent_class)->dispose (object);
}

static void
scope_repeat_button_class_init (ScopeRepeatButtonClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = scope_repeat_button_dispose;
  GTK_WIDGET_CLASS (klass)->state_flags_changed = scope_repeat_button_state_flags_changed;
}

static void
scope_repeat_button_init (ScopeRepeatButton *self)
{
  g_signal_connect (self, "clicked", G_CALLBACK (on_clicked), NULL);
}
