/** @group catalog.arithmetic
  \a x is less than \a y.

  Edge cases: Equal values do not satisfy it. It is the same as writing x < y.

  Words: less than, smaller, below, before, rel, xlty

  Example: lt(2, 3)
*/
predicate lt(var int: x, var int: y) = x < y;

test lt(int: x, int: y) = x < y;
