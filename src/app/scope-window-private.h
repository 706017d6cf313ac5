#pragma once

#include "app/panels/scope-area-editor.h"
#include "app/panels/scope-inspector.h"
#include "app/panels/scope-set-list.h"
#include "app/panels/scope-source-card.h"
#include "app/scope-window.h"
#include "document/scope-history.h"
#include "document/scope-job.h"

struct _ScopeWindow
{
  AdwApplicationWindow parent_instance;

  AdwToastOverlay *toasts;
  GtkStack *pages;
  AdwViewStack *views;
  GtkStack *titles;
  GtkWidget *switcher;
  GtkWidget *left_panel;
  ScopeSourceCard *source_card;
  ScopeAreaEditor *editor;
  ScopeSetList *set_list;
  GtkWidget *controls_window;
  AdwBin *controls;
  ScopeInspector *inspector;
  ScopeActivity *activity;

  GtkEditable *finder;
  ScopeSetList *column_list;

  ScopeDataset *dataset;
  ScopeDocument *document;      /* changing its import loads the data again */
  ScopeSettings *loaded_import; /* a copy, as the dataset was made from it */
  ScopeDocument *next;          /* the load job's */
  GPtrArray *all_views;         /* in the stack, which owns them */
  ScopeJob *load_job;

  ScopeHistory *history;
  guint record_source;
  gboolean restoring;   /* an undo or a redo is waiting for its data */
  ScopeDocument *saved; /* as opened, or last saved */
  gboolean closes_after_saving;
  ScopeDocument *unlocated; /* waiting for the user to find a source */
  char *unlocated_uri;
  GPtrArray *monitors;
  AdwToast *reload_toast;

  ScopeSettings *export;
  int export_format;
  ScopeJob *export_job;
};

/* scope-window.c */
ScopeFigure *scope_window_get_figure (ScopeWindow *self);
void scope_window_toast (ScopeWindow *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void scope_window_show_dataset (ScopeWindow *self, ScopeDataset *dataset);
ScopeWindow *scope_window_new_beside (ScopeWindow *self);
void scope_window_update_dataset (ScopeWindow *self, ScopeDataset *dataset);

/* scope-window-load.c */
void scope_window_load (ScopeWindow *self, const ScopeDocument *document);
void scope_window_reload (ScopeWindow *self);

/* scope-window-open.c */
void scope_window_ask_files (ScopeWindow *self);
void scope_window_open_example (ScopeWindow *self, const char *name);
void scope_window_type_sizes (ScopeWindow *self);
void scope_window_paste (ScopeWindow *self);
void scope_window_ask_import (ScopeWindow *self, ScopeSettings *import);
void scope_window_ask_models (ScopeWindow *self);
void scope_window_open_members (ScopeWindow *self);
void scope_window_accept_drops (ScopeWindow *self);

/* scope-window-document.c */
void scope_window_take_document (ScopeWindow *self, const ScopeDocument *document);
void scope_window_undo_redo (ScopeWindow *self, int steps);
gboolean scope_window_has_unsaved_work (ScopeWindow *self);
gboolean scope_window_confirm_close (ScopeWindow *self);
void scope_window_save (ScopeWindow *self);
void scope_window_save_as (ScopeWindow *self);
void scope_window_ask_location (ScopeWindow *self,
                                const ScopeDocument *document,
                                const char *uri,
                                gboolean missing);

/* scope-window-choose.c */
void scope_window_on_sets_chosen (ScopeWindow *self, const gboolean *chosen);
void scope_window_on_columns_chosen (ScopeWindow *self, const gboolean *chosen);
void scope_window_on_picked (ScopeWindow *self, ScopeView *view);
void scope_window_select (ScopeWindow *self, const ScopeSelection *selection);
void scope_window_find_element (ScopeWindow *self);

/* scope-window-actions.c */
void scope_window_add_actions (ScopeWindow *self);
void scope_window_update_actions (ScopeWindow *self);

/* scope-window-export.c */
void scope_window_export (ScopeWindow *self);
void scope_window_copy_figure (ScopeWindow *self);
void scope_window_copy_members (ScopeWindow *self);
void scope_window_save_members (ScopeWindow *self);
