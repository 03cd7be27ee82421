include "catalog/support/arguments.mzn";
include "catalog/support/counters.mzn";

/** @group catalog.sums
  The sum of every prefix of \a x stands in the relation \a relop to \a value.

  Edge cases: The empty prefix is left out.

  Restrictions: \a relop is "=", "!=", "<", "<=", ">" or ">=".

  Words: running total, cumulative sum, prefix sums, stock level never negative, inventory, storage level, reservoir,
  state of charge, budget over time, energy, production, water level, running balance, never run out, overflow

  Example: arith_sliding([3, -2, 4, -5, 1], ">=", 0)
*/
predicate arith_sliding(array[int] of var int: x, string: relop, int: value) =
  catalog_check_comparison("arith_sliding", "RELOP", relop) /\
  if length(x) = 0 then true
  else forall(total in catalog_running_sum(array1d(x)))(catalog_compare(total, catalog_code(relop), value)) endif;

test arith_sliding(array[int] of int: x, string: relop, int: value) =
  catalog_check_comparison("arith_sliding", "RELOP", relop) /\
  let { array[int] of int: xs = array1d(x) } in
  forall(i in index_set(xs))(catalog_compare(sum(j in 1..i)(xs[j]), catalog_code(relop), value));
