#include "cli/scope-help.h"

#include <glib/gi18n.h>

#include "cli/scope-flags.h"
#include "document/scope-import.h"
#include "figure/export/scope-export.h"
#include "figure/scope-set-settings.h"

#define INFO_SUMMARY N_ ("What a file holds, and how it was read")
#define EXPORT_SUMMARY N_ ("The figure of a .setscope document, or the one that a file opens in")

#define FLAG_COLUMNS 30
#define LINE_COLUMNS 100

typedef enum
{
  GROUP_FIGURE,
  GROUP_SETS,
  GROUP_READING,
  GROUP_EXPORT,
  N_GROUPS,
} Group;

char *
scope_help_dup_usage (void)
{
  GString *usage = g_string_new (_ ("Usage: setscope-cli COMMAND FILE [OPTION…]\n\nCommands:\n"));

  g_string_append_printf (usage, "  %-13s %s\n", "info", _ (INFO_SUMMARY));
  g_string_append_printf (usage, "  %-13s %s\n", "export", _ (EXPORT_SUMMARY));
  for (guint k = 0; k < scope_kinds_get_count (); k++)
    g_string_append_printf (usage, "  %-13s %s\n", scope_kinds_get (k)->name,
                            _ (scope_kinds_get (k)->summary));

  g_string_append_printf (usage, "\n%s\n    setscope-cli %s %s\n", _ ("Example:"),
                          scope_kinds_get (0)->name, scope_kinds_get (0)->example);
  g_string_append (usage, _ ("\n“setscope-cli COMMAND --help” lists a command’s options."));
  return g_string_free (usage, FALSE);
}

/* A flag, with its help wrapped beside it, or under it if it is long. */
static void
add_line (GString *text, const char *flag, const char *help)
{
  g_auto (GStrv) words = g_strsplit (help, " ", -1);
  glong column = 2 + g_utf8_strlen (flag, -1);

  g_string_append_printf (text, "  %s", flag);

  for (char **word = words; *word != NULL; word++)
    {
      glong length = g_utf8_strlen (*word, -1);

      if (word == words ? column >= FLAG_COLUMNS : column + 1 + length > LINE_COLUMNS)
        {
          g_string_append_c (text, '\n');
          column = 0;
        }

      g_string_append_printf (text, "%*s%s", (int) MAX (FLAG_COLUMNS + 1 - column, 1), "", *word);
      column = MAX (column, FLAG_COLUMNS) + 1 + length;
    }

  g_string_append_c (text, '\n');
}

static char *
dup_placeholder (GParamSpec *pspec)
{
  if (G_IS_PARAM_SPEC_ENUM (pspec))
    return scope_settings_dup_choices (pspec);
  if (scope_setting_for_property (pspec)->placeholder != NULL)
    return g_strdup (_ (scope_setting_for_property (pspec)->placeholder));
  if ((pspec->flags & SCOPE_SETTING_FILE) != 0)
    return g_strdup (_ ("FILE"));
  return g_strdup (G_IS_PARAM_SPEC_INT (pspec) || G_IS_PARAM_SPEC_DOUBLE (pspec) ? _ ("N")
                                                                                 : _ ("TEXT"));
}

static void
add_flag (GString *text, GParamSpec *pspec)
{
  const char *blurb = _ (g_param_spec_get_blurb (pspec));
  g_autofree char *help = scope_flag_starts_on (pspec) ? g_strdup_printf (_ ("Turn off: %s"), blurb)
                                                       : g_strdup (blurb);
  g_autofree char *name = scope_flag_dup_name (pspec);
  g_autofree char *value = G_IS_PARAM_SPEC_BOOLEAN (pspec) ? NULL : dup_placeholder (pspec);
  g_autofree char *flag = g_strconcat ("--", name, value != NULL ? " " : NULL, value, NULL);

  add_line (text, flag, help);
}

static gboolean
is_one_of (const GParamSpec *pspec, const char *const *names)
{
  return g_strv_contains (names, pspec->name);
}

static Group
get_group (const GParamSpec *pspec)
{
  if (pspec->owner_type == SCOPE_TYPE_EXPORT)
    return GROUP_EXPORT;
  if (pspec->owner_type == SCOPE_TYPE_SET_SETTINGS ||
      is_one_of (pspec, (const char *[]){ "combine", "rename", "color", NULL }))
    return GROUP_SETS;
  return g_type_is_a (pspec->owner_type, SCOPE_TYPE_IMPORT_OPTIONS) ? GROUP_READING : GROUP_FIGURE;
}

