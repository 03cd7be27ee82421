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
