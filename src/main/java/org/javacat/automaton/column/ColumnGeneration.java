package org.javacat.automaton.column;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.javacat.advice.Guide;
import org.javacat.advice.JointGuide;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;

/** Posts the bound that the paths of coupled sequences give together, and the search that follows it. */
public final class ColumnGeneration {
    private static final int MAX_ARCS = 3_000_000;
    private static final int MAX_ARCS_OF_ONE = 400_000;
    private static final long LEAST_PRECISION = 256;
    private static final long ROOT_TICKS = 60_000_000;

    /** Names a sequence to the neighbourhoods, and leaves the values to the dive. */
    private record Follower(IntVar[] variables, JointGuide leader) implements Guide {
        @Override
        public long[] propose() {
            return new long[0];
        }
    }

    private ColumnGeneration() {}

    /** Returns false, and posts nothing, if the sequences or their numbers are too large. */
    public static boolean post(
            Engine engine,
            Coupling coupling,
            List<CoupledSequence> coupled,
            IntVar objective,
            Techniques techniques,
            List<Guide> guides) {
        Paths[] sequences = new Paths[coupled.size()];
        Set<Integer> carried = new HashSet<>();
        int mostTied = Integer.MAX_VALUE;
        try {
            for (int i = 0; i < sequences.length; i++) {
                int arcs = Math.min(MAX_ARCS_OF_ONE, MAX_ARCS / sequences.length);
                NetworkBuilder unrolling = new NetworkBuilder(engine, coupled.get(i), coupling, mostTied);
                Paths paths = engine.isInterrupted() ? null : unrolling.paths(arcs);
                mostTied = unrolling.mostTied;
                if (paths == null) {
                    return false;
                }
                sequences[i] = paths;
                carried.addAll(coupled.get(i).owned());
            }
        } catch (ArithmeticException unsuitable) {
            return false;
        }
        List<IntVar> loose = new ArrayList<>();
        for (int identity : coupling.identities()) {
            if (!carried.contains(identity)) {
                loose.add(engine.intVar(identity));
            }
        }
        Pricing pricing = new Pricing(engine, coupling, sequences, loose.toArray(new IntVar[0]), objective);
        if (pricing.precision < LEAST_PRECISION) {
            return false;
        }
        techniques.noteRun(Technique.PRICES);
        MasterProblem master = new MasterProblem(engine, pricing);
        master.solve(ROOT_TICKS, 0);
        // Other methods earn their turns from the work of search, which this is not.
        master.takeTicks();
        BranchAndPrice dive = new BranchAndPrice(engine, pricing, master, objective, techniques);
        engine.post(dive);
        for (Paths paths : sequences) {
            guides.add(new Follower(paths.items, dive));
        }
        return true;
    }
}
