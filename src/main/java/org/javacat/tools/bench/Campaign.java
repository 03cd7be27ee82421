package org.javacat.tools.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.InstalledSolver;
import org.javacat.tools.minizinc.SolverSpec;

/** What to run: the content of {@code campaign.json}. */
public record Campaign(
        int format,
        String javacatVersion,
        String minizincVersion,
        double timeLimit,
        List<Long> seeds,
        Checking checking,
        SolverSpec checker,
        List<Entrant> solvers,
        List<Instance> instances) {

    /** Raise this when a field changes its meaning or goes. Every earlier format must keep opening. */
    public static final int FORMAT = 1;

    /** Which solutions of a run are re-checked. */
    public enum Checking {
        LAST,
        ALL,
        NONE
    }

    /** A solver as the user named it, and what MiniZinc took that to be. */
    public record Entrant(SolverSpec spec, String id, String version) {
        public static Entrant of(InstalledSolver solver) {
            return new Entrant(solver.spec(), solver.id(), solver.version());
        }
    }

    /** The name of one run. */
    public record Key(String instance, String solver, long seed) {}

    List<String> labels() {
        return solvers.stream().map(entrant -> entrant.spec().label()).toList();
    }

    /** Solvers take turns on each instance, so that a slow spell of the machine hits them alike. */
    public List<Key> keys() {
        List<Key> keys = new ArrayList<>();
        for (long seed : seeds) {
            for (Instance instance : instances) {
                labels().forEach(label -> keys.add(new Key(instance.name(), label, seed)));
            }
        }
        return keys;
    }

    /** This campaign with the solvers, instances and seeds that {@code next} adds. Unlike runs are never mixed. */
    Campaign extendedBy(Campaign next, List<Key> done) {
        if (done.isEmpty()) {
            return next;
        }
        requireSame("the time limit", seconds(timeLimit), seconds(next.timeLimit));
        requireSame("MiniZinc's version", minizincVersion, next.minizincVersion);
        Map<String, Entrant> entrants = new LinkedHashMap<>();
        for (Entrant entrant :
                Stream.concat(solvers.stream(), next.solvers.stream()).toList()) {
            String label = entrant.spec().label();
            Entrant earlier = entrants.put(label, entrant);
            if (earlier != null && done.stream().anyMatch(run -> run.solver().equals(label))) {
                requireSame("the solver '" + label + "'", describe(earlier), describe(entrant));
            }
        }
        Map<String, Instance> all = new LinkedHashMap<>();
        for (Instance instance :
                Stream.concat(instances.stream(), next.instances.stream()).toList()) {
            Instance earlier = all.put(instance.name(), instance);
            if (earlier != null
                    && !earlier.fingerprint().equals(instance.fingerprint())
                    && done.stream().anyMatch(run -> run.instance().equals(instance.name()))) {
                throw new InputException("the files of " + instance.name()
                        + " have changed since its results were recorded; choose another --out folder");
            }
        }
        return new Campaign(
                FORMAT,
                next.javacatVersion,
                minizincVersion,
                timeLimit,
                Stream.concat(seeds.stream(), next.seeds.stream()).distinct().toList(),
                next.checking,
                next.checker,
                List.copyOf(entrants.values()),
                List.copyOf(all.values()));
    }

    static String seconds(double seconds) {
        return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s";
    }

    private static String describe(Entrant entrant) {
        return (entrant.id() + " " + entrant.version() + " "
                        + String.join(" ", entrant.spec().flags()))
                .strip();
    }

    private static void requireSame(String what, String earlier, String now) {
        if (!earlier.equals(now)) {
            throw new InputException("the results so far were recorded with " + what + " as " + earlier
                    + ", and now it is " + now + "; choose another --out folder");
        }
    }
}
