#pragma once

#include <glib.h>

/* The syntax of a line of OBO, versions 1.2 and 1.4:
 *
 *   tag: value {name=value, ...} ! comment
 *
 * A backslash escapes the next character, and nothing is special in quotes.
 * All of these cut the text up in place. */

/* Cuts off the next line, with those that a final backslash joins to it, and counts them in `line`.
 * Returns it without blanks at either end, or NULL at `end`, which is that of the text. */
char *scope_obo_take_line (char **cursor, char *end, guint *line);

/* Returns the value in what follows a tag's colon, still escaped. `qualifiers` is set to the text
 * between its braces, or to NULL. */
char *scope_obo_split_value (char *text, char **qualifiers);

/* These undo escapes and move the cursor on. A word ends at a blank, and a text at the end of the
 * value, unless it is in quotes. The rest is taken with any quotes that it has. */
char *scope_obo_take_word (char **cursor);
char *scope_obo_take_text (char **cursor);
char *scope_obo_take_rest (char **cursor);

/* Takes the next name and value from between the braces. Returns FALSE if there are no more. */
gboolean scope_obo_take_qualifier (char **cursor, const char **name, const char **value);
