include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  No two of the \a rows are equal, unless they hold only zeros.

  Edge cases: A row with some zeros, but not only zeros, must be unique.

  Restrictions: Rows are not empty.

  Also known as: lex_alldiff_except_0, lex_alldistinct_except_0, alldiff_on_tuples_except_0,
  alldifferent_on_tuples_except_0, alldistinct_on_tuples_except_0

  Words: distinct rows, unique rows, unused rows, optional tuples, no duplicate tuples, lex_alldiff_except_0,
  lex_alldistinct_except_0, alldiff_on_tuples_except_0, alldifferent_on_tuples_except_0,
  alldistinct_on_tuples_except_0

  Example: lex_alldifferent_except_0([| 0, 0 | 3, 0 | 0, 0 | 0, 3 |])
*/
predicate lex_alldifferent_except_0(array[int, int] of var int: rows) =
  catalog_check_vectors("lex_alldifferent_except_0", "VECTORS", rows, 0) /\
  forall(r, s in index_set_1of2(rows) where r < s)(
    catalog_rows_differ(rows, r, s) \/ forall(v in catalog_vector(rows, r))(v = 0));

test lex_alldifferent_except_0(array[int, int] of int: rows) =
  catalog_check_vectors("lex_alldifferent_except_0", "VECTORS", rows, 0) /\
  forall(r, s in index_set_1of2(rows) where r < s)(
    catalog_rows_differ(rows, r, s) \/ forall(v in catalog_vector(rows, r))(v = 0));
