#include "app/panels/scope-member-list.h"

#include "app/panels/scope-analysis-preview.h"
#include "app/panels/scope-chance-panel.h"
#include "app/widgets/scope-index-model.h"
#include "app/widgets/scope-info-grid.h"
#include "app/widgets/scope-name-label.h"
#include "config.h"
#include "core/util/scope-format.h"
#include "figure/scope-badges.h"

#define SPACING_PX 9
#define LEAST_LIST_HEIGHT_PX 170

struct _ScopeMemberList
{
  GtkWidget parent_instance;

  GtkWidget *facts_window;
  GtkWidget *facts;
  ScopeInfoGrid *info;
  GtkWidget *tools;
  GtkWidget *term_tools;
  ScopeChancePanel *chance;
  GPtrArray *previews; /* of ScopeAnalysisPreview, which the facts own */
  GtkEditable *search;
  ScopeIndexModel *model;

  ScopeFigure *figure;
  ScopeMembers *members;
  ScopeMembers *found;
  GArray *title_rows; /* of guint: where each group of `found` starts, with its title */
};

G_DEFINE_FINAL_TYPE (ScopeMemberList, scope_member_list, GTK_TYPE_WIDGET)

static guint
find_group (ScopeMemberList *self, guint row)
{
  guint low = 0;

  for (guint high = self->title_rows->len; low + 1 < high;)
    {
      guint middle = (low + high) / 2;

      if (g_array_index (self->title_rows, guint, middle) <= row)
        low = middle;
      else
        high = middle;
    }

  return low;
}

static void
on_setup (ScopeMemberList *self, GtkListItem *item)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);

  gtk_box_append (GTK_BOX (box), scope_name_label_new ());
  gtk_box_append (GTK_BOX (box), gtk_label_new (NULL));
  gtk_list_item_set_child (item, box);
  gtk_list_item_set_activatable (item, FALSE);
}

static void
on_bind (ScopeMemberList *self, GtkListItem *item)
{
  guint row = gtk_list_item_get_position (item);
  guint index = find_group (self, row);
  const ScopeMemberGroup *group = &g_array_index (self->found->groups, ScopeMemberGroup, index);
  guint offset = row - g_array_index (self->title_rows, guint, index);
  const char *text = offset == 0 ? group->title : group->names->pdata[offset - 1];
  GtkWidget *box = gtk_list_item_get_child (item);

  scope_name_label_set_name (gtk_widget_get_first_child (box), text);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (box)),
                      offset == 0 ? scope_format_size (group->names->len).text : "");
  gtk_widget_set_tooltip_text (box, text);
  gtk_widget_set_css_classes (box,
                              (const char *[]){ offset == 0 ? "group-title" : "member", NULL });
}

static void
on_search_changed (ScopeMemberList *self)
{
  guint n_rows = 0;

  scope_index_model_reset (self->model, 0);
  g_clear_pointer (&self->found, scope_members_free);
  g_array_set_size (self->title_rows, 0);
  if (self->members == NULL)
    return;

  self->found = scope_members_filter (self->members, gtk_editable_get_text (self->search));

  for (guint g = 0; g < self->found->groups->len; g++)
    {
      g_array_append_val (self->title_rows, n_rows);
      n_rows += 1 + g_array_index (self->found->groups, ScopeMemberGroup, g).names->len;
    }

  scope_index_model_reset (self->model, n_rows);
}

static void
scope_member_list_measure (GtkWidget *widget,
                           GtkOrientation orientation,
                           int for_size,
                           int *minimum,
                           int *natural,
                           int *minimum_baseline,
                           int *natural_baseline)
{
  ScopeMemberList *self = SCOPE_MEMBER_LIST (widget);
  int of_facts;
  int of_list;

  gtk_widget_measure (self->facts_window, orientation, -1, &of_facts, NULL, NULL, NULL);
  gtk_widget_measure (self->tools, orientation, -1, &of_list, NULL, NULL, NULL);
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL
                            ? MAX (of_facts, of_list)
                            : of_facts + SPACING_PX + MAX (of_list, LEAST_LIST_HEIGHT_PX);
}

/* The facts take the height that they need at this width, and scroll if that leaves too little for
 * the list. A box would measure their wrapped labels as if those had no width. */
static void
scope_member_list_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  ScopeMemberList *self = SCOPE_MEMBER_LIST (widget);
  int top = height;
  int least;
  int wanted;

  if (gtk_widget_get_visible (self->tools))
    {
      gtk_widget_measure (self->facts_window, GTK_ORIENTATION_VERTICAL, -1, &least, NULL, NULL,
                          NULL);
      gtk_widget_measure (self->facts, GTK_ORIENTATION_VERTICAL, width, NULL, &wanted, NULL, NULL);
      top = MAX (MIN (wanted, height - SPACING_PX - LEAST_LIST_HEIGHT_PX), least);
      gtk_widget_size_allocate (self->tools,
                                &(GtkAllocation){ 0, top + SPACING_PX, width,
                                                  height - top - SPACING_PX },
                                -1);
    }

  gtk_widget_size_allocate (self->facts_window, &(GtkAllocation){ 0, 0, width, top }, -1);
}

