#pragma once

#include "app/panels/scope-input-panel.h"
#include "app/panels/scope-inspector.h"
#include "app/panels/scope-set-list.h"
#include "app/scope-window.h"
#include "document/scope-job.h"
#include "document/scope-snapshot.h"

struct _ScopeWindow
{
  AdwApplicationWindow parent_instance;

  AdwToastOverlay *toasts;
  GtkStack *pages;
  GtkStack *titles;
  GtkWidget *switcher;
  GtkWidget *panel_toggle;
  GtkWidget *left_panel;
  ScopeInputPanel *inputs;
  GtkEditable *finder;
  GtkWidget *list_tabs;
  GtkToggleButton *columns_tab;
  ScopeSetList *column_list;
  ScopeSetList *set_list;
  GtkWidget *controls_window;
  AdwBin *controls;
  GtkStack *center;
  GtkWidget *placeholder;
  GtkWidget *figures;
  AdwViewStack *views;
  ScopeInspector *inspector;
  ScopeActivity *activity;

  ScopeWorkspace *workspace; /* NULL on the welcome page */
  ScopeDataset *dataset;     /* the workspace's; NULL if that is empty */
  GPtrArray *all_views;      /* in the groups of the stack, which own them */
  gboolean is_arranging;     /* the views are being changed, but not by the user */

  gboolean is_narrow;
  gboolean shows_inspector_when_wide;
  gboolean unfolds_for_selection;

  ScopeWorkspace *incoming; /* being opened, or NULL */
  guint revision_at_opening;

  GHashTable *told;    /* from an input's id to the last request whose outcome the user has seen */
  GHashTable *removed; /* those requests, of the inputs that have gone */
  guint located_input; /* the id of the one that a file is being chosen for */
  AdwToast *reload_toast;

  gboolean closes_after_saving;
  gboolean inhibits_logout;
  guint inhibit_cookie;
  ScopeSettings *export; /* for the export that a file is being chosen for */

  ScopeJob *print_job;
  GtkPrintSettings *print_settings; /* these two are NULL until something is printed */
  GtkPageSetup *page_setup;
};

/* scope-window.c */
const ScopeDocument *scope_window_get_document (ScopeWindow *self);
void scope_window_toast (ScopeWindow *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void
scope_window_offer (ScopeWindow *self, const char *title, const char *label, const char *action);
ScopeWindow *scope_window_new_beside (ScopeWindow *self);
void scope_window_set_workspace (ScopeWindow *self, ScopeWorkspace *workspace);

/* scope-window-views.c */
ScopeFigure *scope_window_get_figure (ScopeWindow *self);
void scope_window_remove_views (ScopeWindow *self);
void scope_window_show_dataset (ScopeWindow *self, ScopeDataset *dataset);
void scope_window_show_kind (ScopeWindow *self, const ScopeKind *kind);
void scope_window_on_view_switched (ScopeWindow *self);

/* scope-window-panels.c */
void scope_window_set_up_panels (ScopeWindow *self);

/* scope-window-load.c */
void scope_window_load (ScopeWindow *self, ScopeWorkspace *workspace);
void scope_window_load_document (ScopeWindow *self, const ScopeDocument *document);
void scope_window_load_file (ScopeWindow *self, GFile *file);
void scope_window_load_unsaved (ScopeWindow *self, const ScopeDocument *document);
void scope_window_stop_loading (ScopeWindow *self);

/* scope-window-open.c */
void scope_window_ask_files (ScopeWindow *self);
void scope_window_ask_models (ScopeWindow *self);
void scope_window_ask_annotations (ScopeWindow *self);
void scope_window_ask_background (ScopeWindow *self);
void scope_window_ask_files_to_add (ScopeWindow *self);
void scope_window_open_example (ScopeWindow *self, const char *name);
void scope_window_type_sizes (ScopeWindow *self);
void scope_window_compare_lists (ScopeWindow *self);
void scope_window_add_list (ScopeWindow *self);
void scope_window_paste (ScopeWindow *self);
void scope_window_accept_drops (ScopeWindow *self);

/* scope-window-members.c */
void scope_window_open_members (ScopeWindow *self);
void scope_window_open_groups (ScopeWindow *self);

/* scope-window-inputs.c */
GtkWindow *scope_window_tell_of_inputs (ScopeWindow *self, gboolean are_new);
void scope_window_skip_telling (ScopeWindow *self);
void scope_window_on_file_changed (ScopeWindow *self);
void scope_window_watch_files (ScopeWindow *self);
void scope_window_reload (ScopeWindow *self);
void scope_window_ask_options (ScopeWindow *self, guint id);
void scope_window_ask_location (ScopeWindow *self, guint id);
void scope_window_remove_input (ScopeWindow *self, guint id);

/* scope-window-saving.c */
gboolean scope_window_has_unsaved_work (ScopeWindow *self);
gboolean scope_window_confirm_close (ScopeWindow *self);
void scope_window_save (ScopeWindow *self);
void scope_window_save_as (ScopeWindow *self);
void scope_window_inhibit_logout (ScopeWindow *self, gboolean inhibit);
char *scope_window_dup_stem (ScopeWindow *self);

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
ScopeSnapshot *scope_window_take_snapshot (ScopeWindow *self);
void scope_window_export (ScopeWindow *self);
void scope_window_copy_figure (ScopeWindow *self);
void scope_window_copy_caption (ScopeWindow *self);
void scope_window_copy_members (ScopeWindow *self);
void scope_window_save_members (ScopeWindow *self);

/* scope-window-print.c */
void scope_window_print (ScopeWindow *self);
