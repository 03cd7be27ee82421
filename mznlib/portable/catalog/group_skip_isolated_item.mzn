include "catalog/support/groups.mzn";

/** @group catalog.groups
  \a x has \a n maximal stretches of two or more items within \a values, of \a min_size to \a max_size items.
  \a total items of \a x are in \a values.

  Edge cases: \a total counts isolated items too, as the catalog's definition and example do, although its
  comment on the example leaves them out. Sizes are 0 when there is no group.

  Words: ignore isolated items, runs of two or more, single days, lone shifts, roster

  Example: group_skip_isolated_item(2, 2, 3, 6, [2, 3, 0, 2, 1, 3, 3, 2], {2, 3})
  Marked: 1..2, 6..8 (the groups)
*/
predicate group_skip_isolated_item(var int: n, var int: min_size, var int: max_size, var int: total,
    array[int] of var int: x, set of int: values) =
  fzn_group_skip_isolated_item(n, min_size, max_size, total, array1d(x), values);

test group_skip_isolated_item(int: n, int: min_size, int: max_size, int: total, array[int] of int: x,
    set of int: values) =
  let { array[int] of int: group = catalog_group_measures([v in values | v in x], 2, 0) } in
  n = group[1] /\ min_size = group[2] /\ max_size = group[3] /\ total = group[4];

% The results as a total function, which is what reification needs.
function array[int] of var int: catalog_group_skip_isolated_item_results(array[int] of var int: x,
    set of int: values) :: promise_total =
  let {
    array[1..4] of var 0..length(x): r;
    constraint fzn_group_skip_isolated_item(r[1], r[2], r[3], r[4], x, values);
  } in r;

predicate fzn_group_skip_isolated_item_reif(var int: n, var int: min_size, var int: max_size, var int: total,
    array[int] of var int: x, set of int: values, var bool: b) =
  b <-> let { array[int] of var int: r = catalog_group_skip_isolated_item_results(x, values) } in
        n = r[1] /\ min_size = r[2] /\ max_size = r[3] /\ total = r[4];

% Decomposition
include "catalog/support/groups.mzn";

predicate fzn_group_skip_isolated_item(var int: n, var int: min_size, var int: max_size, var int: total,
    array[int] of var int: x, set of int: values) =
  let { array[int] of var int: group = catalog_group_measures([v in values | v in x], 2, 0) } in
  n = group[1] /\ min_size = group[2] /\ max_size = group[3] /\ total = group[4];
