package org.javacat.library;

import static org.javacat.library.Meaning.UNDEFINED;
import static org.javacat.library.Meaning.function;
import static org.javacat.library.Meaning.relation;
import static org.javacat.library.Permutations.plus;
import static org.javacat.library.Permutations.shuffled;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Graphs given by one successor for each node. */
final class Successors implements Family {
    private static final String COUNTED = "var k 0..n result, var[n] succ @n";
    private static final int ANY = 100;

    @Override
    public List<Meaning> definitions() {
        return Stream.of(cycles(), forests(), ServedTasks.definitions())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Meaning> cycles() {
        return List.of(
                function("balance_cycle", COUNTED, a -> walks(a).allOnCycles() ? walks(a).imbalance() : UNDEFINED)
                        .sizes("n=0..7")
                        .planting(Successors::permute),
                function("cycle", COUNTED, Successors::cycleCount)
                        .sizes("n=0..9")
                        .planting(Successors::permute),
                function("circuit_cluster", "var k 0..n result, int[n] cluster, var[n] succ @n", Successors::clustered)
                        .sizes("n=1..6")
                        .planting(Successors::permute)
                        .rejects("circuit_cluster(1, [1], [v, 1])", "both arrays must have the same length"),
                function(
                                "cycle_card_on_path",
                                COUNTED + ", var[n] colour 0..2 wide, int least 0..2, int most 0..4, int window 0..n+1,"
                                        + " set values 0..2",
                                a -> windowsFit(a) ? cycleCount(a) : UNDEFINED)
                        .sizes("n=1..7")
                        .where(a -> a.get("least") <= Math.min(a.get("most"), a.get("window"))
                                && !a.set("values").isEmpty())
                        .planting(Successors::permute)
                        .rejects("cycle_card_on_path(1, [v], [1], 3, 3, 2, {1})", "ATLEAST must be between 0 and 2")
                        .rejects("cycle_card_on_path(1, [v], [1], 0, 1, 2, {})", "VALUES must have at least 1 item"),
                function(
                                "cycle_or_accessibility",
                                "int reach 0..3 wide, var k 0..n result, var[n] succ @n0, int[n] x 0..3 wide, int[n] y 0..2 wide",
                                Successors::covering)
                        .sizes("n=1..5")
                        .rejects(
                                "cycle_or_accessibility(1, 1, [v], [-1], [0])",
                                "NODES.x and NODES.y must not be negative")
                        .rejects("cycle_or_accessibility(-1, 1, [v], [1], [0])", "MAXDIST must be at least 0"),
                relation(
                                "map",
                                "var cycles 0..n, var trees 0..n, var[n] succ @n",
                                a -> a.get("cycles") == walks(a).cycles().size()
                                        && a.get("trees") == walks(a).hangingTrees())
                        .sizes("n=0..9"),
                relation("proper_circuit", "var[n] succ @n", a -> walks(a).allOnCycles() && walks(a).longCycles() == 1)
                        .sizes("n=2..6")
                        .planting(Successors::permute)
                        .rejects("proper_circuit([v])", "NODES must have at least 2 items"));
    }

    private static List<Meaning> forests() {
        return List.of(
                function("balance_path", COUNTED, a -> walks(a).isForest(1) ? walks(a).imbalance() : UNDEFINED)
                        .sizes("n=0..7")
                        .planting(forest(1)),
                function("balance_tree", COUNTED, a -> walks(a).isForest(ANY) ? walks(a).imbalance() : UNDEFINED)
                        .sizes("n=0..7")
                        .planting(forest(3)),
                function("binary_tree", COUNTED, a -> trees(a, 2))
                        .sizes("n=0..7")
                        .planting(forest(3)),
                function(
                                "temporal_path",
                                COUNTED + ", var[n] start 0..n wide, var[n] finish 0..n wide",
                                a -> inTime(a) ? trees(a, 1) : UNDEFINED)
                        .sizes("n=1..5")
                        .planting(Successors::schedule)
                        .rejects("temporal_path(1, [v], [1], [])", "NODES.end must have length 1"),
                relation(
                                "tree_range",
                                "var k 0..n, var spread 0..n, var[n] succ @n",
                                a -> a.get("k") == trees(a, ANY) && a.get("spread") == walks(a).leafDepthRange())
                        .sizes("n=1..7")
                        .planting(forest(3))
                        .rejects("tree_range(v, 0, [])", "NODES must have at least 1 item"),
                relation(
                                "stable_compatibility",
                                "var[n] succ @n, set[n] below @n, set[n] apart @n",
                                Successors::compatible)
                        .sizes("n=1..6")
                        .fixing(Successors::relateSome)
                        .planting((a, random) ->
                                a.put("succ", Walks.forest(a.size("n"), 2 + random.nextInt(2), 20, random)))
                        .rejects(
                                "stable_compatibility([v, 1], [{}, {}], [{}, {1}])",
                                "NODES.inc must only hold later nodes")
                        .rejects("stable_compatibility([v], [{2}], [{}])", "NODES.prec must only hold nodes"));
    }

    private static Walks walks(GroundCall a) {
        return new Walks(a.fromZero("succ"));
    }

    private static void permute(GroundCall a, Random random) {
        a.put("succ", plus(shuffled(a.size("n"), random), 1));
    }

    private static BiConsumer<GroundCall, Random> forest(int mostChildren) {
        return (a, random) -> a.put("succ", Walks.forest(a.size("n"), mostChildren, 4, random));
    }

    private static long cycleCount(GroundCall a) {
        return a.size("n") > 0 && walks(a).allOnCycles() ? walks(a).cycles().size() : UNDEFINED;
    }

    private static long trees(GroundCall a, int mostChildren) {
        return walks(a).isForest(mostChildren) ? walks(a).cycles().size() : UNDEFINED;
    }

    private static long clustered(GroundCall a) {
        Walks walks = walks(a);
        int[] cluster = a.ints("cluster");
        List<Integer> visited = walks.nodes()
                .filter(node -> walks.next(node) != node)
                .mapToObj(node -> cluster[node])
                .sorted()
                .toList();
        return walks.allOnCycles()
                        && visited.equals(IntStream.of(cluster)
                                .distinct()
                                .sorted()
                                .boxed()
                                .toList())
                ? walks.longCycles()
                : UNDEFINED;
    }

    private static boolean windowsFit(GroundCall a) {
        Walks walks = walks(a);
        return walks.nodes()
                .mapToObj(walks::from)
                .filter(walk -> walk.size() >= a.get("window"))
                .mapToLong(walk -> walk.stream()
                        .limit(a.get("window"))
                        .filter(node -> a.set("values").contains(a.ints("colour")[node]))
                        .count())
                .allMatch(count -> a.get("least") <= count && count <= a.get("most"));
    }

    private static long covering(GroundCall a) {
        int[] succ = a.fromZero("succ");
        int[] x = a.ints("x");
        int[] y = a.ints("y");
        List<Integer> visited = IntStream.range(0, succ.length)
                .filter(node -> succ[node] >= 0)
                .boxed()
                .toList();
        int[] next =
                visited.stream().mapToInt(node -> visited.indexOf(succ[node])).toArray();
        boolean near = IntStream.range(0, succ.length)
                .allMatch(i -> visited.stream()
                        .anyMatch(j -> Math.abs(x[i] - x[j]) + Math.abs(y[i] - y[j]) <= a.get("reach")));
        return near && Permutations.isPermutation(next)
                ? new Walks(next).cycles().size()
                : UNDEFINED;
    }

    private static boolean inTime(GroundCall a) {
        Walks walks = walks(a);
        int[] start = a.ints("start");
        int[] finish = a.ints("finish");
        return walks.nodes()
                .allMatch(i -> start[i] <= finish[i] && (walks.next(i) == i || finish[i] <= start[walks.next(i)]));
    }

    /** Now and then all times are equal, so that only the shape of the graph decides. */
    private static void schedule(GroundCall a, Random random) {
        forest(1).accept(a, random);
        Walks walks = walks(a);
        int pace = Math.min(1, random.nextInt(3));
        int[] start = walks.nodes()
                .map(node -> pace * (a.size("n") - walks.from(node).size()))
                .toArray();
        a.put("start", start);
        a.put(
                "finish",
                IntStream.of(start).map(time -> time + pace * random.nextInt(2)).toArray());
    }

    private static boolean compatible(GroundCall a) {
        Walks walks = walks(a);
        return trees(a, 2) == 1
                && walks.nodes()
                        .allMatch(i -> a.sets("below").get(i).stream()
                                        .allMatch(j -> walks.from(j - 1).contains(i))
                                && a.sets("apart").get(i).stream()
                                        .noneMatch(j -> walks.from(j - 1).contains(i)
                                                || walks.from(i).contains(j - 1)));
    }

    /** Keeps some of the relations that hold in a random tree. */
    private static void relateSome(GroundCall a, Random random) {
        Walks tree = new Walks(plus(Walks.forest(a.size("n"), 2, 1000, random), -1));
        a.putSets(
                "below",
                tree.nodes()
                        .mapToObj(i ->
                                some(tree.nodes().filter(j -> tree.from(j).contains(i)), random))
                        .toList());
        a.putSets(
                "apart",
                tree.nodes()
                        .mapToObj(i -> some(
                                tree.nodes()
                                        .filter(j -> j > i
                                                && !tree.from(j).contains(i)
                                                && !tree.from(i).contains(j)),
                                random))
                        .toList());
    }

    private static List<Integer> some(IntStream nodes, Random random) {
        return nodes.filter(node -> random.nextInt(4) == 0)
                .mapToObj(node -> node + 1)
                .toList();
    }
}
