include "all_different.mzn";
include "catalog/support/arguments.mzn";
include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.distinct
  No two items of \a x have the same remainder modulo \a m.

  Edge cases: Remainders are never negative: -1 and 6 clash modulo 7.

  Restrictions: \a m is at least 1, and at least the length of \a x.

  Also known as: alldiff_modulo, alldistinct_modulo

  Words: different weekdays, different remainders, hash without collision

  Example: alldifferent_modulo([8, 2, -1, 14], 7)
*/
predicate alldifferent_modulo(array[int] of var int: x, int: m) =
  catalog_check_at_least("alldifferent_modulo", "M", m, max(1, length(x))) /\
  all_different([catalog_mod(v, m) | v in x]);

test alldifferent_modulo(array[int] of int: x, int: m) =
  catalog_check_at_least("alldifferent_modulo", "M", m, max(1, length(x))) /\
  card({catalog_mod(v, m) | v in x}) = length(x);
