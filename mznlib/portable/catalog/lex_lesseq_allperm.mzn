include "catalog/support/sorting_network.mzn";
include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  \a x is lexicographically at most every rearrangement of \a y.

  Edge cases: \a x is taken as it stands, and need not be sorted. It holds for empty arrays.

  Restrictions: \a x and \a y have the same length.

  Also known as: leximin

  Words: symmetry breaking, matrix symmetry, lexicographic order, least permutation, leximin

  Example: lex_lesseq_allperm([2, 3, 9], [8, 2, 4])
*/
predicate lex_lesseq_allperm(array[int] of var int: x, array[int] of var int: y) =
  catalog_check_same_length("lex_lesseq_allperm", length(x), length(y)) /\ catalog_not_after(x, catalog_ascending(y));

test lex_lesseq_allperm(array[int] of int: x, array[int] of int: y) =
  catalog_check_same_length("lex_lesseq_allperm", length(x), length(y)) /\ catalog_not_after(x, catalog_ascending(y));
