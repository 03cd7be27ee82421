package org.javacat.library;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * One call on variables, and the assignments to try. Many cases share a model: its variable {@code row} picks a case and
 * an assignment, which the compiler cannot see, while every other case rests on an assignment that suits it.
 *
 * @param form the call, with {@code $name} for each argument
 * @param wide whether domains are too wide to list
 */
record DrawnCase(
        Meaning definition, String form, Context context, boolean wide, Notation notation, List<GroundCall> rows) {
    enum Context {
        ROOT("%2$s"),
        NEGATED("not (%2$s)"),
        REIFIED("%s <-> (%s)"),
        IMPLIED("%s -> (%s)");

        private final String format;

        Context(String format) {
            this.format = format;
        }

        /** Whether there is a solution with this value of the model's variable {@code truth}. */
        boolean allows(boolean holds, boolean truth) {
            return switch (this) {
                case ROOT -> holds && truth;
                case NEGATED -> !holds && !truth;
                case REIFIED -> holds == truth;
                case IMPLIED -> holds || !truth;
            };
        }
    }

    /** Only an implied case may be one-sided, so that fixed arguments which decide the answer are tried too. */
    static DrawnCase draw(Meaning definition, String form, Context context, boolean wide, Random random) {
        Drawing drawing = new Drawing(definition, random);
        for (int tries = 0; tries < 300; tries++) {
            List<GroundCall> rows = drawing.assignments(drawing.fixed(false));
            long holding = rows.stream().filter(definition::holds).count();
            if (context == Context.IMPLIED || (holding > 0 && holding < rows.size())) {
                return new DrawnCase(definition, form, context, wide, new Notation(definition, random), rows);
            }
        }
        throw new IllegalStateException(definition.name + ": no case both holds and fails; plant solutions");
    }

    /** The model's items for this case, whose assignments are numbered from {@code first}. */
    String items(int first) {
        int rest = IntStream.range(0, rows.size())
                .filter(k ->
                        context == Context.IMPLIED || definition.holds(rows.get(k)) != (context == Context.NEGATED))
                .findFirst()
                .orElseThrow();
        StringBuilder text = new StringBuilder("""
                var bool: on# = row in %d..%d;
                var int: at# = [%d, row - %d][1 + on#];
                var bool: truth# = %s;
                """.formatted(
                        first,
                        first + rows.size() - 1,
                        rest + 1,
                        first - 1,
                        context == Context.REIFIED ? "on# -> truth" : "on# /\\ truth"));
        if (context == Context.ROOT || context == Context.NEGATED) {
            text.append("constraint on# -> truth = %s;\n".formatted(context == Context.ROOT));
        }
        for (Parameter parameter : definition.parameters) {
            List<String> cells = new ArrayList<>();
            for (int index = 0; index < rows.get(0).length(parameter); index++) {
                cells.add(cell(parameter, index, text));
            }
            text.append("%s = %s;\n"
                    .formatted(
                            notation.declaration(parameter, rows.get(0), "int", parameter.name() + "_#"),
                            notation.shaped(parameter, rows.get(0), cells)));
        }
        String call = notation.call(form, parameter -> parameter.name() + "_#");
        text.append("constraint ")
                .append(context.format.formatted("truth#", call))
                .append(";\n");
        return text.toString().replace("#", Integer.toString(first));
    }

    /** Checks that the call gives the right fixed answer on some of the assignments. */
    String assertions() {
        // Only a function may be undefined. MiniZinc can lose the annotation on the call itself, and then warns.
        String quiet = form.contains("maybe_partial") ? " :: maybe_partial" : "";
        return IntStream.iterate(0, k -> k < rows.size(), k -> k + 4)
                .mapToObj(k -> "constraint assert((%s) = %s, \"on fixed values, %s\")%s;\n"
                        .formatted(
                                ground(k),
                                definition.holds(rows.get(k)),
                                describe(k).replace("\"", "").replace("\\", "\\\\"),
                                quiet))
                .collect(joining());
    }

    /** Items that print the form's name and its value on a solution, as a model's output or its checker would. */
    String printed(int number) {
        GroundCall solution =
                rows.stream().filter(definition::holds).findFirst().orElseThrow();
        StringBuilder text = new StringBuilder();
        for (Parameter parameter : definition.parameters) {
            text.append("%s = %s;\n"
                    .formatted(
                            notation.declaration(parameter, solution, "int", parameter.name() + "_" + number),
                            notation.literal(parameter, solution)));
        }
        String call = notation.call(form, parameter -> parameter.name() + "_" + number);
        return text + "output [\"%s \", show(%s), \"\\n\"];\n".formatted(definition.name, call);
    }

    String describe(int row) {
        return ground(row) + " should be " + definition.holds(rows.get(row));
    }

    private String ground(int row) {
        return notation.call(form, parameter -> notation.literal(parameter, rows.get(row)));
    }

    /** A literal if all assignments agree on it, and otherwise a new variable. */
    private String cell(Parameter parameter, int index, StringBuilder text) {
        List<int[]> cells =
                rows.stream().map(row -> row.cells(parameter.name())[index]).toList();
        List<String> column = new ArrayList<>(
                cells.stream().map(cell -> notation.cell(parameter, cell)).toList());
        if (column.stream().distinct().count() == 1) {
            return column.get(0);
        }
        IntSummaryStatistics hull = cells.stream()
                .flatMapToInt(Arrays::stream)
                .map(value -> notation.shifted(parameter, value))
                .summaryStatistics();
        int margin = wide && parameter.isWide() ? Math.min(600, definition.widest) : 0;
        int low = Math.min(hull.getMin(), margin > 0 ? -margin : hull.getMin());
        int up = Math.max(hull.getMax(), margin > 0 ? margin : hull.getMax());
        if (margin > 0) {
            // Never picked: they keep the compiler from narrowing the domain.
            column.addAll(List.of(Integer.toString(low), Integer.toString(up)));
        }
        String name = parameter.name() + "_#_" + index;
        text.append((parameter.isSet()
                        ? "var set of %d..%d: %s; constraint %3$s = %s[at#];\n"
                        : "var %d..%d: %s; constraint array_int_element(at#, %s, %3$s);\n")
                .formatted(low, up, name, column));
        return name;
    }
}
