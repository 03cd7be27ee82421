include "catalog/support/keys.mzn";

/** @group catalog.picking
  Each of the \a values but the first occurs in \a x only after the one before it in the list has occurred.

  Edge cases: The later values need not occur, and values that are not listed are free. It holds if either array is
  empty.

  Restrictions: \a values repeats none.

  Also known as: precede, precedence, value_precede_chain

  Words: first occurrence, value symmetry, symmetry breaking, interchangeable colours, identical machines, open bins
  in order, value_precede_chain

  Example: int_value_precede_chain([5, 2, 8], [5, 5, 0, 2, 5, 8])
*/
predicate int_value_precede_chain(array[int] of int: values, array[int] of var int: x) =
  catalog_check_keys("int_value_precede_chain", "VALUES", values) /\
  if length(values) < 2 \/ length(x) = 0 then true else fzn_int_value_precede_chain(array1d(values), array1d(x)) endif;

test int_value_precede_chain(array[int] of int: values, array[int] of int: x) =
  catalog_check_keys("int_value_precede_chain", "VALUES", values) /\
  let { array[int] of int: place = catalog_places_of(x, values) } in
  forall(i in index_set(place))(place[i] <= 1 + max([0] ++ [place[j] | j in 1..i - 1]));

% Decomposition
include "seq_precede_chain.mzn";
include "catalog/support/letters.mzn";

predicate fzn_int_value_precede_chain(array[int] of int: values, array[int] of var int: x) =
  let { int: k = length(values) } in
  if catalog_few_letters(x) /\ catalog_suits_regular(length(x), k + 1, k) then
    % State q is reached when q - 1 of the values have occurred.
    catalog_regular_by_class(x, [{v} | v in values],
      [if c < q then q elseif c = q then q + 1 else 0 endif | q in 1..k + 1, c in 0..k], 1, 1..k + 1)
  else seq_precede_chain(catalog_places_of(x, values)) endif;

predicate fzn_int_value_precede_chain_reif(array[int] of int: values, array[int] of var int: x, var bool: b) =
  let {
    array[int] of var int: place = catalog_places_of(x, values);
    array[0..length(x)] of var 0..length(values): furthest;
  } in
  furthest[0] = 0 /\ forall(i in index_set(x))(furthest[i] = max(furthest[i - 1], place[i])) /\
  (b <-> forall(i in index_set(x))(place[i] <= furthest[i - 1] + 1));
