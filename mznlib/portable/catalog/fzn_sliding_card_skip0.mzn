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
