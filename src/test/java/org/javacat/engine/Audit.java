package org.javacat.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.javacat.audit.AuditCounts;
import org.javacat.audit.Boxes;
import org.javacat.base.IntSet;

/**
 * Holds whatever is posted on an engine against a definition, by brute force: which assignments it accepts, that every
 * explanation is valid, and that search with learning finds each solution once. It holds the checks of {@code --audit} to
 * the same truth: they must accept every inference, and rule out no solution.
 *
 * <pre>
 * Audit audit = new Audit(seed);
 * IntVar x = audit.randomVar(-2, 3);
 * post(audit.engine, x, audit.randomVarOrRepeat(0, 4));
 * audit.check(values -> ...);   // values of the variables, in the order in which they were asked for
 * </pre>
 */
public final class Audit {
    private static final int DIVES = 12;
    private static final int AUDITED_EVERY = 4;

    public final Engine engine;
    public final Random random;
    private final long seed;
    private final Random boxes;

    private final List<IntVar> variables = new ArrayList<>();
    private final List<long[]> domains = new ArrayList<>();
    private final List<Solution> solutions = new ArrayList<>();

    private record Solution(long[] values, long[] lower, byte[] literals) {}

    public Audit(long seed) {
        this(seed, new Engine());
    }

    public Audit(long seed, Engine engine) {
        this.engine = engine;
        this.seed = seed;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        boxes = new Random(seed);
        if (seed % AUDITED_EVERY == 0) {
            new AuditCounts().audit(engine);
        }
    }

    public IntVar variable(IntSet values) {
        return register(engine.newVar(values));
    }

    public IntVar variable(long min, long max) {
        return variable(IntSet.range(min, max));
    }

    /** Over a random part of a range, and often a shifted or negated view. */
    public IntVar randomVar(int min, int max) {
        double density = random.nextInt(3) == 0 ? 1 : 0.65;
        long[] members = LongStream.rangeClosed(min, max)
                .filter(value -> random.nextDouble() < density)
                .toArray();
        IntSet values = members.length == 0 ? IntSet.of(min + random.nextInt(max - min + 1)) : IntSet.of(members);
        int offset = random.nextInt(5) - 2;
        return register(
                random.nextBoolean()
                        ? engine.newVar(values.shift(-offset)).plus(offset)
                        : engine.newVar(values.shift(-offset).negate()).negate().plus(offset));
    }

    /** Sometimes an earlier variable, or its negation, if that fits the range. */
    public IntVar randomVarOrRepeat(int min, int max) {
        if (!variables.isEmpty() && random.nextInt(5) == 0) {
            IntVar earlier = variables.get(random.nextInt(variables.size()));
            IntVar view = random.nextInt(4) == 0 ? earlier.negate().plus(min + max) : earlier;
            if (view.min() >= min && view.max() <= max) {
                return register(view);
            }
        }
        return randomVar(min, max);
    }

    /** A literal, which the definition sees as 0 or 1. */
    public int literal() {
        return variable(0, 1).atLeast(1);
    }

    /** Makes a variable one of those that the definition sees. */
    public IntVar register(IntVar x) {
        variables.add(x);
        domains.add(x.values());
        return x;
    }

    /** Returns the number of solutions. It uses the engine up. */
    public int check(Predicate<long[]> definition) {
        return check(definition, 0);
    }

    /** Also demands that propagation leave no unsupported value in the first {@code consistent} variables. */
    public int check(Predicate<long[]> definition, int consistent) {
        engine.propagate();
        tryAll(new long[variables.size()], 0, definition);
        for (int dive = 0; dive < DIVES && !engine.isRefuted(); dive++) {
            dive(consistent);
            engine.backtrack(0);
        }
        assertEquals(solutions.size(), countWithLearning(), "solutions found with learning, seed " + seed);
        return solutions.size();
    }

    private void tryAll(long[] values, int next, Predicate<long[]> definition) {
        if (next == values.length) {
            boolean accepted = !engine.isRefuted() && accepts(values);
            assertEquals(definition.test(values), accepted, () -> Arrays.toString(values) + ", seed " + seed);
            engine.backtrack(0);
            return;
        }
        for (long value : domains.get(next)) {
            values[next] = value;
            if (agreesWithEarlierViews(values, next)) {
                tryAll(values, next + 1, definition);
            }
        }
    }

    private boolean agreesWithEarlierViews(long[] values, int index) {
        IntVar x = variables.get(index);
        for (int i = 0; i < index; i++) {
            if (variables.get(i).domain == x.domain && variables.get(i).own(values[i]) != x.own(values[index])) {
                return false;
            }
        }
        return true;
    }

