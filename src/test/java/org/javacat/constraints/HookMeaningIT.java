package org.javacat.constraints;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.javacat.constraints.HookCases.Case;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Variable;
import org.javacat.load.SolverRun;
import org.javacat.model.Expressions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the solver's library against the solutions of the standard decompositions. All cases are compiled as one model,
 * whose independent parts are then solved one by one.
 */
class HookMeaningIT {
    private static final int SEEDS = Integer.getInteger("javacat.hookSeeds", 1);
    private static final Pattern NAME = Pattern.compile("X_INTRODUCED_\\d+_|c\\d+_\\w+");

    private enum Context {
        PLAIN("(%s) /\\ $0 = 1"),
        EQUIVALENT("$0 = 1 <-> (%s)"),
        IMPLIED("$0 = 1 -> (%s)"),
        NEGATED("not (%s) /\\ $0 = 0");

        final String pattern;

        Context(String pattern) {
            this.pattern = pattern;
        }

        boolean allows(boolean flag, boolean holds) {
            return switch (this) {
                case PLAIN -> flag && holds;
                case EQUIVALENT -> flag == holds;
                case IMPLIED -> !flag || holds;
                case NEGATED -> !flag && !holds;
            };
        }
    }

    @Test
    void hooksAgreeWithTheStandardInEveryContext(@TempDir Path folder) throws IOException, InterruptedException {
        List<Case> cases = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            cases.addAll(HookCases.of(seed));
        }
        StringBuilder standard = new StringBuilder();
        StringBuilder ours = new StringBuilder();
        int count = 0;
        for (int i = 0; i < cases.size(); i++) {
            Case one = cases.get(i);
            standard.append(part(i, one, Context.PLAIN.pattern.formatted(one.definition())));
            for (Context context : Context.values()) {
                ours.append(part(count++, one, context.pattern.formatted(one.call())));
            }
        }
        List<String> defined = split(compile(folder, standard, "-G", "std"), cases.size());
        List<String> hooked = split(compile(folder, ours), count);
        List<Executable> checks = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            Case one = cases.get(i);
            Set<String> holding = Set.copyOf(solutions(defined.get(i)));
            for (Context context : Context.values()) {
                String flatZinc = hooked.get(checks.size());
                checks.add(() -> check(one, context, holding, solutions(flatZinc)));
            }
        }
        assertAll(checks);
    }

    private static void check(Case one, Context context, Set<String> holding, List<String> found) {
        List<String> assignments = List.of("");
        for (List<Integer> domain : one.domains()) {
            assignments = assignments.stream()
                    .flatMap(start -> domain.stream().map(value -> start + " " + value))
                    .toList();
        }
        Set<String> wrong = new TreeSet<>(found);
        assertEquals(wrong.size(), found.size(), "a solution came twice: " + one);
        for (String assignment : assignments) {
            for (int flag = 0; flag < 2; flag++) {
                if (context.allows(flag == 1, holding.contains(1 + assignment)) && !wrong.remove(flag + assignment)) {
                    wrong.add("missing " + flag + assignment);
                }
            }
        }
        assertEquals(List.of(), wrong.stream().limit(5).toList(), context + " " + one);
    }

    private static String part(int number, Case one, String constraint) {
        int size = one.domains().size();
        StringBuilder text = new StringBuilder("array[0.." + size + "] of var -9..9: @;\nconstraint $0 in 0..1;\n");
        for (int i = 1; i <= size; i++) {
            String values =
                    one.domains().get(i - 1).toString().replace('[', '{').replace(']', '}');
            text.append("constraint $" + i + " in " + values + ";\n");
        }
        text.append("constraint " + constraint + ";\n");
        return text.toString().replaceAll("\\$(\\d+)", "@[$1]").replace("@", "c" + number + "_all");
    }

    private static List<String> solutions(String flatZinc) {
        SolverRun run = SolverRun.all(flatZinc);
        ArrayExpr shown = (ArrayExpr) run.model.outputs().get(0).value();
        return run.assignments.stream()
                .map(solution -> IntStream.range(0, shown.size())
                        .mapToObj(shown::get)
                        .map(item ->
                                "" + (item instanceof Variable x ? solution.intValue(x) : Expressions.constantOf(item)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static List<String> compile(Path folder, CharSequence parts, String... flags)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("m.mzn"), "include \"globals.mzn\";\n" + parts);
        List<String> command = new ArrayList<>(List.of(System.getenv().getOrDefault("MINIZINC", "minizinc"), "-c"));
        command.addAll(List.of("--solver", "javacat", "m.mzn"));
        command.addAll(List.of(flags));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("MZN_SOLVER_PATH", System.getProperty("javacat.home") + "/share/minizinc/solvers");
        Path log = folder.resolve("log.txt");
        int exit = builder.redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        String said = Files.readString(log);
        assertEquals(0, exit, said);
        assertEquals(-1, said.indexOf("inconsistency"), said);
        return Files.readAllLines(folder.resolve("m.fzn"));
    }

    /** For each part, the lines that share variables with its output, and the constant arrays that they name. */
    private static List<String> split(List<String> lines, int partCount) {
        Map<String, String> constants = new HashMap<>();
        Map<String, String> links = new HashMap<>();
        Map<String, List<String>> namesOfLines = new HashMap<>();
        for (String line : lines) {
            List<String> names =
                    NAME.matcher(line).results().map(MatchResult::group).toList();
            if (line.startsWith("array") && !line.contains(" of var ")) {
                constants.put(names.get(0), line);
                continue;
            }
            namesOfLines.put(line, names);
            List<String> variables =
                    names.stream().filter(name -> !constants.containsKey(name)).toList();
            for (String name : variables) {
                links.put(top(name, links), top(variables.get(0), links));
            }
        }
        Map<String, Set<String>> constantsOfParts = new HashMap<>();
        Map<String, StringBuilder> parts = new HashMap<>();
        for (String line : lines) {
            List<String> names = namesOfLines.getOrDefault(line, List.of());
            names.stream().filter(links::containsKey).findFirst().ifPresent(variable -> {
                String part = top(variable, links);
                parts.computeIfAbsent(part, unused -> new StringBuilder()).append(line + "\n");
                Set<String> used = constantsOfParts.computeIfAbsent(part, unused -> new TreeSet<>());
                names.stream()
                        .filter(constants::containsKey)
                        .map(constants::get)
                        .forEach(used::add);
            });
        }
        List<String> models = new ArrayList<>();
        for (String output :
                lines.stream().filter(line -> line.contains("output_array")).toList()) {
            String part = top(namesOfLines.get(output).get(0), links);
            models.add(String.join("\n", constantsOfParts.get(part)) + "\n" + parts.get(part) + "solve satisfy;\n");
        }
        assertEquals(partCount, models.size());
        return models;
    }

    private static String top(String name, Map<String, String> links) {
        String top = name;
        while (!links.getOrDefault(top, top).equals(top)) {
            top = links.get(top);
        }
        links.put(name, top);
        return top;
    }
}
