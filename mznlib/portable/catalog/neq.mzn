/** @group catalog.arithmetic
  \a x differs from \a y.

  Edge cases: It is the same as writing x != y.

  Words: not equal, different, distinct, rel

  Example: neq(4, 6)
*/
predicate neq(var int: x, var int: y) = x != y;

test neq(int: x, int: y) = x != y;