static void
scope_member_list_dispose (GObject *object)
{
  gtk_widget_dispose_template (GTK_WIDGET (object), SCOPE_TYPE_MEMBER_LIST);

  G_OBJECT_CLASS (scope_member_list_parent_class)->dispose (object);
}

static void
scope_member_list_finalize (GObject *object)
{
  ScopeMemberList *self = SCOPE_MEMBER_LIST (object);

  g_clear_pointer (&self->found, scope_members_free);
  g_clear_pointer (&self->members, scope_members_free);
  g_clear_object (&self->figure);
  g_array_unref (self->title_rows);
  g_ptr_array_unref (self->previews);

  G_OBJECT_CLASS (scope_member_list_parent_class)->finalize (object);
}

static void
scope_member_list_class_init (ScopeMemberListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_member_list_dispose;
  G_OBJECT_CLASS (klass)->finalize = scope_member_list_finalize;
  widget_class->measure = scope_member_list_measure;
  widget_class->size_allocate = scope_member_list_size_allocate;

  g_type_ensure (SCOPE_TYPE_CHANCE_PANEL);
  g_type_ensure (SCOPE_TYPE_INFO_GRID);
  g_type_ensure (SCOPE_TYPE_INDEX_MODEL);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "member-list.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeMemberList, facts_window);
  gtk_widget_class_bind_template_child (widget_class, ScopeMemberList, facts);
  gtk_widget_class_bind_template_child (widget_class, ScopeMemberList, info);
  gtk_widget_class_bind_template_child (widget_class, ScopeMemberList, tools);
  gtk_widget_class_bind_template_child (widget_class, ScopeMemberList, search);
  gtk_widget_class_bind_template_child (widget_class, ScopeMemberList, model);
  gtk_widget_class_bind_template_child (widget_class, ScopeMemberList, term_tools);
  gtk_widget_class_bind_template_child (widget_class, ScopeMemberList, chance);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_setup);
  gtk_widget_class_bind_template_callback (widget_class, on_bind);
}

static void
scope_member_list_init (ScopeMemberList *self)
{
  self->title_rows = g_array_new (FALSE, FALSE, sizeof (guint));
  self->previews = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* Takes the members. Both they and the facts may be NULL. */
static void
show (ScopeMemberList *self,
      ScopeFigure *figure,
      const ScopeInfoList *info,
      ScopeMembers *members,
      gboolean is_term)
{
  g_clear_pointer (&self->members, scope_members_free);
  gtk_editable_set_text (self->search, "");

  self->members = members;
  on_search_changed (self);
  g_set_object (&self->figure, figure);

  scope_info_grid_set_info (self->info, info);
  gtk_widget_set_visible (self->term_tools, is_term);
  gtk_widget_set_visible (self->tools, members != NULL && scope_members_get_count (members) > 0);
}

void
scope_member_list_set_part (ScopeMemberList *self, ScopeFigure *figure, guint id)
{
  g_autoptr (ScopeInfoList) info = id != 0 ? scope_figure_describe (figure, id) : NULL;
  g_autoptr (ScopeSelection) selection = id != 0 ? scope_figure_identify (figure, id) : NULL;

  show (self, figure, info, id != 0 ? scope_figure_list_members (figure, id) : NULL,
        selection != NULL && selection->kind == SCOPE_SELECTION_TERM);
  scope_chance_panel_set_part (self->chance, figure, id);
}

void
scope_member_list_set_badges (ScopeMemberList *self,
                              ScopeFigure *figure,
                              const GArray *badges,
                              const ScopeSelection *selection)
{
  g_autoptr (ScopeInfoList) info = scope_badges_describe (badges, figure, selection);

  show (self, figure, info, scope_badges_list_members (badges, figure), FALSE);
  scope_chance_panel_set_part (self->chance, figure, 0);
}

void
scope_member_list_add_analysis (ScopeMemberList *self, const ScopeAnalysis *analysis)
{
  ScopeAnalysisPreview *preview = scope_analysis_preview_new (analysis);

  g_ptr_array_add (self->previews, preview);
  gtk_box_append (GTK_BOX (self->facts), GTK_WIDGET (preview));
}

void
scope_member_list_analyse_view (ScopeMemberList *self,
                                ScopeView *view,
                                const ScopeDocument *document)
{
  for (guint i = 0; i < self->previews->len; i++)
    scope_analysis_preview_set_view (self->previews->pdata[i], view, document);
}

const ScopeMembers *
scope_member_list_get_members (ScopeMemberList *self)
{
  return self->found;
}
