package org.javacat.constraints.scheduling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.javacat.arithmetic.LinearSum;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Reason;

/** Posts constraints on tasks that share a resource. No duration or demand is negative, even of an absent task. */
public final class Scheduling {
    /** Beyond this many tasks, a literal for the order of each pair takes too much memory. */
    private static final int MOST_ORDERED_TASKS = 400;
    /** Optional tasks need more literals, most of them for pairs that never meet. */
    private static final int MOST_ORDERED_OPTIONS = 50;
    /** One run of energy reasoning takes time in the square of the tasks. */
    private static final int MOST_WEIGHED_TASKS = 2000;

    private static final int MOST_CLIQUES = 6;

    private final Engine engine;
    private final Techniques techniques;
    private final WorkBudget allowance;
    /** By the literal that says that an option is present. */
    private final Map<Integer, Option> options = new HashMap<>();

    private final DisjunctiveCliques cliques = new DisjunctiveCliques();

    private record Option(IntVar start, IntVar shared) {}

    public Scheduling(Engine engine, Techniques techniques) {
        this.engine = engine;
        this.techniques = techniques;
        allowance = new WorkBudget(engine);
    }

    /**
     * A task that is present starts with another. Resources that are posted later take the shared start, whose bounds
     * are known before the choice is made.
     */
    public void postOption(IntVar start, IntVar shared, int present) {
        new LinearSum(engine).add(start).add(-1, shared).postEqual(0, present);
        options.put(present, new Option(start, shared));
    }

    private IntVar[] sharedStarts(int[] present, IntVar[] starts) {
        IntVar[] shared = starts.clone();
        for (int task = 0; task < starts.length; task++) {
            Option option = options.get(present[task]);
            if (option != null && option.start.isSameAs(starts[task])) {
                shared[task] = option.shared;
            }
        }
        return shared;
    }

    /** At all times the demands of the running tasks fit the capacity. */
    public void postCumulative(IntVar[] starts, IntVar[] durations, IntVar[] demands, IntVar capacity) {
        IntList active = new IntList();
        long allDemand = 0;
        for (int task = 0; task < starts.length; task++) {
            capacity.setMin(0, Reason.FACT);
            durations[task].setMin(0, Reason.FACT);
            demands[task].setMin(0, Reason.FACT);
            if (durations[task].max() > 0 && demands[task].max() > 0) {
                new LinearSum(engine).add(demands[task]).add(-1, capacity).postAtMost(0, durations[task].atLeast(1));
                allDemand = Math.addExact(allDemand, demands[task].max());
                active.add(task);
            }
        }
        if (active.isEmpty() || allDemand <= capacity.min()) {
            return;
        }
        Tasks tasks = new Tasks(starts, durations, demands).only(active);
        engine.post(new TimeTable(engine, tasks.starts, tasks.durations, tasks.demands, capacity));
        if (techniques.allows(Technique.ENERGY)) {
            postEnergy(tasks, capacity);
            cliques.addResource(tasks, capacity.max());
        }
    }

    private void postEnergy(Tasks tasks, IntVar capacity) {
        if (tasks.count() > 2 && tasks.count() <= MOST_WEIGHED_TASKS) {
            engine.post(new EnergyFinder(engine, tasks, capacity, techniques, allowance.open()));
        }
    }

    /** Whether {@link #notePrecedence} can be of use, once the resources are posted. */
    public boolean wantsPrecedences() {
        return cliques.hasClash();
    }

    /** Tells of a constraint {@code first + lag <= second} that is posted elsewhere. */
    public void notePrecedence(IntVar first, long lag, IntVar second) {
        cliques.addPrecedence(first, lag, second);
    }

    /** Posts what follows from the resources and precedences together. */
    public void postImplied() {
        if (!cliques.hasClash()) {
            return;
        }
        IntVar one = engine.constant(1);
        for (Tasks clique : cliques.longest(MOST_CLIQUES, one)) {
            postEnergy(clique, one);
        }
    }

    /** As {@link #postCumulative}, of the tasks whose literals are true. */
    public void postOptionalCumulative(
            int[] present, IntVar[] starts, IntVar[] durations, IntVar[] demands, IntVar capacity) {
        IntVar[] uses = new IntVar[demands.length];
        for (int task = 0; task < uses.length; task++) {
            demands[task].setMin(0, Reason.FACT);
            uses[task] = useOf(present[task], demands[task]);
        }
        postCumulative(sharedStarts(present, starts), durations, uses, capacity);
    }

    /** The demand of a task that is present, and otherwise 0. */
    private IntVar useOf(int present, IntVar demand) {
        if (engine.isAssigned(present) || demand.max() <= 0) {
            return engine.isTrue(present) ? demand : engine.constant(0);
        }
        IntVar use = engine.newVar(IntSet.range(demand.min(), demand.max()).union(IntSet.of(0)));
        engine.addClause(present, use.atMost(0));
        new LinearSum(engine).add(use).add(-1, demand).postAtMost(0, Lit.TRUE);
        new LinearSum(engine).add(use).add(-1, demand).postAtLeast(0, present);
        return use;
    }

    /** No two tasks whose literals are true overlap. Unless strict, a task without duration may lie inside another. */
    public void postDisjunctive(int[] present, IntVar[] starts, IntVar[] durations, boolean strict) {
        boolean allLast = true;
        IntList certain = new IntList();
        int optional = 0;
        for (int task = 0; task < starts.length; task++) {
            durations[task].setMin(0, Reason.FACT);
            allLast &= durations[task].min() > 0;
            optional += engine.isAssigned(present[task]) ? 0 : 1;
            if (engine.isTrue(present[task])) {
                certain.add(task);
            }
        }
        IntVar[] ones = new IntVar[starts.length];
        Arrays.fill(ones, engine.constant(1));
        if ((starts.length > MOST_ORDERED_TASKS || optional > MOST_ORDERED_OPTIONS) && (allLast || !strict)) {
            postOptionalCumulative(present, starts, durations, ones, ones[0]);
            return;
        }
        IntVar[] shared = sharedStarts(present, starts);
        new Disjunctive(engine, shared, durations, present, strict).post();
        if (techniques.allows(Technique.ENERGY)) {
            cliques.addResource(new Tasks(shared, durations, ones).only(certain), 1);
        }
    }
}
