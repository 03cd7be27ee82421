include "catalog/support/groups.mzn";

/** @group catalog.groups
  A group is a maximal stretch of \a x within \a values, and a gap is one outside them. There are \a n groups,
  of \a min_size to \a max_size items and \a total in all. The gaps have from \a min_gap to \a max_gap items.

  Edge cases: Gaps at the ends count. Sizes are 0 when there is no group, or no gap.

  Words: run length, minimum run length, maximum run length, consecutive shifts, consecutive working days, maximum
  consecutive nights, consecutive days off, minimum up time, minimum down time, number of runs, number of start-ups,
  minimum rest between blocks, gap between runs, block length, no isolated day, unit commitment, roster, energy,
  production, nurse rostering, roster rules, shift scheduling, longest run of zeros, longest gap, idle periods, number
  of breaks, gaps in a timetable, maximum time between two events, number of blocks of ones, limit consecutive shifts,
  days on and days off

  Example: group(2, 1, 3, 1, 2, 4, [0, 2, 3, 2, 0, 1, 3, 0], {2, 3})
  Marked: 2..4, 7 (the groups)
*/
predicate group(var int: n, var int: min_size, var int: max_size, var int: min_gap, var int: max_gap,
    var int: total, array[int] of var int: x, set of int: values) =
  fzn_group(n, min_size, max_size, min_gap, max_gap, total, array1d(x), values);

test group(int: n, int: min_size, int: max_size, int: min_gap, int: max_gap, int: total, array[int] of int: x,
    set of int: values) =
  let {
    array[int] of int: group = catalog_group_measures([v in values | v in x], 1, 0);
    array[int] of int: gap = catalog_group_measures([not (v in values) | v in x], 1, 0);
  } in
  n = group[1] /\ min_size = group[2] /\ max_size = group[3] /\ min_gap = gap[2] /\ max_gap = gap[3] /\
  total = group[4];

% The results as a total function, which is what reification needs.
function array[int] of var int: catalog_group_results(array[int] of var int: x, set of int: values) :: promise_total =
  let {
    array[1..6] of var 0..length(x): r;
    constraint fzn_group(r[1], r[2], r[3], r[4], r[5], r[6], x, values);
  } in r;

predicate fzn_group_reif(var int: n, var int: min_size, var int: max_size, var int: min_gap, var int: max_gap,
    var int: total, array[int] of var int: x, set of int: values, var bool: b) =
  b <-> let { array[int] of var int: r = catalog_group_results(x, values) } in
        n = r[1] /\ min_size = r[2] /\ max_size = r[3] /\ min_gap = r[4] /\ max_gap = r[5] /\ total = r[6];

% Decomposition
include "catalog/support/groups.mzn";

predicate fzn_group(var int: n, var int: min_size, var int: max_size, var int: min_gap, var int: max_gap,
    var int: total, array[int] of var int: x, set of int: values) =
  let {
    array[int] of var int: group = catalog_group_measures([v in values | v in x], 1, 0);
    array[int] of var int: gap =
      if catalog_linear(x) then catalog_gap_measures([v in values | v in x])
      else catalog_group_measures([not (v in values) | v in x], 1, 0) endif;
  } in
  n = group[1] /\ min_size = group[2] /\ max_size = group[3] /\ min_gap = gap[2] /\ max_gap = gap[3] /\
  total = group[4];
