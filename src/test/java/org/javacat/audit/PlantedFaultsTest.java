package org.javacat.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Maximum;
import org.javacat.automaton.graph.Budgets;
import org.javacat.automaton.graph.LayeredGraph;
import org.javacat.automaton.graph.Layers;
import org.javacat.automaton.graph.ShortestPath;
import org.javacat.automaton.table.StepFunction;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.base.IntSet;
import org.javacat.base.Techniques;
import org.javacat.constraints.counting.AllDifferent;
import org.javacat.constraints.extensional.Regular;
import org.javacat.constraints.extensional.Table;
import org.javacat.constraints.graph.Circuit;
import org.javacat.constraints.scheduling.Scheduling;
import org.javacat.constraints.support.Strength;
import org.javacat.engine.Engine;
import org.javacat.engine.Fact;
import org.javacat.engine.IntVar;
import org.javacat.engine.Learner;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.javacat.engine.Reason;
import org.javacat.engine.Tracer.Implication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The constraints are long, so each fault shows in one corner of a space that no sampling could cover. */
class PlantedFaultsTest {
    private static final int LENGTH = 40;

    /** The premises imply {@code x >= bound}. No fewer of them do, and they imply no more. */
    private record Tight(int[] premises, IntVar x, long bound) {}

    /** @param checker the propagator whose check is used */
    private record Kind(String checker, Function<Engine, Tight> post) {
        @Override
        public String toString() {
            return checker;
        }
    }

    private static IntVar[] variables(Engine engine, int count, long min, long max) {
        return Stream.generate(() -> engine.newVar(min, max)).limit(count).toArray(IntVar[]::new);
    }

    private static int[] allAtLeast(IntVar[] items, long value) {
        return Arrays.stream(items).mapToInt(x -> x.atLeast(value)).toArray();
    }

    private static int[] firstAtMost(IntVar[] items, long value) {
        return Arrays.stream(items, 0, LENGTH).mapToInt(x -> x.atMost(value)).toArray();
    }

    static List<Kind> kinds() {
        return List.of(
                new Kind("LinearAtMost", engine -> {
                    IntVar[] items = variables(engine, LENGTH, 0, 9);
                    IntVar total = engine.newVar(0, 9999);
                    LinearSum excess = new LinearSum(engine).add(-1, total);
                    Arrays.stream(items).forEach(x -> excess.add(3, x));
                    excess.postAtMost(0, Lit.TRUE);
                    return new Tight(allAtLeast(items, 1), total, 3 * LENGTH);
                }),
                new Kind("Maximum", engine -> {
                    IntVar[] items = variables(engine, LENGTH, 0, 9);
                    return new Tight(
                            firstAtMost(items, 5), Maximum.of(engine, items).negate(), -5);
                }),
                new Kind("HallIntervals", engine -> distinct(engine, Strength.BOUNDS)),
                new Kind("ClassFlow", engine -> distinct(engine, Strength.DOMAIN)),
                new Kind("TimeTable", PlantedFaultsTest::cumulative),
                new Kind("EdgeFinder", engine -> {
                    IntVar[] starts = variables(engine, LENGTH + 1, 0, 999);
                    int[] present = new int[starts.length];
                    Arrays.fill(present, Lit.TRUE);
                    new Scheduling(engine, new Techniques())
                            .postDisjunctive(present, starts, variables(engine, starts.length, 2, 2), true);
                    return new Tight(firstAtMost(starts, 2 * LENGTH - 1), starts[LENGTH], 2 * LENGTH);
                }),
                new Kind("Circuit", engine -> {
                    IntVar[] next = variables(engine, LENGTH + 3, 0, LENGTH + 2);
                    Circuit.post(engine, next, false, Strength.VALUE);
                    return new Tight(
                            IntStream.range(0, LENGTH)
                                    .map(node -> next[node].equalTo(node + 1))
                                    .toArray(),
                            next[LENGTH],
                            LENGTH + 1);
                }),
                new Kind("CompactTable", engine -> {
                    // The last column is the first place that holds a 1, and the other columns say where that is.
                    IntVar[] columns = variables(engine, LENGTH + 1, 0, LENGTH + 1);
                    long[] rows = new long[(LENGTH + 2) * columns.length];
                    for (int row = 0; row < LENGTH + 2; row++) {
                        rows[row * columns.length + Math.min(row, LENGTH)] = 1;
                        rows[row * columns.length + LENGTH] = row;
                    }
                    Table.post(engine, columns, rows);
                    return new Tight(firstAtMost(columns, 0), columns[LENGTH], LENGTH);
                }),
                new Kind("PathCost", engine -> {
                    IntVar[] letters = variables(engine, LENGTH, 1, 2);
                    IntVar total = engine.newVar(0, 999);
                    Regular.postWithCost(
                            engine,
                            letters,
                            2,
                            new int[] {1, 2, 1, 2},
                            1,
                            IntSet.range(1, 2),
                            new long[] {0, 1, 0, 2},
                            total);
                    return new Tight(allAtLeast(letters, 2), total, 2 * LENGTH - 1);
                }),
                new Kind("ShortestPath", engine -> {
                    // It gains 1 for each item from 50 on.
                    IntVar[] items = variables(engine, LENGTH, 0, 99);
                    int[] stay = {0, 1};
                    TransitionTable table = new TransitionTable(
                            new long[] {0, 50, 100},
                            new int[] {0, 1},
                            2,
                            new long[] {-99, 100},
                            1,
                            new int[][] {stay, stay, stay, stay},
                            new long[][] {{0, 0}, {0, 1}, {0, 0}, {0, 0}},
                            new long[] {StepFunction.REJECT, 0});
                    IntVar weight = engine.newVar(0, 999);
                    LayeredGraph graph = LayeredGraph.of(Layers.of(items, Budgets.USUAL.budget()), table);
                    ShortestPath.post(engine, graph, new IntVar[LENGTH], weight, Lit.TRUE);
                    return new Tight(allAtLeast(items, 50), weight, LENGTH);
                }));
    }

