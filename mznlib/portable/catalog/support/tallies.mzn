% Counting positions that hold true. Arrays are 1-based.

include "regular.mzn";
include "catalog/support/counters.mzn";
include "catalog/support/linear/rows.mzn";

% On a short array the count is the automaton's state, and it reads the result as its last letter.
predicate catalog_tally(var int: result, array[int] of var bool: holds) =
  let { int: done = length(holds) + 2 } in
  if catalog_linear() then result = sum(holds)
  elseif done > 20 then result = catalog_running_count(holds)[length(holds)]
  else
    result in 0..length(holds) /\
    regular([1 + h | h in holds] ++ [3 + result], done, done + 1,
      array2d(1..done, 1..done + 1,
        [ if q = done then 0 elseif s <= 2 then min(q + s - 1, done - 1) elseif s = q + 2 then done else 0 endif
        | q in 1..done, s in 1..done + 1]),
      1, {done})
  endif;

% For each pair of neighbours below cycle, whether the comparison holds between the first's successor and the second.
function array[int] of var bool: catalog_cyclic_changes(array[int] of var int: x, int: cycle, int: code)
    :: promise_total =
  [ x[i - 1] < cycle /\ x[i] < cycle /\
    catalog_compare(x[i - 1] + 1 - cycle * bool2int(x[i - 1] >= cycle - 1), code, x[i])
  | i in 2..length(x)];
