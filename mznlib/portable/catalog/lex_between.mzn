include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  \a x is lexicographically at least \a lower and at most \a upper.

  Edge cases: It is false when \a lower comes after \a upper, and holds for empty arrays.

  Restrictions: The three arrays have the same length.

  Also known as: between

  Words: lexicographic range, lexicographic bounds, dictionary order, date range, symmetry breaking, between

  Example: lex_between([2, 7, 5], [3, 0, 9], [3, 1, 0])
*/
predicate lex_between(array[int] of int: lower, array[int] of var int: x, array[int] of int: upper) =
  catalog_check_lex_between(lower, x, upper) /\
  catalog_not_after(lower, x) /\ catalog_not_after(x, upper);

test lex_between(array[int] of int: lower, array[int] of int: x, array[int] of int: upper) =
  catalog_check_lex_between(lower, x, upper) /\
  catalog_not_after(lower, x) /\ catalog_not_after(x, upper);

test catalog_check_lex_between(array[int] of int: lower, array[int] of var int: x, array[int] of int: upper) =
  catalog_check(length(lower) = length(x) /\ length(upper) = length(x), "lex_between",
    "LOWER_BOUND and UPPER_BOUND must have the \(length(x)) items of VECTOR, " ++
    "but have \(length(lower)) and \(length(upper))");
