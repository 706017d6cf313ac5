#pragma once

#include <glib.h>

/* How many elements sets of these sizes share on average, if each is drawn at random from the
 * universe. */
double scope_overlap_expect (double universe, const double *sizes, guint n_sets);

/* The logarithm to base 10 of the chance that two or more such sets share at least `observed`
 * elements (Wang, Zhao and Zhang 2015). For two sets it is the hypergeometric tail. All the numbers
 * must be whole, and no size may exceed the universe. It is right far below the smallest double,
 * and takes some microseconds a set among the genes of a genome. */
double scope_overlap_log_p (double universe, const double *sizes, guint n_sets, double observed);

/* Holm's (1979) correction of rising p-values, all as logarithms to base 10. */
void scope_holm_adjust (const double *log_p, guint n, double *adjusted);
