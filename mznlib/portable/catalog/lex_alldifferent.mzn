include "all_different.mzn";
include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  No two of the \a rows are equal.

  Edge cases: It holds when there are fewer than two rows.

  Restrictions: Rows are not empty.

  Also known as: lex_alldiff, lex_alldistinct, alldiff_on_tuples, alldifferent_on_tuples, alldistinct_on_tuples

  Words: distinct rows, unique rows, distinct pairs, distinct points, no duplicate tuples, unique combinations,
  orthogonal Latin squares, lex_alldiff, lex_alldistinct, alldiff_on_tuples, alldifferent_on_tuples,
  alldistinct_on_tuples

  Example: lex_alldifferent([| 1, 2 | 2, 1 | 1, 1 |])
*/
predicate lex_alldifferent(array[int, int] of var int: rows) =
  catalog_check_vectors("lex_alldifferent", "VECTORS", rows, 0) /\ catalog_rows_all_differ(rows) /\
  if not catalog_bounded(array1d(rows)) then true
  elseif mzn_in_root_context(true) then catalog_row_codes_differ(rows)
  else true endif;

test lex_alldifferent(array[int, int] of int: rows) =
  catalog_check_vectors("lex_alldifferent", "VECTORS", rows, 0) /\ catalog_rows_all_differ(rows);

% Implied. Where few rows are possible, each is read as one number, so that a solver can count those that are left.
predicate catalog_row_codes_differ(array[int, int] of var int: rows) =
  let {
    int: least = lb_array(rows);
    int: base = ub_array(rows) - least + 1;
    set of int: columns = index_set_2of2(rows);
  } in
  if card(columns) * ln(base) > ln(10 * card(index_set_1of2(rows))) then true
  else
    redundant_constraint(
      all_different(
        [sum(c in columns)(pow(base, c - min(columns)) * (rows[r, c] - least)) | r in index_set_1of2(rows)]))
  endif;
