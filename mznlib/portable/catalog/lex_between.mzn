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
  if length(x) = 0 then true else fzn_lex_between(array1d(lower), array1d(x), array1d(upper)) endif;

test lex_between(array[int] of int: lower, array[int] of int: x, array[int] of int: upper) =
  catalog_check_lex_between(lower, x, upper) /\
  catalog_not_after(lower, x) /\ catalog_not_after(x, upper);

test catalog_check_lex_between(array[int] of int: lower, array[int] of var int: x, array[int] of int: upper) =
  catalog_check(length(lower) = length(x) /\ length(upper) = length(x), "lex_between",
    "LOWER_BOUND and UPPER_BOUND must have the \(length(x)) items of VECTOR, " ++
    "but have \(length(lower)) and \(length(upper))");

% Decomposition
include "catalog/support/letters.mzn";
include "catalog/support/vectors.mzn";

% On few values an automaton joins the two orders. Its letter says how an item compares with each bound, and its state
% which bounds the items so far equal: both, the lower, the upper or neither.
predicate fzn_lex_between(array[int] of int: lower, array[int] of var int: x, array[int] of int: upper) =
  if not catalog_few_letters(x) then catalog_not_after(lower, x) /\ catalog_not_after(x, upper)
  else
    regular(
      [ array1d(catalog_hull(x),
          [1 + 3 * ((v >= lower[i]) + (v > lower[i])) + (v >= upper[i]) + (v > upper[i]) | v in catalog_hull(x)])[x[i]]
      | i in index_set(x)],
      4, 9,
      [| 0, 0, 0, 2, 1, 0, 4, 3, 0
       | 0, 0, 0, 2, 2, 2, 4, 4, 4
       | 4, 3, 0, 4, 3, 0, 4, 3, 0
       | 4, 4, 4, 4, 4, 4, 4, 4, 4 |],
      1, 1..4)
  endif;

predicate fzn_lex_between_reif(array[int] of int: lower, array[int] of var int: x, array[int] of int: upper, var bool: b) =
  b <-> catalog_not_after(lower, x) /\ catalog_not_after(x, upper);
