/** @group catalog.arithmetic
  \a x is at least \a y.

  Edge cases: Equal values satisfy it. It is the same as writing x >= y.

  Words: at least, greater or equal, no less than, lower bound, rel, xgteqy

  Example: geq(6, 6)
*/
predicate geq(var int: x, var int: y) = x >= y;

test geq(int: x, int: y) = x >= y;
