#pragma once

#include "figure/membership/scope-membership-view.h"
#include "figure/scope-palette.h"

/* How a membership looks, and the legend that says so. */

/* The cell's own colour, or that of its grade, or else `usual`. */
ScopeColor scope_cell_get_color (const ScopeMembershipView *view,
                                 const ScopeMembership *cell,
                                 ScopePalette palette,
                                 ScopeColor usual);

/* That colour, with hatching if it is partial and dots if its frequency is unknown. */
void scope_cell_fill (ScopeScene *scene,
                      const ScopeMembershipView *view,
                      const ScopeMembership *cell,
                      ScopePalette palette,
                      ScopeRect rect,
                      ScopeColor usual);

/* Where red cannot be told from orange, an outline marks what is or may be serious. */
void scope_cell_outline (ScopeScene *scene,
                         const ScopeMembershipView *view,
                         const ScopeMembership *cell,
                         ScopePalette palette,
                         ScopeRect rect);

/* Fills a cell and outlines it. */
void scope_cell_draw (ScopeScene *scene,
                      const ScopeMembershipView *view,
                      const ScopeMembership *cell,
                      ScopePalette palette,
                      ScopeRect rect,
                      ScopeColor usual);

/* The height of a bar that has room for a line of the smallest type. */
double scope_cell_get_bar_height (const ScopeScene *scene);

/* A bar from birth to old age, with the range marked and written. */
void scope_cell_draw_ages (ScopeScene *scene, const ScopeMembership *cell, ScopeRect rect);

/* Draws a legend for those marks that the data uses. */
void scope_cell_draw_legend (ScopeScene *scene,
                             const ScopeMembershipView *view,
                             ScopePalette palette,
                             gboolean with_own_colors);
