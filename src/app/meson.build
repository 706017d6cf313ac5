app_sources = files(
  'canvas/scope-canvas-camera.c',
  'canvas/scope-canvas-input.c',
  'canvas/scope-canvas-insets.c',
  'canvas/scope-canvas-keys.c',
  'canvas/scope-canvas.c',
  'canvas/scope-raster.c',
  'panels/scope-area-editor.c',
  'panels/scope-inspector.c',
  'panels/scope-member-list.c',
  'panels/scope-set-list.c',
  'panels/scope-source-card.c',
  'panels/scope-term-panel.c',
  'scope-application.c',
  'scope-dialogs.c',
  'scope-export-dialog.c',
  'scope-job.c',
  'scope-view.c',
  'scope-welcome.c',
  'scope-window-actions.c',
  'scope-window-export.c',
  'scope-window-load.c',
  'scope-window.c',
  'widgets/scope-activity.c',
  'widgets/scope-fact-grid.c',
  'widgets/scope-index-model.c',
  'widgets/scope-repeat-button.c',
  'widgets/scope-setting-row.c',
  'widgets/scope-table-view.c',
)

# Linked whole, because nothing refers to the resources by name.
app_dep = declare_dependency(
  link_whole: static_library(
    'setscope-app',
    app_sources + resources,
    dependencies: [library_dep, app_deps],
  ),
  dependencies: [library_dep, app_deps],
)

app = executable('setscope', 'main.c', dependencies: app_dep, install: true)
