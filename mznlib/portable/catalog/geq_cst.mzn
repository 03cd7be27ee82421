/** @group catalog.arithmetic
  \a x is at least \a y plus \a offset.

  Edge cases: \a offset may be 0 or negative.

  Words: minimum lag, lead time, precedence, setup time, minimum gap

  Example: geq_cst(9, 4, 2)
*/
predicate geq_cst(var int: x, var int: y, int: offset) = x >= y + offset;

test geq_cst(int: x, int: y, int: offset) = x >= y + offset;
