#include "figure/scope-figure.h"

#include <glib/gi18n.h>

#include "figure/scene/scope-legend.h"

typedef struct
{
  ScopeDataset *dataset;
  ScopeSettings *settings;
  ScopeScene *scene;
  GPtrArray *notes;
  GPtrArray *printed_notes; /* some of the same */
  const char *suggestion;
  gboolean is_draft;
  ScopeFigure *previous; /* borrowed, while laying out */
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
  g_ptr_array_unref (priv->printed_notes);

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
  get_private (self)->printed_notes = g_ptr_array_new ();
}

static void
make_scene (ScopeFigure *self)
{
  ScopeFigurePrivate *priv = get_private (self);
  ScopeLegend legend;

  priv->scene = scope_scene_new ();
  SCOPE_FIGURE_GET_CLASS (self)->draw (self, priv->scene);

  legend = scope_legend_begin (scope_scene_get_footer (priv->scene) != NULL
                                   ? scope_scene_get_footer (priv->scene)
                                   : priv->scene);
  for (guint i = 0; i < priv->printed_notes->len; i++)
    scope_legend_add_note (&legend, priv->printed_notes->pdata[i]);

  scope_scene_finish (priv->scene);
}

static ScopeFigure *
new_blank (GType type, ScopeDataset *dataset, ScopeSettings *settings)
{
  ScopeFigure *self = g_object_new (type, NULL);

  get_private (self)->dataset = scope_dataset_ref (dataset);
  get_private (self)->settings = g_object_ref (settings);
  return self;
}

ScopeFigure *
scope_figure_new (GType type,
                  ScopeDataset *dataset,
                  ScopeSettings *settings,
                  ScopeFigure *previous,
                  ScopeProgress *progress,
                  GError **error)
{
  g_autoptr (ScopeFigure) self = new_blank (type, dataset, settings);
  ScopeFigureClass *klass = SCOPE_FIGURE_GET_CLASS (self);

  if (dataset->notice != NULL)
    scope_figure_add_note (self, "%s", dataset->notice);

  get_private (self)->previous = previous;
  if (!klass->lay_out (self, progress, error))
    return NULL;
  get_private (self)->previous = NULL;

  scope_progress_begin (progress, _ ("Drawing"));
  if (klass->draw != NULL)
    make_scene (self);
  return g_steal_pointer (&self);
}

gpointer
scope_figure_get_previous (ScopeFigure *self, const char *const *settings)
{
  const ScopeFigurePrivate *priv = get_private (self);
  const ScopeFigurePrivate *old = priv->previous != NULL ? get_private (priv->previous) : NULL;

  if (old == NULL || old->is_draft || old->dataset != priv->dataset ||
      !scope_settings_equal (priv->settings, old->settings, settings))
    return NULL;
  return priv->previous;
}

static void
take_note (ScopeFigure *self, char *note, gboolean printed)
{
  g_ptr_array_add (get_private (self)->notes, note);
  if (printed)
    g_ptr_array_add (get_private (self)->printed_notes, note);
}

ScopeFigure *
scope_figure_begin_draft (ScopeFigure *self)
{
  const ScopeFigurePrivate *priv = get_private (self);
  ScopeFigure *draft = new_blank (G_OBJECT_TYPE (self), priv->dataset, priv->settings);

  get_private (draft)->is_draft = TRUE;
  for (guint i = 0; i < priv->notes->len; i++)
    take_note (draft, g_strdup (priv->notes->pdata[i]),
               g_ptr_array_find (priv->printed_notes, priv->notes->pdata[i], NULL));
  return draft;
}

void
scope_figure_offer_draft (ScopeFigure *draft, ScopeProgress *progress)
{
  make_scene (draft);
  scope_progress_offer_draft (progress, G_OBJECT (draft));
}

gboolean
scope_figure_is_draft (ScopeFigure *self)
{
  return get_private (self)->is_draft;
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
  take_note (self, g_strdup_vprintf (format, args), TRUE);
  va_end (args);
}

