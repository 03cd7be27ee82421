package org.javacat.library;

import static org.javacat.library.Meaning.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Permutations and channels. */
final class Permutations implements Family {
    private static final String MOVE = "var[n] source, var[n] place @n, var[n] target";

    @Override
    public List<Meaning> definitions() {
        return List.of(
                relation("correspondence", MOVE, Permutations::moves)
                        .sizes("n=0..5")
                        .planting((a, random) -> move(a, shuffled(a.size("n"), random)))
                        .rejects("correspondence([v], [1, 2], [v])", "PERMUTATION must have length 1"),
                relation(
                                "sort_permutation",
                                MOVE,
                                a -> moves(a)
                                        && Arrays.equals(
                                                a.ints("target"),
                                                IntStream.of(a.ints("target"))
                                                        .sorted()
                                                        .toArray()))
                        .sizes("n=0..7")
                        .planting((a, random) -> move(
                                a,
                                inverse(IntStream.of(shuffled(a.size("n"), random))
                                        .boxed()
                                        .sorted(Comparator.comparingInt(i -> a.ints("source")[i]))
                                        .mapToInt(Integer::intValue)
                                        .toArray())))
                        .rejects("sort_permutation([v], [1], [])", "TO must have length 1"),
                relation("derangement", "var[n] succ @n", a -> isPermutation(a.fromZero("succ")) && loops(a) == 0)
                        .sizes("n=2..5")
                        .rejects("derangement([v])", "NODES must have at least 2 items"),
                relation(
                                "inverse_offset",
                                "int s -2..2, int p -2..2, var[n] succ @n? 1+s..n+s, var[n] pred @n? 1+p..n+p",
                                Permutations::offsetInverses)
                        .sizes("n=0..5")
                        .planting((a, random) -> {
                            int[] next = shuffled(a.size("n"), random);
                            a.put("succ", plus(next, 1 + a.get("s")));
                            a.put("pred", plus(inverse(next), 1 + a.get("p")));
                        }),
                relation(
                                "inverse_within_range",
                                "var[n] x @m? 0..m+2 wide, var[m] y @n? 0..n+2 wide",
                                a -> pointsBack(a.fromZero("x"), a.fromZero("y"))
                                        && pointsBack(a.fromZero("y"), a.fromZero("x")))
                        .sizes("n=0..4, m=0..3"),
                relation("symmetric_alldifferent", "var[n] succ @n", a -> selfInverse(a) && loops(a) == 0)
                        .sizes("n=0..6")
                        .where(a -> a.size("n") % 2 == 0)
                        .planting((a, random) -> a.put("succ", paired(a.size("n"), a.size("n") / 2, random)))
                        .rejects("symmetric_alldifferent([v, 1, 2])", "NODES must have an even number of items"),
                relation("symmetric_alldifferent_except_0", "var[n] succ @n0", a -> selfInverse(a) && loops(a) == 0)
                        .sizes("n=0..5")
                        .rejects("symmetric_alldifferent_except_0(array1d(0..1, [v, 0]))", "0 stands for none"),
                relation("symmetric_alldifferent_loop", "var[n] succ @n", Permutations::selfInverse)
                        .sizes("n=0..5"));
    }

    /** A permutation of the numbers from 0. */
    static int[] shuffled(int size, Random random) {
        List<Integer> items = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(items, random);
        return items.stream().mapToInt(Integer::intValue).toArray();
    }

    static boolean isPermutation(int[] next) {
        return IntStream.range(0, next.length)
                .allMatch(node -> IntStream.of(next).anyMatch(v -> v == node));
    }

    static int[] plus(int[] values, int offset) {
        return IntStream.of(values).map(v -> v + offset).toArray();
    }

    private static int[] inverse(int[] next) {
        int[] previous = new int[next.length];
        for (int i = 0; i < next.length; i++) {
            previous[next[i]] = i;
        }
        return previous;
    }

    private static int[] paired(int size, int pairs, Random random) {
        int[] order = shuffled(size, random);
        int[] partner = new int[size];
        for (int k = 0; k < 2 * pairs; k++) {
            partner[order[k]] = order[k ^ 1] + 1;
        }
        return partner;
    }

    private static void move(GroundCall a, int[] place) {
        a.put("place", plus(place, 1));
        a.put(
                "target",
                IntStream.of(inverse(place)).map(i -> a.ints("source")[i]).toArray());
    }

    private static boolean moves(GroundCall a) {
        int[] place = a.fromZero("place");
        return isPermutation(place)
                && IntStream.range(0, place.length).allMatch(i -> a.ints("source")[i] == a.ints("target")[place[i]]);
    }

    private static boolean offsetInverses(GroundCall a) {
        int[] next = plus(a.fromZero("succ"), -a.get("s"));
        return isPermutation(next) && Arrays.equals(inverse(next), plus(a.fromZero("pred"), -a.get("p")));
    }

    private static boolean pointsBack(int[] x, int[] y) {
        return IntStream.range(0, x.length).allMatch(i -> x[i] < 0 || x[i] >= y.length || y[x[i]] == i);
    }

    private static boolean selfInverse(GroundCall a) {
        return pointsBack(a.fromZero("succ"), a.fromZero("succ"));
    }

    private static long loops(GroundCall a) {
        return IntStream.range(0, a.size("n"))
                .filter(i -> a.fromZero("succ")[i] == i)
                .count();
    }
}
