/** @group catalog.arithmetic
  \a gap is how far apart \a x and \a y are.

  Edge cases: The order of \a x and \a y does not matter, and \a gap is never negative.

  Words: absolute difference, gap, deviation, separation, how far apart, ramp, step size

  Example: distance(3, 10, 7)
*/
predicate distance(var int: x, var int: y, var int: gap) = gap = abs(x - y);

test distance(int: x, int: y, int: gap) = gap = abs(x - y);

/** @group catalog.arithmetic
  Returns the \a gap for which distance holds.
*/
function var int: distance(var int: x, var int: y) :: promise_total = abs(x - y);

function int: distance(int: x, int: y) = abs(x - y);
