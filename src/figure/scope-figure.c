#include "figure/scope-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/scope-figure-store.h"
#include "figure/scope-page-frame.h"
#include "figure/scope-untested.h"

/* A drawing that comes out too tall is tried again in less room, so many times in all. */
#define MOST_TRIES 4

typedef struct
{
  ScopeDataset *dataset;
  ScopeSettings *settings;
  ScopeScene *scene;
  ScopeDiagnostics *notes;
  GPtrArray *printed_notes; /* of char *: the texts of those that are no warnings */
  const char *suggestion;
  gboolean is_provisional;

  ScopeFigureStore *result;
  ScopeFigureStore *arrangement; /* what drawing keeps; NULL if there is no scene */
  guint n_result_notes;          /* the first notes, which came of laying out and not of drawing */

  /* Borrowed, while laying out. */
  ScopeFigure *previous;
  const ScopePage *page;

  ScopeScene *last_scene; /* borrowed, while drawing */
} ScopeFigurePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (ScopeFigure, scope_figure, G_TYPE_OBJECT)

static ScopeFigurePrivate *
get_private (ScopeFigure *self)
{
  return scope_figure_get_instance_private (self);
}

static const ScopeFigureClass *
get_class (ScopeFigure *self)
{
  return SCOPE_FIGURE_GET_CLASS (self);
}

static void
scope_figure_finalize (GObject *object)
{
  ScopeFigurePrivate *priv = get_private (SCOPE_FIGURE (object));

  g_clear_pointer (&priv->scene, scope_scene_unref);
  g_clear_pointer (&priv->arrangement, scope_figure_store_unref);
  scope_figure_store_unref (priv->result);
  scope_dataset_unref (priv->dataset);
  g_object_unref (priv->settings);
  scope_diagnostics_free (priv->notes);
  g_ptr_array_unref (priv->printed_notes);

  G_OBJECT_CLASS (scope_figure_parent_class)->finalize (object);
}

static void
write_json (ScopeFigure *self, JsonObject *report)
{
  scope_figure_add_json_rows (self, report, "rows");
}

static void
scope_figure_class_init (ScopeFigureClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = scope_figure_finalize;
  klass->write_json = write_json;
}

static void
scope_figure_init (ScopeFigure *self)
{
  get_private (self)->notes = scope_diagnostics_new (NULL);
  get_private (self)->printed_notes = g_ptr_array_new ();
}

/* Takes the result, or makes an empty one if that is NULL. */
static ScopeFigure *
new_with_result (GType type,
                 ScopeDataset *dataset,
                 ScopeSettings *settings,
                 ScopeFigureStore *result)
{
  ScopeFigure *self = g_object_new (type, NULL);
  const ScopeFigureClass *klass = get_class (self);
  ScopeFigurePrivate *priv = get_private (self);

  priv->dataset = scope_dataset_ref (dataset);
  priv->settings = g_object_ref (settings);
  priv->result = result != NULL ? result : scope_figure_store_new (klass->result_size);
  if (klass->result_offset > 0)
    G_STRUCT_MEMBER (gpointer, self, klass->result_offset) = scope_figure_get_result (self);
  return self;
}

gpointer
scope_figure_get_result (ScopeFigure *self)
{
  return scope_figure_store_get_block (get_private (self)->result);
}

gpointer
scope_figure_keep_pointer (ScopeFigure *self, gpointer data, GDestroyNotify free_func)
{
  const ScopeFigurePrivate *priv = get_private (self);

  g_return_val_if_fail (free_func != NULL, data);

  if (data != NULL)
    scope_figure_store_take (priv->arrangement != NULL ? priv->arrangement : priv->result, data,
                             free_func);
  return data;
}

static ScopeDiagnostic *
print_if_note (ScopeFigure *self, ScopeDiagnostic *item)
{
  if (item->severity == SCOPE_SEVERITY_NOTE)
    g_ptr_array_add (get_private (self)->printed_notes, item->text);
  return item;
}

