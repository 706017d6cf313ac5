#include "core/sets/scope-set-expression.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/sets/scope-intersections.h"
#include "core/sets/scope-operands.h"
#include "core/util/scope-error.h"

#define MOST_DEPTH 32

typedef enum
{
  AND,
  OR,
  BUT_NOT,
  N_OPERATORS,
} Operator;

static const char *const signs[N_OPERATORS][2] = { { "&", "∩" }, { "|", "∪" }, { "-", "−" } };

/* Where the text names an operand. */
typedef struct
{
  const char *start;
  const char *end;
  guint operand;
} Mention;

typedef struct
{
  const ScopeSets *sets;
  guint n_elements;
  const char *next;
  GString *title;
  GArray *mentions; /* of Mention, or NULL if they are not wanted */
  guint depth;
} Parser;

static const char *
skip_spaces (const char *text)
{
  return text + strspn (text, " \t\n");
}

/* Returns the operator that a text starts with, or N_OPERATORS; and in `rest`, what follows it. */
static Operator
find_operator (const char *text, const char **rest)
{
  *rest = text;
  for (Operator op = 0; op < N_OPERATORS; op++)
    for (guint i = 0; i < G_N_ELEMENTS (signs[op]); i++)
      if (g_str_has_prefix (text, signs[op][i]))
        {
          *rest = text + strlen (signs[op][i]);
          return op;
        }

  return N_OPERATORS;
}

static gboolean
can_follow_name (const char *text)
{
  text = skip_spaces (text);
  return *text == '\0' || *text == ')' || find_operator (text, &text) != N_OPERATORS;
}

/* Names may hold signs and brackets, so the longest that stands here is taken. */
static guint
take_bare_name (Parser *parser)
{
  const char *longest = "";

  for (guint i = 0; i < scope_operands_get_count (parser->sets); i++)
    {
      const char *names[] = { scope_operands_get_key (parser->sets, i),
                              scope_operands_get_name (parser->sets, i) };

      for (guint n = 0; n < G_N_ELEMENTS (names); n++)
        if (strlen (names[n]) > strlen (longest) && g_str_has_prefix (parser->next, names[n]) &&
            can_follow_name (parser->next + strlen (names[n])))
          longest = names[n];
    }

  parser->next += strlen (longest);
  return *longest != '\0' ? scope_operands_find (parser->sets, longest) : SCOPE_NONE;
}

/* Within quotes, a quote is doubled. Without them, this is only to say which name is unknown. */
static char *
take_name (Parser *parser)
{
  GString *name = g_string_new (NULL);

  if (*parser->next != '"')
    {
      while (!can_follow_name (parser->next) || *parser->next == '-')
        g_string_append_c (name, *parser->next++);
      return g_string_free (name, FALSE);
    }

  for (parser->next++; *parser->next != '\0'; parser->next++)
    {
      if (*parser->next == '"')
        {
          parser->next++;
          if (*parser->next != '"')
            break;
        }
      g_string_append_c (name, *parser->next);
    }

  return g_string_free (name, FALSE);
}

static gboolean *
refuse (const Parser *parser, GError **error)
{
  if (*parser->next == '\0')
    g_set_error_literal (
        error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
        _ ("The expression ends too soon: a set or a closing bracket is missing."));
  else
    g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
                 _ ("The expression makes no sense from “%s” on."), parser->next);
  return NULL;
}

static gboolean *
flag_operand (Parser *parser, guint operand, const char *start)
{
  Mention mention = { start, parser->next, operand };

  if (parser->mentions != NULL)
    g_array_append_val (parser->mentions, mention);
  g_string_append (parser->title, scope_operands_get_name (parser->sets, operand));
  return scope_operands_flag_members (parser->sets, operand);
}

static gboolean *parse_operations (Parser *parser, gboolean is_intersection, GError **error);

static gboolean *
parse_brackets (Parser *parser, GError **error)
{
  g_autofree gboolean *flags = NULL;

  if (parser->depth == MOST_DEPTH)
    return refuse (parser, error);

  parser->depth++;
  parser->next++;
  g_string_append_c (parser->title, '(');
  flags = parse_operations (parser, FALSE, error);
  if (flags == NULL)
    return NULL;
  if (*parser->next != ')')
    return refuse (parser, error);

  parser->depth--;
  parser->next++;
  g_string_append_c (parser->title, ')');
  return g_steal_pointer (&flags);
}

