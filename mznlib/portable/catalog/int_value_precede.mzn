include "value_precede.mzn";
include "catalog/support/arguments.mzn";
include "catalog/support/counters.mzn";

/** @group catalog.picking
  If \a t occurs in \a x, then \a s occurs before its first occurrence.

  Edge cases: It holds when \a t does not occur.

  Restrictions: \a s and \a t differ.

  Also known as: precede, precedence, value_precede

  Words: one value before another, first occurrence order, symmetry breaking, interchangeable values

  Example: int_value_precede(1, 2, [0, 1, 0, 2, 1])
*/
predicate int_value_precede(int: s, int: t, array[int] of var int: x) =
  catalog_check(s != t, "int_value_precede", "S and T must differ, but both are \(s)") /\
  % MiniZinc 2.6.4 cannot reify value_precede.
  if length(x) = 0 then true
  elseif mzn_in_root_context(true) then value_precede(s, t, array1d(x))
  else
    let { array[int] of var int: seen = catalog_running_count([v = s | v in x]) } in
    forall(i in 1..length(seen))(array1d(x)[i] = t -> seen[i] > 0)
  endif;

test int_value_precede(int: s, int: t, array[int] of int: x) =
  catalog_check(s != t, "int_value_precede", "S and T must differ, but both are \(s)") /\
  let { array[int] of int: xs = array1d(x) } in
  forall(i in index_set(xs) where xs[i] = t)(exists(j in 1..i - 1)(xs[j] = s));