static void
copy_notes (ScopeFigure *self, ScopeFigure *other, guint n_notes)
{
  const ScopeFigurePrivate *priv = get_private (other);

  for (guint i = 0; i < n_notes; i++)
    print_if_note (self, scope_diagnostics_add (get_private (self)->notes,
                                                scope_diagnostics_get (priv->notes, i)));
}

/* A figure as the other was before it was drawn. Takes the result. */
static ScopeFigure *
new_like (ScopeFigure *other, ScopeFigureStore *result)
{
  const ScopeFigurePrivate *priv = get_private (other);
  ScopeFigure *self = new_with_result (G_OBJECT_TYPE (other), priv->dataset, priv->settings,
                                       result);

  get_private (self)->is_provisional = priv->is_provisional;
  get_private (self)->suggestion = priv->suggestion;
  copy_notes (self, other, priv->scene != NULL ? priv->n_result_notes : priv->notes->items->len);
  return self;
}

/* Takes the scene. */
static void
draw_result (ScopeFigure *self, ScopeScene *scene)
{
  ScopeFigurePrivate *priv = get_private (self);

  priv->scene = scene;
  priv->arrangement = scope_figure_store_new (0);
  priv->n_result_notes = priv->notes->items->len;
  get_class (self)->draw (self, scene);
}

/* Returns by how much the scene is too tall. */
static double
draw (ScopeFigure *self, const ScopePage *page, ScopePoint room, ScopeScene *last_scene)
{
  ScopeFigurePrivate *priv = get_private (self);
  ScopeScene *scene = scope_scene_new_on_page (page);

  scope_scene_set_room (scene, room);
  if (last_scene != NULL)
    scope_scene_recall_widths (scene, last_scene);

  priv->last_scene = last_scene;
  draw_result (self, scene);
  priv->last_scene = NULL;
  if (scope_scene_has_shortened_text (priv->scene))
    scope_figure_add_note (self, _ ("Some labels are shortened to fit."));
  return scope_page_frame_draw (priv->scene, priv->printed_notes);
}

static void
finish_scene (ScopeFigure *self)
{
  ScopeScene *scene = get_private (self)->scene;
  const char *font = scope_scene_get_page (scene)->font;
  double scale = scope_page_frame_finish (scene);

  if (font != NULL && !scope_font_is_installed (font))
    scope_figure_warn (self, _ ("The font “%s” is not installed, so another stands in for it."),
                       font);
  if (scale < 1)
    scope_figure_warn (
        self,
        _ ("The page is too small for this figure, which is shrunk to fit. Its smallest type is %s "
           "pt."),
        scope_format_decimal (floor (10 * scale * scope_scene_get_page (scene)->font_size) / 10, 1)
            .text);
}

static ScopeFigure *
arrange_result (ScopeFigure *last, const ScopePage *page, ScopeProgress *progress, GError **error)
{
  ScopeFigureStore *result = get_private (last)->result;
  g_autoptr (ScopeFigure) self = new_like (last, scope_figure_store_ref (result));
  ScopePoint room = scope_page_frame_measure_room (page, get_private (self)->printed_notes);

  for (guint n_tries = 0; n_tries < MOST_TRIES && room.y > 0; n_tries++)
    {
      double excess;

      if (!scope_progress_check (progress, error))
        return NULL;

      if (n_tries > 0)
        {
          g_object_unref (self);
          self = new_like (last, scope_figure_store_ref (result));
        }

      excess = draw (self, page, room, get_private (last)->scene);
      if (excess == 0)
        break;

      /* Each further try gives up a little more, as a drawing may shrink by less than its room. */
      room.y -= excess + n_tries * n_tries * page->font_size;
    }

  finish_scene (self);
  return g_steal_pointer (&self);
}

