package org.javacat.library.optional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The ways that a model can have optional items. Each is a declaration of {@code #}, and the values to draw. */
enum DrawnItems {
    ENUM("array[Day] of var opt Shift: #;", 1, 2, 3),
    SIGNED("array[-3..N - 4] of var opt -1..2: #;", -1, 0, 1, 2),
    BOOLEAN("array[1..N] of var opt bool: #;", 0, 1),
    FILTERED(
            "array[1..N] of var 0..4: all_#; array[int] of var opt int: # = [v | v in all_# where v != 4];",
            0,
            1,
            2,
            3),
    WIDE("array[1..N] of var opt 0..1000000: #;", 0, 1, 2, 999_999),
    UNBOUNDED("array[1..N] of var opt int: #;", -2, 0, 1, 3);

    static final int LENGTH = 9;

    private final String declaration;

    @SuppressWarnings("ImmutableEnumChecker") // It is only read.
    private final int[] values;

    DrawnItems(String declaration, int... values) {
        this.declaration = declaration;
        this.values = values;
    }

    /** An array that is one row of a table. */
    String declare(String name, String table, String row) {
        return declaration.replace("#", name) + """

                constraint forall(i in 1..N)(let { var opt int: v = array1d(%s)[i] } in
                  (occurs(v) <-> [occurs(w) | w in col(%s, i)][%s]) /\\
                  (occurs(v) -> deopt(v) = [w default 0 | w in col(%2$s, i)][%3$s]));
                """.formatted(name, table, row);
    }

    /** The first row has no item and the second all. Some of the others rise, and some use two values. */
    List<List<String>> draw(Random random, int rows) {
        List<List<String>> table = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            int count = row == 0 ? 0 : row == 1 ? LENGTH : 1 + random.nextInt(LENGTH - 1);
            int first = this == SIGNED && row % 3 == 0 ? 1 : 0;
            int[] present = random.ints(count, first, row % 3 == 0 ? first + 2 : values.length)
                    .toArray();
            if (row % 6 == 2) {
                Arrays.sort(present);
            }
            List<String> items = new ArrayList<>();
            for (int place : present) {
                items.add(Integer.toString(values[place]));
            }
            while (items.size() < LENGTH) {
                items.add(random.nextInt(items.size() + 1), "<>");
            }
            table.add(items);
        }
        return table;
    }

    /** As many items in each row, elsewhere, apart from some rows that are drawn anew. */
    List<List<String>> companions(Random random, List<List<String>> table) {
        List<List<String>> others = draw(random, table.size());
        for (int row = 0; row < table.size(); row++) {
            if (row % 5 != 4) {
                others.set(row, new ArrayList<>(table.get(row)));
                Collections.shuffle(others.get(row), random);
            }
        }
        return others;
    }
}
