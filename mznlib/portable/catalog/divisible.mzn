/** @group catalog.arithmetic
  \a divisor divides \a x with nothing left over.

  Edge cases: Every divisor divides 0. It is false if \a x is negative or \a divisor is not positive.

  Words: multiple of, whole batches, lot size, pack size, factor, evenly divides, div

  Example: divisible(42, 7)
*/
predicate divisible(var int: x, var int: divisor) = x >= 0 /\ divisor > 0 /\ max(x, 0) mod max(divisor, 1) = 0;

test divisible(int: x, int: divisor) = x >= 0 /\ divisor > 0 /\ max(x, 0) mod max(divisor, 1) = 0;
