include "catalog/support/arguments.mzn";
include "catalog/support/groups.mzn";

/** @group catalog.groups
  Some maximal stretch of zeros that touches neither end of \a x has at most \a size items.

  Edge cases: This bounds the shortest stretch from above, and does not keep stretches long. When there is none
  the shortest counts as the length of \a x.

  Restrictions: \a size is between 0 and the length of \a x.

  Words: shortest break, shortest idle period, shortest gap, shortest pause between runs, down time

  Example: min_size_full_zero_stretch(2, [0, 3, 0, 0, 0, 1, 0, 0, 2])
  Marked: 7..8 (the shortest full stretch)
*/
predicate min_size_full_zero_stretch(int: size, array[int] of var int: x) =
  catalog_check_between("min_size_full_zero_stretch", "MINSIZE", size, 0, length(x)) /\
  if length(x) = 0 then true else fzn_min_size_full_zero_stretch(size, array1d(x)) endif;

test min_size_full_zero_stretch(int: size, array[int] of int: x) =
  catalog_check_between("min_size_full_zero_stretch", "MINSIZE", size, 0, length(x)) /\
  size = length(x) \/ catalog_group_measures(catalog_interior([v = 0 | v in x]), 1, 0)[2] in 1..size;

% Decomposition
include "regular.mzn";
include "catalog/support/groups.mzn";

predicate fzn_min_size_full_zero_stretch(int: size, array[int] of var int: x) =
  % State 1 waits for an item that is not 0, state 2 + k has read k zeros after one, and the last has found a stretch.
  let { int: found = size + 3 } in
  if size = length(x) then true
  else
    regular([1 + (v != 0) | v in x], found, 2,
      array2d(1..found, 1..2,
        [ if q = found then found
          elseif s = 2 then if q > 2 then found else 2 endif
          elseif q = 1 \/ q = found - 1 then 1
          else q + 1 endif
        | q in 1..found, s in 1..2]),
      1, {found})
  endif;

predicate fzn_min_size_full_zero_stretch_reif(int: size, array[int] of var int: x, var bool: b) =
  b <-> size = length(x) \/ catalog_group_measures(catalog_interior([v = 0 | v in x]), 1, 0)[2] in 1..size;
