#pragma once

#include "figure/scope-figure.h"

/* How a kind of figure describes itself to the window, the command line and documents, none of
 * which knows any kind in particular. Texts for people are marked with N_(), and each list ends
 * with an entry whose first field is NULL. */

typedef enum
{
  SCOPE_CONTROL_ROW,     /* the row that suits the setting's type */
  SCOPE_CONTROL_OPTIONS, /* a text that is one of some options, or unset */
  SCOPE_CONTROL_TICKS,   /* a text that lists some of the options, with commas between */
  SCOPE_CONTROL_TABS,    /* one of a few options, chosen above the figure */
} ScopeControlType;

/* A setting needs an entry unless it is a plain row beside the figure. */
typedef struct
{
  const char *setting;
  ScopeControlType type;
  guint group;         /* above 0, the control is in the left panel, in the list of that number */
  const char *heading; /* of its group, or NULL */
  const char *unset;   /* what no option is called */

  /* Of char *, which the array or the dataset owns. */
  GPtrArray *(*list_options) (const ScopeDataset *dataset, ScopeSettings *settings);

  /* Optional. What to call an option, which may be the option itself. */
  const char *(*get_title) (const ScopeDataset *dataset, const char *option);
} ScopeControl;

/* An action of the window, which changes the settings. The selection may be NULL. */
typedef struct
{
  const char *name;
  const char *label; /* of its button beside the figure, or NULL if it has none there */
  const char *tooltip;
  gboolean (*is_possible) (ScopeFigure *figure, const ScopeSelection *selection);
  void (*run) (ScopeFigure *figure, const ScopeSelection *selection, ScopeSettings *settings);
} ScopeFigureAction;

/* A number of the figure's, which the first two of the kind's actions step down and up. */
typedef struct
{
  const char *title;
  const char *tooltip;
  double (*get_value) (ScopeFigure *figure);
} ScopeStepper;

/* For a kind that can show chosen elements one by one. */
typedef struct
{
  const char *setting; /* which lists the keys of the chosen */

  /* Whether the user chooses elements, with this data and these settings. */
  gboolean (*is_offered) (const ScopeDataset *dataset, ScopeSettings *settings);

  /* Given the elements as sets, flags those that are shown. */
  gboolean *(*choose) (ScopeSettings *settings,
                       const ScopeDataset *dataset,
                       const ScopeSets *elements,
                       GError **error);

  /* Changes the settings so that the elements are shown one by one, however many they are. */
  void (*turn_on) (ScopeSettings *settings);
} ScopeElementList;

typedef struct _ScopeKind ScopeKind;

/* For kinds that study, by its annotations, a part that is selected in a figure of sets. */
typedef struct
{
  const char *heading; /* of what they find, in the selection's panel */

  /* Does ahead, on any thread, the work that all parts share, and leaves it with the dataset. */
  void (*prepare) (ScopeSettings *settings, ScopeDataset *dataset, ScopeProgress *progress);

  /* Makes the settings study the part, on any thread. Returns FALSE if they cannot. */
  gboolean (*take_part) (ScopeSettings *settings, ScopeFigure *figure, guint id);

  /* The panel lists the first rows of this kind's table, with their first column and this one. */
  const ScopeKind *table;
  const char *column; /* its key */

  const ScopeKind *const *offers; /* it has a button for each of these, up to NULL */
} ScopeAnalysis;

/* Kinds that share their settings share one of these. */
typedef struct
{
  const char *name; /* under which documents keep them */
  GType (*get_type) (void);
  const ScopeControl *controls; /* or NULL */

  /* Unsets whatever names something that the dataset lacks. */
  void (*forget_missing) (ScopeSettings *settings, const ScopeDataset *dataset);

  /* Optional. Turns off slow work that the command line does only if a flag or a document asks. */
  void (*start_command) (ScopeSettings *settings);

  const ScopeAnalysis *analysis; /* or NULL */
} ScopeKindSettings;

/* Unsets each text that is none of the options that its control has for this dataset. */
void scope_controls_forget_missing_options (const ScopeControl *controls,
                                            ScopeSettings *settings,
                                            const ScopeDataset *dataset);

/* One view in the window's header. Its kinds are a choice within it. */
typedef struct
{
  const char *name;
  const char *title;
  const char *icon_name;
} ScopeKindGroup;

/* The ways to draw overlaps, and the ways to list them. */
extern const ScopeKindGroup scope_overlaps_group;
extern const ScopeKindGroup scope_lists_group;

/* A kind that can show a dataset, but is not the one to open it in, rates it so. */
#define SCOPE_RATING_POSSIBLE 1

/* The kind that such data is made for rates it so, or higher. */
#define SCOPE_RATING_MADE_FOR 40

/* A page of the window, and a command of the command line. */
struct _ScopeKind
{
  const char *name;
  const char *title;
  const char *summary;
  const ScopeKindGroup *group;
  const char *guide;   /* how to read it; NULL for a table */
  const char *example; /* the arguments of a typical command; not translated */
  GType (*get_figure_type) (void);
  const ScopeKindSettings *settings;

  /* 0 if it cannot show the dataset. The kind that rates a dataset highest is the one that it opens
   * in: 10 will do, and 30 fits it well. */
  guint (*rate) (const ScopeDataset *dataset);

  /* The rest are optional. */

  /* Whether a setting makes any difference to this kind of figure of this data; or of any data, if
   * the dataset is NULL. */
  gboolean (*uses_setting) (const char *setting, const ScopeDataset *dataset);

  gboolean is_table;           /* it has no scene */
  gboolean exports_areas;      /* a part of its scene can be exported */
  const char *const *operands; /* settings that the command line takes after the files */
  const char *operands_help;
  const ScopeFigureAction *actions;
  const ScopeStepper *stepper;
  const ScopeElementList *element_list;
};

/* The ratings of kinds that no data opens in, and that can show any sets, or any two or more. */
guint scope_kind_rate_any_sets (const ScopeDataset *dataset);
guint scope_kind_rate_several_sets (const ScopeDataset *dataset);

gboolean scope_kind_suits (const ScopeKind *self, const ScopeDataset *dataset);
gboolean
scope_kind_uses_setting (const ScopeKind *self, const char *setting, const ScopeDataset *dataset);

/* NULL if the setting has no entry. */
const ScopeControl *scope_kind_find_control (const ScopeKind *self, const char *setting);
const ScopeFigureAction *scope_kind_find_action (const ScopeKind *self, const char *name);

/* A copy of the settings for a figure of this dataset. Settings keep naming a set or a column that
 * has gone, as it may come back, but the figure must not fail for that. */
ScopeSettings *scope_kind_dup_fitting_settings (const ScopeKind *self,
                                                ScopeSettings *settings,
                                                const ScopeDataset *dataset);
