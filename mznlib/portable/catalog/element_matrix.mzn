include "catalog/support/entries.mzn";

/** @group catalog.lookup
  \a value is the item of \a matrix in row \a i and column \a j.

  Edge cases: It is false if \a i or \a j is not an index of \a matrix.

  Restrictions: \a rows and \a columns are at least 1, and are the numbers of rows and columns of \a matrix.

  Other forms: \a rows and \a columns may be left out.

  Words: two-dimensional look-up, setup time, changeover cost, distance matrix, travel time, elem_matrix, matrix,
  sequence-dependent setup times, transition costs

  Example: element_matrix(2, 3, 2, 1, [| 0, 4, 9 | 6, 0, 2 |], 6)
*/
predicate element_matrix(
    int: rows, int: columns, var int: i, var int: j, array[int, int] of int: matrix, var int: value) =
  value = (element_matrix(rows, columns, i, j, matrix) :: maybe_partial);

test element_matrix(
    int: rows, int: columns, int: i, int: j, array[int, int] of int: matrix, int: value) =
  value = (element_matrix(rows, columns, i, j, matrix) :: maybe_partial);

/** @group catalog.lookup
  Returns the \a value for which element_matrix holds, and is undefined where there is none.
*/
function var int: element_matrix(
    int: rows, int: columns, var int: i, var int: j, array[int, int] of int: matrix) =
  let {
    constraint catalog_check_at_least("element_matrix", "MAX_I", rows, 1);
    constraint catalog_check_at_least("element_matrix", "MAX_J", columns, 1);
    constraint catalog_check(card(index_set_1of2(matrix)) = rows /\ card(index_set_2of2(matrix)) = columns,
      "element_matrix", "MATRIX must have MAX_I = \(rows) rows and MAX_J = \(columns) columns");
  } in element_matrix(i, j, matrix);

function int: element_matrix(
    int: rows, int: columns, int: i, int: j, array[int, int] of int: matrix) =
  let {
    constraint catalog_check_at_least("element_matrix", "MAX_I", rows, 1);
    constraint catalog_check_at_least("element_matrix", "MAX_J", columns, 1);
    constraint catalog_check(card(index_set_1of2(matrix)) = rows /\ card(index_set_2of2(matrix)) = columns,
      "element_matrix", "MATRIX must have MAX_I = \(rows) rows and MAX_J = \(columns) columns");
  } in element_matrix(i, j, matrix);

predicate element_matrix(var int: i, var int: j, array[int, int] of int: matrix, var int: value) =
  value = (element_matrix(i, j, matrix) :: maybe_partial);

test element_matrix(int: i, int: j, array[int, int] of int: matrix, int: value) =
  value = (element_matrix(i, j, matrix) :: maybe_partial);

function var int: element_matrix(var int: i, var int: j, array[int, int] of int: matrix) =
  let {
    constraint catalog_check_length("element_matrix", "MATRIX", length(matrix), 1);
    constraint i in index_set_1of2(matrix) /\ j in index_set_2of2(matrix);
  } in catalog_matrix_entry(matrix, i, j);

function int: element_matrix(int: i, int: j, array[int, int] of int: matrix) =
  let {
    constraint catalog_check_length("element_matrix", "MATRIX", length(matrix), 1);
    constraint i in index_set_1of2(matrix) /\ j in index_set_2of2(matrix);
  } in catalog_matrix_entry(matrix, i, j);