static gboolean *
parse_operand (Parser *parser, GError **error)
{
  g_autofree char *name = NULL;
  const char *start;
  guint operand;

  parser->next = skip_spaces (parser->next);
  start = parser->next;
  operand = take_bare_name (parser);
  if (operand != SCOPE_NONE)
    return flag_operand (parser, operand, start);
  if (*parser->next == '(')
    return parse_brackets (parser, error);
  if (can_follow_name (parser->next))
    return refuse (parser, error);

  name = take_name (parser);
  operand = scope_operands_find (parser->sets, name);
  if (operand != SCOPE_NONE)
    return flag_operand (parser, operand, start);

  g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING, _ ("There is no set called “%s”."), name);
  return NULL;
}

/* Either operands with & between them, or such intersections with | and - between them. */
static gboolean *
parse_operations (Parser *parser, gboolean is_intersection, GError **error)
{
  g_autofree gboolean *result = g_new0 (gboolean, parser->n_elements + 1);
  Operator op = OR;

  for (;;)
    {
      g_autofree gboolean *operand = is_intersection ? parse_operand (parser, error)
                                                     : parse_operations (parser, TRUE, error);
      const char *rest;

      if (operand == NULL)
        return NULL;
      for (guint e = 0; e < parser->n_elements; e++)
        result[e] = op == OR ? result[e] || operand[e] : result[e] && operand[e] == (op == AND);

      parser->next = skip_spaces (parser->next);
      op = find_operator (parser->next, &rest);
      if (op == N_OPERATORS || (op == AND) != is_intersection)
        return g_steal_pointer (&result);

      parser->next = rest;
      g_string_append_printf (parser->title, " %s ", signs[op][1]);
    }
}

gboolean *
scope_set_expression_evaluate (const char *text,
                               const ScopeSets *sets,
                               char **title,
                               GError **error)
{
  g_autoptr (GString) spelled = g_string_new (NULL);
  Parser parser = { sets, scope_names_get_count (scope_sets_get_elements (sets)), text, spelled };
  g_autofree gboolean *flags = parse_operations (&parser, FALSE, error);

  if (flags == NULL)
    return NULL;
  if (*parser.next != '\0')
    return refuse (&parser, error);

  if (title != NULL)
    *title = g_strdup (spelled->str);
  return g_steal_pointer (&flags);
}

/* Whether a name, such as that of a combination, could be read where an expression starts with the
 * word. */
static gboolean
continues (const char *name, const char *word)
{
  return g_str_has_prefix (name, word) && name[strlen (word)] != '\0' &&
         can_follow_name (name + strlen (word));
}

/* The word is a key or a name. */
static char *
quote (const ScopeSets *sets, const char *word)
{
  GString *text = g_string_new (word);
  gboolean is_plain = *word != '\0' && skip_spaces (word) == word && strpbrk (word, "()\"") == NULL;

  for (const char *at = word, *rest; is_plain && *at != '\0'; at++)
    is_plain = find_operator (at, &rest) == N_OPERATORS;

  for (guint i = 0; is_plain && i < scope_operands_get_count (sets); i++)
    is_plain = !continues (scope_operands_get_key (sets, i), word) &&
               !continues (scope_operands_get_name (sets, i), word);

  if (!is_plain)
    {
      g_string_replace (text, "\"", "\"\"", 0);
      g_string_append_c (g_string_prepend_c (text, '"'), '"');
    }

  return g_string_free (text, FALSE);
}

char *
scope_set_expression_quote (const ScopeSets *sets, guint set)
{
  g_return_val_if_fail (sets != NULL && set < scope_operands_get_count (sets), NULL);

  return quote (sets, scope_operands_get_key (sets, set));
}

typedef const char *(*WordGetter) (const ScopeSets *sets, guint operand);

/* Calls the flagged operands, or with NULL all, by another word, unless that means another. */
static char *
respell (const char *text, const ScopeSets *sets, const gboolean *operands, WordGetter get_word)
{
  g_autoptr (GString) title = g_string_new (NULL);
  g_autoptr (GArray) mentions = g_array_new (FALSE, FALSE, sizeof (Mention));
  Parser parser = { sets, scope_names_get_count (scope_sets_get_elements (sets)), text, title,
                    mentions };
  GString *result = g_string_new (NULL);

  g_free (parse_operations (&parser, FALSE, NULL));
  for (guint i = 0; i < mentions->len; i++)
    {
      const Mention *mention = &g_array_index (mentions, Mention, i);
      const char *word = get_word (sets, mention->operand);
      g_autofree char *written = g_strndup (mention->start, mention->end - mention->start);
      g_autofree char *quoted = quote (sets, word);

      if ((operands != NULL && !operands[mention->operand]) || g_str_equal (written, word) ||
          scope_operands_find (sets, word) != mention->operand)
        continue;

      g_string_append (g_string_append_len (result, text, mention->start - text), quoted);
      text = mention->end;
    }

  return g_string_free (g_string_append (result, text), FALSE);
}