    private static Tight distinct(Engine engine, Strength strength) {
        IntVar[] items = variables(engine, LENGTH + 1, 1, 2 * LENGTH);
        AllDifferent.post(engine, items, strength);
        return new Tight(firstAtMost(items, LENGTH), items[LENGTH], LENGTH + 1);
    }

    private static Tight cumulative(Engine engine) {
        IntVar[] starts = variables(engine, LENGTH + 1, 0, 99);
        new Scheduling(engine, new Techniques())
                .postCumulative(
                        starts,
                        variables(engine, starts.length, 10, 10),
                        variables(engine, starts.length, 1, 1),
                        engine.constant(LENGTH));
        return new Tight(firstAtMost(starts, 9), starts[LENGTH], 10);
    }

    /** Makes the inference of a {@link Tight} before any other propagator runs, and borrows the check of one. */
    private static final class Planted extends Propagator implements Checkable {
        final Checkable constraint;
        final Tight tight;
        int omitted = -1;
        long excess;
        boolean isArmed;

        Planted(Engine engine, Checkable constraint, Tight tight) {
            super(engine, Cost.CONSTANT);
            this.constraint = constraint;
            this.tight = tight;
        }

        @Override
        protected void watch() {}

        @Override
        protected boolean propagate() {
            return !isArmed || tight.x.setMin(tight.bound + excess, lazily(0));
        }

        @Override
        protected void explain(int payload, Premises why) {
            IntStream.range(0, tight.premises.length)
                    .filter(i -> i != omitted)
                    .forEach(i -> why.literal(tight.premises[i]));
        }

        @Override
        public boolean rulesOut(Box box) {
            return constraint.rulesOut(box);
        }
    }

    /** Returns the counts. */
    private static Map<String, Number> run(Kind kind, boolean atRoot, int omitted, long excess) {
        Engine engine = new Engine();
        Tight tight = kind.post.apply(engine);
        Propagator real = IntStream.range(0, engine.propagatorCount())
                .mapToObj(engine::propagator)
                .filter(each -> each.getClass().getSimpleName().equals(kind.checker))
                .findFirst()
                .orElseThrow();
        Planted planted = new Planted(engine, (Checkable) real, tight);
        engine.post(planted);
        assertTrue(engine.propagate());
        AuditCounts audit = new AuditCounts();
        audit.audit(engine);
        planted.omitted = omitted;
        planted.excess = excess;
        planted.isArmed = true;
        engine.wake(planted);
        if (!atRoot) {
            engine.openLevel();
        }
        for (int i = 0; i < tight.premises.length; i++) {
            assertTrue(
                    atRoot
                            ? i == omitted || engine.set(tight.premises[i], Reason.FACT)
                            : engine.decide(tight.premises[i]));
        }
        assertTrue(engine.propagate());
        Map<String, Number> counts = new TreeMap<>();
        audit.addTo(counts);
        return counts;
    }

