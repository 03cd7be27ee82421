/** @group catalog.arithmetic
  \a sign is -1, 0 or 1 as \a x is negative, zero or positive.

  Edge cases: Only 0 has the sign 0.

  Words: signum, direction, up or down, positive or negative

  Example: sign_of(-1, -12)
*/
predicate sign_of(var int: sign, var int: x) = sign = sign_of(x);

test sign_of(int: sign, int: x) = sign = sign_of(x);

/** @group catalog.arithmetic
  Returns the \a sign for which sign_of holds.
*/
function var int: sign_of(var int: x) :: promise_total = max(-1, min(1, x));

function int: sign_of(int: x) = max(-1, min(1, x));
