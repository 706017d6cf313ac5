#include "cli/scope-flags.h"

#include <glib/gi18n.h>

typedef struct
{
  ScopeSettings *settings;
  GParamSpec *pspec;
  char *name;
  char *help;
  char *placeholder;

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
  g_free (flag->help);
  g_free (flag->placeholder);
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

static gboolean
starts_on (GParamSpec *pspec)
{
  return G_IS_PARAM_SPEC_BOOLEAN (pspec) && G_PARAM_SPEC_BOOLEAN (pspec)->default_value;
}

static char *
dup_placeholder (GParamSpec *pspec)
{
  if (G_IS_PARAM_SPEC_BOOLEAN (pspec))
    return NULL;
  if ((pspec->flags & SCOPE_SETTING_FILE) != 0)
    return g_strdup (_ ("FILE"));

  return g_strdup (G_IS_PARAM_SPEC_INT (pspec) || G_IS_PARAM_SPEC_DOUBLE (pspec) ? _ ("N")
                                                                                 : _ ("NAME"));
}

static char *
dup_help (GParamSpec *pspec)
{
  const char *blurb = _ (g_param_spec_get_blurb (pspec));
  g_autofree char *choices = G_IS_PARAM_SPEC_ENUM (pspec) ? scope_settings_dup_choices (pspec)
                                                          : NULL;

  if (choices != NULL)
    return g_strdup_printf ("%s (%s)", blurb, choices);
  return starts_on (pspec) ? g_strdup_printf (_ ("Turn off: %s"), blurb) : g_strdup (blurb);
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

      if ((pspec->flags & SCOPE_SETTING_NO_FLAG) != 0)
        continue;

      flag = g_new0 (Flag, 1);
      flag->settings = settings;
      flag->pspec = pspec;
      flag->name = g_strconcat (starts_on (pspec) ? "no-" : "", pspec->name, NULL);
      flag->help = dup_help (pspec);
      flag->placeholder = dup_placeholder (pspec);
      g_ptr_array_add (self->flags, flag);

      /* As file names, because GLib would convert strings from the locale's
       * encoding, and fail on any accent under LANG=C. */
      if (G_IS_PARAM_SPEC_BOOLEAN (pspec))
        entries[0] = (GOptionEntry){ flag->name,   0,          0,   G_OPTION_ARG_NONE,
                                     &flag->given, flag->help, NULL };
      else
        entries[0] = (GOptionEntry){
          flag->name,       0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flag->values, flag->help,
          flag->placeholder
        };
      g_option_context_add_main_entries (context, entries, NULL);
    }
}

gboolean
scope_flags_apply (ScopeFlags *self, GError **error)
{
  for (guint i = 0; i < self->flags->len; i++)
    {
      const Flag *flag = self->flags->pdata[i];

      if (flag->given)
        g_object_set (flag->settings, flag->pspec->name, !starts_on (flag->pspec), NULL);

      for (char **value = flag->values; value != NULL && *value != NULL; value++)
        {
          g_autoptr (GFile) file = (flag->pspec->flags & SCOPE_SETTING_FILE) != 0
                                       ? g_file_new_for_commandline_arg (*value)
                                       : NULL;
          g_autofree char *text = file != NULL ? g_file_get_uri (file)
                                               : g_filename_display_name (*value);

          if (!scope_settings_parse (flag->settings, flag->pspec, text, error))
            {
              g_prefix_error (error, "--%s: ", flag->name);
              return FALSE;
            }
        }
    }

  return TRUE;
}
