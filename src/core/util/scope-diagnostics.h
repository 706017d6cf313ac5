#pragma once

#include <glib.h>

typedef enum
{
  SCOPE_SEVERITY_NOTE,    /* it says what was done, and nothing is amiss */
  SCOPE_SEVERITY_WARNING, /* something was left out, or may not be what was meant */
  SCOPE_SEVERITY_DOUBT,   /* the whole result is a guess that the user should confirm */
} ScopeSeverity;

/* One thing that the user is told. */
typedef struct
{
  ScopeSeverity severity;
  char *text;  /* a sentence, after the file and the line that it is about */
  guint input; /* the id of the input that it is about, or 0 if it is about them all */

  /* Of char *: the settings that would mend it, each name followed by its value. The window makes a
   * button of them, and the command line flags. */
  GPtrArray *remedy;
} ScopeDiagnostic;

/* All that is to be told of one file, dataset or figure. */
typedef struct
{
  char *name;        /* of the file, which comes before each text; or NULL */
  GPtrArray *items;  /* of ScopeDiagnostic */
  gboolean unsure;   /* there is a doubt, whether or not an item says so */
  GPtrArray *remedy; /* as an item has, for the error that ended the work */
} ScopeDiagnostics;

ScopeDiagnostics *scope_diagnostics_new (const char *name);
void scope_diagnostics_free (ScopeDiagnostics *self);

static inline ScopeDiagnostic *
scope_diagnostics_get (const ScopeDiagnostics *self, guint index)
{
  return self->items->pdata[index];
}

/* Adds a text as it is, which it takes. */
ScopeDiagnostic *
scope_diagnostics_take (ScopeDiagnostics *self, ScopeSeverity severity, char *text);

/* These put the name, and the line unless it is 0, before the message. Failing returns FALSE, for
 * the caller to pass on. */
ScopeDiagnostic *
scope_diagnostics_warn (ScopeDiagnostics *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
ScopeDiagnostic *
scope_diagnostics_doubt (ScopeDiagnostics *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
gboolean scope_diagnostics_fail (const ScopeDiagnostics *self,
                                 guint line,
                                 GError **error,
                                 int code,
                                 const char *format,
                                 ...) G_GNUC_PRINTF (5, 6);
gboolean scope_diagnostics_fail_valist (const ScopeDiagnostics *self,
                                        guint line,
                                        GError **error,
                                        int code,
                                        const char *format,
                                        va_list args) G_GNUC_PRINTF (5, 0);

/* Adds a copy of one item. */
ScopeDiagnostic *scope_diagnostics_add (ScopeDiagnostics *self, const ScopeDiagnostic *item);

/* Adds those of another's items that it lacks, and its doubt. Unless `input` is 0, they are
 * about that input. */
void scope_diagnostics_merge (ScopeDiagnostics *self, const ScopeDiagnostics *other, guint input);

/* Of char *: each item's text, with its remedy as flags. */
GPtrArray *scope_diagnostics_spell (const ScopeDiagnostics *self);

/* Adds a setting to the remedy of an item, which may be NULL. The value of a switch is "true". */
void scope_diagnostic_offer (ScopeDiagnostic *self, const char *setting, const char *value);

/* A remedy as flags, such as "--element-column gene --where 'p < 0.05'". */
char *scope_remedy_dup_flags (const GPtrArray *remedy);

/* Gathers the cases of one kind of trouble, for a single warning. Starts as { 0 }. */
typedef struct
{
  guint count;
  guint line;          /* of the first */
  GPtrArray *examples; /* of char * */
} ScopeWarningGroup;

void scope_warning_group_add (ScopeWarningGroup *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
void scope_warning_group_clear (ScopeWarningGroup *self);

/* If there are any, warns "WHAT (COUNT): EXAMPLES". Otherwise it returns NULL. */
ScopeDiagnostic *scope_diagnostics_warn_of (ScopeDiagnostics *self,
                                            const ScopeWarningGroup *cases,
                                            const char *what);

/* The same for an array of char *, which it sorts. A name that repeats counts once. */
void scope_diagnostics_warn_of_names (ScopeDiagnostics *self, GPtrArray *names, const char *what);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeWarningGroup, scope_warning_group_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDiagnostics, scope_diagnostics_free)
