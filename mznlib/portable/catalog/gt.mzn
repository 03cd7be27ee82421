/** @group catalog.arithmetic
  \a x is greater than \a y.

  Edge cases: Equal values do not satisfy it. It is the same as writing x > y.

  Words: greater than, more than, exceeds, after, rel, xgty

  Example: gt(7, 6)
*/
predicate gt(var int: x, var int: y) = x > y;

test gt(int: x, int: y) = x > y;
