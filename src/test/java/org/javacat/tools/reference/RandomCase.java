package org.javacat.tools.reference;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One call of a constraint on small random domains, with its solutions by brute force. */
final class RandomCase {
    enum Context {
        ROOT,
        REIFIED,
        NEGATED,
        IMPLIED
    }

    private static final List<String> COMPARISONS = List.of("=", "!=", "<", "<=", ">", ">=");
    private static final int MOST_ASSIGNMENTS = 250;

    private final GroundDefinition definition;
    private final Context context;
    private final Random random;
    /** Whether the variables are declared with wide bounds, which the library must not enumerate. */
    private final boolean wide;

    private final boolean asFunction;
    private final int firstIndex;
    private final List<List<Integer>> domains = new ArrayList<>();
    private final List<Integer> x = new ArrayList<>();
    private final List<Integer> y = new ArrayList<>();
    private final List<Integer> vars = new ArrayList<>();
    private final List<Integer> ints = new ArrayList<>();
    private final Set<Integer> set = new TreeSet<>();
    private final List<Set<Integer>> parts = List.of(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
    private final String atom;
    private final List<List<Integer>> solutions = new ArrayList<>();

    private RandomCase(GroundDefinition definition, Context context, Random random) {
        this.definition = definition;
        this.context = context;
        this.random = random;
        wide = random.nextInt(4) == 0;
        asFunction = Collections.frequency(definition.signature(), "result") == 1 && random.nextBoolean();
        firstIndex = pick(List.of(1, 1, 0, -3, 5));
        atom = pick(COMPARISONS);
        drawArrays();
        drawParameters();
        drawVariables();
        if (context == Context.REIFIED || context == Context.IMPLIED) {
            domains.add(List.of(0, 1));
        }
        enumerate(new ArrayList<>());
    }

    /** A case that has a solution, so that it can share a model with others. */
    static RandomCase draw(GroundDefinition definition, Context context, Random random) {
        RandomCase drawn = new RandomCase(definition, context, random);
        while (drawn.solutions.isEmpty()) {
            drawn = new RandomCase(definition, context, random);
        }
        return drawn;
    }

    List<List<Integer>> solutions() {
        return solutions;
    }

    int size() {
        return domains.size();
    }

    /** The case as number k of a model: while another is active, its variables rest on its first solution. */
    String items(int k) {
        IntFunction<String> name = i -> "v" + k + "_" + i;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < size(); i++) {
            String domain = braces(domains.get(i));
            text.append("var %s: %s;%n".formatted(wide ? "-1000000..1000000" : domain, name.apply(i)));
            text.append("constraint if active = %d then row[%d] = %s /\\ %3$s in %s else %3$s = %d endif;%n"
                    .formatted(k, i + 1, name.apply(i), domain, solutions.get(0).get(i)));
        }
        text.append("constraint active = %d -> forall(i in %d..length(row))(row[i] = 0);%n".formatted(k, size() + 1));
        String call = call(name, asFunction);
        String b = name.apply(size() - 1);
        text.append("constraint ")
                .append(
                        switch (context) {
                            case ROOT -> call;
                            case REIFIED -> "(" + b + " = 1) <-> (" + call + ")";
                            case NEGATED -> "not (" + call + ")";
                            case IMPLIED -> "(" + b + " = 1) -> (" + call + ")";
                        })
                .append(";\n");
        for (List<Integer> row : List.of(sample(), sample(), sample(), pick(solutions), pick(solutions))) {
            // MiniZinc warns where a function on fixed values is undefined.
            boolean defined = definition.determined().apply(values(row)).length > 0;
            String fixed = call(i -> row.get(i).toString(), asFunction && defined);
            text.append("constraint assert((%s) = %s, \"on fixed values: %s\");%n"
                    .formatted(fixed, definition.holds().test(values(row)), fixed.replace('"', '\'')));
        }
        return text.toString();
    }

    private String call(IntFunction<String> name, boolean function) {
        List<String> arguments = new ArrayList<>();
        String result = "";
        int nextVar = 0;
        int nextInt = 0;
        for (String word : definition.signature()) {
            if (function && word.equals("result")) {
                result = name.apply(vars.get(nextVar++)) + " = ";
                continue;
            }
            arguments.add(
                    switch (word) {
                        case "result", "var", "index" -> name.apply(vars.get(nextVar++));
                        case "x0", "x1", "x2", "x3", "pair" -> array(x, firstIndex, name);
                        case "y", "shorter" -> array(y, 1, name);
                        case "set" -> braces(set);
                        case "parts" -> parts.stream().map(RandomCase::braces).collect(joining(", ", "[", "]"));
                        case "atom" -> '"' + atom + '"';
                        default -> word.contains("..") ? ints.get(nextInt++).toString() : word;
                    });
        }
        return result + definition.name() + "(" + String.join(", ", arguments) + ")";
    }

    private static String array(List<Integer> cells, int first, IntFunction<String> name) {
        String items = cells.stream().map(name::apply).collect(joining(", "));
        return cells.isEmpty()
                ? "[0 | i in 1..0]"
                : "array1d(%d..%d, [%s])".formatted(first, first + cells.size() - 1, items);
    }

