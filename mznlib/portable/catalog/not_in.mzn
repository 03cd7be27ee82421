/** @group catalog.bounds
  \a value is not in \a values.

  Example: not_in(4, {1, 5})
*/
predicate not_in(var int: value, set of int: values) = not (value in values);

test not_in(int: value, set of int: values) = not (value in values);
