include "catalog/support/groups.mzn";

/** @group catalog.groups
  As group, but leaving out the groups and gaps that touch an end of \a x: there are \a n groups within
  \a values, of \a min_size to \a max_size items and \a total in all, and gaps of \a min_gap to \a max_gap
  items.

  Edge cases: Sizes are 0 when there is no such group, or no such gap, at any length.

  Also known as: group_without_border

  Words: minimum up time, minimum down time, minimum run length, inner runs, complete blocks, ignore the runs at the
  edges of the horizon, minimum gap between runs, consecutive days off, unit commitment, energy, roster

  Example: full_group(1, 2, 2, 1, 2, 2, [2, 0, 3, 2, 0, 1, 3, 3], {2, 3})
  Marked: 3..4 (the full group)
*/
predicate full_group(var int: n, var int: min_size, var int: max_size, var int: min_gap, var int: max_gap,
    var int: total, array[int] of var int: x, set of int: values) =
  fzn_full_group(n, min_size, max_size, min_gap, max_gap, total, array1d(x), values);

test full_group(int: n, int: min_size, int: max_size, int: min_gap, int: max_gap, int: total, array[int] of int: x,
    set of int: values) =
  let {
    array[int] of int: group = catalog_group_measures(catalog_interior([v in values | v in x]), 1, 0);
    array[int] of int: gap = catalog_group_measures(catalog_interior([not (v in values) | v in x]), 1, 0);
  } in
  n = group[1] /\ min_size = group[2] /\ max_size = group[3] /\ min_gap = gap[2] /\ max_gap = gap[3] /\
  total = group[4];

% The results as a total function, which is what reification needs.
function array[int] of var int: catalog_full_group_results(array[int] of var int: x,
    set of int: values) :: promise_total =
  let {
    array[1..6] of var 0..length(x): r;
    constraint fzn_full_group(r[1], r[2], r[3], r[4], r[5], r[6], x, values);
  } in r;

predicate fzn_full_group_reif(var int: n, var int: min_size, var int: max_size, var int: min_gap, var int: max_gap,
    var int: total, array[int] of var int: x, set of int: values, var bool: b) =
  b <-> let { array[int] of var int: r = catalog_full_group_results(x, values) } in
        n = r[1] /\ min_size = r[2] /\ max_size = r[3] /\ min_gap = r[4] /\ max_gap = r[5] /\ total = r[6];

% Decomposition
include "catalog/support/groups.mzn";

predicate fzn_full_group(var int: n, var int: min_size, var int: max_size, var int: min_gap, var int: max_gap,
    var int: total, array[int] of var int: x, set of int: values) =
  let {
    array[int] of var int: group = catalog_group_measures(catalog_interior([v in values | v in x]), 1, 0);
    array[int] of var int: gap = catalog_group_measures(catalog_interior([not (v in values) | v in x]), 1, 0);
  } in
  n = group[1] /\ min_size = group[2] /\ max_size = group[3] /\ min_gap = gap[2] /\ max_gap = gap[3] /\
  total = group[4];
