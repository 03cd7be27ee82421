package org.javacat.library;

import static org.javacat.library.Meaning.relation;
import static org.javacat.library.Permutations.plus;
import static org.javacat.library.Permutations.shuffled;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The successor graphs whose nodes are resources and then tasks. A task's number shifts with the resources' indices. */
final class ServedTasks {
    private static final String TASKS =
            "var[r] load 0..t, int[t] number @r? r+1..r+t distinct, var[t] next @r? 1..r+t, var[t] resource @r";
    private static final String BY_NUMBER = "[array1d($%s)[i] | i in arg_sort(array1d($number))]";
    private static final String IN_ORDER = BY_NUMBER.formatted("next") + ", " + BY_NUMBER.formatted("resource");

    private ServedTasks() {}

    static List<Meaning> definitions() {
        return List.of(
                relation("cycle_resource", "var[r] first @r? 1..r+t, " + TASKS, a -> holds(a, true))
                        .sizes("r=1..3, t=0..4")
                        .large("r=10, t=90")
                        .planting((a, random) -> plant(a, shuffled(a.size("r") + a.size("t"), random), true))
                        .alsoWritten("cycle_resource($first, $load, " + IN_ORDER + ")")
                        .rejects("cycle_resource([v], [1], [3], [1], [1])", "TASK.id must hold each of"),
                relation("tree_resource", TASKS, a -> holds(a, false))
                        .sizes("r=1..3, t=0..4")
                        .large("r=10, t=90")
                        .planting((a, random) -> plant(a, successors(a, false), false))
                        .alsoWritten("tree_resource($load, " + IN_ORDER + ")")
                        .rejects("tree_resource([1], [2], [v], [])", "the arrays of TASK must have the same length"));
    }

    private static int[] successors(GroundCall a, boolean circuits) {
        int[] next = new int[a.size("r") + a.size("t")];
        Arrays.setAll(next, node -> circuits && node < a.size("r") ? a.fromZero("first")[node] : node);
        for (int task = 0; task < a.size("t"); task++) {
            next[a.fromZero("number")[task]] = a.fromZero("next")[task];
        }
        return next;
    }

    private static boolean holds(GroundCall a, boolean circuits) {
        int[] next = successors(a, circuits);
        if (IntStream.of(next).anyMatch(node -> node < 0 || node >= next.length)) {
            return false;
        }
        Walks walks = new Walks(next);
        return (!circuits || walks.allOnCycles())
                && walks.nodes().allMatch(node -> resources(a, walks, node).size() == 1)
                && Arrays.equals(a.fromZero("resource"), owners(a, walks))
                && Arrays.equals(a.ints("load"), loads(a));
    }

    /** Owners and loads fit the graph even where it is wrong, as when some tasks form a circuit of their own. */
    private static void plant(GroundCall a, int[] next, boolean circuits) {
        if (circuits) {
            a.put("first", plus(Arrays.copyOf(next, a.size("r")), 1));
        }
        a.put(
                "next",
                IntStream.of(a.fromZero("number")).map(node -> next[node] + 1).toArray());
        a.put("resource", plus(owners(a, new Walks(next)), 1));
        a.put("load", loads(a));
    }

    private static List<Integer> resources(GroundCall a, Walks walks, int node) {
        return walks.from(node).stream().filter(met -> met < a.size("r")).toList();
    }

    private static int[] owners(GroundCall a, Walks walks) {
        return IntStream.of(a.fromZero("number"))
                .map(node -> resources(a, walks, node).stream().findFirst().orElse(0))
                .toArray();
    }

    private static int[] loads(GroundCall a) {
        int[] loads = new int[a.size("r")];
        IntStream.of(a.fromZero("resource")).forEach(resource -> loads[resource]++);
        return loads;
    }
}
