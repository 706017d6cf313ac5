#include "app/widgets/scope-table-view.h"

#include "app/widgets/scope-index-model.h"

#define BAR_COLUMN_WIDTH 240
#define BAR_NUMBER_CHARS 7
#define MOST_NAME_CHARS 30
#define N_MEASURED_ROWS 100

struct _ScopeTableView
{
  AdwBin parent_instance;

  GtkColumnView *view; /* or NULL */
  guint selection;
};

/* What the cells and the sorter of one column need. */
typedef struct
{
  ScopeRows *rows;
  const ScopeColumn *column; /* of those rows */
  int n_chars;               /* that the column always has room for */
} Source;

G_DEFINE_FINAL_TYPE (ScopeTableView, scope_table_view, ADW_TYPE_BIN)

static guint picked_signal;

static void
source_free (gpointer data)
{
  scope_rows_unref (((Source *) data)->rows);
  g_free (data);
}

static Source *
source_new (ScopeRows *rows, const ScopeColumn *column)
{
  return g_memdup2 (&(Source){ scope_rows_ref (rows), column }, sizeof (Source));
}

static void
on_setup (GtkListItemFactory *factory, GtkListItem *item, const Source *source)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);
  GtkWidget *label = gtk_label_new (NULL);

  gtk_box_append (GTK_BOX (box), label);
  gtk_label_set_xalign (GTK_LABEL (label), scope_column_is_numeric (source->column) ? 1 : 0);

  if (scope_column_is_numeric (source->column))
    {
      gtk_label_set_width_chars (GTK_LABEL (label),
                                 source->column->full_bar > 0 ? BAR_NUMBER_CHARS : -1);
      gtk_widget_set_hexpand (label, source->column->full_bar == 0);
      gtk_widget_add_css_class (label, "numeric");
    }
  else if (source->column->expands)
    {
      gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_END);
      gtk_label_set_width_chars (GTK_LABEL (label), source->n_chars);
    }

  if (source->column->full_bar > 0)
    gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_PROGRESS_BAR, "hexpand", TRUE, "valign",
                                                 GTK_ALIGN_CENTER, "accessible-role",
                                                 GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));

  gtk_list_item_set_child (item, box);
}

static void
on_bind (GtkListItemFactory *factory, GtkListItem *item, const Source *source)
{
  guint row = scope_index_item_get (gtk_list_item_get_item (item));
  GtkWidget *label = gtk_widget_get_first_child (gtk_list_item_get_child (item));
  GtkWidget *bar = gtk_widget_get_next_sibling (label);
  g_autofree char *text = scope_rows_dup_text (source->rows, row, source->column);

  gtk_label_set_text (GTK_LABEL (label), text);
  if (source->column->expands)
    gtk_widget_set_tooltip_text (label, text);
  if (bar != NULL)
    gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (bar),
                                   scope_rows_get_number (source->rows, row, source->column) /
                                       source->column->full_bar);
}

static int
compare_rows (gconstpointer a, gconstpointer b, gpointer data)
{
  const Source *source = data;

  return scope_rows_compare (source->rows, scope_index_item_get ((gpointer) a),
                             scope_index_item_get ((gpointer) b), source->column);
}

static int
count_name_chars (const Source *source)
{
  glong longest = 0;

  for (guint row = 0; row < MIN (source->rows->n_rows, N_MEASURED_ROWS); row++)
    {
      g_autofree char *name = scope_rows_dup_text (source->rows, row, source->column);

      longest = MAX (longest, g_utf8_strlen (name, -1));
    }

  return (int) MIN (longest, MOST_NAME_CHARS);
}

/* GTK has no setting for it. The view's first child is the row of titles. */
static void
align_last_title_to_end (GtkColumnView *view)
{
  GtkWidget *title = gtk_widget_get_last_child (gtk_widget_get_first_child (GTK_WIDGET (view)));

  if (title != NULL && gtk_widget_get_first_child (title) != NULL)
    gtk_widget_set_halign (gtk_widget_get_first_child (title), GTK_ALIGN_END);
}

static void
add_column (GtkColumnView *view, ScopeRows *rows, const ScopeColumn *spec)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  Source *source = source_new (rows, spec);
  g_autoptr (GtkColumnViewColumn) column = NULL;
  g_autoptr (GtkCustomSorter) sorter = gtk_custom_sorter_new (compare_rows, source_new (rows, spec),
                                                              source_free);

  if (g_list_model_get_n_items (gtk_column_view_get_columns (view)) == 0)
    source->n_chars = count_name_chars (source);

  g_object_set_data_full (G_OBJECT (factory), "source", source, source_free);
  g_signal_connect (factory, "setup", G_CALLBACK (on_setup), source);
  g_signal_connect (factory, "bind", G_CALLBACK (on_bind), source);

  column = gtk_column_view_column_new (spec->title, factory);
  gtk_column_view_column_set_sorter (column, GTK_SORTER (sorter));
  gtk_column_view_column_set_expand (column, spec->expands);
  gtk_column_view_column_set_resizable (column, TRUE);
  if (spec->full_bar > 0)
    gtk_column_view_column_set_fixed_width (column, BAR_COLUMN_WIDTH);
  gtk_column_view_append_column (view, column);
  if (scope_column_is_numeric (spec) && spec->full_bar == 0)
    align_last_title_to_end (view);
}

