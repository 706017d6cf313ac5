#pragma once

#include "app/scope-window.h"
#include "scope-testing.h"

/* Drives the application in this process with real X events, from xdotool. */

void driver_init (int *argc, char ***argv);

/* Runs the main loop until the condition holds. The deadline only ends a test that is lost. */
#define driver_wait_until(condition)                                                               \
  G_STMT_START                                                                                     \
  {                                                                                                \
    gint64 deadline = g_get_monotonic_time () + 60 * G_TIME_SPAN_SECOND;                           \
    while (!(condition))                                                                           \
      {                                                                                            \
        if (g_get_monotonic_time () > deadline)                                                    \
          g_error ("%s: never true: %s", G_STRLOC, #condition);                                    \
        driver_spin ();                                                                            \
      }                                                                                            \
  }                                                                                                \
  G_STMT_END

void driver_spin (void);

/* Opens a file as from the command line, and waits for its figure. NULL gives an empty window. */
ScopeWindow *driver_open (const char *path);

/* Opens “long.csv”, whose rainbow boxes are several screens or sheets long. */
ScopeWindow *driver_open_long_list (void);

/* Discards any unsaved work. */
void driver_close (ScopeWindow *window);

/* The sets of the figure in front, as test_spell_sets() spells them, are these. */
gboolean driver_shows_sets (ScopeWindow *window, const char *expected);

/* The visible window with this title, or message with this heading; or NULL. */
GtkWindow *driver_find_window (const char *title);

ScopeFigure *driver_get_figure (ScopeWindow *window);

/* Waits until the figure in front is arranged for the size that its canvas now has. */
void driver_wait_for_page (ScopeWindow *window);

/* The size is that of the X window, with its frame. Waits for the figure to follow. */
void driver_resize (ScopeWindow *window, int width, int height);

/* Waits until the figure in front is another than this, and returns a reference to it. */
ScopeFigure *driver_wait_for_figure (ScopeWindow *window, gpointer old);

/* Gives a visible window the keyboard, waiting for it if need be. */
GtkWindow *driver_focus (const char *title);

void driver_xdotool (const char *format, ...) G_GNUC_PRINTF (1, 2);
void driver_point_at (gpointer widget, ScopePoint point);
void driver_point_at_middle (gpointer widget);
void driver_point_at_part (ScopeWindow *window, guint id);
void driver_click (gpointer widget);
void driver_click_part (ScopeWindow *window, guint id);

/* Types a path into the file chooser with this title, and confirms. */
void driver_choose_file (const char *title, const char *path);

/* Drags files from another window onto this one. */
void driver_drop (ScopeWindow *window, const char *const *paths);

/* The first widget on screen, under a root, of this type or with this label or tooltip; or NULL. */
gpointer driver_find_type (gpointer root, GType type);
gpointer driver_find_text (gpointer root, const char *text);

/* The same for a label that starts so. */
gpointer driver_find_start (gpointer root, const char *start);

/* Waits for a widget with this label or tooltip, and clicks it. */
void driver_click_text (gpointer root, const char *text);

char *driver_read_clipboard (gpointer widget);
