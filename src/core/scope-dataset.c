#include "core/scope-dataset.h"

#include <glib/gi18n.h>

#include "core/scope-error.h"

/* Messages quote the input, of which a broken file can hold megabytes in one cell. */
#define LONGEST_MESSAGE_CHARS 800

ScopeDataset *
scope_dataset_new (const char *name)
{
  ScopeDataset *self = g_atomic_rc_box_new0 (ScopeDataset);

  self->name = g_strdup (name);
  self->warnings = g_ptr_array_new_with_free_func (g_free);
  return self;
}

ScopeDataset *
scope_dataset_ref (ScopeDataset *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_dataset (gpointer data)
{
  ScopeDataset *self = data;

  g_free (self->name);
  g_free (self->reading);
  g_free (self->area_text);
  g_ptr_array_unref (self->warnings);
  g_clear_pointer (&self->sets, scope_sets_unref);
}

void
scope_dataset_unref (ScopeDataset *self)
{
  g_atomic_rc_box_release_full (self, clear_dataset);
}

G_GNUC_PRINTF (3, 0)
static char *
locate (const ScopeDataset *self, guint line, const char *format, va_list args)
{
  g_autofree char *raw = g_strdup_vprintf (format, args);
  g_autofree char *message = g_utf8_make_valid (raw, -1);

  if (g_utf8_strlen (message, -1) > LONGEST_MESSAGE_CHARS)
    g_strlcpy (g_utf8_offset_to_pointer (message, LONGEST_MESSAGE_CHARS - 3), "…", sizeof "…");

  if (line == 0)
    /* Translators: a file's name, then a message about it */
    return g_strdup_printf (_("%s: %s"), self->name, message);
  return g_strdup_printf (_("%s, line %u: %s"), self->name, line, message);
}

void
scope_dataset_warn (ScopeDataset *self, guint line, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_ptr_array_add (self->warnings, locate (self, line, format, args));
  va_end (args);
}

gboolean
scope_dataset_fail (const ScopeDataset *self,
                    guint line,
                    GError **error,
                    int code,
                    const char *format,
                    ...)
{
  g_autofree char *message = NULL;
  va_list args;

  va_start (args, format);
  message = locate (self, line, format, args);
  va_end (args);

  g_set_error_literal (error, SCOPE_ERROR, code, message);
  if (error != NULL)
    scope_error_set_line (*error, line);
  return FALSE;
}
