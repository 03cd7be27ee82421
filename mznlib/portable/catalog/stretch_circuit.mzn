include "catalog/support/stretches.mzn";

/** @group catalog.windows
  As stretch_path, on a ring: whenever \a x takes one of the \a values, it keeps that value for at least its
  \a shortest and at most its \a longest items in a row, and the first item follows the last.

  Edge cases: If all items are equal, they are one stretch as long as \a x. A listed value need not occur, and a value
  that is not listed has no limits. A negative \a shortest is no limit, and a negative \a longest forbids the value,
  as the catalog's text has it; its reformulation refuses both.

  Restrictions: \a x and \a values are not empty, and \a values repeats none. Each \a shortest is at most its
  \a longest. Neither one of them nor their sum is more than the length of \a x.

  Also known as: stretch

  Words: cyclic roster, rotating roster, rotating workforce, wrap around, repeating schedule, minimum run length,
  maximum run length, consecutive shifts, block length, stretch, rotating workforce roster

  Example: stretch_circuit([2, 0, 1, 1, 0, 2, 2], [1, 2], [2, 3], [4, 3])
*/
predicate stretch_circuit(
    array[int] of var int: x, array[int] of int: values, array[int] of int: shortest, array[int] of int: longest) =
  catalog_check_stretch_circuit(length(x), values, shortest, longest) /\
  fzn_stretch_circuit(array1d(x), array1d(values), array1d(shortest), array1d(longest));

test stretch_circuit(
    array[int] of int: x, array[int] of int: values, array[int] of int: shortest, array[int] of int: longest) =
  catalog_check_stretch_circuit(length(x), values, shortest, longest) /\
  catalog_stretches_hold(x, [{v} | v in values], shortest, longest, true);

test catalog_check_stretch_circuit(
    int: size, array[int] of int: values, array[int] of int: shortest, array[int] of int: longest) =
  catalog_check_stretches("stretch_circuit", "VALUES", size, length(values), shortest, longest) /\
  catalog_check_keys("stretch_circuit", "VALUES", values) /\
  catalog_check(sum(shortest) <= size, "stretch_circuit",
    "the sum of VALUES.lmin must be at most the length \(size), but is \(sum(shortest))");

% Decomposition
include "catalog/support/stretches.mzn";

predicate fzn_stretch_circuit(
    array[int] of var int: x, array[int] of int: values, array[int] of int: shortest, array[int] of int: longest) =
  catalog_stretches(x, [{v} | v in values], shortest, longest, true);

predicate fzn_stretch_circuit_reif(
    array[int] of var int: x, array[int] of int: values, array[int] of int: shortest, array[int] of int: longest,
    var bool: b) =
  b <-> catalog_stretches_by_age(x, [{v} | v in values], shortest, longest, true);
