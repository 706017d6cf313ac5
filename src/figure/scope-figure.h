#pragma once

#include "core/data/scope-dataset.h"
#include "core/data/scope-selection.h"
#include "core/util/scope-progress.h"
#include "core/util/scope-settings.h"
#include "figure/export/scope-json.h"
#include "figure/scene/scope-scene.h"
#include "figure/scope-info-list.h"
#include "figure/scope-members.h"

/* A dataset laid out under some settings. It is computed once and arranged for a page, on any
 * thread, and never changes. Its parts are known by the ids in its scene.
 *
 * What a `get` function returns is borrowed from the figure. The caller owns a new figure, and any
 * caption, list of facts or of members. A progress, an error and an earlier figure may be NULL. */
#define SCOPE_TYPE_FIGURE (scope_figure_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeFigure, scope_figure, SCOPE, FIGURE, GObject)

#define SCOPE_MAX_HANDLES 4

/* A part being dragged, in the scene's points. */
typedef struct
{
  guint id;
  guint handle; /* SCOPE_NONE for the whole part */
  ScopePoint from;
  ScopePoint to;
} ScopeDrag;

struct _ScopeFigureClass
{
  GObjectClass parent_class;

  /* The result is a struct with all that no page changes. The figure makes it, zeroed, and shares
   * it with all its arrangements. A subclass that adds to its parent's result begins with that. */
  gsize result_size;
  gsize result_offset; /* 0, or as scope_figure_class_bind_result() sets it */

  /* Fills in the result. */
  gboolean (*lay_out) (ScopeFigure *self, ScopeProgress *progress, GError **error);

  /* Arranges the result in the scene's room. It may add notes and keep what it works out in the
   * instance, but must not change the result. NULL in a figure that is only a table. */
  void (*draw) (ScopeFigure *self, ScopeScene *scene);

  /* Sets the number of rows, and adds the columns. */
  void (*list_rows) (ScopeFigure *self, ScopeRows *rows);

  /* Whether the window offers the rows beside the drawing. */
  gboolean shows_rows;

  /* All that follow are optional. Most serve the public function of the same name. */

  /* Appends sentences that say what is drawn, by which method, and how exact it is. */
  void (*write_caption) (ScopeFigure *self, GString *caption);

  void (*summarize) (ScopeFigure *self, ScopeInfoList *info);
  void (*describe) (ScopeFigure *self, guint id, ScopeInfoList *info);
  void (*list_members) (ScopeFigure *self, guint id, ScopeMembers *members);
  ScopeSelection *(*identify) (ScopeFigure *self, guint id);
  guint (*locate) (ScopeFigure *self, const ScopeSelection *selection);

  /* Without it, the report has the rows as "rows". */
  void (*write_json) (ScopeFigure *self, JsonObject *report);

  /* If the part is a control, changes the settings as a click on it should. */
  gboolean (*activate) (ScopeFigure *self, guint id, ScopeSettings *settings);

  const char *(*pair) (ScopeFigure *self, guint first, guint second, ScopeSettings *settings);

  /* Changes the settings that follow the selection. Other figures ignore those. */
  void (*follow) (ScopeFigure *self, guint selected, ScopeSettings *settings);

  /* A figure whose parts can be dragged has all three of these. They give which part a press would
   * drag, given the part that it hit; the handles of a selected part; and the settings that a drag
   * leads to. */
  guint (*grab) (ScopeFigure *self, guint selected, guint hit, ScopePoint point);
  guint (*get_handles) (ScopeFigure *self, guint id, ScopePoint *handles);
  void (*drag) (ScopeFigure *self, const ScopeDrag *drag, ScopeSettings *settings);
};

/* An id holds a kind of part, from 1 to 7 as each figure pleases, and an index. */
#define SCOPE_LAST_ID_KIND 7
#define SCOPE_ID(kind, index) ((guint) (index) << 3 | (guint) (kind))
#define SCOPE_ID_KIND(id) ((id) &7)
#define SCOPE_ID_INDEX(id) ((id) >> 3)

