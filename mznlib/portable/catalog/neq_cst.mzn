/** @group catalog.arithmetic
  \a x differs from \a y plus \a offset.

  Edge cases: \a offset may be 0 or negative.

  Words: forbidden offset, forbidden lag, not equal, diagonal

  Example: neq_cst(9, 4, 3)
*/
predicate neq_cst(var int: x, var int: y, int: offset) = x != y + offset;

test neq_cst(int: x, int: y, int: offset) = x != y + offset;
