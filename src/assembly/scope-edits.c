#include "assembly/scope-edits.h"

#include <glib/gi18n.h>

#include "core/sets/scope-operands.h"
#include "core/util/scope-color-name.h"

static const struct
{
  const char *word;
  const char *signs[2];
} kinds[SCOPE_N_EDIT_KINDS] = {
  [SCOPE_EDIT_RENAME] = { "rename", { "=", "=" } },
  [SCOPE_EDIT_COLOR] = { "color", { "=", "=" } },
  [SCOPE_EDIT_UNION] = { "union", { " ∪ ", " | " } },
  [SCOPE_EDIT_INTERSECTION] = { "intersection", { " ∩ ", " & " } },
  [SCOPE_EDIT_DIFFERENCE] = { "difference", { " − ", " - " } },
};

const char *
scope_edit_kind_get_word (ScopeEditKind kind)
{
  g_return_val_if_fail (kind < SCOPE_N_EDIT_KINDS, NULL);

  return kinds[kind].word;
}

ScopeEditKind
scope_edit_kind_for_word (const char *word)
{
  ScopeEditKind kind = 0;

  while (kind < SCOPE_N_EDIT_KINDS && g_strcmp0 (kinds[kind].word, word) != 0)
    kind++;
  return kind;
}

const char *
scope_edit_kind_get_sign (ScopeEditKind kind)
{
  g_return_val_if_fail (kind < SCOPE_N_EDIT_KINDS, NULL);

  return kinds[kind].signs[0];
}

static gboolean
is_combination (ScopeEditKind kind)
{
  return kind >= SCOPE_EDIT_UNION;
}

static const ScopeEdit *
edit_at (const GArray *self, guint index)
{
  return &g_array_index (self, ScopeEdit, index);
}

static void
clear_edit (gpointer data)
{
  ScopeEdit *edit = data;

  g_free (edit->set);
  g_free (edit->other);
  g_free (edit->value);
}

static gboolean
edits_equal (const ScopeEdit *a, const ScopeEdit *b)
{
  return a->kind == b->kind && g_str_equal (a->set, b->set) &&
         g_strcmp0 (a->other, b->other) == 0 && g_str_equal (a->value, b->value);
}

static void
append_copy (GArray *self, const ScopeEdit *edit)
{
  ScopeEdit copy = { edit->kind, g_strdup (edit->set), g_strdup (edit->other),
                     g_strdup (edit->value) };

  g_array_append_val (self, copy);
}

GArray *
scope_edits_new (void)
{
  GArray *self = g_array_new (FALSE, FALSE, sizeof (ScopeEdit));

  g_array_set_clear_func (self, clear_edit);
  return self;
}

GArray *
scope_edits_copy (const GArray *self)
{
  GArray *copy;

  g_return_val_if_fail (self != NULL, NULL);

  copy = scope_edits_new ();
  for (guint i = 0; i < self->len; i++)
    append_copy (copy, edit_at (self, i));
  return copy;
}

gboolean
scope_edits_equal (const GArray *self, const GArray *other)
{
  g_return_val_if_fail (self != NULL && other != NULL, FALSE);

  for (guint i = 0; i < self->len && i < other->len; i++)
    if (!edits_equal (edit_at (self, i), edit_at (other, i)))
      return FALSE;
  return self->len == other->len;
}

/* A value with an equals sign may be the rest of a key that has one; see find_spelled_set(). */
static gboolean
replaces (const ScopeEdit *edit, const ScopeEdit *old)
{
  return !is_combination (edit->kind) && old->kind == edit->kind &&
         g_str_equal (old->set, edit->set) && *edit->value != '\0' &&
         strchr (edit->value, '=') == NULL && strchr (old->value, '=') == NULL;
}

void
scope_edits_add (GArray *self, const ScopeEdit *edit)
{
  g_return_if_fail (self != NULL && edit != NULL && edit->kind < SCOPE_N_EDIT_KINDS);

  for (guint i = self->len; i-- > 0;)
    if (is_combination (edit->kind) && edits_equal (edit, edit_at (self, i)))
      return;
    else if (replaces (edit, edit_at (self, i)))
      g_array_remove_index (self, i);

  append_copy (self, edit);
}

/* Where a sign of the kind first stands in a text, or NULL; and in `rest`, what follows it. */
static const char *
find_sign (const char *text, ScopeEditKind kind, const char **rest)
{
  const char *first = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (kinds[kind].signs); i++)
    {
      const char *at = strstr (text, kinds[kind].signs[i]);

      if (at != NULL && (first == NULL || at < first))
        {
          first = at;
          *rest = at + strlen (kinds[kind].signs[i]);
        }
    }

  return first;
}

void
scope_edits_add_spelled (GArray *self, ScopeEditKind kind, const char *text)
{
  ScopeEdit edit = { is_combination (kind) ? SCOPE_EDIT_UNION : kind };
  const char *rest = "";
  const char *sign;

  g_return_if_fail (self != NULL && text != NULL);

  sign = find_sign (text, edit.kind, &rest);
  while (sign == NULL && is_combination (kind) && edit.kind + 1 < SCOPE_N_EDIT_KINDS)
    {
      edit.kind++;
      sign = find_sign (text, edit.kind, &rest);
    }

  edit.set = sign != NULL ? g_strndup (text, sign - text) : g_strdup (text);
  edit.other = is_combination (kind) ? g_strdup (rest) : NULL;
  edit.value = g_strdup (is_combination (kind) ? text : rest);
  scope_edits_add (self, &edit);
  clear_edit (&edit);
}