static gboolean
applies (const GParamSpec *pspec, const ScopeKind *kind)
{
  gboolean is_of_sets = kind != NULL &&
                        g_type_is_a (kind->settings->get_type (), SCOPE_TYPE_SET_SETTINGS);
  gboolean reads_sets = is_of_sets || (kind != NULL && kind->settings->analysis != NULL);

  if ((pspec->flags & SCOPE_SETTING_NO_FLAG) != 0)
    return FALSE;
  if (kind == NULL)
    return TRUE;

  if (pspec->owner_type == SCOPE_TYPE_EXPORT)
    {
      if (g_str_equal (pspec->name, "members"))
        return is_of_sets;
      return g_str_equal (pspec->name, "area") ? kind->exports_areas : !kind->is_table;
    }

  if (!g_type_is_a (pspec->owner_type, SCOPE_TYPE_IMPORT_OPTIONS))
    return scope_kind_uses_setting (kind, pspec->name, NULL);
  if (is_one_of (pspec, (const char *[]){ "scores", "importance", "truth", "predictions",
                                          "accretion", "naive", "exclude-known", NULL }))
    return !reads_sets;

  /* A kind's own flag of the same name is the one that is parsed. */
  if (g_object_class_find_property (g_type_class_peek (kind->settings->get_type ()), pspec->name) !=
      NULL)
    return FALSE;
  return reads_sets ||
         is_one_of (pspec, (const char *[]){ "annotations", "evidence", "without-evidence",
                                             "encoding", "language", NULL });
}

static void
add_flags (GString *const *groups, GType type, const ScopeKind *kind)
{
  g_autoptr (ScopeSettings) settings = g_object_new (type, NULL);
  g_autoptr (GPtrArray) pspecs = scope_settings_list (settings);

  for (guint i = 0; i < pspecs->len; i++)
    if (applies (pspecs->pdata[i], kind))
      add_flag (groups[get_group (pspecs->pdata[i])], pspecs->pdata[i]);
}

static void
add_groups (GString *text, const ScopeKind *kind, gboolean draws)
{
  const char *const titles[N_GROUPS] = { _ ("Figure:"), _ ("Sets:"), _ ("Reading:"),
                                         _ ("Export:") };
  g_autofree char *output = g_strconcat ("-o, --output ", _ ("FILE"), NULL);
  GString *groups[N_GROUPS];

  for (Group group = 0; group < N_GROUPS; group++)
    groups[group] = g_string_new (NULL);

  if (draws)
    add_line (groups[GROUP_EXPORT], output,
              kind != NULL && kind->is_table
                  ? _ ("Write a .tsv")
                  : _ ("Write a .png, .svg, .pdf or .tsv; may be repeated"));
  add_line (groups[GROUP_EXPORT], "--json", _ ("Print the report as JSON"));

  if (kind != NULL)
    add_flags (groups, kind->settings->get_type (), kind);
  add_flags (groups, SCOPE_TYPE_IMPORT, kind);
  if (draws)
    add_flags (groups, SCOPE_TYPE_EXPORT, kind);

  for (Group group = 0; group < N_GROUPS; group++)
    {
      if (groups[group]->len > 0)
        g_string_append_printf (text, "\n%s\n%s", titles[group], groups[group]->str);
      g_string_free (groups[group], TRUE);
    }
}

char *
scope_help_dup_command (const char *command, const ScopeKind *kind)
{
  gboolean is_info = g_str_equal (command, "info");
  const char *summary = is_info ? INFO_SUMMARY : EXPORT_SUMMARY;
  const char *example = is_info ? "genes.xlsx --sheet 2 --json"
                                : "work.setscope --width 180 -o figure.png";
  g_autofree char *operands = g_strdup (_ ("FILE…"));
  GString *text = g_string_new (NULL);

  if (kind != NULL)
    {
      summary = kind->summary;
      example = kind->example;
    }

  if (kind != NULL && kind->operands != NULL)
    {
      g_free (operands);
      operands = g_strconcat (_ ("FILE…"), " ", _ (kind->operands_help), NULL);
    }

  g_string_append_printf (text, _ ("Usage: setscope-cli %s %s [OPTION…]"), command, operands);
  g_string_append_printf (text, "\n\n%s\n%s\n", _ (summary),
                          _ ("A FILE is data, a .setscope document, or “-” for standard input."));
  add_groups (text, kind, !is_info);
  g_string_append_printf (text, "\n%s\n  setscope-cli %s %s", _ ("Example:"), command, example);
  return g_string_free (text, FALSE);
}
