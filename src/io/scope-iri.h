#pragma once

#include <glib.h>

/* Resolves a reference against a base as RFC 3986, 5.2 says. Unlike GUri it escapes nothing and
 * changes no letter case, as IRIs are compared letter by letter. A reference that has a scheme,
 * or whose base is NULL, is returned as it is. */
char *scope_iri_resolve (const char *base, const char *reference);
