#include "document/scope-renaming.h"

#include "core/sets/scope-operands.h"
#include "core/sets/scope-set-expression.h"

static void
use_keys (ScopeDocument *document, const ScopeSets *sets, const gboolean *operands)
{
  for (guint i = 0; i < document->panels->len; i++)
    {
      ScopeSettings *settings = ((const ScopePanel *) document->panels->pdata[i])->settings;
      g_autoptr (GPtrArray) pspecs = scope_settings_list (settings);

      for (guint p = 0; p < pspecs->len; p++)
        {
          const GParamSpec *pspec = pspecs->pdata[p];
          const char *text = (pspec->flags & SCOPE_SETTING_EXPRESSION) != 0
                                 ? scope_settings_get_string (settings, pspec->name)
                                 : NULL;
          g_autofree char *keyed = text != NULL
                                       ? scope_set_expression_use_keys (text, sets, operands)
                                       : NULL;

          if (g_strcmp0 (keyed, text) != 0)
            g_object_set (settings, pspec->name, keyed, NULL);
        }
    }
}

static void
flag_operand (gboolean *operands, guint operand)
{
  if (operand != SCOPE_NONE)
    operands[operand] = TRUE;
}

void
scope_renaming_prepare_set (ScopeDocument *document,
                            const ScopeDataset *dataset,
                            const ScopeEdit *rename)
{
  const ScopeSets *sets = dataset != NULL ? dataset->sets : NULL;
  guint renamed = sets != NULL ? scope_operands_find_key (sets, rename->set) : SCOPE_NONE;
  g_autofree gboolean *operands = NULL;

  if (renamed == SCOPE_NONE)
    return;

  operands = g_new0 (gboolean, scope_operands_get_count (sets));
  operands[renamed] = TRUE;
  flag_operand (operands, scope_operands_find_half (sets, renamed, SCOPE_DIRECTION_UP));
  flag_operand (operands, scope_operands_find_half (sets, renamed, SCOPE_DIRECTION_DOWN));

  /* A set that has the new name already could lose it to this one. */
  flag_operand (operands, scope_operands_find (sets, rename->value));
  use_keys (document, sets, operands);
}

void
scope_renaming_prepare_input (ScopeDocument *document, const ScopeDataset *dataset, guint id)
{
  const ScopeDatasetInput *input = dataset != NULL ? scope_dataset_find_input (dataset, id) : NULL;
  g_autofree gboolean *operands = NULL;
  const GArray *latent;
  guint n_sets;

  if (input == NULL || input->n_sets == 0)
    return;

  n_sets = scope_sets_get_count (dataset->sets);
  latent = scope_sets_get_latent (dataset->sets);
  operands = g_new0 (gboolean, n_sets + latent->len);
  for (guint s = 0; s < input->n_sets; s++)
    operands[input->first_set + s] = TRUE;
  for (guint i = 0; i < latent->len; i++)
    operands[n_sets + i] = operands[g_array_index (latent, ScopeLatentSet, i).set];
  use_keys (document, dataset->sets, operands);
}
