include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.groups
  Each maximal stretch of non-zero items of \a x has from \a least to \a most items in \a values.

  Edge cases: It holds when all items are 0.

  Restrictions: 0 <= \a least <= \a most <= the length of \a x. \a values does not hold 0.

  Words: nights in each block of work, count between days off, quota for each run, shifts between two rests, roster

  Example: sliding_card_skip0(1, 2, [3, 1, 0, 0, 2, 3, 3, 0], {3})
  Marked: 1..2, 5..7 (the stretches)
*/
predicate sliding_card_skip0(int: least, int: most, array[int] of var int: x, set of int: values) =
  catalog_check_sliding_card_skip0(least, most, x, values) /\
  if length(x) = 0 then true else fzn_sliding_card_skip0(least, most, array1d(x), values) endif;

test sliding_card_skip0(int: least, int: most, array[int] of int: x, set of int: values) =
  catalog_check_sliding_card_skip0(least, most, x, values) /\
  let { array[int] of int: xs = array1d(x) } in
  forall(run in catalog_runs([v != 0 | v in xs]))(sum(i in run)(xs[i] in values) in least..most);

test catalog_check_sliding_card_skip0(int: least, int: most, array[int] of var int: x, set of int: values) =
  catalog_check_between("sliding_card_skip0", "ATLEAST", least, 0, length(x)) /\
  catalog_check_between("sliding_card_skip0", "ATMOST", most, least, length(x)) /\
  catalog_check(not (0 in values), "sliding_card_skip0", "VALUES must not hold 0");

% Decomposition
include "regular.mzn";
include "catalog/support/groups.mzn";

predicate fzn_sliding_card_skip0(int: least, int: most, array[int] of var int: x, set of int: values) =
  % The letters are 0, another value and one of values. State 1 is between stretches, and state 2 + k has counted k.
  regular([1 + (v != 0) + (v in values) | v in x], most + 2, 3,
    array2d(1..most + 2, 1..3,
      [ if s = 1 then bool2int(q = 1 \/ q >= 2 + least)
        elseif s = 2 then max(q, 2)
        elseif max(q, 2) < most + 2 then max(q, 2) + 1
        else 0 endif
      | q in 1..most + 2, s in 1..3]),
    1, {1} union (2 + least..2 + most));

predicate fzn_sliding_card_skip0_reif(int: least, int: most, array[int] of var int: x, set of int: values,
    var bool: b) =
  b <-> forall(holds in catalog_stretches_within(x, values, least..most))(holds);
