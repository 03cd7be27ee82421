package org.javacat.relax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.javacat.automaton.graph.Budgets;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.flatzinc.Assignment;
import org.javacat.flatzinc.FlatZincReader;
import org.javacat.flatzinc.Model;
import org.javacat.load.LoadedModelAccess;
import org.javacat.load.Loading;
import org.javacat.load.ModelSolver;
import org.javacat.load.PreparedModel;
import org.javacat.load.SolverRun;
import org.javacat.load.StopSignal;
import org.javacat.search.portfolio.Portfolio;
import org.javacat.search.task.ModelAccess;
import org.javacat.search.task.ModelStructure;
import org.javacat.search.task.SearchOptions;
import org.javacat.search.task.Task;
import org.javacat.search.task.ViolationSearch;
import org.javacat.simplex.DualSimplex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Search with the relaxation against search without it. {@code -Djavacat.programmes=N} runs more. */
public class LinearRelaxationTest {
    private static final int PROGRAMMES = Integer.getInteger("javacat.programmes", 200);
    public static final Set<Technique> RELAXING = Set.of(Technique.RELAXATION, Technique.CUTS, Technique.DIVES);

    private static Model model(int seed) {
        return FlatZincReader.parse("random.fzn", new RandomProgramme(seed).text());
    }

    private static SolverRun run(Model model, int threads, int seed, Techniques techniques) {
        return new SolverRun(model, new SearchOptions(false, true, threads, seed, techniques));
    }

    private static String optimum(Model model) {
        return answer(run(model, 1, 0, new Techniques(RELAXING, Set.of())));
    }

    private static String answer(SolverRun run) {
        return run.result.status() == ModelSolver.Status.OPTIMAL
                ? run.last()
                : run.result.status().toString();
    }

    @Test
    void findsTheSameOptimaOnOneThreadAndTwo() {
        int cut = 0;
        for (int seed = 0; seed < PROGRAMMES; seed++) {
            Model model = model(seed);
            Techniques forced = new Techniques(Set.of(), RELAXING);
            assertEquals(optimum(model), answer(run(model, 1 + seed % 2, seed, forced)), "seed " + seed);
            cut += forced.runs(Technique.CUTS) > 0 ? 1 : 0;
        }
        assertTrue(cut > PROGRAMMES / 3, "cuts were added to only " + cut);
    }

    @ParameterizedTest
    @EnumSource(names = {"RELAXATION", "CUTS", "DIVES"})
    void runsUnlessSwitchedOff(Technique technique) {
        Set<Technique> others = technique == Technique.RELAXATION ? Set.of() : Set.of(Technique.RELAXATION);
        Techniques on = new Techniques(Set.of(), RELAXING);
        Techniques off = new Techniques(Set.of(technique), others);
        for (int seed = 0; seed < 10; seed++) {
            assertEquals(answer(run(model(seed), 1, seed, on)), answer(run(model(seed), 1, seed, off)));
        }
        assertTrue(on.runs(technique) > 0);
        assertEquals(0, off.runs(technique));
    }

    /** An odd cycle of sums bounds their total, which no propagation of bounds shows. */
    @Test
    void startsByItselfAndProvesWhatSearchCannot() {
        StringBuilder text = new StringBuilder();
        List<String> all = new ArrayList<>();
        for (int i = 0; i < 25; i++) {
            text.append("var 0..100: x" + i + ";\n");
            all.add("x" + i);
        }
        text.append("var 0..10000: cost :: output_var;\n");
        for (int i = 0; i < 25; i++) {
            text.append("constraint int_lin_le([-1, -1], [x%d, x%d], -101);\n".formatted(i, (i + 1) % 25));
        }
        all.add("cost");
        text.append("constraint int_lin_eq([" + "1, ".repeat(25) + "-1], " + all + ", 0);\nsolve minimize cost;\n");
        Techniques techniques = new Techniques(Set.of(Technique.CORES), Set.of());
        assertEquals("1263", answer(run(FlatZincReader.parse("m.fzn", text.toString()), 1, 0, techniques)));
        assertTrue(techniques.runs(Technique.RELAXATION) > 0);
    }

