#include "app/widgets/scope-activity.h"

#include "config.h"

#define POLL_MS 100
#define QUIET_POLLS 3

struct _ScopeActivity
{
  AdwBin parent_instance;

  GtkLabel *stage;
  GtkProgressBar *bar;

  GPtrArray *watched;
  guint poll_source;
  guint n_polls;
};

G_DEFINE_FINAL_TYPE (ScopeActivity, scope_activity, ADW_TYPE_BIN)

static ScopeProgress *
find_newest (ScopeActivity *self)
{
  for (guint i = self->watched->len; i-- > 0;)
    if (g_cancellable_is_cancelled (self->watched->pdata[i]))
      g_ptr_array_remove_index (self->watched, i);

  return self->watched->len > 0 ? self->watched->pdata[self->watched->len - 1] : NULL;
}

static gboolean
on_poll (gpointer data)
{
  ScopeActivity *self = data;
  ScopeProgress *progress = find_newest (self);

  gtk_widget_set_visible (GTK_WIDGET (self), progress != NULL && ++self->n_polls >= QUIET_POLLS);

  if (progress == NULL)
    {
      self->poll_source = self->n_polls = 0;
      return G_SOURCE_REMOVE;
    }

  gtk_label_set_text (self->stage, scope_progress_get_stage (progress));
  gtk_progress_bar_set_fraction (self->bar, scope_progress_get_fraction (progress));
  return G_SOURCE_CONTINUE;
}

static void
on_cancel_clicked (ScopeActivity *self)
{
  g_cancellable_cancel (G_CANCELLABLE (find_newest (self)));
}

static void
scope_activity_dispose (GObject *object)
{
  ScopeActivity *self = SCOPE_ACTIVITY (object);

  g_clear_handle_id (&self->poll_source, g_source_remove);
  g_clear_pointer (&self->watched, g_ptr_array_unref);

  G_OBJECT_CLASS (scope_activity_parent_class)->dispose (object);
}

static void
scope_activity_class_init (ScopeActivityClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_activity_dispose;

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "activity.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeActivity, stage);
  gtk_widget_class_bind_template_child (widget_class, ScopeActivity, bar);
  gtk_widget_class_bind_template_callback (widget_class, on_cancel_clicked);
}

static void
scope_activity_init (ScopeActivity *self)
{
  self->watched = g_ptr_array_new_with_free_func (g_object_unref);
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
scope_activity_watch (ScopeActivity *self, ScopeProgress *progress)
{
  g_return_if_fail (SCOPE_IS_ACTIVITY (self));

  g_ptr_array_add (self->watched, g_object_ref (progress));
  if (self->poll_source == 0)
    self->poll_source = g_timeout_add (POLL_MS, on_poll, self);
}
