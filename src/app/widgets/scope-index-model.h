#pragma once

#include <adwaita.h>

/* A list of the numbers from 0 up, for list views over plain arrays. Items are
 * made on demand, so a million rows cost nothing until they are shown. */
#define SCOPE_TYPE_INDEX_MODEL (scope_index_model_get_type ())
G_DECLARE_FINAL_TYPE (ScopeIndexModel, scope_index_model, SCOPE, INDEX_MODEL, GObject)

GListModel *scope_index_model_new (guint n_items);

/* Replaces all items. */
void scope_index_model_reset (ScopeIndexModel *self, guint n_items);

guint scope_index_item_get (gpointer item);
