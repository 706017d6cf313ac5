#include "app/widgets/scope-index-model.h"

#define SCOPE_TYPE_INDEX_ITEM (scope_index_item_get_type ())
G_DECLARE_FINAL_TYPE (ScopeIndexItem, scope_index_item, SCOPE, INDEX_ITEM, GObject)

struct _ScopeIndexItem
{
  GObject parent_instance;

  guint index;
};

struct _ScopeIndexModel
{
  GObject parent_instance;

  guint n_items;
};

static void list_model_init (GListModelInterface *iface);

G_DEFINE_FINAL_TYPE (ScopeIndexItem, scope_index_item, G_TYPE_OBJECT)
G_DEFINE_FINAL_TYPE_WITH_CODE (ScopeIndexModel,
                               scope_index_model,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static void
scope_index_item_class_init (ScopeIndexItemClass *klass)
{
}

static void
scope_index_item_init (ScopeIndexItem *self)
{
}

guint
scope_index_item_get (gpointer item)
{
  return SCOPE_INDEX_ITEM (item)->index;
}

static GType
get_item_type (GListModel *model)
{
  return SCOPE_TYPE_INDEX_ITEM;
}

static guint
get_n_items (GListModel *model)
{
  return SCOPE_INDEX_MODEL (model)->n_items;
}

static gpointer
get_item (GListModel *model, guint position)
{
  ScopeIndexItem *item;

  if (position >= get_n_items (model))
    return NULL;

  item = g_object_new (SCOPE_TYPE_INDEX_ITEM, NULL);
  item->index = position;
  return item;
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

static void
scope_index_model_class_init (ScopeIndexModelClass *klass)
{
}

static void
scope_index_model_init (ScopeIndexModel *self)
{
}

GListModel *
scope_index_model_new (guint n_items)
{
  ScopeIndexModel *self = g_object_new (SCOPE_TYPE_INDEX_MODEL, NULL);

  self->n_items = n_items;
  return G_LIST_MODEL (self);
}

void
scope_index_model_reset (ScopeIndexModel *self, guint n_items)
{
  guint n_before;

  g_return_if_fail (SCOPE_IS_INDEX_MODEL (self));

  n_before = self->n_items;
  self->n_items = n_items;
  g_list_model_items_changed (G_LIST_MODEL (self), 0, n_before, n_items);
}
