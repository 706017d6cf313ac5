<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/setscope/Setscope">
    <file alias="style.css">ui/style.css</file>
    <file>ui/activity.ui</file>
    <file>ui/analysis-preview.ui</file>
    <file>ui/annotation-prompt.ui</file>
    <file>ui/chance-panel.ui</file>
    <file>ui/cut-offs.ui</file>
    <file>ui/data-sidebar.ui</file>
    <file>ui/export-dialog.ui</file>
    <file>ui/export-preview.ui</file>
    <file>ui/import-dialog.ui</file>
    <file>ui/input-panel.ui</file>
    <file>ui/input-row.ui</file>
    <file>ui/inspector.ui</file>
    <file>ui/member-list.ui</file>
    <file>ui/notes-banner.ui</file>
    <file>ui/set-list.ui</file>
    <file>ui/sets-dialog.ui</file>
    <file alias="gtk/help-overlay.ui">ui/shortcuts.ui</file>
    <file>ui/universe-button.ui</file>
    <file>ui/view-group.ui</file>
    <file>ui/view.ui</file>
    <file>ui/welcome.ui</file>
    <file>ui/window.ui</file>
  </gresource>
  <gresource prefix="/org/setscope/Setscope/icons/scalable/actions">
    <file alias="org.setscope.Setscope-symbolic.svg">icons/org.setscope.Setscope-symbolic.svg</file>
    <file alias="org.setscope.Setscope.svg">icons/org.setscope.Setscope.svg</file>
    <file alias="scope-boxes-symbolic.svg">icons/scope-boxes-symbolic.svg</file>
    <file alias="scope-compare-symbolic.svg">icons/scope-compare-symbolic.svg</file>
    <file alias="scope-dag-symbolic.svg">icons/scope-dag-symbolic.svg</file>
    <file alias="scope-enrichment-symbolic.svg">icons/scope-enrichment-symbolic.svg</file>
    <file alias="scope-euler-symbolic.svg">icons/scope-euler-symbolic.svg</file>
    <file alias="scope-evaluation-symbolic.svg">icons/scope-evaluation-symbolic.svg</file>
    <file alias="scope-filter-symbolic.svg">icons/scope-filter-symbolic.svg</file>
    <file alias="scope-narrow-symbolic.svg">icons/scope-narrow-symbolic.svg</file>
    <file alias="scope-plots-symbolic.svg">icons/scope-plots-symbolic.svg</file>
    <file alias="scope-rainbio-symbolic.svg">icons/scope-rainbio-symbolic.svg</file>
    <file alias="scope-table-symbolic.svg">icons/scope-table-symbolic.svg</file>
    <file alias="scope-widen-symbolic.svg">icons/scope-widen-symbolic.svg</file>
  </gresource>
</gresources>
