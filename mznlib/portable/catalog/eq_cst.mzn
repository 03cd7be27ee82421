/** @group catalog.arithmetic
  \a x equals \a y plus \a offset.

  Edge cases: \a offset may be 0 or negative.

  Words: fixed offset, exact lag, no wait, shifted by a constant

  Example: eq_cst(9, 4, 5)
*/
predicate eq_cst(var int: x, var int: y, int: offset) = x = y + offset;

test eq_cst(int: x, int: y, int: offset) = x = y + offset;