    @Test
    void staysRightWhenFloatingPointLies() {
        long lies = 0;
        for (int seed = 0; seed < PROGRAMMES; seed++) {
            Model model = model(seed);
            Liar liar = new Liar(seed);
            List<Assignment> found = new ArrayList<>();
            SearchOptions options = new SearchOptions(false, true, 1, seed, new Techniques(Set.of(), RELAXING));
            assertTrue(new Portfolio<>(() -> load(model, options.techniques(), liar), options, found::add).solve());
            String answer = found.isEmpty() ? "UNSATISFIABLE" : SolverRun.show(model, found.get(found.size() - 1));
            assertEquals(optimum(model), answer, "seed " + seed);
            lies += liar.lies;
        }
        assertTrue(lies > 100L * PROGRAMMES, lies + " lies");
    }

    private static Task<Assignment> load(Model model, Techniques techniques, DualSimplex simplex) {
        StopSignal stop = new StopSignal();
        PreparedModel prepared = new PreparedModel(model, stop);
        Loading loading = new Loading(prepared, stop, techniques);
        Task<Assignment> task = loading.load(false, Budgets.USUAL.budget(), warning -> {}, note -> {});
        ModelAccess honest = new LoadedModelAccess(
                prepared,
                loading.posting().bindings(),
                loading.rows(),
                stop,
                techniques,
                Budgets.USUAL.budget(),
                false);
        task.readFrom(new ModelAccess() {
            @Override
            public long size() {
                return honest.size();
            }

            @Override
            public ModelStructure structure() {
                return honest.structure();
            }

            @Override
            public ViolationSearch repair(long seed) {
                return honest.repair(seed);
            }

            @Override
            public Task<?> twin() {
                return honest.twin();
            }

            @Override
            public LinearRelaxation relaxation() {
                return LinearRelaxation.post(loading.rows().programme(), simplex, techniques);
            }
        });
        return task;
    }

    /** Corrupts every kind of result, seldom or often, slightly or grossly. */
    private static final class Liar extends DualSimplex {
        private static final double[] NONSENSE = {
            Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e300, -1e18, 1e12, 0
        };
        private final SplittableRandom random;
        private final double chance;
        private final int kinds;
        long lies;

        Liar(int seed) {
            random = new SplittableRandom(seed);
            chance = Math.pow(10, -random.nextDouble(2));
            kinds = 1 + random.nextInt(4);
        }

        private double corrupt(double truth) {
            if (random.nextDouble() >= chance) {
                return truth;
            }
            lies++;
            return switch (random.nextInt(kinds)) {
                case 0 -> truth * random.nextDouble(0.98, 1.02) + random.nextDouble(-0.01, 0.01);
                case 1 -> truth + random.nextDouble(-3, 3);
                case 2 -> -truth;
                default -> NONSENSE[random.nextInt(NONSENSE.length)];
            };
        }

        @Override
        public Status solve(long workLimit, double cutoff) {
            Status status = super.solve(workLimit, cutoff);
            return random.nextDouble() < chance / 4
                    ? List.of(Status.values()).get(random.nextInt(Status.values().length))
                    : status;
        }

        @Override
        public double objective() {
            return corrupt(super.objective());
        }

        @Override
        public double value(int column) {
            return corrupt(super.value(column));
        }

        @Override
        public double dual(int row) {
            return corrupt(super.dual(row));
        }

        @Override
        public double ray(int row) {
            return corrupt(super.ray(row));
        }

        @Override
        public int tableauMultipliers(int basicColumn, int[] rows, double[] multipliers) {
            int count = super.tableauMultipliers(basicColumn, rows, multipliers);
            for (int i = 0; i < count; i++) {
                multipliers[i] = corrupt(multipliers[i]);
            }
            return count;
        }
    }
}