/* The kind of id that a row on the screen has. */
#define SCOPE_ROW 1

/* The dataset must suit the kind of figure. The settings must not change while the figure lives:
 * pass a copy if they might. An earlier figure of the same type, if given, may save some of the
 * work. */
ScopeFigure *scope_figure_new (GType type,
                               ScopeDataset *dataset,
                               ScopeSettings *settings,
                               ScopeFigure *previous,
                               ScopeProgress *progress,
                               GError **error);

/* The same, for a page other than the default one. */
ScopeFigure *scope_figure_new_on_page (GType type,
                                       ScopeDataset *dataset,
                                       ScopeSettings *settings,
                                       const ScopePage *page,
                                       ScopeFigure *previous,
                                       ScopeProgress *progress,
                                       GError **error);

/* The figure for another page, with the same type and ids. It shares the costly result, so this is
 * quick. It fails only if it is cancelled. The caller owns a reference. */
ScopeFigure *scope_figure_arrange (ScopeFigure *self,
                                   const ScopePage *page,
                                   ScopeProgress *progress,
                                   GError **error);

/* NULL for a table. */
const ScopePage *scope_figure_get_page (ScopeFigure *self);

/* A legend for a paper: what is drawn, from which inputs and cut-offs, how, and what is left out.
 */
char *scope_figure_dup_caption (ScopeFigure *self);

/* Whether a better one is on its way. */
gboolean scope_figure_is_provisional (ScopeFigure *self);

ScopeDataset *scope_figure_get_dataset (ScopeFigure *self);
ScopeSettings *scope_figure_get_settings (ScopeFigure *self);

/* NULL for a table. */
ScopeScene *scope_figure_get_scene (ScopeFigure *self);

/* What the figure leaves out. The window, the terminal and the export all tell it. */
const ScopeDiagnostics *scope_figure_get_notes (ScopeFigure *self);

/* The name of a kind of figure that would show the data better, or NULL. */
const char *scope_figure_get_suggestion (ScopeFigure *self);

/* The figure's totals, and how good it is. */
ScopeInfoList *scope_figure_summarize (ScopeFigure *self);

ScopeInfoList *scope_figure_describe (ScopeFigure *self, guint id);
ScopeMembers *scope_figure_list_members (ScopeFigure *self, guint id);
gboolean scope_figure_activate (ScopeFigure *self, guint id, ScopeSettings *settings);

/* From a part to what it stands for, and back to the nearest thing that the figure has, or 0.
 * Either selection may be NULL, and the caller frees the one that is returned. */
ScopeSelection *scope_figure_identify (ScopeFigure *self, guint id);
guint scope_figure_locate (ScopeFigure *self, const ScopeSelection *selection);

/* For two parts that were clicked one after the other. If that asks for another kind of figure,
 * changes the settings for it and returns its name; otherwise NULL. */
const char *
scope_figure_pair (ScopeFigure *self, guint first, guint second, ScopeSettings *settings);

guint scope_figure_grab (ScopeFigure *self, guint selected, guint hit, ScopePoint point);
guint scope_figure_get_handles (ScopeFigure *self, guint id, ScopePoint handles[SCOPE_MAX_HANDLES]);
void scope_figure_drag (ScopeFigure *self, const ScopeDrag *drag, ScopeSettings *settings);

/* The caller owns the rows, which hold a reference to the figure. Only a sheet can have members. */
ScopeRows *scope_figure_list_rows (ScopeFigure *self, ScopeRowsUse use, gboolean with_members);

/* Whether its rows are for the screen too. */
gboolean scope_figure_shows_rows (ScopeFigure *self);

/* The caller owns these. The table is TSV. */
JsonObject *scope_figure_to_json (ScopeFigure *self);
GBytes *scope_figure_to_table (ScopeFigure *self, gboolean with_members);

