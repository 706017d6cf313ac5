#include "cli/scope-flags.h"
#include "figure/export/scope-export.h"

typedef struct
{
  GParamSpec *pspec;
  char *name;

  gboolean given; /* a switch */
  char **values;  /* anything else */
} Flag;

struct _ScopeFlags
{
  GPtrArray *flags;
};

static void
flag_free (gpointer data)
{
  Flag *flag = data;

  g_free (flag->name);
  g_strfreev (flag->values);
  g_free (flag);
}

ScopeFlags *
scope_flags_new (void)
{
  ScopeFlags *self = g_new0 (ScopeFlags, 1);

  self->flags = g_ptr_array_new_with_free_func (flag_free);
  return self;
}

void
scope_flags_free (ScopeFlags *self)
{
  g_ptr_array_unref (self->flags);
  g_free (self);
}

gboolean
scope_flag_starts_on (GParamSpec *pspec)
{
  return G_IS_PARAM_SPEC_BOOLEAN (pspec) && G_PARAM_SPEC_BOOLEAN (pspec)->default_value;
}

char *
scope_flag_dup_name (GParamSpec *pspec)
{
  return g_strconcat (scope_flag_starts_on (pspec) ? "no-" : "", pspec->name, NULL);
}

char *
scope_argument_dup_uri (const char *argument)
{
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (argument);

  return g_str_equal (argument, "-") ? g_strdup (SCOPE_STDIN_URI) : g_file_get_uri (file);
}

static gboolean
has_flag (const ScopeFlags *self, const char *name)
{
  for (guint i = 0; i < self->flags->len; i++)
    if (g_str_equal (((const Flag *) self->flags->pdata[i])->pspec->name, name))
      return TRUE;
  return FALSE;
}

void
scope_flags_add (ScopeFlags *self, GOptionContext *context, ScopeSettings *settings)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (settings);

  for (guint i = 0; i < pspecs->len; i++)
    {
      GParamSpec *pspec = pspecs->pdata[i];
      GOptionEntry entries[2] = { G_OPTION_ENTRY_NULL, G_OPTION_ENTRY_NULL };
      Flag *flag;

      /* Given two entries of one name, GLib would take a further argument for the second. */
      if ((pspec->flags & SCOPE_SETTING_NO_FLAG) != 0 || has_flag (self, pspec->name))
        continue;

      flag = g_new0 (Flag, 1);
      flag->pspec = pspec;
      flag->name = scope_flag_dup_name (pspec);
      g_ptr_array_add (self->flags, flag);

      /* As file names, because GLib would convert strings from the locale's
       * encoding, and fail on any accent under LANG=C. */
      if (G_IS_PARAM_SPEC_BOOLEAN (pspec))
        entries[0] = (GOptionEntry){
          flag->name, 0, 0, G_OPTION_ARG_NONE, &flag->given,
        };
      else
        entries[0] = (GOptionEntry){ flag->name, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flag->values };
      g_option_context_add_main_entries (context, entries, NULL);
    }
}

gboolean
scope_flags_apply (const ScopeFlags *self, ScopeSettings *settings, GError **error)
{
  for (guint i = 0; i < self->flags->len; i++)
    {
      const Flag *flag = self->flags->pdata[i];

      if (!g_type_is_a (G_OBJECT_TYPE (settings), flag->pspec->owner_type))
        continue;
      if (flag->given)
        g_object_set (settings, flag->pspec->name, !scope_flag_starts_on (flag->pspec), NULL);

      for (char **value = flag->values; value != NULL && *value != NULL; value++)
        {
          g_autofree char *text = (flag->pspec->flags & SCOPE_SETTING_FILE) != 0
                                      ? scope_argument_dup_uri (*value)
                                      : g_filename_display_name (*value);

          if ((g_str_equal (flag->name, "area") &&
               !scope_export_parse_area (text, &(ScopeRect){ 0 }, error)) ||
              !scope_settings_parse (settings, flag->pspec, text, error))
            {
              g_prefix_error (error, "--%s: ", flag->name);
              return FALSE;
            }
        }
    }

  return TRUE;
}