ScopeFigure *
scope_figure_arrange (ScopeFigure *self,
                      const ScopePage *page,
                      ScopeProgress *progress,
                      GError **error)
{
  const ScopePage *own;

  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);
  g_return_val_if_fail (page != NULL, NULL);

  own = scope_figure_get_page (self);
  if (get_class (self)->draw == NULL || (own != NULL && scope_page_equal (own, page)))
    return g_object_ref (self);
  return arrange_result (self, page, progress, error);
}

ScopeFigure *
scope_figure_new_on_page (GType type,
                          ScopeDataset *dataset,
                          ScopeSettings *settings,
                          const ScopePage *page,
                          ScopeFigure *previous,
                          ScopeProgress *progress,
                          GError **error)
{
  g_autoptr (ScopeFigure) self = NULL;
  ScopeFigurePrivate *priv;

  g_return_val_if_fail (dataset != NULL, NULL);
  g_return_val_if_fail (SCOPE_IS_SETTINGS (settings), NULL);
  g_return_val_if_fail (page != NULL, NULL);

  self = new_with_result (type, dataset, settings, NULL);
  priv = get_private (self);
  if (dataset->notice != NULL)
    scope_figure_add_note (self, "%s", dataset->notice);

  priv->previous = previous;
  priv->page = page;
  if (!get_class (self)->lay_out (self, progress, error))
    return NULL;
  priv->previous = NULL;
  priv->page = NULL;

  scope_progress_begin (progress, _ ("Drawing"));
  return scope_figure_arrange (self, page, progress, error);
}

ScopeFigure *
scope_figure_new (GType type,
                  ScopeDataset *dataset,
                  ScopeSettings *settings,
                  ScopeFigure *previous,
                  ScopeProgress *progress,
                  GError **error)
{
  ScopePage page = scope_page_default ();

  return scope_figure_new_on_page (type, dataset, settings, &page, previous, progress, error);
}

ScopeFigure *
scope_figure_compute (GType type,
                      ScopeDataset *dataset,
                      ScopeSettings *settings,
                      ScopeProgress *progress,
                      GError **error)
{
  g_autoptr (ScopeFigure) self = new_with_result (type, dataset, settings, NULL);

  return get_class (self)->lay_out (self, progress, error) ? g_steal_pointer (&self) : NULL;
}

ScopeScene *
scope_figure_get_last_scene (ScopeFigure *self)
{
  return get_private (self)->last_scene;
}

ScopeFigure *
scope_figure_draw_inner (ScopeFigure *self, ScopeFigure *inner)
{
  const ScopeFigurePrivate *priv = get_private (inner);
  ScopeFigure *arranged = new_with_result (G_OBJECT_TYPE (inner), priv->dataset, priv->settings,
                                           scope_figure_store_ref (priv->result));

  draw_result (arranged, scope_scene_ref (get_private (self)->scene));
  copy_notes (self, arranged, get_private (arranged)->notes->items->len);
  return scope_figure_keep (self, arranged, g_object_unref);
}

const ScopePage *
scope_figure_get_page (ScopeFigure *self)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  return get_private (self)->scene != NULL ? scope_scene_get_page (get_private (self)->scene)
                                           : NULL;
}

gconstpointer
scope_figure_get_previous_result (ScopeFigure *self, const char *const *settings)
{
  const ScopeFigurePrivate *priv = get_private (self);
  const ScopeFigurePrivate *old = priv->previous != NULL ? get_private (priv->previous) : NULL;

  if (old == NULL || old->is_provisional || old->dataset != priv->dataset ||
      !scope_settings_equal (priv->settings, old->settings, settings))
    return NULL;
  return scope_figure_get_result (priv->previous);
}

ScopeFigure *
scope_figure_begin_provisional (ScopeFigure *self)
{
  ScopeFigure *draft = new_like (self, scope_figure_store_new_from (get_private (self)->result));

  get_private (draft)->is_provisional = TRUE;
  get_private (draft)->page = get_private (self)->page;
  return draft;
}

