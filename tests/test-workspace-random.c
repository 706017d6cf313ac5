/* Drives a workspace through random edits, undos, reloads and saves, and compares it with a plain
 * model of what the user has done. Jobs deliver only when the main loop runs, which is at random
 * too, so a load lasts for any number of further steps. */

#include <glib/gstdio.h>

#include "scope-workspace-testing.h"

#define N_SEEDS 60
#define N_STEPS 70
#define MOST_LISTS 5

/* An input with one set, whose members are "all" and one more that tells its version. */
typedef struct
{
  guint id;
  guint file;    /* the number in its file's name; 0 for a text */
  guint name;    /* the number in its name; 0 for its file's */
  guint version; /* of its content */
  guint rename;  /* the number in its set's new name, or 0 */
} List;

typedef struct
{
  List lists[MOST_LISTS];
  guint n_lists;
  guint threshold;
} State;

typedef struct
{
  GRand *rand;
  ScopeWorkspace *workspace;
  GArray *states; /* of State */
  guint current;
  guint serial;    /* makes every name and version new */
  GArray *on_disk; /* of guint: the version in each file, by its number */
  gboolean has_saved;
  State saved;
} Model;

static State *
get_state (const Model *model)
{
  return &g_array_index (model->states, State, model->current);
}

static gboolean
states_equal (const State *a, const State *b)
{
  return a->n_lists == b->n_lists && a->threshold == b->threshold &&
         memcmp (a->lists, b->lists, a->n_lists * sizeof (List)) == 0;
}

static void
push_state (Model *model, const State *state)
{
  g_array_set_size (model->states, model->current + 1);
  g_array_append_vals (model->states, state, 1);
  model->current++;
}

static char *
dup_content (guint version)
{
  return g_strdup_printf ("all\nv%u\n", version);
}

/* Every file has the same name, so that the keys of the sets collide. */
static char *
write_version (Model *model, guint file, guint version)
{
  g_autofree char *name = g_strdup_printf ("%u/list.txt", file);
  g_autofree char *path = test_scratch_path (name);
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *content = dup_content (version);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  g_array_set_size (model->on_disk, MAX (model->on_disk->len, file + 1));
  g_array_index (model->on_disk, guint, file) = version;
  return test_write_file (name, content);
}

static void
add_list (Model *model, State *state)
{
  List *list = &state->lists[state->n_lists++];

  *list = (List){ .version = ++model->serial };
  if (g_rand_boolean (model->rand))
    {
      g_autofree char *path = write_version (model, list->version, list->version);

      list->file = list->version;
      list->id = test_add_file (model->workspace, path);
    }
  else
    {
      g_autofree char *content = dup_content (list->version);

      list->id = scope_workspace_take_input (model->workspace,
                                             scope_input_new_for_list ("list", content));
    }
}

/* A file is read some time after it is asked for, so the model knows what a state holds only if no
 * file changes while any state is still to read it. */
static void
read_all_states (Model *model)
{
  guint n_undone = model->current;

  for (guint i = model->current; i + 1 < model->states->len; i++)
    {
      scope_workspace_redo (model->workspace);
      n_undone++;
    }

  for (guint i = 0; i < n_undone; i++)
    {
      test_wait_for (model->workspace);
      scope_workspace_undo (model->workspace);
    }

  g_assert_false (scope_workspace_can_undo (model->workspace));
  for (guint i = 0; i < model->current; i++)
    scope_workspace_redo (model->workspace);
}

static void
change_content (Model *model, List *list)
{
  g_autofree char *content = NULL;

  list->version = ++model->serial;
  content = dup_content (list->version);

  if (list->file == 0)
    {
      scope_workspace_begin_step (model->workspace);
      scope_workspace_set_input_text (model->workspace, list->id, content);
      scope_workspace_end_step (model->workspace);
      return;
    }

  read_all_states (model);
  g_free (write_version (model, list->file, list->version));
  scope_workspace_reload_input (model->workspace, list->id);
}

/* As a user would, this takes the key from the dataset on the screen, which may lag. Returns
 * whether that has the set yet. */
static gboolean
rename_set (Model *model, List *list)
{
  const ScopeDataset *dataset = scope_workspace_get_dataset (model->workspace);
  const ScopeInput *input =
      scope_input_list_find (scope_workspace_get_document (model->workspace)->inputs, list->id);
  const ScopeDatasetInput *outcome = scope_dataset_find_input (dataset, list->id);
  g_autofree char *name = g_strdup_printf ("renamed %u", model->serial + 1);

  if (outcome == NULL || outcome->n_sets == 0 || input->keys != outcome->keys)
    return FALSE;

  list->rename = ++model->serial;
  test_rename (model->workspace, scope_sets_get (dataset->sets, outcome->first_set)->key, name);
  return TRUE;
}

