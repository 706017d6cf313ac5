/* Notices when the file of an input no longer holds the data that is shown. Checksums are compared,
 * so a file that is only touched does not count, and one whose reload is undone counts again. */

#include "document/scope-workspace-private.h"

#include "core/platform/scope-file.h"

typedef struct
{
  ScopeWorkspace *workspace;
  GFile *file;
  GPtrArray *monitors;
  ScopeJob *job;
  char *shown;   /* the checksum of the data that was last shown, or NULL */
  char *on_disk; /* that of the file when it last changed; NULL if it has not, or is gone */
} Watch;

static void
watch_free (gpointer data)
{
  Watch *watch = data;

  for (guint i = 0; i < watch->monitors->len; i++)
    g_signal_handlers_disconnect_by_data (watch->monitors->pdata[i], watch);
  g_ptr_array_unref (watch->monitors);
  scope_job_cancel (&watch->job);
  g_object_unref (watch->file);
  g_free (watch->shown);
  g_free (watch->on_disk);
  g_free (watch);
}

static gpointer
compute_checksum (gpointer file, ScopeProgress *progress, GError **error)
{
  return scope_file_dup_checksum (file, G_CANCELLABLE (progress));
}

static void
on_checksum (gpointer owner, gpointer checksum, const GError *error)
{
  Watch *watch = owner;

  if (g_strcmp0 (checksum, watch->on_disk) == 0)
    return;

  g_free (watch->on_disk);
  watch->on_disk = g_strdup (checksum);
  g_signal_emit_by_name (watch->workspace, "file-changed");
}

static void
check (Watch *watch)
{
  static const ScopeJobType checking = { compute_checksum, on_checksum, g_object_unref, g_free };

  scope_job_start (&watch->job, &checking, watch, g_object_ref (watch->file));
}

static void
on_event (Watch *watch, GFile *file, GFile *other, GFileMonitorEvent event)
{
  if (event == G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT || event == G_FILE_MONITOR_EVENT_DELETED)
    check (watch);
}

static void
add_monitor (Watch *watch, GFile *file)
{
  GFileMonitor *monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);

  if (monitor == NULL)
    return;

  g_signal_connect_swapped (monitor, "changed", G_CALLBACK (on_event), watch);
  g_ptr_array_add (watch->monitors, monitor);
}

static const char *
get_shown_checksum (const ScopeInput *input)
{
  return input->reading != NULL ? input->reading->checksum : NULL;
}

/* The monitor of a link sees nothing of the file that it leads to. */
static Watch *
watch_new (ScopeWorkspace *workspace, const ScopeInput *input)
{
  Watch *watch = g_new (Watch, 1);
  g_autoptr (GFile) target = NULL;

  *watch = (Watch){ workspace, g_file_new_for_uri (input->uri),
                    g_ptr_array_new_with_free_func (g_object_unref),
                    .shown = g_strdup (get_shown_checksum (input)) };
  target = scope_file_follow_links (watch->file);
  add_monitor (watch, watch->file);
  if (!g_file_equal (target, watch->file))
    add_monitor (watch, target);
  return watch;
}

/* Other data comes from a reload or from undo. Some file systems report no changes, so the file is
 * looked at again either way. */
static void
follow_input (Watch *watch, const ScopeInput *input)
{
  if (g_strcmp0 (watch->shown, get_shown_checksum (input)) == 0)
    return;

  g_free (watch->shown);
  watch->shown = g_strdup (get_shown_checksum (input));
  check (watch);
}

void
scope_workspace_watch_files (ScopeWorkspace *self)
{
  g_autoptr (GHashTable) old = NULL;

  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  old = self->watches;
  self->watches = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, watch_free);

  for (guint i = 0; i < self->document->inputs->len; i++)
    {
      const ScopeInput *input = self->document->inputs->pdata[i];
      gpointer uri = NULL;
      gpointer watch = NULL;

      if (input->uri == NULL || g_hash_table_contains (self->watches, input->uri))
        continue;

      if (old != NULL && g_hash_table_steal_extended (old, input->uri, &uri, &watch))
        {
          follow_input (watch, input);
          g_hash_table_insert (self->watches, uri, watch);
        }
      else
        {
          g_hash_table_insert (self->watches, g_strdup (input->uri), watch_new (self, input));
        }
    }
}

gboolean
scope_workspace_is_stale (ScopeWorkspace *self, const ScopeInput *input)
{
  const Watch *watch;

  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self) && input != NULL, FALSE);

  watch = self->watches != NULL && input->uri != NULL
              ? g_hash_table_lookup (self->watches, input->uri)
              : NULL;
  return watch != NULL && watch->on_disk != NULL && input->attempt != NULL &&
         g_strcmp0 (watch->on_disk, get_shown_checksum (input)) != 0;
}
