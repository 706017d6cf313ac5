#pragma once

#include <gio/gio.h>

/* A bag of values. A subclass describes them in a static table of ScopeSetting, from which the
 * window's controls, the command line's flags and the members of a document are all made. Each is a
 * property, and asking for a name that the table lacks is a critical warning. */
#define SCOPE_TYPE_SETTINGS (scope_settings_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeSettings, scope_settings, SCOPE, SETTINGS, GObject)

struct _ScopeSettingsClass
{
  GObjectClass parent_class;
};

/* The window has a control of its own for this one, so it gets no row. */
#define SCOPE_SETTING_NO_ROW ((GParamFlags) (1 << G_PARAM_USER_SHIFT))

/* The command line gives this one as an operand, or not at all. */
#define SCOPE_SETTING_NO_FLAG ((GParamFlags) (1 << (G_PARAM_USER_SHIFT + 1)))

/* It holds the URI of a file, or of several. */
#define SCOPE_SETTING_FILE ((GParamFlags) (1 << (G_PARAM_USER_SHIFT + 2)))

/* The setting is a list of keys of sets. */
#define SCOPE_SETTING_SETS ((GParamFlags) (1 << (G_PARAM_USER_SHIFT + 3)))

/* It follows the selection, and so is no edit of the user's. */
#define SCOPE_SETTING_FOLLOWS ((GParamFlags) (1 << (G_PARAM_USER_SHIFT + 4)))

/* It is a limit, and 0 is none. In other numbers that start at 0, that means "automatic". */
#define SCOPE_SETTING_LIMIT ((GParamFlags) (1 << (G_PARAM_USER_SHIFT + 5)))

/* It is an import option that is applied to a kept reading, so that changing it reads no file. */
#define SCOPE_SETTING_AFTER_READING ((GParamFlags) (1 << (G_PARAM_USER_SHIFT + 6)))

/* It holds work done by hand, which is worth a question before it is lost. */
#define SCOPE_SETTING_HANDWORK ((GParamFlags) (1 << (G_PARAM_USER_SHIFT + 7)))

/* It is an expression of sets, which must be kept true when one is renamed. */
#define SCOPE_SETTING_EXPRESSION ((GParamFlags) (1 << (G_PARAM_USER_SHIFT + 8)))

/* Where a number's control goes at its first step from "automatic", and how far each step goes. */
typedef struct
{
  double first;
  double step;
} ScopeSteps;

typedef enum
{
  SCOPE_SETTING_SWITCH,
  SCOPE_SETTING_INTEGER,
  SCOPE_SETTING_NUMBER,
  SCOPE_SETTING_TEXT,
  SCOPE_SETTING_LIST,
  SCOPE_SETTING_CHOICE,
} ScopeSettingType;

/* One row of a table of settings. Texts for people are marked with N_(), and may be NULL. */
typedef struct _ScopeSetting ScopeSetting;

/* The first fields stand in the order in which a row is written, though that leaves gaps.
 * NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding) */
struct _ScopeSetting
{
  const char *name; /* its flag, and its member in documents; so it must never change */
  ScopeSettingType type;
  const char *title;
  const char *help;
  const char *placeholder; /* what stands for its value in the command line's help, such as "MM" */

  struct
  {
    double least;
    double most;
  } range;
  double usual; /* the default of a switch or a number */
  const char *usual_text;
  ScopeSteps steps; /* both are 1 unless they are given */

  /* The first is the default. In each, the name is its title and the nick its word. */
  const GEnumValue *choices;
  GParamFlags flags; /* of those above */

  /* In place of all else: the row stands for those of a table that several classes share. */
  const ScopeSetting *include;
};

/* Gives a class the rows of a static table, which ends with { NULL }. */
void scope_settings_class_install (gpointer klass, const ScopeSetting *table);

/* The row that a property of some settings was made from. */
const ScopeSetting *scope_setting_for_property (GParamSpec *pspec);
ScopeSteps scope_setting_get_steps (GParamSpec *pspec);

/* Of GParamSpec, a subclass's before its parent's, each in the order of adding. */
GPtrArray *scope_settings_list (ScopeSettings *self);

/* A worker gets a copy, which nobody changes under it. */
ScopeSettings *scope_settings_copy (ScopeSettings *self);

/* Whether two of one class agree on the named properties, or on all if that is NULL. */
gboolean scope_settings_equal (ScopeSettings *self, ScopeSettings *other, const char *const *names);

/* Whether two of one class agree on all the properties that have this flag, or on all that lack it.
 */
gboolean scope_settings_equal_with (ScopeSettings *self, ScopeSettings *other, GParamFlags flag);
gboolean scope_settings_equal_without (ScopeSettings *self, ScopeSettings *other, GParamFlags flag);

/* Takes on all the values of another, of its class or of one derived from it. */
void scope_settings_assign (ScopeSettings *self, ScopeSettings *other);

/* Sets a property from text, or adds to it if it is a list. A switch is on for "true". */
gboolean
scope_settings_parse (ScopeSettings *self, GParamSpec *pspec, const char *text, GError **error);

/* The words that a choice accepts, such as "best|paper|file". */
char *scope_settings_dup_choices (GParamSpec *pspec);

/* For choices, switches and whole numbers. */
int scope_settings_get_int (ScopeSettings *self, const char *name);
double scope_settings_get_double (ScopeSettings *self, const char *name);
const char *scope_settings_get_string (ScopeSettings *self, const char *name);
const char *const *scope_settings_get_strv (ScopeSettings *self, const char *name);

/* Adds a string to a list, or takes it out if it is there. */
void scope_settings_toggle (ScopeSettings *self, const char *name, const char *string);

/* Unsets a text that is none of the options, which are of char *. */
void scope_settings_keep_option (ScopeSettings *self, const char *name, GPtrArray *options);

/* Adds a string to a list, unless it is there. */
void scope_settings_append (ScopeSettings *self, const char *name, const char *string);