void
scope_edits_forget_set (GArray *self, const char *key)
{
  g_autoptr (GHashTable) gone = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  g_return_if_fail (self != NULL && key != NULL);

  g_hash_table_add (gone, g_strdup (key));

  for (guint i = 0; i < self->len;)
    {
      const ScopeEdit *edit = edit_at (self, i);

      if (!g_hash_table_contains (gone, edit->set) &&
          (edit->other == NULL || !g_hash_table_contains (gone, edit->other)))
        {
          i++;
          continue;
        }

      if (is_combination (edit->kind))
        g_hash_table_add (gone, g_strdup (edit->value));
      g_array_remove_index (self, i);
    }
}

/* A key may hold a sign, and a spelled edit was split before its sets were known. So if a record
 * names no set, each other place where it can be split is tried. Returns the set before the sign
 * and, in `rest`, what follows it, which for a combination must be a set too. */
static guint
find_spelled_set (const ScopeSets *sets, const char *text, ScopeEditKind kind, const char **rest)
{
  for (const char *sign = find_sign (text, kind, rest); sign != NULL;
       sign = find_sign (sign + 1, kind, rest))
    {
      g_autofree char *key = g_strndup (text, sign - text);
      guint set = scope_operands_find_key (sets, key);

      if (set != SCOPE_NONE &&
          (!is_combination (kind) || scope_operands_find_key (sets, *rest) != SCOPE_NONE))
        return set;
    }

  return SCOPE_NONE;
}

static GArray *
combine_members (const ScopeSets *sets, ScopeEditKind kind, guint first, guint second)
{
  g_autofree gboolean *in_first = scope_operands_flag_members (sets, first);
  g_autofree gboolean *in_second = scope_operands_flag_members (sets, second);
  GArray *result = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint e = 0; e < scope_names_get_count (scope_sets_get_elements (sets)); e++)
    if (kind == SCOPE_EDIT_UNION ? in_first[e] || in_second[e]
                                 : in_first[e] && in_second[e] == (kind == SCOPE_EDIT_INTERSECTION))
      g_array_append_val (result, e);
  return result;
}

static gboolean
combine (const ScopeEdit *edit, ScopeSets *sets)
{
  ScopeEditKind kind = edit->kind;
  const char *other = edit->other;
  guint first = scope_operands_find_key (sets, other) != SCOPE_NONE
                    ? scope_operands_find_key (sets, edit->set)
                    : SCOPE_NONE;
  g_autofree char *key = g_strdup (edit->value);
  guint second;

  for (ScopeEditKind next = SCOPE_EDIT_UNION; first == SCOPE_NONE && next < SCOPE_N_EDIT_KINDS;
       next++)
    {
      kind = next;
      first = find_spelled_set (sets, edit->value, kind, &other);
    }

  if (first == SCOPE_NONE)
    return FALSE;

  for (guint n = 2; scope_operands_find_key (sets, key) != SCOPE_NONE; n++)
    {
      g_free (key);
      key = g_strdup_printf ("%s#%u", edit->value, n);
    }

  second = scope_operands_find_key (sets, other);
  scope_sets_take_combination (sets, edit->value, key, combine_members (sets, kind, first, second),
                               first, second);
  return TRUE;
}

static gboolean
set_style (ScopeSets *sets, guint operand, ScopeEditKind kind, const char *value)
{
  guint32 color;

  if (kind == SCOPE_EDIT_RENAME)
    scope_operands_rename (sets, operand, value);
  else if (!scope_color_parse (value, &color))
    return FALSE;
  else if (operand < scope_sets_get_count (sets))
    scope_sets_set_color (sets, operand, color);
  return TRUE;
}

static void
style_halves (ScopeSets *sets, guint whole, ScopeEditKind kind, const char *value)
{
  for (ScopeDirection way = SCOPE_DIRECTION_UP; way <= SCOPE_DIRECTION_DOWN; way++)
    {
      guint half = scope_operands_find_half (sets, whole, way);
      g_autofree char *name = scope_operands_dup_half_name (value, way);

      if (half != SCOPE_NONE)
        set_style (sets, half, kind, kind == SCOPE_EDIT_RENAME ? name : value);
    }
}

/* Makes the edits of names and colours, either to the sets that they name or to their halves. */
static void
restyle (const GArray *self, ScopeSets *sets, gboolean to_halves, ScopeWarningGroup *failed)
{
  for (guint i = 0; i < self->len; i++)
    {
      const ScopeEdit *edit = edit_at (self, i);
      g_autofree char *spelled = g_strconcat (edit->set, "=", edit->value, NULL);
      const char *value = edit->value;
      guint operand;
      gboolean fits;

      if (is_combination (edit->kind))
        continue;

      operand = scope_operands_find_key (sets, edit->set);
      if (operand == SCOPE_NONE)
        operand = find_spelled_set (sets, spelled, edit->kind, &value);

      fits = operand != SCOPE_NONE && *value != '\0';
      if (fits && to_halves)
        style_halves (sets, operand, edit->kind, value);
      else if (fits)
        fits = set_style (sets, operand, edit->kind, value);
      if (!fits && !to_halves)
        scope_warning_group_add (failed, 0, "%s", spelled);
    }
}

void
scope_edits_apply (const GArray *self, ScopeSets *sets, ScopeDiagnostics *diagnostics)
{
  g_auto (ScopeWarningGroup) failed = { 0 };

  for (guint i = 0; i < self->len; i++)
    if (is_combination (edit_at (self, i)->kind) && !combine (edit_at (self, i), sets))
      scope_warning_group_add (&failed, 0, "%s", edit_at (self, i)->value);

  /* A half takes after its whole, unless it has an edit of its own. */
  restyle (self, sets, TRUE, &failed);
  restyle (self, sets, FALSE, &failed);

  scope_diagnostics_warn_of (diagnostics, &failed,
                             _ ("edits that name no set or no colour, and were not made"));
}
