include "javacat/globals.mzn";

% Batcher's odd-even merge sort: n log^2 n minima and maxima, whatever the domains.
function array[int] of var int: javacat_sorted(array[int] of var int: x) :: promise_total =
  let {
    int: n = length(x);
    int: rounds = sum(r in 0..30)(pow(2, r) < n);
    array[int] of int: run = [pow(2, r) | r in 0..rounds - 1, s in 0..r];
    array[int] of int: gap = [pow(2, r - s) | r in 0..rounds - 1, s in 0..r];
    array[0..length(run), 0..n - 1] of var int: wire;
    constraint forall(i in 1..n)(wire[0, i - 1] = x[i]);
    constraint forall(s in index_set(run), i in 0..n - 1)(
      if javacat_meets_later(i, gap[s], run[s], n) then wire[s, i] = min(wire[s - 1, i], wire[s - 1, i + gap[s]])
      elseif javacat_meets_later(i - gap[s], gap[s], run[s], n) then
        wire[s, i] = max(wire[s - 1, i - gap[s]], wire[s - 1, i])
      else wire[s, i] = wire[s - 1, i] endif
    );
  } in [wire[length(run), i] | i in 0..n - 1];

% Whether a wire is compared with the one a gap further on, while two sorted runs are merged.
test javacat_meets_later(int: i, int: gap, int: run, int: n) =
  i >= gap mod run /\ i + gap < n /\ ((i - gap mod run) div gap) mod 2 = 0 /\ i div (2 * run) = (i + gap) div (2 * run);

% Counts whichever are fewest: the values in use, the first occurrences, or the steps of the sorted array.
function var int: javacat_distinct_count(array[int] of var int: xs) =
  let { array[int] of var int: x = array1d(xs); int: n = length(xs); } in
  if n = 0 then 0
  elseif javacat_few_values(x, max(20000, min(n, 200) * n)) then
    let {
      array[int] of int: values = [v | y in x, v in dom(y)];
      array[int] of int: owners = [i | i in 1..n, v in dom(x[i])];
      array[int] of int: order = sort_by([p | p in index_set(values)], values);
      array[int] of int: starts =
        [p | p in index_set(order) where p = 1 \/ values[order[max(1, p - 1)]] != values[order[p]]] ++ [length(order) + 1];
    } in
    sum(run in 1..length(starts) - 1)(
      exists(p in starts[run]..starts[run + 1] - 1)(x[owners[order[p]]] = values[order[p]])
    )
  elseif n <= 200 then sum(i in 1..n)(forall(j in 1..i - 1)(x[j] != x[i]))
  else let { array[int] of var int: y = javacat_sorted(x); } in 1 + sum(i in 2..n)(y[i - 1] < y[i])
  endif;
