include "catalog/support/divisors.mzn";

/** @group catalog.arithmetic
  \a divisor is the greatest common divisor of \a x and \a y.

  Edge cases: It is false unless all three are positive. The catalog marks \a x as the determined argument, but only
  \a divisor is, so the function returns that.

  Words: greatest common divisor, highest common factor, coprime, common period, largest common unit

  Example: gcd(18, 30, 6)
*/
predicate gcd(var int: x, var int: y, var int: divisor) = x > 0 /\ y > 0 /\ divisor = catalog_gcd(max(x, 1), max(y, 1));

test gcd(int: x, int: y, int: divisor) = x > 0 /\ y > 0 /\ divisor = catalog_gcd(max(x, 1), max(y, 1));

/** @group catalog.arithmetic
  Returns the \a divisor for which gcd holds, and is undefined where there is none.
*/
function var int: gcd(var int: x, var int: y) = let { constraint x > 0 /\ y > 0 } in catalog_gcd(max(x, 1), max(y, 1));

function int: gcd(int: x, int: y) = let { constraint x > 0 /\ y > 0 } in catalog_gcd(max(x, 1), max(y, 1));
