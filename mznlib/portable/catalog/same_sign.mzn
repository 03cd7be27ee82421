/** @group catalog.arithmetic
  Neither of \a x and \a y is positive while the other is negative.

  Edge cases: 0 goes with any value.

  Words: same direction, both up or both down, no reversal, product not negative

  Example: same_sign(-4, -9)
*/
predicate same_sign(var int: x, var int: y) = (x <= 0 \/ y >= 0) /\ (x >= 0 \/ y <= 0);

test same_sign(int: x, int: y) = (x <= 0 \/ y >= 0) /\ (x >= 0 \/ y <= 0);
