include "catalog/support/grids.mzn";

/** @group catalog.counting
  \a row_counts[r, c] is how often row r of \a matrix holds the colour c, and \a column_counts says the same of its
  columns.

  Edge cases: The colours are the second index set of the counts, and an item that is not a colour makes it false.

  Restrictions: The counts have one row for each row or column of \a matrix, which is not empty, and the same colours.

  Other forms: The catalog's form starts with the last column, the last line and the last colour, all counted from 0.
  Then come the cells, the counts by column and the counts by line. Each is two arrays that list all pairs of
  coordinates in increasing order, and one of variables.

  Words: shifts per nurse and cover per day, roster totals, row and column counts, discrete tomography,
  coloured_matrix, cardinality_matrix, card_matrix

  Example: colored_matrix([| 1, 2, 2 | 1, 1, 2 |], [| 1, 2 | 2, 1 |], [| 2, 0 | 1, 1 | 0, 2 |])
*/
predicate colored_matrix(
    array[int, int] of var int: matrix, array[int, int] of var int: row_counts,
    array[int, int] of var int: column_counts) =
  catalog_check_length("colored_matrix", "MATRIX", length(matrix), 1) /\
  let { set of int: rows = index_set_1of2(matrix); set of int: columns = index_set_2of2(matrix) } in
  catalog_check(
    card(index_set_1of2(row_counts)) = card(rows) /\ card(index_set_1of2(column_counts)) = card(columns) /\
    index_set_2of2(row_counts) = index_set_2of2(column_counts),
    "colored_matrix", "the counts must have one row for each row or column of MATRIX, and the same colours") /\
  forall(r in rows)(catalog_colour_counts([matrix[r, c] | c in columns], row_counts, r - min(rows) + 1)) /\
  forall(c in columns)(catalog_colour_counts([matrix[r, c] | r in rows], column_counts, c - min(columns) + 1));

test colored_matrix(
    array[int, int] of int: matrix, array[int, int] of int: row_counts,
    array[int, int] of int: column_counts) =
  catalog_check_length("colored_matrix", "MATRIX", length(matrix), 1) /\
  let { set of int: rows = index_set_1of2(matrix); set of int: columns = index_set_2of2(matrix) } in
  catalog_check(
    card(index_set_1of2(row_counts)) = card(rows) /\ card(index_set_1of2(column_counts)) = card(columns) /\
    index_set_2of2(row_counts) = index_set_2of2(column_counts),
    "colored_matrix", "the counts must have one row for each row or column of MATRIX, and the same colours") /\
  forall(r in rows)(catalog_colour_counts([matrix[r, c] | c in columns], row_counts, r - min(rows) + 1)) /\
  forall(c in columns)(catalog_colour_counts([matrix[r, c] | r in rows], column_counts, c - min(columns) + 1));

predicate colored_matrix(
    int: last_column, int: last_line, int: last_colour, array[int] of int: cell_column,
    array[int] of int: cell_line, array[int] of var int: cells, array[int] of int: column,
    array[int] of int: column_colour, array[int] of var int: column_counts, array[int] of int: line,
    array[int] of int: line_colour, array[int] of var int: line_counts) =
  catalog_check_at_least("colored_matrix", "C", last_column, 0) /\
  catalog_check_at_least("colored_matrix", "L", last_line, 0) /\
  catalog_check_at_least("colored_matrix", "K", last_colour, 0) /\
  catalog_check_grid("colored_matrix", "MATRIX", cell_column, cell_line, length(cells), last_column, last_line) /\
  catalog_check_grid("colored_matrix", "CPROJ", column, column_colour, length(column_counts), last_column,
    last_colour) /\
  catalog_check_grid("colored_matrix", "LPROJ", line, line_colour, length(line_counts), last_line, last_colour) /\
  colored_matrix(array2d(0..last_column, 0..last_line, cells), array2d(0..last_column, 0..last_colour, column_counts),
    array2d(0..last_line, 0..last_colour, line_counts));

test colored_matrix(
    int: last_column, int: last_line, int: last_colour, array[int] of int: cell_column,
    array[int] of int: cell_line, array[int] of int: cells, array[int] of int: column,
    array[int] of int: column_colour, array[int] of int: column_counts, array[int] of int: line,
    array[int] of int: line_colour, array[int] of int: line_counts) =
  catalog_check_at_least("colored_matrix", "C", last_column, 0) /\
  catalog_check_at_least("colored_matrix", "L", last_line, 0) /\
  catalog_check_at_least("colored_matrix", "K", last_colour, 0) /\
  catalog_check_grid("colored_matrix", "MATRIX", cell_column, cell_line, length(cells), last_column, last_line) /\
  catalog_check_grid("colored_matrix", "CPROJ", column, column_colour, length(column_counts), last_column,
    last_colour) /\
  catalog_check_grid("colored_matrix", "LPROJ", line, line_colour, length(line_counts), last_line, last_colour) /\
  colored_matrix(array2d(0..last_column, 0..last_line, cells), array2d(0..last_column, 0..last_colour, column_counts),
    array2d(0..last_line, 0..last_colour, line_counts));