void
scope_figure_offer_provisional (ScopeFigure *draft, ScopeProgress *progress)
{
  g_autoptr (ScopeFigure) arranged = scope_figure_arrange (draft, get_private (draft)->page, NULL,
                                                           NULL);

  get_private (draft)->page = NULL;
  scope_progress_offer_provisional (progress, G_OBJECT (arranged));
}

gboolean
scope_figure_is_provisional (ScopeFigure *self)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), FALSE);

  return get_private (self)->is_provisional;
}

ScopeDataset *
scope_figure_get_dataset (ScopeFigure *self)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  return get_private (self)->dataset;
}

ScopeSettings *
scope_figure_get_settings (ScopeFigure *self)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  return get_private (self)->settings;
}

ScopeScene *
scope_figure_get_scene (ScopeFigure *self)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  return get_private (self)->scene;
}

const ScopeDiagnostics *
scope_figure_get_notes (ScopeFigure *self)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  return get_private (self)->notes;
}

ScopeDiagnostic *
scope_figure_add_note (ScopeFigure *self, const char *format, ...)
{
  char *text;
  va_list args;

  va_start (args, format);
  text = g_strdup_vprintf (format, args);
  va_end (args);
  return print_if_note (self, scope_diagnostics_take (get_private (self)->notes,
                                                      SCOPE_SEVERITY_NOTE, text));
}

ScopeDiagnostic *
scope_figure_warn (ScopeFigure *self, const char *format, ...)
{
  char *text;
  va_list args;

  va_start (args, format);
  text = g_strdup_vprintf (format, args);
  va_end (args);
  return scope_diagnostics_take (get_private (self)->notes, SCOPE_SEVERITY_WARNING, text);
}

void
scope_figure_suggest (ScopeFigure *self, const char *kind)
{
  get_private (self)->suggestion = kind;
}

const char *
scope_figure_get_suggestion (ScopeFigure *self)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  return get_private (self)->suggestion;
}

ScopeInfoList *
scope_figure_summarize (ScopeFigure *self)
{
  ScopeInfoList *info;

  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  info = scope_info_list_new ();
  if (get_class (self)->summarize != NULL)
    get_class (self)->summarize (self, info);
  return info;
}

ScopeInfoList *
scope_figure_describe (ScopeFigure *self, guint id)
{
  ScopeInfoList *info;

  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  info = scope_info_list_new ();
  if (get_class (self)->describe != NULL)
    get_class (self)->describe (self, id, info);
  scope_figure_describe_untested (self, id, info);
  return info;
}

ScopeMembers *
scope_figure_list_members (ScopeFigure *self, guint id)
{
  ScopeMembers *members;

  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  members = scope_members_new ();
  if (get_class (self)->list_members != NULL)
    get_class (self)->list_members (self, id, members);
  return members;
}

gboolean
scope_figure_activate (ScopeFigure *self, guint id, ScopeSettings *settings)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), FALSE);
  g_return_val_if_fail (SCOPE_IS_SETTINGS (settings), FALSE);

  return get_class (self)->activate != NULL && get_class (self)->activate (self, id, settings);
}

ScopeSelection *
scope_figure_identify (ScopeFigure *self, guint id)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  return get_class (self)->identify != NULL && id != 0 ? get_class (self)->identify (self, id)
                                                       : NULL;
}

guint
scope_figure_locate (ScopeFigure *self, const ScopeSelection *selection)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), 0);

  return get_class (self)->locate != NULL ? get_class (self)->locate (self, selection) : 0;
}

ScopeSelection *
scope_figure_new_selection (ScopeFigure *self,
                            ScopeSelectionKind kind,
                            const ScopeSets *shown,
                            const guint *indices,
                            guint n_indices)
{
  g_autofree ScopeResolvedSelection *resolved = NULL;

  if (n_indices == 0)
    return NULL;

  resolved = shown != NULL ? scope_resolved_selection_new_for_sets (kind, shown, indices, n_indices)
                           : scope_resolved_selection_new (kind, indices, n_indices);
  return scope_selection_new_from_resolved (resolved, get_private (self)->dataset);
}

