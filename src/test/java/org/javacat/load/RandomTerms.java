package org.javacat.load;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.javacat.flatzinc.Variable;

/** Random FlatZinc declarations, and expressions over what they declare. */
final class RandomTerms {
    /** Brute force tries no more assignments than about this. */
    private static final double MAX_ASSIGNMENTS = 4_000;

    private static final long[] EXTREMES = {
        (1L << 31) - 1, 1L << 31, (1L << 32) + 1, 3_037_000_499L, 1L << 53, 1L << 61, (1L << 62) - 1
    };

    final Random random;
    /** Whether values may be so large that the solver is allowed to refuse them. */
    final boolean extreme;

    private final StringBuilder declarations = new StringBuilder();
    private final Map<Variable.Type, List<String>> names = new EnumMap<>(Variable.Type.class);
    private double assignments = 1;
    private int declared;

    RandomTerms(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        extreme = oneIn(8);
        for (Variable.Type type : Variable.Type.values()) {
            names.put(type, new ArrayList<>());
        }
    }

    String declarations() {
        return declarations.toString();
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    int between(int min, int max) {
        return min + random.nextInt(max - min + 1);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String list(int size, Supplier<Object> item) {
        return Stream.generate(item).limit(size).map(Object::toString).collect(Collectors.joining(",", "[", "]"));
    }

    long number() {
        long large = EXTREMES[random.nextInt(EXTREMES.length)];
        return extreme && oneIn(4) ? (random.nextBoolean() ? large : -large) : between(-3, 4);
    }

    String constant(Variable.Type type) {
        return switch (type) {
            case INT -> Long.toString(number());
            case BOOL -> Boolean.toString(random.nextBoolean());
            case SET -> oneIn(3) ? between(-2, 2) + ".." + between(-1, 4) : setOf(between(0, 4));
        };
    }

    private String setOf(int size) {
        return list(size, this::number).replace('[', '{').replace(']', '}');
    }

    /** A new variable, an old one, an alias of one, or a constant. */
    String variable(Variable.Type type) {
        List<String> known = names.get(type);
        if (oneIn(7) || (known.isEmpty() && assignments > MAX_ASSIGNMENTS)) {
            return constant(type);
        }
        if (known.isEmpty() || (assignments < MAX_ASSIGNMENTS && random.nextInt(known.size() + 3) < 3)) {
            return fresh(type);
        }
        return oneIn(12) ? declare(type, domain(type, 5), " = " + pick(known)) : pick(known);
    }

    String fresh(Variable.Type type) {
        int size = type == Variable.Type.BOOL ? 2 : type == Variable.Type.SET ? between(0, 3) : between(1, 6);
        assignments *= type == Variable.Type.SET ? 1 << size : size;
        return declare(type, domain(type, size), "");
    }

    /** Like {@link #variable}, but any new integer lies within a range, and so does any constant. */
    String integerWithin(int min, int max) {
        if (oneIn(6) || assignments > MAX_ASSIGNMENTS) {
            return Integer.toString(between(min, max));
        }
        if (oneIn(4) && !names.get(Variable.Type.INT).isEmpty()) {
            return pick(names.get(Variable.Type.INT));
        }
        assignments *= max - min + 1;
        String holed =
                list(max - min + 2, () -> between(min, max)).replace('[', '{').replace(']', '}');
        return declare(Variable.Type.INT, oneIn(3) ? holed : min + ".." + max, "");
    }

    private String domain(Variable.Type type, int size) {
        int first = between(-3, 2);
        String values = random.nextBoolean() ? first + ".." + (first + size - 1) : setOf(size);
        return type == Variable.Type.BOOL ? "bool" : type == Variable.Type.SET ? "set of " + values : values;
    }

    private String declare(Variable.Type type, String domain, String value) {
        String name = "v" + declared++;
        String annotation = oneIn(type == Variable.Type.BOOL ? 2 : 4) ? " :: var_is_introduced" : " :: output_var";
        declarations.append("var " + domain + ": " + name + annotation + value + ";\n");
        names.get(type).add(name);
        return name;
    }

    /** Some of the variables declared so far, as an array. */
    String someOf(Variable.Type type) {
        List<String> known = names.get(type);
        return list(known.isEmpty() ? 0 : between(0, 3), () -> pick(known));
    }
}