void
scope_figure_add_screen_note (ScopeFigure *self, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  take_note (self, g_strdup_vprintf (format, args), FALSE);
  va_end (args);
}

void
scope_figure_suggest (ScopeFigure *self, const char *kind)
{
  get_private (self)->suggestion = kind;
}

const char *
scope_figure_get_suggestion (ScopeFigure *self)
{
  return get_private (self)->suggestion;
}

ScopeInfoList *
scope_figure_summarize (ScopeFigure *self)
{
  ScopeInfoList *info = scope_info_list_new ();

  SCOPE_FIGURE_GET_CLASS (self)->summarize (self, info);
  return info;
}

ScopeInfoList *
scope_figure_describe (ScopeFigure *self, guint id)
{
  ScopeInfoList *info = scope_info_list_new ();

  SCOPE_FIGURE_GET_CLASS (self)->describe (self, id, info);
  return info;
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

ScopeSelection *
scope_figure_identify (ScopeFigure *self, guint id)
{
  g_autofree ScopeResolvedSelection *resolved =
      id != 0 ? SCOPE_FIGURE_GET_CLASS (self)->identify (self, id) : NULL;

  if (resolved == NULL || resolved->n_indices == 0)
    return NULL;
  return scope_selection_new_from_resolved (resolved, get_private (self)->dataset);
}

guint
scope_figure_locate (ScopeFigure *self, const ScopeSelection *selection)
{
  g_autofree ScopeResolvedSelection *resolved =
      selection != NULL ? scope_selection_resolve (selection, get_private (self)->dataset) : NULL;

  return resolved != NULL ? SCOPE_FIGURE_GET_CLASS (self)->locate (self, resolved) : 0;
}

const char *
scope_figure_pair (ScopeFigure *self, guint first, guint second, ScopeSettings *settings)
{
  ScopeFigureClass *klass = SCOPE_FIGURE_GET_CLASS (self);

  return klass->pair != NULL && first != 0 && second != 0 && first != second
             ? klass->pair (self, first, second, settings)
             : NULL;
}

guint
scope_figure_grab (ScopeFigure *self, guint selected, guint hit, ScopePoint point)
{
  ScopeFigureClass *klass = SCOPE_FIGURE_GET_CLASS (self);

  return klass->grab != NULL ? klass->grab (self, selected, hit, point) : 0;
}

guint
scope_figure_get_handles (ScopeFigure *self, guint id, ScopePoint handles[SCOPE_MAX_HANDLES])
{
  ScopeFigureClass *klass = SCOPE_FIGURE_GET_CLASS (self);

  return klass->get_handles != NULL ? klass->get_handles (self, id, handles) : 0;
}

void
scope_figure_drag (ScopeFigure *self, const ScopeDrag *drag, ScopeSettings *settings)
{
  SCOPE_FIGURE_GET_CLASS (self)->drag (self, drag, settings);
}

static void
write_cut_offs (const ScopeDataset *dataset, JsonObject *report)
{
  JsonArray *list = NULL;

  for (guint i = 0; i < dataset->inputs->len; i++)
    {
      const ScopeDatasetInput *input = &g_array_index (dataset->inputs, ScopeDatasetInput, i);
      JsonObject *entry;

      if (input->cut_offs == NULL)
        continue;
      if (list == NULL)
        list = scope_json_add_array (report, "cut_offs");

      entry = scope_json_append_object (list);
      json_object_set_string_member (entry, "input", input->name);
      json_object_set_string_member (entry, "where", input->cut_offs);
    }
}

JsonObject *
scope_figure_to_json (ScopeFigure *self)
{
  JsonObject *report = json_object_new ();

  SCOPE_FIGURE_GET_CLASS (self)->write_json (self, report);
  write_cut_offs (get_private (self)->dataset, report);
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
