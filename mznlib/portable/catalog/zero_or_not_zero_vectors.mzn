include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  Each of the \a rows holds only zeros or no zero, and at least one holds only zeros.

  Edge cases: It is false when no row holds a zero.

  Restrictions: There is a row, and rows are not empty.

  Also known as: zeros_or_not_zeros_vectors, not_zero_or_zero_vectors, not_zeros_or_zeros_vectors

  Words: all or nothing, unused row, idle machine, whole week off, spare resource, zeros_or_not_zeros_vectors,
  not_zero_or_zero_vectors, not_zeros_or_zeros_vectors

  Example: zero_or_not_zero_vectors([| 3, -1 | 0, 0 | 2, 2 |])
*/
predicate zero_or_not_zero_vectors(array[int, int] of var int: rows) =
  catalog_check_vectors("zero_or_not_zero_vectors", "VECTORS", rows, 1) /\
  let { int: first = min(index_set_2of2(rows)) } in
  forall(r in index_set_1of2(rows), c in index_set_2of2(rows) where c > first)(rows[r, c] = 0 <-> rows[r, first] = 0) /\
  exists(r in index_set_1of2(rows))(rows[r, first] = 0);

test zero_or_not_zero_vectors(array[int, int] of int: rows) =
  catalog_check_vectors("zero_or_not_zero_vectors", "VECTORS", rows, 1) /\
  let { int: first = min(index_set_2of2(rows)) } in
  forall(r in index_set_1of2(rows), c in index_set_2of2(rows) where c > first)(rows[r, c] = 0 <-> rows[r, first] = 0) /\
  exists(r in index_set_1of2(rows))(rows[r, first] = 0);
