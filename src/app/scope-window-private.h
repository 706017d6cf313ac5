#pragma once

#include "app/files/scope-exporter.h"
#include "app/files/scope-opener.h"
#include "app/files/scope-printer.h"
#include "app/files/scope-saver.h"
#include "app/panels/scope-data-sidebar.h"
#include "app/panels/scope-inspector.h"
#include "app/scope-window.h"

/* The window calls its parts and hears their signals. None of them knows of it but as a GtkWindow.
 */
struct _ScopeWindow
{
  AdwApplicationWindow parent_instance;

  AdwToastOverlay *toasts;
  GtkStack *pages;
  GtkStack *titles;
  GtkWidget *switcher;
  AdwViewSwitcher *wide_switcher;
  AdwViewSwitcher *narrow_switcher;
  GtkWidget *panel_toggle;
  ScopeDataSidebar *sidebar;
  GtkStack *center;
  GtkWidget *placeholder;
  GtkWidget *figures;
  ScopeViewStack *views;
  ScopeInspector *inspector;
  ScopeActivity *activity;

  ScopeInputPrompter *prompter;
  ScopeLoader *loader;
  ScopeOpener *opener;
  ScopeSaver *saver;
  ScopeExporter *exporter;
  ScopePrinter *printer;
};

/* scope-window-actions.c, which calls only the parts. They must exist by then. */
void scope_window_add_actions (ScopeWindow *self);
void scope_window_update_actions (ScopeWindow *self);