static void
on_row_selected (ScopeTableView *self, guint position, guint n_items, GtkSingleSelection *selection)
{
  gpointer item = gtk_single_selection_get_selected_item (selection);

  if (item == NULL || self->selection == SCOPE_ID (SCOPE_ROW, scope_index_item_get (item)))
    return;

  self->selection = SCOPE_ID (SCOPE_ROW, scope_index_item_get (item));
  g_signal_emit (self, picked_signal, 0, self->selection);
}

static void
scope_table_view_class_init (ScopeTableViewClass *klass)
{
  picked_signal = g_signal_new ("picked", SCOPE_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
scope_table_view_init (ScopeTableView *self)
{
}

/* GTK 4.8 can scroll only through an action of the list inside the view, and only once that has
 * a size. */
static gboolean
scroll_to_selection (GtkWidget *view, GdkFrameClock *clock, gpointer data)
{
  guint position = gtk_single_selection_get_selected (
      GTK_SINGLE_SELECTION (gtk_column_view_get_model (GTK_COLUMN_VIEW (view))));

  if (gtk_widget_get_mapped (view) && gtk_widget_get_height (view) == 0)
    return G_SOURCE_CONTINUE;

  if (gtk_widget_get_mapped (view) && position != GTK_INVALID_LIST_POSITION)
    gtk_widget_activate_action (gtk_widget_get_last_child (view), "list.scroll-to-item", "u",
                                position);
  return G_SOURCE_REMOVE;
}

static void
scroll_soon (GtkWidget *view)
{
  gtk_widget_add_tick_callback (view, scroll_to_selection, NULL, NULL);
}

static GtkColumnView *
new_view (ScopeTableView *self, ScopeFigure *figure)
{
  g_autoptr (ScopeRows) rows = scope_figure_list_rows (figure, SCOPE_ROWS_SCREEN, FALSE);
  GtkColumnView *view = GTK_COLUMN_VIEW (gtk_column_view_new (NULL));
  g_autoptr (GtkSortListModel) sorted = gtk_sort_list_model_new (
      scope_index_model_new (rows->n_rows), g_object_ref (gtk_column_view_get_sorter (view)));
  g_autoptr (GtkSingleSelection) selection = g_object_new (GTK_TYPE_SINGLE_SELECTION, "autoselect",
                                                           FALSE, "can-unselect", TRUE, NULL);

  for (guint i = 0; i < rows->columns->len; i++)
    add_column (view, rows, scope_rows_get_column (rows, i));

  gtk_sort_list_model_set_incremental (sorted, TRUE);
  gtk_single_selection_set_model (selection, G_LIST_MODEL (sorted));
  g_signal_connect_object (selection, "selection-changed", G_CALLBACK (on_row_selected), self,
                           G_CONNECT_SWAPPED);

  gtk_column_view_set_model (view, GTK_SELECTION_MODEL (selection));
  gtk_column_view_set_reorderable (view, FALSE);
  gtk_widget_add_css_class (GTK_WIDGET (view), "figure-table");
  g_signal_connect (view, "map", G_CALLBACK (scroll_soon), NULL);
  return view;
}

void
scope_table_view_set_figure (ScopeTableView *self, ScopeFigure *figure)
{
  g_return_if_fail (SCOPE_IS_TABLE_VIEW (self));

  self->selection = 0;
  self->view = figure != NULL ? new_view (self, figure) : NULL;
  adw_bin_set_child (ADW_BIN (self), figure != NULL ? g_object_new (GTK_TYPE_SCROLLED_WINDOW,
                                                                    "child", self->view, NULL)
                                                    : NULL);
}

static guint
find_position (GListModel *rows, guint id)
{
  for (guint position = 0;
       SCOPE_ID_KIND (id) == SCOPE_ROW && position < g_list_model_get_n_items (rows); position++)
    {
      g_autoptr (GObject) item = g_list_model_get_item (rows, position);

      if (scope_index_item_get (item) == SCOPE_ID_INDEX (id))
        return position;
    }

  return GTK_INVALID_LIST_POSITION;
}

void
scope_table_view_set_selection (ScopeTableView *self, guint id)
{
  GtkSelectionModel *model;
  guint position;

  g_return_if_fail (SCOPE_IS_TABLE_VIEW (self));

  model = self->view != NULL ? gtk_column_view_get_model (self->view) : NULL;
  if (model == NULL || id == self->selection)
    return;

  self->selection = id;
  position = find_position (G_LIST_MODEL (model), id);
  gtk_single_selection_set_selected (GTK_SINGLE_SELECTION (model), position);

  if (position != GTK_INVALID_LIST_POSITION)
    scroll_soon (GTK_WIDGET (self->view));
}
