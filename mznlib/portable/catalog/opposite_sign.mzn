/** @group catalog.arithmetic
  \a x and \a y are not both positive and not both negative.

  Edge cases: 0 goes with any value.

  Words: opposite directions, one up and one down, charge and discharge, product not positive

  Example: opposite_sign(-4, 9)
*/
predicate opposite_sign(var int: x, var int: y) = (x <= 0 \/ y <= 0) /\ (x >= 0 \/ y >= 0);

test opposite_sign(int: x, int: y) = (x <= 0 \/ y <= 0) /\ (x >= 0 \/ y >= 0);
