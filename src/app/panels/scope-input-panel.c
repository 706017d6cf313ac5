#include "app/panels/scope-input-panel.h"

#include <glib/gi18n.h>

#include "app/panels/scope-input-row.h"
#include "app/panels/scope-universe-button.h"
#include "app/widgets/scope-diagnostic-list.h"
#include "config.h"
#include "core/util/scope-format.h"

/* A row takes milliseconds to make, so a long list of inputs is shown this many at a time. */
#define ROWS_AT_A_TIME 30

/* A new last row grows until its input has been read, and is kept in view for that long. */
typedef enum
{
  NEW_ROW_NONE,
  NEW_ROW_BEING_READ,
  NEW_ROW_READ, /* it has yet to get its last height */
} NewRow;

struct _ScopeInputPanel
{
  GtkBox parent_instance;

  GtkBox *rows;
  GtkButton *more_button;
  GtkWidget *warnings_button;
  GtkLabel *warnings_count;
  ScopeDiagnosticList *warnings;
  GtkCheckButton *versions;
  GtkCheckButton *tested;
  ScopeUniverseButton *universe;

  ScopeWorkspace *workspace;
  guint update_source;
  NewRow new_row;
  guint n_unfolded; /* so many of the first inputs have rows */
};

G_DEFINE_FINAL_TYPE (ScopeInputPanel, scope_input_panel, GTK_TYPE_BOX)

static void queue_update (ScopeInputPanel *self);

static ScopeInputRow *
find_row (ScopeInputPanel *self, guint id)
{
  for (GtkWidget *row = gtk_widget_get_first_child (GTK_WIDGET (self->rows)); row != NULL;
       row = gtk_widget_get_next_sibling (row))
    if (scope_input_row_get_id (SCOPE_INPUT_ROW (row)) == id)
      return SCOPE_INPUT_ROW (row);
  return NULL;
}

/* Removes the rows whose inputs are not in the list, or with NULL all of them. */
static void
remove_rows_but (ScopeInputPanel *self, const GPtrArray *inputs)
{
  GtkWidget *next;

  for (GtkWidget *row = gtk_widget_get_first_child (GTK_WIDGET (self->rows)); row != NULL;
       row = next)
    {
      next = gtk_widget_get_next_sibling (row);
      if (inputs == NULL ||
          scope_input_list_find (inputs, scope_input_row_get_id (SCOPE_INPUT_ROW (row))) == NULL)
        gtk_box_remove (self->rows, row);
    }
}

static void
show_warnings (ScopeInputPanel *self)
{
  const ScopeDataset *dataset = scope_workspace_get_dataset (self->workspace);
  guint n_warnings = dataset != NULL ? dataset->diagnostics->items->len : 0;
  g_autofree char *count = g_strdup_printf (ngettext ("%u warning", "%u warnings", n_warnings),
                                            n_warnings);

  gtk_label_set_text (self->warnings_count, count);
  scope_diagnostic_list_show (self->warnings, dataset != NULL ? dataset->diagnostics : NULL);
  gtk_widget_set_visible (self->warnings_button, n_warnings > 0);
}

/* A switch for all the inputs is there while it is on, or would change something. Its widget's name
 * is that of its option. */
static void
show_switch (ScopeInputPanel *self, GtkCheckButton *button, gboolean matters)
{
  gboolean is_on =
      scope_input_list_get_shared_option (scope_workspace_get_document (self->workspace)->inputs,
                                          gtk_widget_get_name (GTK_WIDGET (button)));

  gtk_check_button_set_active (button, is_on);
  gtk_widget_set_visible (GTK_WIDGET (button), is_on || matters);
}

static void
show_switches (ScopeInputPanel *self)
{
  const ScopeDataset *dataset = scope_workspace_get_dataset (self->workspace);

  show_switch (self, self->versions, dataset != NULL && dataset->has_versions);
  show_switch (self, self->tested,
               dataset != NULL && dataset->tested != NULL && dataset->tested->n_outside > 0);
}

static void
on_switch_toggled (ScopeInputPanel *self, GtkCheckButton *button)
{
  scope_workspace_set_shared_option (self->workspace, gtk_widget_get_name (GTK_WIDGET (button)),
                                     gtk_check_button_get_active (button));
}

static gboolean
scroll_to_end (gpointer scrolling)
{
  gtk_adjustment_set_value (scrolling, gtk_adjustment_get_upper (scrolling));
  return G_SOURCE_REMOVE;
}

/* The viewport is being laid out, and would not follow a change of the value until that is over. */
static void
on_rows_resized (ScopeInputPanel *self, GtkAdjustment *scrolling)
{
  if (self->new_row != NEW_ROW_NONE)
    g_idle_add_full (G_PRIORITY_DEFAULT, scroll_to_end, g_object_ref (scrolling), g_object_unref);
}

/* Such an input is not left among those without a row. */
static gboolean
needs_attention (ScopeWorkspace *workspace, const ScopeInput *input)
{
  const ScopeDataset *dataset = scope_workspace_get_dataset (workspace);
  const ScopeDatasetInput *outcome = dataset != NULL ? scope_dataset_find_input (dataset, input->id)
                                                     : NULL;

  return input->is_text || scope_input_has_changed (input) ||
         scope_workspace_is_stale (workspace, input) ||
         (outcome != NULL && (outcome->error != NULL || outcome->role != SCOPE_ROLE_SETS));
}