static ScopeResolvedSelection *
resolve (ScopeFigure *self, const ScopeSelection *selection)
{
  return selection != NULL ? scope_selection_resolve (selection, get_private (self)->dataset)
                           : NULL;
}

GArray *
scope_figure_find_selected_sets (ScopeFigure *self,
                                 const ScopeSelection *selection,
                                 const ScopeSets *shown)
{
  g_autofree ScopeResolvedSelection *resolved = resolve (self, selection);

  return resolved != NULL ? scope_resolved_selection_find_sets (resolved, shown)
                          : g_array_new (FALSE, FALSE, sizeof (guint));
}

guint
scope_figure_find_selected (ScopeFigure *self,
                            const ScopeSelection *selection,
                            ScopeSelectionKind kind)
{
  g_autofree ScopeResolvedSelection *resolved = resolve (self, selection);

  return resolved != NULL && resolved->kind == kind ? resolved->indices[0] : SCOPE_NONE;
}

const char *
scope_figure_pair (ScopeFigure *self, guint first, guint second, ScopeSettings *settings)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);
  g_return_val_if_fail (SCOPE_IS_SETTINGS (settings), NULL);

  return get_class (self)->pair != NULL && first != 0 && second != 0 && first != second
             ? get_class (self)->pair (self, first, second, settings)
             : NULL;
}

guint
scope_figure_grab (ScopeFigure *self, guint selected, guint hit, ScopePoint point)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), 0);

  return get_class (self)->grab != NULL ? get_class (self)->grab (self, selected, hit, point) : 0;
}

guint
scope_figure_get_handles (ScopeFigure *self, guint id, ScopePoint handles[SCOPE_MAX_HANDLES])
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), 0);

  return get_class (self)->get_handles != NULL ? get_class (self)->get_handles (self, id, handles)
                                               : 0;
}

void
scope_figure_drag (ScopeFigure *self, const ScopeDrag *drag, ScopeSettings *settings)
{
  g_return_if_fail (SCOPE_IS_FIGURE (self));
  g_return_if_fail (get_class (self)->drag != NULL && drag != NULL);
  g_return_if_fail (SCOPE_IS_SETTINGS (settings));

  get_class (self)->drag (self, drag, settings);
}

ScopeRows *
scope_figure_list_rows (ScopeFigure *self, ScopeRowsUse use, gboolean with_members)
{
  ScopeRows *rows;

  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  rows = scope_rows_new (use, with_members, self);
  get_class (self)->list_rows (self, rows);
  return rows;
}

gboolean
scope_figure_shows_rows (ScopeFigure *self)
{
  g_return_val_if_fail (SCOPE_IS_FIGURE (self), FALSE);

  return get_class (self)->shows_rows || get_class (self)->draw == NULL;
}

JsonArray *
scope_figure_add_json_rows (ScopeFigure *self, JsonObject *report, const char *name)
{
  g_autoptr (ScopeRows) rows = scope_figure_list_rows (self, SCOPE_ROWS_JSON, FALSE);
  JsonArray *array = scope_json_add_array (report, name);

  for (guint row = 0; row < rows->n_rows; row++)
    scope_json_append_row (array, rows, row);
  return array;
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
  JsonObject *report;

  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  report = json_object_new ();
  get_class (self)->write_json (self, report);
  write_cut_offs (get_private (self)->dataset, report);
  scope_json_set_diagnostics (report, "notes", get_private (self)->notes);
  scope_json_set_diagnostics (report, "warnings", get_private (self)->dataset->diagnostics);
  return report;
}

GBytes *
scope_figure_to_table (ScopeFigure *self, gboolean with_members)
{
  g_autoptr (ScopeRows) rows = scope_figure_list_rows (self, SCOPE_ROWS_SHEET, with_members);

  return scope_tsv_from_rows (rows);
}