    private boolean accepts(long[] values) {
        engine.openLevel();
        for (int i = 0; i < values.length; i++) {
            if (!variables.get(i).contains(values[i])) {
                return false;
            }
            variables.get(i).fix(values[i], Reason.DECISION);
        }
        if (!complete()) {
            return false;
        }
        if (engine.tracer() != null) {
            Boxes.assertSolutionIsAdmitted(engine, boxes, seed);
        }
        solutions.add(new Solution(values.clone(), engine.trail.lower.clone(), engine.trail.value.clone()));
        return true;
    }

    /** Fixes the auxiliary variables, by plain backtracking. */
    private boolean complete() {
        if (!engine.propagate()) {
            return false;
        }
        int open = openAuxiliary();
        int level = engine.level();
        for (int literal : new int[] {open, open ^ 1}) {
            engine.openLevel();
            if (open == Lit.NONE || (engine.decide(literal) && complete())) {
                return true;
            }
            engine.backtrack(level);
        }
        return false;
    }

    private int openAuxiliary() {
        for (int id = 0; id < engine.intVarCount(); id++) {
            IntVar x = engine.intVar(id);
            if (!x.isFixed()) {
                // The upper half first: the weight of a priced graph is only bounded from below, and its graph may
                // rest.
                return x.atLeast(x.min() + (x.max() - x.min()) / 2 + 1);
            }
        }
        return new Phases(engine).nextPlain(0, engine.boolVarCount());
    }

    private int randomDecision() {
        List<IntVar> open = variables.stream().filter(x -> !x.isFixed()).toList();
        if (open.isEmpty()) {
            return openAuxiliary();
        }
        IntVar x = open.get(random.nextInt(open.size()));
        long[] values = x.values();
        int literal = random.nextBoolean()
                ? x.equalTo(values[random.nextInt(values.length)])
                : x.atMost(values[random.nextInt(values.length - 1)]);
        return literal ^ random.nextInt(2);
    }

    private void dive(int consistent) {
        Trail trail = engine.trail;
        Premises why = new Premises(engine);
        boolean alive = true;
        for (int decision = randomDecision(); alive && decision != Lit.NONE; ) {
            assertSupported(consistent);
            engine.openLevel();
            alive = engine.decide(decision) && engine.propagate();
            decision = alive ? randomDecision() : Lit.NONE;
        }
        for (int entry = 0; entry < trail.size; entry++) {
            int subject = trail.subject[entry];
            long span = subject > 0 ? 1 : trail.after[entry] - trail.before[entry];
            long need = trail.after[entry] - random.nextLong(span);
            if (trail.reason[entry] != Reason.DECISION) {
                why.size = 0;
                why.addReason(trail.reason[entry], subject, need, entry);
                assertImplies(why, entry, subject, need);
            }
        }
        if (!alive) {
            why.size = 0;
            engine.explainConflict(why);
            assertImplies(why, trail.size, Lit.FALSE, 0);
        }
    }

    private void assertImplies(Premises why, int time, int subject, long need) {
        for (int i = 0; i < why.size; i++) {
            assertTrue(why.entries[i] < time, "a premise came after its conclusion, seed " + seed);
        }
        for (Solution solution : solutions) {
            boolean applies = true;
            for (int i = 0; applies && i < why.size; i++) {
                applies = holds(solution, engine.trail.subject[why.entries[i]], why.needs[i]);
            }
            assertFalse(
                    applies && !holds(solution, subject, need),
                    () -> "an explanation excludes " + Arrays.toString(solution.values) + ", seed " + seed);
        }
    }

    private boolean holds(Solution solution, int subject, long need) {
        if (subject < 0) {
            return solution.lower[~subject] >= need;
        }
        int domain = engine.trail.equalityOf[subject >> 1];
        return domain == Trail.PLAIN
                ? solution.literals[subject] > 0
                : (solution.lower[2 * domain] == engine.trail.threshold[subject]) == ((subject & 1) == 0);
    }

    private void assertSupported(int consistent) {
        if (consistent == 0) {
            return;
        }
        Set<List<Long>> supported = new HashSet<>();
        for (Solution solution : solutions) {
            boolean alive = true;
            for (int i = 0; i < variables.size(); i++) {
                alive &= variables.get(i).contains(solution.values[i]);
            }
            for (int i = 0; alive && i < consistent; i++) {
                supported.add(List.of((long) i, solution.values[i]));
            }
        }
        for (int i = 0; i < consistent; i++) {
            for (long value : variables.get(i).values()) {
                assertTrue(
                        supported.contains(List.of((long) i, value)),
                        "value " + value + " of variable " + i + " has no support, seed " + seed);
            }
        }
    }

    private int countWithLearning() {
        Learner learner = new Learner(engine);
        int count = 0;
        while (true) {
            if (engine.propagate()) {
                int decision = randomDecision();
                if (decision != Lit.NONE) {
                    engine.openLevel();
                    engine.decide(decision);
                    continue;
                }
                count++;
                learner.forbid(variables.toArray(new IntVar[0]));
            }
            int level = learner.conflictLevel();
            if (level == 0) {
                return count;
            }
            learner.learn(level, 0);
        }
    }
}
