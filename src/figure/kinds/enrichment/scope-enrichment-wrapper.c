#include "figure/kinds/enrichment/scope-enrichment-wrapper.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

#define PARENT SCOPE_FIGURE_CLASS (scope_enrichment_wrapper_parent_class)

typedef struct
{
  ScopeEnrichmentFigureResult parent;
  ScopeFigure *inner;
} Result;

typedef struct
{
  ScopeFigure *inner; /* as it is arranged on this page */
} ScopeEnrichmentWrapperPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (ScopeEnrichmentWrapper,
                                     scope_enrichment_wrapper,
                                     SCOPE_TYPE_ENRICHMENT_FIGURE)

static ScopeEnrichmentWrapperPrivate *
get_private (gpointer self)
{
  return scope_enrichment_wrapper_get_instance_private (self);
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  Result *result = scope_figure_get_result (figure);

  if (!PARENT->lay_out (figure, progress, error))
    return FALSE;

  if (!scope_enrichment_figure_get_findings (figure)->are_significant)
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_EMPTY,
                   _ ("There is nothing to draw, as no term has q < %s. The dot plot shows those "
                      "that come nearest."),
                   scope_format_size (
                       scope_settings_get_double (scope_figure_get_settings (figure), "max-q"))
                       .text);
      return FALSE;
    }

  result->inner = SCOPE_ENRICHMENT_WRAPPER_GET_CLASS (figure)->compute_inner (
      SCOPE_ENRICHMENT_WRAPPER (figure), progress, error);
  return scope_figure_keep (figure, result->inner, g_object_unref) != NULL;
}

static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  const Result *result = scope_figure_get_result (figure);

  get_private (figure)->inner = scope_figure_draw_inner (figure, result->inner);
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  SCOPE_FIGURE_GET_CLASS (get_private (figure)->inner)
      ->write_caption (get_private (figure)->inner, caption);
  PARENT->write_caption (figure, caption);
}

/* The id that the findings have for a part, or 0 if it is only the inner figure's. */
static guint
find_own_id (ScopeFigure *figure, guint id)
{
  g_autoptr (ScopeSelection) selection = NULL;
  guint row;

  if (SCOPE_ID_KIND (id) == SCOPE_ENRICHED_STUDY)
    return id;

  selection = scope_figure_identify (get_private (figure)->inner, id);
  if (selection == NULL ||
      selection->kind != SCOPE_ENRICHMENT_WRAPPER_GET_CLASS (figure)->term_kind)
    return 0;

  row = scope_enrichment_figure_find_row (figure, selection->keys[0]);
  return row != SCOPE_NONE ? SCOPE_ID (SCOPE_ENRICHED_TERM, row) : 0;
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  ScopeFigure *inner = get_private (figure)->inner;
  guint own = find_own_id (figure, id);

  if (own != 0)
    PARENT->describe (figure, own, info);
  else
    SCOPE_FIGURE_GET_CLASS (inner)->describe (inner, id, info);
}

static void
list_members (ScopeFigure *figure, guint id, ScopeMembers *members)
{
  ScopeFigure *inner = get_private (figure)->inner;
  guint own = find_own_id (figure, id);

  if (own != 0)
    PARENT->list_members (figure, own, members);
  else
    SCOPE_FIGURE_GET_CLASS (inner)->list_members (inner, id, members);
}

/* Genes and the ontology's terms are the same in both datasets, but the inner figure's sets are
 * not. */
static gboolean
is_common (const ScopeSelection *selection)
{
  return selection != NULL &&
         (selection->kind == SCOPE_SELECTION_ELEMENT || selection->kind == SCOPE_SELECTION_TERM);
}

static ScopeSelection *
identify (ScopeFigure *figure, guint id)
{
  guint own = find_own_id (figure, id);
  g_autoptr (ScopeSelection) selection = NULL;

  if (own != 0)
    return PARENT->identify (figure, own);

  selection = scope_figure_identify (get_private (figure)->inner, id);
  return is_common (selection) ? g_steal_pointer (&selection) : NULL;
}

static guint
locate (ScopeFigure *figure, const ScopeSelection *selection)
{
  guint id = 0;

  if (is_common (selection))
    {
      ScopeSelection inward = *selection;

      if (inward.kind == SCOPE_SELECTION_TERM)
        inward.kind = SCOPE_ENRICHMENT_WRAPPER_GET_CLASS (figure)->term_kind;
      id = scope_figure_locate (get_private (figure)->inner, &inward);
    }

  return id != 0 ? id : PARENT->locate (figure, NULL);
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  ScopeFigure *inner = get_private (figure)->inner;
  JsonObject *drawing = json_object_new ();

  PARENT->write_json (figure, report);
  SCOPE_FIGURE_GET_CLASS (inner)->write_json (inner, drawing);
  json_object_set_object_member (report, "drawing", drawing);
}

static void
scope_enrichment_wrapper_class_init (ScopeEnrichmentWrapperClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  figure_class->result_size = sizeof (Result);
  figure_class->lay_out = lay_out;
  figure_class->draw = draw;
  figure_class->write_caption = write_caption;
  figure_class->describe = describe;
  figure_class->list_members = list_members;
  figure_class->identify = identify;
  figure_class->locate = locate;
  figure_class->write_json = write_json;
}

static void
scope_enrichment_wrapper_init (ScopeEnrichmentWrapper *self)
{
}
