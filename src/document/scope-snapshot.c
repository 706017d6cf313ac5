#include "document/scope-snapshot.h"

#include <glib/gi18n.h>

#include "assembly/scope-assemble.h"
#include "core/util/scope-error.h"

struct _ScopeSnapshot
{
  ScopeDocument *document;
  const ScopePanel *panel; /* the document's */
  const ScopeKind *kind;   /* which it is drawn as */
  ScopeDataset *dataset;   /* NULL if it is yet to be assembled */
  ScopeFigure *shown;      /* or NULL */
};

static ScopeSnapshot *
snapshot_new (ScopeWorkspace *workspace, guint panel_id, const ScopeKind *kind, ScopeFigure *shown)
{
  ScopeSnapshot *self = g_new0 (ScopeSnapshot, 1);

  self->document = scope_document_copy (scope_workspace_get_document (workspace));
  self->panel = scope_panel_list_find (self->document->panels, panel_id);
  self->kind = kind;
  g_set_object (&self->shown, shown);
  if (!scope_workspace_is_busy (workspace) && scope_workspace_get_dataset (workspace) != NULL)
    self->dataset = scope_dataset_ref (scope_workspace_get_dataset (workspace));
  return self;
}

ScopeSnapshot *
scope_snapshot_new (ScopeWorkspace *workspace, const ScopeKind *kind, ScopeFigure *shown)
{
  const GPtrArray *panels;

  g_return_val_if_fail (SCOPE_IS_WORKSPACE (workspace) && kind != NULL, NULL);

  panels = scope_workspace_get_document (workspace)->panels;
  return snapshot_new (workspace, scope_panel_list_get_working (panels, kind)->id, kind, shown);
}

ScopeSnapshot *
scope_snapshot_new_for_panel (ScopeWorkspace *workspace, guint id, ScopeFigure *shown)
{
  const ScopePanel *panel;

  g_return_val_if_fail (SCOPE_IS_WORKSPACE (workspace), NULL);

  panel = scope_panel_list_find (scope_workspace_get_document (workspace)->panels, id);
  return panel != NULL ? snapshot_new (workspace, id, panel->kind, shown) : NULL;
}

void
scope_snapshot_free (ScopeSnapshot *self)
{
  scope_document_free (self->document);
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  g_clear_object (&self->shown);
  g_free (self);
}

static ScopeDataset *
assemble (const ScopeDocument *document, ScopeProgress *progress, GError **error)
{
  g_autoptr (ScopeJoin) join = NULL;

  scope_input_list_read (document->inputs, progress);
  join = scope_join_new (document->inputs, progress, error);
  return join != NULL ? scope_assemble (join, document->inputs, document->edits) : NULL;
}

ScopeFigure *
scope_snapshot_make_figure (ScopeSnapshot *self, ScopeProgress *progress, GError **error)
{
  g_autoptr (ScopeSettings) settings = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  if (self->dataset == NULL)
    {
      self->dataset = assemble (self->document, progress, error);
      if (self->dataset == NULL)
        return NULL;
      scope_document_learn_keys (self->document, self->dataset);
    }

  if (!scope_kind_suits (self->kind, self->dataset))
    {
      g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_EMPTY,
                           _ ("The inputs have changed, and this figure can no longer show them."));
      return NULL;
    }

  settings = scope_kind_dup_fitting_settings (self->kind, self->panel->settings, self->dataset);
  if (self->shown != NULL && !scope_figure_is_provisional (self->shown) &&
      scope_figure_get_dataset (self->shown) == self->dataset &&
      scope_settings_equal (scope_figure_get_settings (self->shown), settings, NULL))
    return g_object_ref (self->shown);
  return scope_figure_new (self->kind->get_figure_type (), self->dataset, settings, self->shown,
                           progress, error);
}
