#pragma once

#include <gio/gio.h>

/* A bag of properties. The window's controls and the command line's flags are
 * both made from them: a property's name is its flag, its nick is its label and
 * its blurb is its help. Nicks and blurbs are marked with N_(). */
#define SCOPE_TYPE_SETTINGS (scope_settings_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeSettings, scope_settings, SCOPE, SETTINGS, GObject)

struct _ScopeSettingsClass
{
  GObjectClass parent_class;
};

#define SCOPE_SETTING (G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS | G_PARAM_EXPLICIT_NOTIFY)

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

/* Returns the setting. The steps must be static; without any, both are 1. */
GParamSpec *scope_setting_with_steps (GParamSpec *pspec, const ScopeSteps *steps);
ScopeSteps scope_setting_get_steps (GParamSpec *pspec);

void scope_settings_class_add (gpointer klass, GParamSpec *pspec);

/* What stands for the value of a setting in the command line's help, such as "MM". It is static,
 * and marked with N_(). Without one, getting it gives NULL. */
void
scope_settings_class_set_placeholder (gpointer klass, const char *name, const char *placeholder);
const char *scope_setting_get_placeholder (GParamSpec *pspec);

/* An enumeration whose first value is the default. In each value, the name is
 * the label and the nick is the word on the command line. */
void scope_settings_class_add_choice (gpointer klass,
                                      const char *name,
                                      const char *nick,
                                      const char *blurb,
                                      const GEnumValue *values);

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
