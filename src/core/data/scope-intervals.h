#pragma once

#include "core/sets/scope-sets.h"

/* A place in a genome is one number: its chromosome, and below that so many bits of position. */
#define SCOPE_POSITION_BITS 40
#define SCOPE_MAX_POSITION (G_GUINT64_CONSTANT (1) << (SCOPE_POSITION_BITS - 1))
#define SCOPE_MAX_CHROMOSOMES (1 << (64 - SCOPE_POSITION_BITS))

typedef struct
{
  guint64 place;  /* of its first base, whose position counts from 0 */
  guint32 length; /* at least 1 */
  guint32 file;   /* is used while they are merged */
} ScopeInterval;

/* The intervals of one file, in any order. Their chromosomes are numbered by the names. */
typedef struct
{
  const GArray *intervals; /* of ScopeInterval */
  const ScopeNames *chromosomes;
} ScopeIntervalFile;

/* Finds the longest runs of intervals, from all the files, that overlap by at least one base, as
 * "bedtools merge -d -1" does. The runs are the elements, and are named as in a genome browser:
 * "chr1:101-200", from 1 and with both ends. Returns an unfinished ScopeSets for each file, whose
 * one set has the runs that the file takes part in. The caller owns the array, which owns them. All
 * share their elements. The files must have fewer than SCOPE_MAX_CHROMOSOMES between them.
 * O(intervals). */
GPtrArray *scope_intervals_merge (const ScopeIntervalFile *files, guint n_files);
