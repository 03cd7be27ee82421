include "all_different.mzn";

/** @group catalog.distinct
  \a x takes each value from 1 to its length once.

  Edge cases: The values start at 1 whatever the index set of \a x.

  Words: ordering, arrangement, each value exactly once, bijection, shuffle

  Example: permutation([2, 4, 1, 3])
*/
predicate permutation(array[int] of var int: x) = forall(v in x)(v in 1..length(x)) /\ all_different(x);

test permutation(array[int] of int: x) = {v | v in x} = 1..length(x);
