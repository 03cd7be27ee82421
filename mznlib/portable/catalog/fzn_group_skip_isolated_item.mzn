include "catalog/support/groups.mzn";

predicate fzn_group_skip_isolated_item(var int: n, var int: min_size, var int: max_size, var int: total,
    array[int] of var int: x, set of int: values) =
  let { array[int] of var int: group = catalog_group_measures([v in values | v in x], 2, 0) } in
  n = group[1] /\ min_size = group[2] /\ max_size = group[3] /\ total = group[4];
