/** @group catalog.arithmetic
  \a x equals \a y.

  Edge cases: It is the same as writing x = y.

  Words: equal, same value, identical, xeqy

  Example: eq(4, 4)
*/
predicate eq(var int: x, var int: y) = x = y;

test eq(int: x, int: y) = x = y;
