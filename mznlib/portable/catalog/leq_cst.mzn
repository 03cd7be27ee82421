/** @group catalog.arithmetic
  \a x is at most \a y plus \a offset.

  Edge cases: \a offset may be 0 or negative.

  Words: maximum lag, maximum delay, ramp limit, maximum wait, deadline, due date

  Example: leq_cst(6, 4, 3)
*/
predicate leq_cst(var int: x, var int: y, int: offset) = x <= y + offset;

test leq_cst(int: x, int: y, int: offset) = x <= y + offset;
