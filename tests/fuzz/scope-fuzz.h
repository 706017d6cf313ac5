#pragma once

#include <glib.h>

/* Gives bytes to one parser, named as its folder in tests/samples. Returns whether they were
 * accepted, and aborts if they were refused without a message. */
gboolean fuzz_parse (const char *target, const char *data, gsize length);
