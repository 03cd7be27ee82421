include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.windows
  Every item of \a x is 0 or 1, and its runs of ones have the given \a sizes, in that order.

  Edge cases: Any number of zeros may come before the first run and after the last.

  Restrictions: \a sizes is not empty, each is at least 1, and \a x has room for all runs with a zero between each
  two.

  Words: nonogram, paint by numbers, blocks of given lengths, split shift, fixed work periods, runs of ones

  Example: consecutive_groups_of_ones([1, 3], [0, 1, 0, 0, 1, 1, 1])
*/
predicate consecutive_groups_of_ones(array[int] of int: sizes, array[int] of var int: x) =
  catalog_check_groups_of_ones(sizes, length(x)) /\
  fzn_consecutive_groups_of_ones(array1d(sizes), array1d(x));

test consecutive_groups_of_ones(array[int] of int: sizes, array[int] of int: x) =
  catalog_check_groups_of_ones(sizes, length(x)) /\
  forall(v in x)(v in 0..1) /\
  let { array[int] of int: found = [card(run) | run in catalog_runs([v = 1 | v in x])] } in
  if length(found) = length(sizes) then found = array1d(sizes) else false endif;

test catalog_check_groups_of_ones(array[int] of int: sizes, int: size) =
  let { string: name = "consecutive_groups_of_ones" } in
  catalog_check_length(name, "GROUP_SIZES", length(sizes), 1) /\
  catalog_check_at_least(name, "GROUP_SIZES.nb", min(sizes), 1) /\
  catalog_check_length(name, "VARIABLES", size, sum(sizes) + length(sizes) - 1);

% Decomposition
include "catalog/support/counters.mzn";
include "catalog/support/letters.mzn";

predicate fzn_consecutive_groups_of_ones(array[int] of int: sizes, array[int] of var int: x) =
  let {
    % A state is a place in the shortest solution, with a zero added at each end.
    array[int] of int: word = [bool2int(j > 0) | size in sizes, j in 0..size] ++ [0];
    int: states = length(word);
  } in
  if not catalog_suits_regular(length(x), states, 1) then catalog_groups_by_count(sizes, x)
  else
    forall(v in x)(v in 0..1) /\
    regular([1 + v | v in x], states, 2,
      array2d(1..states, 1..2,
        [ if v = 0 /\ word[q] = 0 then q elseif q = states then 0 elseif v = word[q + 1] then q + 1 else 0 endif
        | q in 1..states, v in 0..1]),
      1, states - 1..states)
  endif;

predicate fzn_consecutive_groups_of_ones_reif(array[int] of int: sizes, array[int] of var int: x, var bool: b) =
  b <-> catalog_groups_by_count(sizes, x);

% A run ends just where the ones so far are as many as the first sizes together.
predicate catalog_groups_by_count(array[int] of int: sizes, array[int] of var int: x) =
  let {
    array[int] of var int: ones = catalog_running_count([v = 1 | v in x]);
    set of int: ends = {sum(sizes[1..k]) | k in index_set(sizes)};
  } in
  forall(v in x)(v in 0..1) /\ ones[length(x)] = sum(sizes) /\
  forall(i in 1..length(x) - 1)(x[i] = 1 -> (x[i + 1] != 1 <-> ones[i] in ends));
