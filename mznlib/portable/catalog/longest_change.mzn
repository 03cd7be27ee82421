include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.changes
  \a size is the number of items in the longest stretch of \a x in which x[i] \a ctr x[i + 1] holds for every
  neighbouring pair.

  Edge cases: It counts items, so k changes in a row give k + 1. It is 0 when there is no change, and never 1.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: longest run of changes, maximum consecutive changes, longest run of equal values, maximum run length, maximum
  consecutive rises, longest alternation

  Example: longest_change(4, [3, 5, 5, 1, 2, 4, 6, 2], "<")
  Marked: 4..7 (the stretch)
*/
predicate longest_change(var int: size, array[int] of var int: x, string: ctr) =
  catalog_check_comparison("longest_change", "CTR", ctr) /\
  if length(x) = 0 then size = 0 else fzn_longest_change(size, array1d(x), catalog_code(ctr)) endif;

/** @group catalog.changes
  Returns the \a size for which longest_change holds.
*/
function var int: longest_change(array[int] of var int: x, string: ctr) :: promise_total =
  let {
    var 0..length(x): size;
    constraint longest_change(size, x, ctr);
  } in size;

function int: longest_change(array[int] of int: x, string: ctr) =
  let {
    constraint catalog_check_comparison("longest_change", "CTR", ctr);
    array[int] of int: xs = array1d(x);
  } in
  catalog_max_or([card(run) + 1 | run in catalog_runs(
    [catalog_compare(xs[i - 1], catalog_code(ctr), xs[i]) | i in 2..length(xs)])], 0);

test longest_change(int: size, array[int] of int: x, string: ctr) = size = longest_change(x, ctr);

predicate fzn_longest_change_reif(var int: size, array[int] of var int: x, int: ctr, var bool: b) =
  b <-> size = longest_change(x, catalog_comparisons()[ctr]);

% Decomposition
include "catalog/support/linear/runs.mzn";
include "catalog/support/shapes.mzn";

predicate fzn_longest_change(var int: size, array[int] of var int: x, int: ctr) =
  if catalog_linear(x) then
    let { array[int] of var int: holds = catalog_change_bits(x, ctr) } in
    catalog_linear_runs([], [size], holds, catalog_run_openings(holds), 1)
  else size != 1 /\ size = max(catalog_change_sizes(x, ctr)) endif;
