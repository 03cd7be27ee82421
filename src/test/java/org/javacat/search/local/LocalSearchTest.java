package org.javacat.search.local;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.javacat.load.BruteForce;
import org.javacat.load.LocalSearchBridge;
import org.javacat.load.ModelSolver;
import org.javacat.load.PreparedModel;
import org.javacat.load.RandomModel;
import org.javacat.load.SolverRun;
import org.javacat.load.StopSignal;
import org.javacat.presolve.Aliases;
import org.javacat.search.task.Method;
import org.javacat.search.task.SearchOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The methods that improve an assignment: local search, neighbourhoods and steps aside. */
class LocalSearchTest {
    private static final int MODELS = Integer.getInteger("javacat.models", 2_000);

    private static LocalSearch searchOf(PreparedModel prepared, long seed) {
        return new LocalSearch(
                prepared.presolved,
                index -> LocalSearchBridge.globalNamed(
                        prepared.model.constraints().get(index).name()),
                prepared.presolved.aliases()::domain,
                seed);
    }

    @Test
    void seesNoViolationInASolutionAndFindsOnlySolutions() {
        int satisfiable = 0;
        int solved = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            RandomModel random = new RandomModel(seed);
            if (random.isExtreme()) {
                continue;
            }
            Model model = FlatZincReader.parse("random.fzn", random.text());
            PreparedModel prepared = new PreparedModel(model, new StopSignal());
            if (prepared.presolved.isRefuted()) {
                continue;
            }
            String context = "seed " + seed + "\n" + random.text();
            LocalSearch search = searchOf(prepared, seed);
            boolean found = search.run(0, 2000);
            int violations = search.violations();
            long[] values = new long[model.variables().size()];
            for (int root = 0; root < values.length; root++) {
                values[root] = search.value(root);
            }
            search.startFrom(root -> values[root]);
            assertEquals(violations, search.violations(), "increments must add up: " + context);

            Aliases aliases = prepared.presolved.aliases();
            boolean[] exists = {false};
            boolean[] matched = {false};
            new BruteForce(model).forEachSolution(solution -> {
                exists[0] = true;
                search.startFrom(root -> solution.intValue(model.variables().get(root)));
                assertEquals(0, search.violations(), context);
                matched[0] |= model.variables().stream()
                        .filter(x -> search.hasValue(aliases.root(x)))
                        .allMatch(x -> solution.intValue(x) == aliases.valueOf(x, values[aliases.root(x)]));
            });
            if (search.isComplete()) {
                assertTrue(!found || matched[0], context);
                satisfiable += exists[0] ? 1 : 0;
                solved += found ? 1 : 0;
            }
        }
        assertTrue(satisfiable > MODELS / 20 && solved > 0.95 * satisfiable, solved + " of " + satisfiable);
    }

    @Test
    void placesAHundredQueens() {
        int n = 100;
        StringBuilder text = new StringBuilder();
        StringBuilder constraints = new StringBuilder();
        for (int slope = -1; slope <= 1; slope++) {
            StringJoiner line = new StringJoiner(",", "constraint javacat_all_different([", "], {});\n");
            for (int i = 0; i < n; i++) {
                String name = "q" + (slope + 1) + "_" + i;
                text.append("var %d..%d: %s;\n".formatted(1 + slope * i, n + slope * i, name));
                constraints.append("constraint int_plus(q1_%d, %d, %s);\n".formatted(i, slope * i, name));
                line.add(name);
            }
            constraints.append(line);
        }
        Model model = FlatZincReader.parse("queens.fzn", text + constraints.toString() + "solve satisfy;");
        assertTrue(searchOf(new PreparedModel(model, new StopSignal()), 1).run(0, 500_000));
    }

    /** Colours a random graph, at the least sum of colours. */
    private static Model colouring(int nodes) {
        SplittableRandom random = new SplittableRandom(7);
        StringBuilder text = new StringBuilder();
        StringJoiner names = new StringJoiner(",");
        for (int i = 0; i < nodes; i++) {
            text.append("var 1..8: c%d;\n".formatted(i));
            names.add("c" + i);
        }
        text.append("var 0..1000: total :: output_var;\n");
        text.append("array [1..%d] of var int: c :: output_array([1..%1$d]) = [%s];\n".formatted(nodes, names));
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < i; j++) {
                text.append(random.nextInt(10) < 3 ? "constraint int_ne(c%d, c%d);\n".formatted(i, j) : "");
            }
        }
        text.append("constraint int_lin_eq([%s-1], [%s,total], 0);\n".formatted("1,".repeat(nodes), names));
        return FlatZincReader.parse("colouring.fzn", text + "solve minimize total;");
    }

    /** Returns the methods that found the solutions, and checks the optimum against a search without them. */
    private static List<Method> solve(Model model, Techniques techniques) {
        List<Method> methods = new ArrayList<>();
        long[] last = {0};
        ModelSolver.Listener listener = new ModelSolver.Listener() {
            @Override
            public void solution(Assignment solution) {
                last[0] = solution.intValue((Variable) model.solve().objective());
            }

            @Override
            public void solutionFound(Method method) {
                methods.add(method);
            }
        };
        ModelSolver solver = new ModelSolver(model, new SearchOptions(false, true, 1, 0, techniques), listener);
        assertEquals(ModelSolver.Status.OPTIMAL, solver.solve().status());
        Techniques none = new Techniques(Set.of(Technique.values()), Set.of());
        SolverRun plain = new SolverRun(model, new SearchOptions(false, true, 1, 0, none));
        assertEquals(plain.last().split(" ", 2)[0], Long.toString(last[0]));
        return methods;
    }

    @ParameterizedTest
    @EnumSource(names = {"LOCAL_SEARCH", "TRIALS", "NEIGHBOURHOODS", "SIDEWAYS"})
    void runsAndFindsSolutionsUnlessSwitchedOff(Technique technique) {
        Model model = colouring(18);
        Method method = Method.valueOf(technique.name());
        Set<Technique> forced =
                technique == Technique.SIDEWAYS ? Set.of(technique, Technique.NEIGHBOURHOODS) : Set.of(technique);
        Techniques on = new Techniques(Set.of(Technique.CORES, Technique.RELAXATION), forced);
        assertTrue(solve(model, on).contains(method));
        assertTrue(on.runs(technique) > 0);

        Techniques off = new Techniques(Set.of(technique), forced);
        assertTrue(!solve(model, off).contains(method));
        assertEquals(0, off.runs(technique));
    }

    @Test
    void anEasyModelPaysForNeitherLocalSearchNorATwin() {
        Techniques techniques = new Techniques();
        solve(colouring(12), techniques);
        assertEquals(0, techniques.runs(Technique.LOCAL_SEARCH) + techniques.runs(Technique.SIDEWAYS));
    }
}