char *
scope_set_expression_use_keys (const char *text, const ScopeSets *sets, const gboolean *operands)
{
  g_return_val_if_fail (text != NULL && sets != NULL, NULL);

  return respell (text, sets, operands, scope_operands_get_key);
}

char *
scope_set_expression_use_names (const char *text, const ScopeSets *sets)
{
  g_return_val_if_fail (text != NULL && sets != NULL, NULL);

  return respell (text, sets, NULL, scope_operands_get_name);
}

static void
append_set (GString *text, Operator op, const ScopeSets *sets, guint set)
{
  g_autofree char *key = scope_set_expression_quote (sets, set);

  if (text->len > 0)
    g_string_append_printf (text, " %s ", signs[op][0]);
  g_string_append (text, key);
}

/* For each element, how many of these sets it is in. */
static guint *
count_memberships (const ScopeSets *sets, const guint *indices, guint n)
{
  guint *counts = g_new0 (guint, scope_names_get_count (scope_sets_get_elements (sets)) + 1);

  for (guint i = 0; i < n; i++)
    {
      const GArray *members = scope_sets_get (sets, indices[i])->members;

      for (guint m = 0; m < members->len; m++)
        counts[g_array_index (members, guint, m)]++;
    }

  return counts;
}

/* Writes the intersection of some sets, less each of the others that takes anything from it and has
 * no spared element. Returns how many elements that leaves. */
static guint
write_difference (GString *text,
                  const ScopeSets *sets,
                  const guint *indices,
                  guint n,
                  const gboolean *spared)
{
  g_autofree guint *counts = count_memberships (sets, indices, n);
  guint n_left = 0;

  for (guint i = 0; i < n; i++)
    append_set (text, AND, sets, indices[i]);

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      const GArray *members = scope_sets_get (sets, s)->members;
      gboolean is_kept = bsearch (&s, indices, n, sizeof s, scope_indices_compare) != NULL;
      gboolean takes_any = FALSE;

      for (guint m = 0; spared != NULL && !is_kept && m < members->len; m++)
        is_kept = spared[g_array_index (members, guint, m)];

      for (guint m = 0; !is_kept && m < members->len; m++)
        {
          takes_any |= counts[g_array_index (members, guint, m)] == n;
          counts[g_array_index (members, guint, m)] = 0;
        }

      if (takes_any)
        append_set (text, BUT_NOT, sets, s);
    }

  for (guint e = 0; e < scope_names_get_count (scope_sets_get_elements (sets)); e++)
    n_left += counts[e] == n;
  return n_left;
}

char *
scope_set_expression_write_exclusive (const ScopeSets *sets, const guint *indices, guint n)
{
  GString *text;

  g_return_val_if_fail (sets != NULL, NULL);

  text = g_string_new (NULL);
  write_difference (text, sets, indices, n, NULL);
  return g_string_free (text, FALSE);
}

static guint
count_flagged (const guint *members, guint n, const gboolean *flags)
{
  guint count = 0;

  for (guint m = 0; m < n; m++)
    count += flags[members[m]];
  return count;
}

static char *
write_union (const ScopeSets *sets, const gboolean *elements, guint n_flagged)
{
  g_autoptr (ScopeIntersections) intersections = scope_intersections_new (sets);
  g_autoptr (GString) text = g_string_new (NULL);
  guint n_written = 0;

  for (guint i = 0; i < intersections->n_items; i++)
    {
      const ScopeIntersection *item = &intersections->items[i];
      g_autofree char *part = NULL;

      if (count_flagged (item->members, item->n_members, elements) < item->n_members)
        continue;

      part = scope_set_expression_write_exclusive (sets, item->sets, item->degree);
      g_string_append_printf (text, "%s(%s)", text->len > 0 ? " | " : "", part);
      n_written += item->n_members;
    }

  return n_written == n_flagged ? g_strdup (text->str) : NULL;
}

char *
scope_set_expression_write (const ScopeSets *sets, const gboolean *elements)
{
  g_autoptr (GArray) common = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GString) text = g_string_new (NULL);
  guint n_flagged = 0;

  g_return_val_if_fail (sets != NULL, NULL);

  for (guint e = 0; e < scope_names_get_count (scope_sets_get_elements (sets)); e++)
    n_flagged += elements[e];
  if (n_flagged == 0)
    return NULL;

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      const ScopeSet *set = scope_sets_get (sets, s);

      if (count_flagged ((gpointer) set->members->data, set->members->len, elements) == n_flagged)
        g_array_append_val (common, s);
    }

  if (common->len > 0 &&
      write_difference (text, sets, (gpointer) common->data, common->len, elements) == n_flagged)
    return g_strdup (text->str);
  return write_union (sets, elements, n_flagged);
}
