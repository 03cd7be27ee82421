include "catalog/support/spans.mzn";

/** @group catalog.boxes
  Each letter of a sequence is linked to its \a partner, which is a later letter or itself, and no two links cross.
  The letters are called \a ids.

  Edge cases: A letter that is its own partner has no link. Links may nest, end at the same letter, or begin where
  another ends.

  Restrictions: The arrays have the same length, and are not empty. \a ids is 1, 2, 3 and so on.

  Words: non-crossing arcs, nested pairs, brackets, RNA secondary structure, stack order

  Example: sequence_folding([1, 2, 3, 4, 5], [5, 4, 3, 4, 5])
*/
predicate sequence_folding(array[int] of int: ids, array[int] of var int: partner) =
  catalog_check_attributes("sequence_folding", "LETTERS", [length(ids), length(partner)]) /\
  catalog_check_numbering("sequence_folding", "LETTERS.index", ids) /\
  sequence_folding(array1d(partner));

test sequence_folding(array[int] of int: ids, array[int] of int: partner) =
  catalog_check_attributes("sequence_folding", "LETTERS", [length(ids), length(partner)]) /\
  catalog_check_numbering("sequence_folding", "LETTERS.index", ids) /\
  sequence_folding(array1d(partner));

/** @group catalog.boxes
  The same, where a letter is an index of \a partner.
*/
predicate sequence_folding(array[int] of var $$A: partner) =
  catalog_check_length("sequence_folding", "LETTERS", length(partner), 1) /\
  forall(i in index_set(partner))(partner[i] in index_set(partner) /\ partner[i] >= i) /\
  forall(i, j in index_set(partner) where i < j)(partner[i] <= j \/ partner[j] <= partner[i]);

test sequence_folding(array[int] of $$A: partner) =
  catalog_check_length("sequence_folding", "LETTERS", length(partner), 1) /\
  forall(i in index_set(partner))(partner[i] in index_set(partner) /\ partner[i] >= i) /\
  forall(i, j in index_set(partner) where i < j)(partner[i] <= j \/ partner[j] <= partner[i]);
