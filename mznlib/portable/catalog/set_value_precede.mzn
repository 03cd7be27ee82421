include "value_precede.mzn";
include "catalog/support/vectors.mzn";

/** @group catalog.sets
  The first of the \a sets that holds just one of \a s and \a t, if there is one, holds \a s.

  Edge cases: Sets that hold both values, or neither, are skipped.

  Restrictions: \a s and \a t differ.

  Words: symmetry breaking, interchangeable values, value precedence, first use, identical workers

  Example: set_value_precede(4, 6, [{4, 6}, {1}, {1, 4}, {6}])
*/
predicate set_value_precede($$A: s, $$B: t, array[int] of var set of $$C: sets) =
  catalog_set_value_precede_holds(s, t, sets);

test set_value_precede($$A: s, $$B: t, array[int] of set of $$C: sets) = catalog_set_value_precede_holds(s, t, sets);

predicate catalog_set_value_precede_holds(int: s, int: t, array[int] of var set of int: sets) =
  catalog_check_set_value_precede(s, t) /\
  if length(sets) = 0 then true
  elseif mzn_in_root_context(true) then value_precede(s, t, array1d(sets))
  else catalog_holds_first(s, t, sets) endif;

test catalog_set_value_precede_holds(int: s, int: t, array[int] of set of int: sets) =
  catalog_check_set_value_precede(s, t) /\ catalog_holds_first(s, t, sets);

test catalog_check_set_value_precede(int: s, int: t) =
  catalog_check(s != t, "set_value_precede", "S and T must differ, but both are \(s)");

predicate catalog_holds_first(int: s, int: t, array[int] of var set of int: sets) =
  catalog_not_after([bool2int(t in members) | members in sets], [bool2int(s in members) | members in sets]);

test catalog_holds_first(int: s, int: t, array[int] of set of int: sets) =
  catalog_not_after([bool2int(t in members) | members in sets], [bool2int(s in members) | members in sets]);
