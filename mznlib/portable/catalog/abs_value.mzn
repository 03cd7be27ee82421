/** @group catalog.arithmetic
  \a magnitude is the absolute value of \a x.

  Edge cases: A negative \a magnitude makes it false.

  Words: absolute value, magnitude, size of a deviation, drop the sign, absolute_value

  Example: abs_value(5, -5)
*/
predicate abs_value(var int: magnitude, var int: x) = magnitude = abs(x);

test abs_value(int: magnitude, int: x) = magnitude = abs(x);

/** @group catalog.arithmetic
  Returns the \a magnitude for which abs_value holds.
*/
function var int: abs_value(var int: x) :: promise_total = abs(x);

function int: abs_value(int: x) = abs(x);