    private static String assertCaught(String part, Executable run) {
        String message = assertThrows(IllegalStateException.class, run).getMessage();
        assertTrue(message.startsWith("the audit failed: " + part), message);
        return message;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aValidInferencePassesAndAnyWorseOneIsCaught(Kind kind) {
        for (boolean atRoot : new boolean[] {false, true}) {
            assertEquals(1L, run(kind, atRoot, -1, 0).get("checkedOfPlanted"));
            assertCaught("Planted inferred", () -> run(kind, atRoot, -1, 1));
            for (int omitted : new int[] {0, LENGTH / 2, LENGTH - 1}) {
                assertCaught("Planted inferred", () -> run(kind, atRoot, omitted, 0));
            }
        }
    }

    @Test
    void theErrorSpellsOutTheInference() {
        String message = assertCaught(
                "Planted inferred x40 >= 120 from x1 >= 1 and x2 >= 1 and", () -> run(kinds().get(0), false, 0, 0));
        assertTrue(message.endsWith("x39 >= 1, which its constraint does not imply"), message);
    }

    /** It holds {@code x <= y}. Asked for less than it inferred, it weakens its premise by one too much. */
    private static final class WrongWhenLifted extends Propagator implements Checkable {
        final IntVar x;
        final IntVar y;

        WrongWhenLifted(Engine engine, IntVar x, IntVar y) {
            super(engine, Cost.CONSTANT);
            this.x = x;
            this.y = y;
        }

        @Override
        protected void watch() {
            x.watchMin(this, WAKE);
        }

        @Override
        protected boolean propagate() {
            return y.setMin(x.min(), lazily(0));
        }

        @Override
        protected void explain(int payload, Premises why) {
            why.atLeast(x, why.neededMin(y) - (why.neededMin(y) < why.min(x) ? 1 : 0));
        }

        @Override
        public boolean rulesOut(Box box) {
            return box.min(x) > box.max(y);
        }
    }

    @Test
    void anExplanationIsCheckedAgainAsAConflictNeedsIt() {
        Engine engine = new Engine();
        new AuditCounts().audit(engine);
        IntVar x = engine.newVar(0, 9);
        IntVar y = engine.newVar(0, 9);
        engine.post(new WrongWhenLifted(engine, x, y));
        assertTrue(engine.propagate());
        engine.openLevel();
        assertTrue(engine.decide(x.atLeast(8)) && engine.propagate());
        assertFalse(engine.fail(engine.because().atLeast(y, 5).atLeast(x, 1).reason()));
        Learner learner = new Learner(engine);
        assertCaught("WrongWhenLifted inferred x1 >= 5 from x0 >= 4,", () -> learner.learn(learner.conflictLevel(), 0));
    }

    @Test
    void aLearnedClauseMustFollowFromItsSteps() {
        Engine engine = new Engine();
        Auditor auditor = new Auditor(engine, new AuditCounts());
        Fact a = new Fact(engine.newLiteral(), 0);
        Fact b = new Fact(engine.newLiteral(), 0);
        Fact high = new Fact(~engine.newVar(0, 9).key(), 5);
        List<Implication> steps = List.of(
                new Implication(List.of(a), high, 0, null, 0),
                new Implication(List.of(high, b), new Fact(Lit.FALSE, 0), 0, null, 0));
        auditor.learned(List.of(a.negate(), b.negate()), steps);
        assertCaught("the learned clause not b2 does not follow", () -> auditor.learned(List.of(a.negate()), steps));
        Fact lower = new Fact(high.subject(), 4);
        assertCaught(
                "the learned clause x0 <= 3 or not b3",
                () -> auditor.learned(List.of(lower.negate(), b.negate()), steps));
    }

    @Test
    void aCheckPastItsBudgetIsCountedAsUndecided() {
        Engine engine = new Engine();
        AuditCounts audit = new AuditCounts();
        audit.audit(engine);
        Layers layers = Layers.of(variables(engine, 2, 0, 1L << 40), Budgets.USUAL.budget());
        LayeredGraph graph = LayeredGraph.of(layers, TransitionTable.acceptingAll(layers.alphabet));
        ShortestPath.post(engine, graph, new IntVar[2], engine.newVar(-5, 5), Lit.TRUE);
        assertTrue(engine.propagate());
        Map<String, Number> counts = new TreeMap<>();
        audit.addTo(counts);
        assertEquals(Map.of("checkedOfShortestPath", 0L, "undecidedOfShortestPath", 1L), counts);
    }

    @Test
    void aDerivedRowNeedsItsConditionsAndItsRounding() {
        Engine engine = new Engine();
        Auditor auditor = new Auditor(engine, new AuditCounts());
        IntVar x = engine.newVar(0, 9);
        int condition = engine.newLiteral();
        // The sum of 2x <= 3 after rounding, times 2, and of -2x <= -3.
        DerivedRow row = new DerivedRow();
        row.addTerm(BigInteger.TWO, x);
        row.addLimit(BigInteger.ONE, BigInteger.valueOf(3), condition);
        DerivedRow unrounded = row.copy();
        row.round();
        row.multiply(BigInteger.TWO);
        Box box = new Box(auditor, 0, 0);
        for (DerivedRow each : List.of(row, unrounded)) {
            each.addTerm(BigInteger.TWO, x.negate());
            each.addLimit(BigInteger.ONE, BigInteger.valueOf(-3), Lit.TRUE);
            assertFalse(each.rulesOut(box));
        }
        box.assume(new Fact(condition, 0));
        assertTrue(row.rulesOut(box));
        assertFalse(unrounded.rulesOut(box));
    }
}