/* For subclasses, while the figure is being made. */

/* Sets the size of the result by a pointer member of the instance, which is then always the result.
 */
#define scope_figure_class_bind_result(klass, Type, member)                                        \
  G_STMT_START                                                                                     \
  {                                                                                                \
    (klass)->result_size = sizeof *((Type *) NULL)->member;                                        \
    (klass)->result_offset = offsetof (Type, member);                                              \
  }                                                                                                \
  G_STMT_END

/* The figure owns it. */
gpointer scope_figure_get_result (ScopeFigure *self);

/* Takes the data, which may be NULL, and returns it borrowed. While laying out, it goes to the
 * result; while drawing, to that one arrangement. What was kept last is freed first. */
#define scope_figure_keep(self, data, free_func)                                                   \
  scope_figure_keep_pointer (SCOPE_FIGURE (self), (data), (GDestroyNotify) (free_func))
gpointer scope_figure_keep_pointer (ScopeFigure *self, gpointer data, GDestroyNotify free_func);

/* Another figure, to take something from its result. It has no scene. */
ScopeFigure *scope_figure_compute (GType type,
                                   ScopeDataset *dataset,
                                   ScopeSettings *settings,
                                   ScopeProgress *progress,
                                   GError **error);

/* Has such a figure draw into this figure's scene, and takes on the notes that come of that.
 * Returns it as it is arranged there, which this figure owns. */
ScopeFigure *scope_figure_draw_inner (ScopeFigure *self, ScopeFigure *inner);

/* For identify(): the selection of some of the shown sets or, if those are NULL, of some of the
 * dataset's own sets, elements or terms. NULL if there are no indices. The caller frees it. */
ScopeSelection *scope_figure_new_selection (ScopeFigure *self,
                                            ScopeSelectionKind kind,
                                            const ScopeSets *shown,
                                            const guint *indices,
                                            guint n_indices);

/* For locate(). Of guint, rising: those of the shown sets that a selection is, or lies in. There
 * are none if it is NULL, or of another dataset. The caller frees the array. */
GArray *scope_figure_find_selected_sets (ScopeFigure *self,
                                         const ScopeSelection *selection,
                                         const ScopeSets *shown);

/* For locate(): the dataset's index of what is selected, if that is of this kind; or SCOPE_NONE. */
guint scope_figure_find_selected (ScopeFigure *self,
                                  const ScopeSelection *selection,
                                  ScopeSelectionKind kind);

/* For write_json(): adds the rows under a name, and returns their array, borrowed. */
JsonArray *scope_figure_add_json_rows (ScopeFigure *self, JsonObject *report, const char *name);

/* A note is printed under the figure. A warning is not. Each is returned borrowed, to be given a
 * remedy. */
ScopeDiagnostic *scope_figure_add_note (ScopeFigure *self, const char *format, ...)
    G_GNUC_PRINTF (2, 3);
ScopeDiagnostic *scope_figure_warn (ScopeFigure *self, const char *format, ...)
    G_GNUC_PRINTF (2, 3);
void scope_figure_suggest (ScopeFigure *self, const char *kind);

/* The result of the earlier figure, if it is finished, of the same data, and agrees on these
 * settings; or NULL. It is borrowed while laying out. */
gconstpointer scope_figure_get_previous_result (ScopeFigure *self, const char *const *settings);

/* While drawing: the scene of the arrangement that this one is made from, or NULL. */
ScopeScene *scope_figure_get_last_scene (ScopeFigure *self);

/* A figure with the notes so far and a shallow copy of the result so far, for the subclass to
 * complete and offer. It needs its own copy of anything there that is still to change. */
ScopeFigure *scope_figure_begin_provisional (ScopeFigure *self);
void scope_figure_offer_provisional (ScopeFigure *draft, ScopeProgress *progress);
