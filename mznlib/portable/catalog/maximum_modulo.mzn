include "catalog/support/arguments.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.lookup
  \a value is an item of \a x with the greatest remainder modulo \a m.

  Edge cases: Remainders are never negative. Any item with that remainder will do, so there is no function form,
  although the catalog calls \a value determined.

  Restrictions: \a x is not empty, and \a m is at least 1.

  Words: latest in a cycle, latest time of day, cyclic order, wrap around, day of the week

  Example: maximum_modulo(13, [16, 13, 7], 7)
*/
predicate maximum_modulo(var int: value, array[int] of var int: x, int: m) =
  catalog_check_length("maximum_modulo", "VARIABLES", length(x), 1) /\
  catalog_check_at_least("maximum_modulo", "M", m, 1) /\ exists(v in x)(v = value) /\
  catalog_mod(value, m) = max(catalog_remainders(x, m));

test maximum_modulo(int: value, array[int] of int: x, int: m) =
  catalog_check_length("maximum_modulo", "VARIABLES", length(x), 1) /\
  catalog_check_at_least("maximum_modulo", "M", m, 1) /\ exists(v in x)(v = value) /\
  catalog_mod(value, m) = max(catalog_remainders(x, m));
