% The solver takes a fixed power whole, instead of as a chain of products.

predicate int_pow_fixed(var int: x, int: y, var int: z);
