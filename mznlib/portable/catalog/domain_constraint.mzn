include "catalog/support/keys.mzn";

/** @group catalog.lookup
  \a x is one of \a values, and \a flags is 1 for that value and 0 for all others.

  Edge cases: It is false if \a x is not listed, since the catalog's text gives each possible value a flag. Its
  automaton would accept all zeros there. \a flags may be Booleans.

  Restrictions: \a flags and \a values have the same length, and the values all differ.

  Words: one-hot, indicator variables, channel to Booleans, binary encoding of a choice, domain

  Example: domain_constraint(8, [0, 1, 0], [3, 8, 5])
*/
predicate domain_constraint(var int: x, array[int] of var int: flags, array[int] of int: values) =
  catalog_check_same_length("domain_constraint", length(flags), length(values)) /\
  catalog_check_keys("domain_constraint", "VALUES", values) /\ catalog_all_listed([x], values) /\
  forall(k in 1..length(values))(array1d(flags)[k] = bool2int(x = array1d(values)[k]));

test domain_constraint(int: x, array[int] of int: flags, array[int] of int: values) =
  catalog_check_same_length("domain_constraint", length(flags), length(values)) /\
  catalog_check_keys("domain_constraint", "VALUES", values) /\ catalog_all_listed([x], values) /\
  forall(k in 1..length(values))(array1d(flags)[k] = bool2int(x = array1d(values)[k]));
