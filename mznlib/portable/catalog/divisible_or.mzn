/** @group catalog.arithmetic
  One of \a x and \a y divides the other.

  Edge cases: It is false unless both are positive. Equal values divide each other.

  Words: harmonic periods, nested cycles, multiple of, factor, power of two policy, div_or

  Example: divisible_or(5, 35)
*/
predicate divisible_or(var int: x, var int: y) = x > 0 /\ y > 0 /\ max([x, y, 1]) mod max(min(x, y), 1) = 0;

test divisible_or(int: x, int: y) = x > 0 /\ y > 0 /\ max([x, y, 1]) mod max(min(x, y), 1) = 0;
