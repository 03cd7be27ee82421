/** @group catalog.arithmetic
  \a x is at most \a y.

  Edge cases: Equal values satisfy it. It is the same as writing x <= y.

  Words: at most, less or equal, no more than, upper bound, rel, xlteqy

  Example: leq(2, 6)
*/
predicate leq(var int: x, var int: y) = x <= y;

test leq(int: x, int: y) = x <= y;
