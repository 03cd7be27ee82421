% Counts over the present items, and over windows of them. Arrays are 1-based and not empty, and every function is total.

include "catalog/support/optional/items.mzn";
include "catalog/support/quotients.mzn";

% How many present positions have each value: by value where they are few, and otherwise by position. Others give 0.
function array[int] of var int: catalog_present_sizes(array[int] of var bool: present, array[int] of var int: values)
    :: promise_total =
  if if catalog_bounded(values) then card(dom_array(values)) <= max(200, length(values)) else false endif then
    [sum(i in index_set(values))(present[i] /\ values[i] = v) | v in dom_array(values)]
  else [sum(i in index_set(values))(present[i] /\ values[i] = v) | v in values] endif;

% The least of some sizes that is not 0, or else 0.
function var int: catalog_least_size(array[int] of var int: sizes) :: promise_total =
  let { var int: most = max(sizes) } in min(size in sizes)(catalog_either(size > 0, size, most));

function var int: catalog_present_balance(array[int] of var opt int: x, array[int] of var int: classes) :: promise_total =
  let {
    array[int] of var int: sizes = catalog_present_sizes(catalog_present(x), classes);
    var 0..max(0, length(x) - 2): spread = max(sizes) - catalog_least_size(sizes);
  } in spread;

% At i, the rank of the last present item so far that a later one has repeated, or 0.
function array[int] of var int: catalog_repeated_ranks(array[int] of var opt int: x) :: promise_total =
  let { array[int] of var int: item = catalog_items(x); array[int] of var int: rank = catalog_ranks(x) } in
  catalog_running_max(
    [ max([0] ++ [catalog_either(occurs(x[j]) /\ occurs(x[i]) /\ item[j] = item[i], rank[j], 0) | j in 1..i - 1])
    | i in index_set(x)]);

% The sum of the amounts over each window of present items that there could be. Past the last it means nothing.
function array[int] of var int: catalog_present_windows(array[int] of var opt int: x, array[int] of var int: amounts,
    int: width) :: promise_total =
  let {
    int: n = length(x);
    array[int] of var int: rank = catalog_ranks(x);
    array[int] of var int: total = catalog_running_sum([catalog_either(occurs(x[i]), amounts[i], 0) | i in 1..n]);
    array[int] of var int: sums = [0] ++ total;
    % By rank, and 0 beyond the last.
    array[1..n] of var catalog_hull(sums): packed;
    array[int] of var int: by_rank = [0] ++ packed;
    constraint forall(i in 1..n)(by_rank[rank[i] + 1] = total[i] /\ (rank[n] < i -> packed[i] = 0));
  } in [by_rank[k + 1] - by_rank[k + 1 - width] | k in width..n];

% For each window of present items that there could be, whether there is not, or its amounts add up to within limits.
function array[int] of var bool: catalog_present_windows_fit(array[int] of var opt int: x, array[int] of var int: amounts,
    int: width, int: low, int: up) :: promise_total =
  let { array[int] of var int: total = catalog_present_windows(x, amounts, width) } in
  [catalog_count(x) < k + width - 1 \/ (low <= total[k] /\ total[k] <= up) | k in index_set(total)];

% The least distance at which all present items compare so. With jokers, a 0 matches anything.
function var int: catalog_present_period(array[int] of var opt int: x, string: ctr, bool: jokers) :: promise_total =
  let { int: n = length(x); array[int] of var int: y = catalog_compacted(x) } in
  min(p in 1..n)(catalog_either(
    forall(i in 1..n - p)(
      catalog_count(x) < i + p \/ catalog_compare(y[i], catalog_code(ctr), y[i + p]) \/
      if jokers then y[i] = 0 \/ y[i + p] = 0 else false endif),
    p, n));
