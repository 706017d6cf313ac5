#include "core/platform/scope-i18n.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "config.h"

/* Beside the program, installed under any prefix or still in its build folder; or as configured. */
static char *
find_translations (void)
{
  static const char *const places[] = { "../share/locale", "../../po" };
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = program != NULL ? g_path_get_dirname (program) : NULL;

  for (guint i = 0; folder != NULL && i < G_N_ELEMENTS (places); i++)
    {
      g_autofree char *path = g_canonicalize_filename (places[i], folder);

      if (g_file_test (path, G_FILE_TEST_IS_DIR))
        return g_steal_pointer (&path);
    }

  return g_strdup (LOCALEDIR);
}

void
scope_i18n_init (void)
{
  g_autofree char *translations = find_translations ();
  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, translations);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}

gboolean
scope_i18n_is_on (void)
{
  /* The translation of the empty text is the header of the catalogue in use. */
  return *g_dgettext (GETTEXT_PACKAGE, "") != '\0' ||
         !g_str_equal (localeconv ()->decimal_point, ".");
}

void
scope_i18n_turn_off (void)
{
  (void) setlocale (LC_MESSAGES, "C");
  (void) setlocale (LC_NUMERIC, "C");
  (void) setlocale (LC_COLLATE, "C");
}
