package org.javacat.automaton.cost;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.javacat.automaton.graph.Coarsening;
import org.javacat.automaton.graph.Move;
import org.javacat.automaton.graph.Piecewise;
import org.javacat.automaton.graph.Region;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/** Arithmetic on lists of moves, each of which stands for the cost of its cheapest move. */
final class Moves {
    private static final int MAX_JOINED = 48;

    private Moves() {}

    static List<Move> sum(List<Move> first, List<Move> second) {
        List<Move> sums = new ArrayList<>();
        for (Move one : first) {
            for (Move other : second) {
                Region both = one.region().intersect(other.region());
                if (!both.isEmpty()) {
                    sums.add(new Move(
                            both,
                            Math.addExact(one.constant(), other.constant()),
                            Math.addExact(one.fromFactor(), other.fromFactor()),
                            Math.addExact(one.toFactor(), other.toFactor())));
                }
            }
        }
        return sums;
    }

    /** One move at a constant cost, which allows all that some moves do and costs no more. There must be some. */
    static Move floor(List<Move> moves) {
        Region hull = moves.get(0).region();
        long least = Long.MAX_VALUE;
        for (Move move : moves) {
            Region r = move.region().tight();
            hull = hull.hullWith(r);
            long from = move.fromFactor() > 0 ? r.fromMin() : r.fromMax();
            least = Math.min(least, move.cost(from, move.toFactor() > 0 ? r.toMin() : r.toMax()));
        }
        return new Move(hull, least, 0, 0);
    }

    /** The cost of one item, which the moves have as their earlier one. */
    static Piecewise onItem(List<Move> moves) {
        List<Piecewise> lines = new ArrayList<>();
        for (Move move : moves) {
            Region region = move.region().tight();
            lines.add(Piecewise.line(
                    IntSet.range(region.fromMin(), region.fromMax()), move.constant(), move.fromFactor()));
        }
        return Piecewise.lowest(lines);
    }

    /**
     * Fewer moves for the same cost. Those that differ only as functions of the rise give way to their lower envelope,
     * which is relaxed if it has more than so many pieces.
     */
    static List<Move> simplified(List<Move> moves, int maxPieces) {
        if (moves.size() <= 1) {
            return moves;
        }
        Map<List<Long>, List<Piecewise>> byBox = new LinkedHashMap<>();
        for (Move move : moves) {
            Region r = move.region();
            List<Long> box = List.of(
                    r.fromMin(), r.fromMax(), r.toMin(), r.toMax(), Math.addExact(move.fromFactor(), move.toFactor()));
            byBox.putIfAbsent(box, new ArrayList<>());
            long first = Math.max(r.riseMin(), r.toMin() - r.fromMax());
            long last = Math.min(r.riseMax(), r.toMax() - r.fromMin());
            byBox.get(box).add(Piecewise.line(IntSet.range(first, last), move.constant(), move.toFactor()));
        }
        List<Move> simple = new ArrayList<>();
        for (Map.Entry<List<Long>, List<Piecewise>> entry : byBox.entrySet()) {
            List<Long> box = entry.getKey();
            Region whole = Region.between(box.get(0), box.get(1), box.get(2), box.get(3));
            Piecewise byRise = Coarsening.within(Piecewise.lowest(entry.getValue()), maxPieces);
            for (int piece = 0; piece < byRise.size(); piece++) {
                long first = byRise.first(piece);
                long slope = byRise.slope(piece);
                long constant = Math.subtractExact(byRise.value(piece, first), Math.multiplyExact(slope, first));
                Move move = new Move(
                        whole.withRise(first, byRise.last(piece)),
                        constant,
                        Math.subtractExact(box.get(4), slope),
                        slope);
                addJoined(simple, move, byBox.size() > 1);
            }
        }
        return simple;
    }

    private static void addJoined(List<Move> moves, Move move, boolean mayJoin) {
        for (int i = 0; mayJoin && moves.size() <= MAX_JOINED && i < moves.size(); i++) {
            Move other = moves.get(i);
            boolean sameCost = other.constant() == move.constant()
                    && other.fromFactor() == move.fromFactor()
                    && other.toFactor() == move.toFactor();
            Region union = sameCost ? union(other.region(), move.region()) : null;
            if (union != null) {
                moves.remove(i);
                addJoined(moves, new Move(union, move.constant(), move.fromFactor(), move.toFactor()), true);
                return;
            }
        }
        moves.add(move);
    }

    /** Null unless the two make up a region by lying side by side in one of the items. */
    private static @Nullable Region union(Region a, Region b) {
        Region hull = a.hullWith(b);
        boolean alongFrom = a.fromMin() <= b.fromMax() + 1
                && b.fromMin() <= a.fromMax() + 1
                && covers(a, hull.withFrom(a.fromMin(), a.fromMax()))
                && covers(b, hull.withFrom(b.fromMin(), b.fromMax()));
        boolean alongTo = a.toMin() <= b.toMax() + 1
                && b.toMin() <= a.toMax() + 1
                && covers(a, hull.withTo(a.toMin(), a.toMax()))
                && covers(b, hull.withTo(b.toMin(), b.toMax()));
        return alongFrom || alongTo ? hull : null;
    }

    private static boolean covers(Region outer, Region inner) {
        Region r = inner.tight();
        return r.fromMin() >= outer.fromMin()
                && r.fromMax() <= outer.fromMax()
                && r.toMin() >= outer.toMin()
                && r.toMax() <= outer.toMax()
                && r.riseMin() >= outer.riseMin()
                && r.riseMax() <= outer.riseMax();
    }

    /** A move whose whole-number cost is at most that of another over a denominator, and nearest where the rise is small. */
    static Move divided(Move move, long denominator) {
        Region region = move.region().tight();
        boolean fromBelow = -region.riseMin() <= region.riseMax();
        long rise = fromBelow ? region.riseMin() : region.riseMax();
        long perLevel = Math.floorDiv(Math.addExact(move.fromFactor(), move.toFactor()), denominator);
        long perRise =
                fromBelow ? Math.floorDiv(move.toFactor(), denominator) : -Math.floorDiv(-move.toFactor(), denominator);
        long atCorner = -Math.floorDiv(-move.cost(region.fromMin(), region.fromMin() + rise), denominator);
        Move slopes = new Move(move.region(), 0, Math.subtractExact(perLevel, perRise), perRise);
        long constant = Math.subtractExact(atCorner, slopes.cost(region.fromMin(), region.fromMin() + rise));
        return new Move(move.region(), constant, slopes.fromFactor(), perRise);
    }
}
