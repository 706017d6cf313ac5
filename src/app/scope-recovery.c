#include "app/scope-recovery.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "core/platform/scope-file.h"
#include "core/util/scope-format.h"

#define AUTOSAVES_KEY "scope-autosaves"
#define MOST_NAMED_INPUTS 4

/* Autosaves that are neither restored nor discarded are offered again at the next start. */
static void
on_answered (ScopeWindow *window, const char *response, GObject *dialog)
{
  GPtrArray *autosaves = g_object_get_data (dialog, AUTOSAVES_KEY);

  while (g_str_equal (response, "restore") && autosaves->len > 0)
    scope_window_take_autosave (window, g_ptr_array_steal_index (autosaves, 0));
  for (guint i = 0; g_str_equal (response, "discard") && i < autosaves->len; i++)
    scope_autosave_delete (autosaves->pdata[i]);
  g_ptr_array_set_size (autosaves, 0);
}

/* By its document's name, or else by those of its inputs. */
static char *
describe (const ScopeAutosave *autosave)
{
  g_autoptr (ScopeDocument) document = scope_autosave_read (autosave, NULL);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);

  if (document != NULL && document->file != NULL)
    return scope_file_dup_name (document->file);

  for (guint i = 0; document != NULL && i < document->inputs->len; i++)
    g_ptr_array_add (names, scope_input_dup_name (document->inputs->pdata[i]));
  return names->len > 0 ? scope_format_list (names, MOST_NAMED_INPUTS) : g_strdup (_ ("Untitled"));
}

void
scope_offer_autosaves (ScopeWindow *window)
{
  g_autofree char *folder = scope_autosave_dup_folder ();
  g_autoptr (GPtrArray) autosaves = scope_autosave_list_abandoned (folder);
  g_autoptr (GString) body = g_string_new (_ ("Setscope ended before this was saved:"));
  AdwMessageDialog *dialog;

  if (autosaves->len == 0)
    return;

  for (guint i = 0; i < autosaves->len; i++)
    {
      g_autofree char *description = describe (autosaves->pdata[i]);

      g_string_append_printf (body, "\n%s", description);
    }

  dialog = scope_show_message (GTK_WIDGET (window), _ ("Restore Unsaved Work?"), body->str,
                               _ ("_Later"));
  adw_message_dialog_add_responses (dialog, "discard", _ ("_Discard"), "restore", _ ("_Restore"),
                                    NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  scope_message_suggest (dialog, "restore");
  g_object_set_data_full (G_OBJECT (dialog), AUTOSAVES_KEY, g_steal_pointer (&autosaves),
                          (GDestroyNotify) g_ptr_array_unref);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_answered), window, G_CONNECT_SWAPPED);
}
