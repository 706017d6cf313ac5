#pragma once

#include "core/scope-dataset.h"
#include "core/scope-progress.h"
#include "core/scope-settings.h"
#include "figure/export/scope-json.h"
#include "figure/scene/scope-scene.h"
#include "figure/scope-facts.h"
#include "figure/scope-members.h"

/* A dataset laid out under some settings. It is made in one go, on any thread,
 * and never changes. Its parts are known by the ids in its scene. */
#define SCOPE_TYPE_FIGURE (scope_figure_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeFigure, scope_figure, SCOPE, FIGURE, GObject)

struct _ScopeFigureClass
{
  GObjectClass parent_class;

  gboolean (*lay_out) (ScopeFigure *self, ScopeProgress *progress, GError **error);

  /* NULL in a figure that is only a table. */
  void (*draw) (ScopeFigure *self, ScopeScene *scene);

  void (*summarize) (ScopeFigure *self, ScopeFacts *facts);
  void (*describe) (ScopeFigure *self, guint id, ScopeFacts *facts);
  void (*list_members) (ScopeFigure *self, guint id, ScopeMembers *members);
  void (*write_json) (ScopeFigure *self, JsonObject *report);
  void (*write_table) (ScopeFigure *self, GString *tsv, gboolean with_members);

  /* Optional. If the part is a control, changes the settings as a click on it should. */
  gboolean (*activate) (ScopeFigure *self, guint id, ScopeSettings *settings);
};

/* An id holds a kind of part, from 1 to 7 as each figure pleases, and an index. */
#define SCOPE_ID(kind, index) ((guint) (index) << 3 | (guint) (kind))
#define SCOPE_ID_KIND(id) ((id) &7)
#define SCOPE_ID_INDEX(id) ((id) >> 3)

/* The settings must not change while the figure lives: pass a copy if they might. */
ScopeFigure *scope_figure_new (GType type,
                               ScopeDataset *dataset,
                               ScopeSettings *settings,
                               ScopeProgress *progress,
                               GError **error);

ScopeDataset *scope_figure_get_dataset (ScopeFigure *self);
ScopeSettings *scope_figure_get_settings (ScopeFigure *self);

/* NULL for a table. */
ScopeScene *scope_figure_get_scene (ScopeFigure *self);

/* Of char *: what the figure leaves out. The window, the terminal and the export all tell it. */
const GPtrArray *scope_figure_get_notes (ScopeFigure *self);

/* Totals and quality. */
ScopeFacts *scope_figure_summarize (ScopeFigure *self);

ScopeFacts *scope_figure_describe (ScopeFigure *self, guint id);
ScopeMembers *scope_figure_list_members (ScopeFigure *self, guint id);
gboolean scope_figure_activate (ScopeFigure *self, guint id, ScopeSettings *settings);

JsonObject *scope_figure_to_json (ScopeFigure *self);
GBytes *scope_figure_to_table (ScopeFigure *self, gboolean with_members);

/* For subclasses, while laying out. */
void scope_figure_add_note (ScopeFigure *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
