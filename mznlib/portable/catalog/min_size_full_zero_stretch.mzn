include "catalog/fzn_min_size_full_zero_stretch.mzn";
include "catalog/support/arguments.mzn";
include "catalog/support/groups.mzn";

/** @group catalog.groups
  Some maximal stretch of zeros that touches neither end of \a x has at most \a size items.

  Edge cases: This bounds the shortest stretch from above, and does not keep stretches long. When there is none
  the shortest counts as the length of \a x.

  Restrictions: \a size is between 0 and the length of \a x.

  Example: min_size_full_zero_stretch(2, [0, 3, 0, 0, 0, 1, 0, 0, 2])
  Marked: 7..8 (the shortest full stretch)
*/
predicate min_size_full_zero_stretch(int: size, array[int] of var int: x) =
  catalog_check_between("min_size_full_zero_stretch", "MINSIZE", size, 0, length(x)) /\
  if length(x) = 0 then true else fzn_min_size_full_zero_stretch(size, array1d(x)) endif;

test min_size_full_zero_stretch(int: size, array[int] of int: x) =
  catalog_check_between("min_size_full_zero_stretch", "MINSIZE", size, 0, length(x)) /\
  size = length(x) \/ catalog_group_measures(catalog_interior([v = 0 | v in x]), 1, 0)[2] in 1..size;