static void
name_input (Model *model, List *list)
{
  g_autofree char *name = g_strdup_printf ("named %u", model->serial + 1);

  list->name = ++model->serial;
  scope_workspace_begin_step (model->workspace);
  scope_workspace_set_input_name (model->workspace, list->id, name);
  scope_workspace_end_step (model->workspace);
}

static void
edit (Model *model)
{
  State state = *get_state (model);
  guint index = state.n_lists > 0 ? scope_random_index (model->rand, state.n_lists) : 0;
  List *list = &state.lists[index];
  guint choice = state.n_lists > 0 ? scope_random_index (model->rand, 7) : 0;

  if (choice <= 1 && state.n_lists < MOST_LISTS)
    {
      add_list (model, &state);
    }
  else if (choice <= 2)
    {
      scope_workspace_remove_input (model->workspace, list->id);
      state.n_lists--;
      memmove (list, list + 1, (state.n_lists - index) * sizeof *list);
    }
  else if (choice == 3)
    {
      change_content (model, list);
    }
  else if (choice == 4)
    {
      name_input (model, list);
    }
  else if (choice == 5 || !rename_set (model, list))
    {
      state.threshold = ++model->serial;
      scope_workspace_begin_step (model->workspace);
      g_object_set (test_get_settings (model->workspace, "rainbio"), "threshold",
                    (double) state.threshold, NULL);
      scope_workspace_end_step (model->workspace);
    }

  push_state (model, &state);
}

/* A document that is opened reads its files as they are by then. */
static void
assert_shows (const Model *model,
              ScopeWorkspace *workspace,
              const State *state,
              gboolean is_reopened)
{
  g_autoptr (GString) expected = g_string_new (NULL);

  for (guint i = 0; i < state->n_lists; i++)
    {
      const List *list = &state->lists[i];

      g_string_append (expected, i > 0 ? "|" : "");
      if (list->rename > 0)
        g_string_append_printf (expected, "renamed %u", list->rename);
      else if (list->name > 0)
        g_string_append_printf (expected, "named %u", list->name);
      else
        g_string_append (expected, "list");
      g_string_append_printf (expected, "=all,v%u",
                              is_reopened && list->file > 0
                                  ? g_array_index (model->on_disk, guint, list->file)
                                  : list->version);
    }

  assert_sets (workspace, expected->str);
  g_assert_cmpfloat (scope_settings_get_double (test_get_settings (workspace, "rainbio"),
                                                "threshold"),
                     ==, state->threshold);
}

static void
check_saved (Model *model, const char *path)
{
  g_autoptr (ScopeWorkspace) reopened = test_workspace_new (path);

  assert_shows (model, reopened, &model->saved, TRUE);
  g_assert_false (scope_workspace_has_unsaved_work (reopened));
}

static void
step (Model *model, const char *path)
{
  guint choice = scope_random_index (model->rand, 12);

  if (choice < 5)
    {
      edit (model);
    }
  else if (choice < 7)
    {
      scope_workspace_undo (model->workspace);
      model->current -= model->current > 0;
    }
  else if (choice == 7)
    {
      scope_workspace_redo (model->workspace);
      model->current += model->current + 1 < model->states->len;
    }
  else if (choice == 8)
    {
      test_save (model->workspace, path);
      model->saved = *get_state (model);
      model->has_saved = TRUE;
    }
  else if (choice == 9)
    {
      assert_shows (model, model->workspace, get_state (model), FALSE);
    }

  for (guint n = scope_random_index (model->rand, 3);
       n > 0 && scope_workspace_is_busy (model->workspace); n--)
    g_main_context_iteration (NULL, TRUE);

  g_assert_cmpint (scope_workspace_can_undo (model->workspace), ==, model->current > 0);
  g_assert_cmpint (scope_workspace_can_redo (model->workspace), ==,
                   model->current + 1 < model->states->len);
  if (model->has_saved)
    g_assert_cmpint (scope_workspace_has_unsaved_work (model->workspace), ==,
                     !states_equal (get_state (model), &model->saved));
}

static void
test_nothing_is_lost (void)
{
  g_autofree char *path = test_scratch_path ("random.setscope");

  for (guint seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (ScopeWorkspace) workspace = test_workspace_new (NULL);
      g_autoptr (GArray) states = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (State)), 1);
      g_autoptr (GArray) on_disk = g_array_new (FALSE, TRUE, sizeof (guint));
      Model model = { rand, workspace, states, .on_disk = on_disk };

      g_test_message ("seed %u", seed);
      for (guint i = 0; i < N_STEPS; i++)
        step (&model, path);
      if (model.has_saved)
        check_saved (&model, path);

      /* Every state that the user has been in is still there. */
      for (; model.current > 0; model.current--)
        {
          assert_shows (&model, workspace, get_state (&model), FALSE);
          scope_workspace_undo (workspace);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/workspace-random/nothing-is-lost", test_nothing_is_lost);

  return g_test_run ();
}
