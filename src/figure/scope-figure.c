#include "figure/scope-figure.h"

#include <glib/gi18n.h>

#include "figure/scene/scope-legend.h"

typedef struct
{
  ScopeDataset *dataset;
  ScopeSettings *settings;
  ScopeScene *scene;
  GPtrArray *notes;
} ScopeFigurePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (ScopeFigure, scope_figure, G_TYPE_OBJECT)

static ScopeFigurePrivate *
get_private (ScopeFigure *self)
{
  return scope_figure_get_instance_private (self);
}

static void
scope_figure_finalize (GObject *object)
{
  ScopeFigurePrivate *priv = get_private (SCOPE_FIGURE (object));

  scope_dataset_unref (priv->dataset);
  g_object_unref (priv->settings);
  g_clear_pointer (&priv->scene, scope_scene_unref);
  g_ptr_array_unref (priv->notes);

  G_OBJECT_CLASS (scope_figure_parent_class)->finalize (object);
}

static void
scope_figure_class_init (ScopeFigureClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = scope_figure_finalize;
}

static void
scope_figure_init (ScopeFigure *self)
{
  get_private (self)->notes = g_ptr_array_new_with_free_func (g_free);
}

static void
make_scene (ScopeFigure *self)
{
  ScopeFigurePrivate *priv = get_private (self);
  ScopeLegend legend;

  priv->scene = scope_scene_new ();
  SCOPE_FIGURE_GET_CLASS (self)->draw (self, priv->scene);

  legend = scope_legend_begin (priv->scene);
  for (guint i = 0; i < priv->notes->len; i++)
    scope_legend_add_note (&legend, priv->notes->pdata[i]);

  scope_scene_finish (priv->scene);
}

ScopeFigure *
scope_figure_new (GType type,
                  ScopeDataset *dataset,
                  ScopeSettings *settings,
                  ScopeProgress *progress,
                  GError **error)
{
  g_autoptr (ScopeFigure) self = g_object_new (type, NULL);
  ScopeFigureClass *klass = SCOPE_FIGURE_GET_CLASS (self);

  get_private (self)->dataset = scope_dataset_ref (dataset);
  get_private (self)->settings = g_object_ref (settings);

  if (!klass->lay_out (self, progress, error))
    return NULL;

  scope_progress_begin (progress, _("Drawing"));
  if (klass->draw != NULL)
    make_scene (self);
  return g_steal_pointer (&self);
}

ScopeDataset *
scope_figure_get_dataset (ScopeFigure *self)
{
  return get_private (self)->dataset;
}

ScopeSettings *
scope_figure_get_settings (ScopeFigure *self)
{
  return get_private (self)->settings;
}

ScopeScene *
scope_figure_get_scene (ScopeFigure *self)
{
  return get_private (self)->scene;
}

const GPtrArray *
scope_figure_get_notes (ScopeFigure *self)
{
  return get_private (self)->notes;
}

void
scope_figure_add_note (ScopeFigure *self, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_ptr_array_add (get_private (self)->notes, g_strdup_vprintf (format, args));
  va_end (args);
}

ScopeFacts *
scope_figure_summarize (ScopeFigure *self)
{
  ScopeFacts *facts = scope_facts_new ();

  SCOPE_FIGURE_GET_CLASS (self)->summarize (self, facts);
  return facts;
}

ScopeFacts *
scope_figure_describe (ScopeFigure *self, guint id)
{
  ScopeFacts *facts = scope_facts_new ();

  SCOPE_FIGURE_GET_CLASS (self)->describe (self, id, facts);
  return facts;
}

ScopeMembers *
scope_figure_list_members (ScopeFigure *self, guint id)
{
  ScopeMembers *members = scope_members_new ();

  SCOPE_FIGURE_GET_CLASS (self)->list_members (self, id, members);
  return members;
}

gboolean
scope_figure_activate (ScopeFigure *self, guint id, ScopeSettings *settings)
{
  ScopeFigureClass *klass = SCOPE_FIGURE_GET_CLASS (self);

  return klass->activate != NULL && klass->activate (self, id, settings);
}

JsonObject *
scope_figure_to_json (ScopeFigure *self)
{
  JsonObject *report = json_object_new ();

  SCOPE_FIGURE_GET_CLASS (self)->write_json (self, report);
  scope_json_set_strings (report, "notes", get_private (self)->notes);
  scope_json_set_strings (report, "warnings", get_private (self)->dataset->warnings);
  return report;
}

GBytes *
scope_figure_to_table (ScopeFigure *self, gboolean with_members)
{
  GString *tsv = g_string_new (NULL);

  SCOPE_FIGURE_GET_CLASS (self)->write_table (self, tsv, with_members);
  return g_string_free_to_bytes (tsv);
}
