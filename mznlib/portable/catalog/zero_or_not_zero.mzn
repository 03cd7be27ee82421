/** @group catalog.arithmetic
  \a x and \a y are both 0, or neither is.

  Edge cases: Negative values count as not 0.

  Words: both or neither, on together, used together, linked activity, zeros_or_not_zeros, not_zero_or_zero,
  not_zeros_or_zeros

  Example: zero_or_not_zero(-2, 7)
*/
predicate zero_or_not_zero(var int: x, var int: y) = (x = 0 <-> y = 0);

test zero_or_not_zero(int: x, int: y) = (x = 0 <-> y = 0);
