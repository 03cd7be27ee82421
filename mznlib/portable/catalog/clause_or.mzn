include "catalog/support/arguments.mzn";

/** @group catalog.logic
  \a result is 1 if some item of \a positive is 1 or some item of \a negative is 0, and 0 otherwise.

  Restrictions: The arrays are not both empty. All their items are 0 or 1, or the constraint is false.

  Also known as: clause

  Words: disjunction of literals, Boolean clause

  Example: clause_or([0, 0], [1], 0)
*/
predicate clause_or(array[int] of var int: positive, array[int] of var int: negative, var int: result) =
  catalog_check_length("clause_or", "POSVARS and NEGVARS together", length(positive) + length(negative), 1) /\
  forall(v in positive)(v in 0..1) /\ forall(v in negative)(v in 0..1) /\
  result = bool2int(exists(v in positive)(v = 1) \/ exists(v in negative)(v = 0));

test clause_or(array[int] of int: positive, array[int] of int: negative, int: result) =
  catalog_check_length("clause_or", "POSVARS and NEGVARS together", length(positive) + length(negative), 1) /\
  forall(v in positive)(v in 0..1) /\ forall(v in negative)(v in 0..1) /\
  result = bool2int(exists(v in positive)(v = 1) \/ exists(v in negative)(v = 0));