    private void drawArrays() {
        List<String> signature = definition.signature();
        int shortest = signature.stream()
                .filter(w -> w.matches("x\\d"))
                .mapToInt(w -> w.charAt(1) - '0')
                .sum();
        boolean two = signature.contains("y") || signature.contains("shorter");
        int n = signature.contains("pair") ? 2 : Math.max(shortest, pick(List.of(0, 1, 2, 3, 4, 5, 5, 6, 6, 7, 7, 8)));
        n = two ? Math.min(n, 4) : n;
        List<Integer> pool = definition.natural()
                ? pick(List.of(List.of(0, 1), List.of(0, 1), List.of(-1, 0, 1, 2), List.of(0, 1, 2, 3, 4, 6)))
                : pick(List.of(List.of(-2, -1, 0, 1, 2), List.of(0, 1, 2, 3), List.of(-7, -4, -3, 0, 1, 2, 5, 6)));
        int second = signature.contains("y") ? n : two ? random.nextInt(n + 1) : 0;
        int room = signature.contains("index") ? MOST_ASSIGNMENTS / 8 : MOST_ASSIGNMENTS / 3;
        List<Integer> cells = new ArrayList<>();
        for (int i = 0; i < n + second; i++) {
            if (i > 1 && random.nextInt(10) == 0) {
                cells.add(pick(cells));
            } else {
                List<Integer> domain = some(pool, Math.max(1, Math.min(room, pick(List.of(1, 2, 2, 3)))));
                room /= domain.size();
                cells.add(variable(domain));
            }
        }
        Collections.shuffle(cells, random);
        x.addAll(cells.subList(0, n));
        y.addAll(cells.subList(n, n + second));
    }

    private void drawParameters() {
        // sliding_card_skip0 allows no 0 in its set.
        set.addAll(some(List.of(-3, -1, 1, 2, 3), random.nextInt(4)));
        List<Integer> values = new ArrayList<>(List.of(-3, -1, 0, 1, 2, 3));
        Collections.shuffle(values, random);
        IntStream.range(0, 5).forEach(i -> parts.get(i % parts.size()).add(values.get(i)));
        for (String word : definition.signature()) {
            int dots = word.indexOf("..");
            if (dots > 0) {
                ints.add(random.nextInt(bound(word.substring(0, dots)), bound(word.substring(dots + 2)) + 1));
            }
        }
    }

    private int bound(String text) {
        return text.equals("n") ? x.size() : text.equals("p") ? ints.get(ints.size() - 1) : Integer.parseInt(text);
    }

    /** A result may take values that it truly has, and a wrong one. Of many results, all but one are fixed. */
    private void drawVariables() {
        List<int[]> truths = IntStream.range(0, 3)
                .mapToObj(i -> definition.determined().apply(values(sample())))
                .toList();
        int results = Collections.frequency(definition.signature(), "result");
        int free = random.nextInt(Math.max(1, results));
        for (String word : definition.signature()) {
            int k = vars.size();
            if (word.equals("result")) {
                Set<Integer> domain = new TreeSet<>();
                truths.stream()
                        .filter(t -> t.length > 0)
                        .limit(k == free ? 1 + random.nextInt(3) : 1)
                        .forEach(t -> domain.add(t[k]));
                if (domain.isEmpty() || (k == free && random.nextInt(4) > 0)) {
                    domain.add(random.nextInt(-1, 5));
                }
                vars.add(variable(List.copyOf(domain)));
            } else if (word.equals("var")) {
                vars.add(variable(some(List.of(-1, 0, 1, 2, 3, 4, 6), 3)));
            } else if (word.equals("index")) {
                vars.add(variable(some(
                        IntStream.range(firstIndex - 1, firstIndex + x.size() + 1)
                                .boxed()
                                .toList(),
                        5)));
            }
        }
    }

    private void enumerate(List<Integer> row) {
        if (row.size() < size()) {
            for (int value : domains.get(row.size())) {
                row.add(value);
                enumerate(row);
                row.remove(row.size() - 1);
            }
            return;
        }
        boolean holds = definition.holds().test(values(row));
        boolean wanted =
                switch (context) {
                    case ROOT -> holds;
                    case NEGATED -> !holds;
                    case REIFIED -> holds == (row.get(size() - 1) == 1);
                    case IMPLIED -> holds || row.get(size() - 1) == 0;
                };
        if (wanted) {
            solutions.add(List.copyOf(row));
        }
    }

    private CaseValues values(List<Integer> row) {
        int offset = definition.signature().contains("index") ? firstIndex - 1 : 0;
        return new CaseValues(
                vars.stream().mapToInt(i -> row.get(i) - offset).toArray(),
                x.stream().mapToInt(row::get).toArray(),
                y.stream().mapToInt(row::get).toArray(),
                ints.stream().mapToInt(i -> i).toArray(),
                atom,
                set,
                parts);
    }

    private List<Integer> sample() {
        return domains.stream().map(this::pick).toList();
    }

    private int variable(List<Integer> domain) {
        domains.add(domain);
        return domains.size() - 1;
    }

    private List<Integer> some(List<Integer> pool, int count) {
        List<Integer> shuffled = new ArrayList<>(pool);
        Collections.shuffle(shuffled, random);
        return shuffled.stream().limit(count).sorted().toList();
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static String braces(Collection<Integer> values) {
        return values.stream().map(Object::toString).collect(joining(", ", "{", "}"));
    }
}
