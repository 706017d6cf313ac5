#pragma once

#include "app/panels/scope-area-editor.h"
#include "app/panels/scope-inspector.h"
#include "app/panels/scope-set-list.h"
#include "app/panels/scope-source-card.h"
#include "app/panels/scope-term-panel.h"
#include "app/scope-job.h"
#include "app/scope-window.h"

struct _ScopeWindow
{
  AdwApplicationWindow parent_instance;

  AdwToastOverlay *toasts;
  GtkStack *pages;
  AdwViewStack *views;
  GtkWidget *switcher;
  GtkWidget *left_panel;
  ScopeSourceCard *source_card;
  ScopeAreaEditor *editor;
  ScopeSetList *set_list;
  ScopeTermPanel *term_panel;
  ScopeInspector *inspector;
  ScopeActivity *activity;

  ScopeDataset *dataset;
  ScopeSettings *import;        /* changing it loads the data again */
  ScopeSettings *loaded_import; /* a copy, as the dataset was made from it */
  ScopeSettings *next_import;   /* the load job's */
  GPtrArray *all_views;         /* in the stack, which owns them */
  ScopeJob *load_job;

  ScopeSettings *export;
  int export_format;
  ScopeJob *export_job;
};

/* scope-window.c */
ScopeFigure *scope_window_get_figure (ScopeWindow *self);
void scope_window_toast (ScopeWindow *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void scope_window_show_dataset (ScopeWindow *self, ScopeDataset *dataset);
void scope_window_update_dataset (ScopeWindow *self, ScopeDataset *dataset);

/* scope-window-load.c */
void scope_window_load (ScopeWindow *self, ScopeSettings *import);
void scope_window_type_sizes (ScopeWindow *self);
void scope_window_accept_drops (ScopeWindow *self);

/* scope-window-actions.c */
void scope_window_add_actions (ScopeWindow *self);
void scope_window_update_actions (ScopeWindow *self);

/* scope-window-export.c */
void scope_window_export (ScopeWindow *self);
void scope_window_copy_figure (ScopeWindow *self);
void scope_window_copy_members (ScopeWindow *self);
void scope_window_save_members (ScopeWindow *self);
