include "catalog/support/linear/runs.mzn";
include "catalog/support/shapes.mzn";

predicate fzn_longest_change(var int: size, array[int] of var int: x, int: ctr) =
  if catalog_linear(x) then
    let { array[int] of var int: holds = catalog_change_bits(x, ctr) } in
    catalog_linear_runs([], [size], holds, catalog_run_openings(holds), 1)
  else size != 1 /\ size = max(catalog_change_sizes(x, ctr)) endif;
