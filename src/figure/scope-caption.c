/* A figure's legend for a paper. Each kind of figure writes the part that says what it draws. */

#include <glib/gi18n.h>

#include "config.h"
#include "core/util/scope-format.h"
#include "figure/scope-figure.h"

#define MOST_NAMED_INPUTS 12

static void
add_sentence (GString *caption, const char *sentence)
{
  if (caption->len > 0 && *sentence != '\0')
    g_string_append_c (caption, ' ');
  g_string_append (caption, sentence);
}

static void
add_inputs (GString *caption, const ScopeDataset *dataset)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autoptr (GString) sentence = g_string_new (NULL);
  g_autofree char *list = NULL;

  for (guint i = 0; i < dataset->inputs->len; i++)
    g_ptr_array_add (names, g_array_index (dataset->inputs, ScopeDatasetInput, i).name);
  if (names->len == 0)
    return;

  list = scope_format_list (names, MOST_NAMED_INPUTS);
  g_string_printf (sentence, _ ("Data: %s."), list);
  add_sentence (caption, sentence->str);

  for (guint i = 0; i < dataset->inputs->len; i++)
    {
      const ScopeDatasetInput *input = &g_array_index (dataset->inputs, ScopeDatasetInput, i);

      if (input->cut_offs == NULL)
        continue;
      g_string_printf (sentence, _ ("Rows of %s were kept where %s."), input->name,
                       input->cut_offs);
      add_sentence (caption, sentence->str);
    }
}

char *
scope_figure_dup_caption (ScopeFigure *self)
{
  const ScopePage *page;
  const ScopeDiagnostics *notes;
  g_autoptr (GString) own = NULL;
  g_autofree char *credit = NULL;
  GString *caption;

  g_return_val_if_fail (SCOPE_IS_FIGURE (self), NULL);

  page = scope_figure_get_page (self);
  notes = scope_figure_get_notes (self);
  own = g_string_new (NULL);
  credit = g_strdup_printf (_ ("Drawn with Setscope %s."), PACKAGE_VERSION);
  caption = g_string_new (page != NULL ? page->title : NULL);
  if (caption->len > 0 && strchr (".?!", caption->str[caption->len - 1]) == NULL)
    g_string_append_c (caption, '.');

  if (SCOPE_FIGURE_GET_CLASS (self)->write_caption != NULL)
    SCOPE_FIGURE_GET_CLASS (self)->write_caption (self, own);
  add_sentence (caption, g_strstrip (own->str));
  add_inputs (caption, scope_figure_get_dataset (self));
  for (guint i = 0; i < notes->items->len; i++)
    add_sentence (caption, scope_diagnostics_get (notes, i)->text);
  add_sentence (caption, credit);
  return g_string_free (caption, FALSE);
}