static void
show_more_button (ScopeInputPanel *self, guint n_folded)
{
  g_autofree char *label = g_strdup_printf (ngettext ("%s More Input", "%s More Inputs", n_folded),
                                            scope_format_size (n_folded).text);

  gtk_button_set_label (self->more_button, label);
  gtk_widget_set_visible (GTK_WIDGET (self->more_button), n_folded > 0);
}

static void
on_more_clicked (ScopeInputPanel *self)
{
  self->n_unfolded += ROWS_AT_A_TIME;
  self->new_row = NEW_ROW_NONE;
  queue_update (self);
}

/* Rows stay for as long as their inputs do, so that the focus and the cursor stay too. */
static void
update (ScopeInputPanel *self)
{
  const GPtrArray *inputs = scope_workspace_get_document (self->workspace)->inputs;
  GtkWidget *previous = NULL;
  guint n_further = 0;
  guint n_folded = 0;

  g_clear_handle_id (&self->update_source, g_source_remove);
  remove_rows_but (self, inputs);

  if (self->new_row == NEW_ROW_READ)
    self->new_row = NEW_ROW_NONE;

  for (guint i = 0; i < inputs->len; i++)
    {
      guint id = ((const ScopeInput *) inputs->pdata[i])->id;
      ScopeInputRow *row = find_row (self, id);

      /* The last input is the one just added, and always has a row. */
      if (i >= self->n_unfolded && i + 1 < inputs->len)
        {
          if (n_further < self->n_unfolded && needs_attention (self->workspace, inputs->pdata[i]))
            {
              n_further++;
            }
          else if (row == NULL)
            {
              n_folded++;
              continue;
            }
        }

      if (row == NULL)
        {
          row = scope_input_row_new (self->workspace, id);
          g_signal_connect_object (row, "needs-update", G_CALLBACK (queue_update), self,
                                   G_CONNECT_SWAPPED);
          gtk_box_insert_child_after (self->rows, GTK_WIDGET (row), previous);
          self->new_row = i + 1 == inputs->len ? NEW_ROW_BEING_READ : NEW_ROW_NONE;
        }

      scope_input_row_update (row);
      previous = GTK_WIDGET (row);
    }

  if (self->new_row == NEW_ROW_BEING_READ && !scope_workspace_is_busy (self->workspace))
    self->new_row = NEW_ROW_READ;

  show_more_button (self, n_folded);
  show_warnings (self);
  show_switches (self);
  scope_universe_button_update (self->universe, self->workspace);
}

static gboolean
on_update_due (gpointer data)
{
  ScopeInputPanel *self = data;

  self->update_source = 0;
  update (self);
  return G_SOURCE_REMOVE;
}

/* A row must not be changed or removed from within its own handlers. The update comes before the
 * next key all the same, which would otherwise be typed into a text that has been undone. */
static void
queue_update (ScopeInputPanel *self)
{
  if (self->update_source == 0 && self->workspace != NULL)
    self->update_source = g_idle_add_full (G_PRIORITY_HIGH, on_update_due, self, NULL);
}

static void
forget_workspace (ScopeInputPanel *self)
{
  g_clear_handle_id (&self->update_source, g_source_remove);
  if (self->workspace != NULL)
    g_signal_handlers_disconnect_by_data (self->workspace, self);
  g_clear_object (&self->workspace);
}

static void
scope_input_panel_dispose (GObject *object)
{
  forget_workspace (SCOPE_INPUT_PANEL (object));

  G_OBJECT_CLASS (scope_input_panel_parent_class)->dispose (object);
}

static void
scope_input_panel_class_init (ScopeInputPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_input_panel_dispose;

  g_type_ensure (SCOPE_TYPE_UNIVERSE_BUTTON);
  g_type_ensure (SCOPE_TYPE_DIAGNOSTIC_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "input-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeInputPanel, rows);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputPanel, more_button);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputPanel, warnings_button);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputPanel, warnings_count);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputPanel, warnings);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputPanel, versions);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputPanel, tested);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputPanel, universe);
  gtk_widget_class_bind_template_callback (widget_class, on_switch_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_rows_resized);
  gtk_widget_class_bind_template_callback (widget_class, on_more_clicked);
}

static void
scope_input_panel_init (ScopeInputPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
scope_input_panel_set_workspace (ScopeInputPanel *self, ScopeWorkspace *workspace)
{
  forget_workspace (self);
  remove_rows_but (self, NULL);
  scope_universe_button_update (self->universe, NULL);
  if (workspace == NULL)
    return;

  self->workspace = g_object_ref (workspace);
  self->n_unfolded = ROWS_AT_A_TIME;
  g_signal_connect_swapped (workspace, "changed", G_CALLBACK (queue_update), self);
  g_signal_connect_swapped (workspace, "file-changed", G_CALLBACK (queue_update), self);
  update (self);
  self->new_row = NEW_ROW_NONE;
}

gboolean
scope_input_panel_focus_text (ScopeInputPanel *self, guint id)
{
  update (self);
  return find_row (self, id) != NULL && scope_input_row_focus_text (find_row (self, id));
}

void
scope_input_panel_ask_universe (ScopeInputPanel *self)
{
  scope_universe_button_pop_up (self->universe);
}
