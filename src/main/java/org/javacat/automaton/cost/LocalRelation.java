package org.javacat.automaton.cost;

import static org.javacat.automaton.cost.LinearForm.FIRST_UNKNOWN;
import static org.javacat.automaton.cost.LinearForm.FROM;
import static org.javacat.automaton.cost.LinearForm.FROM_SQUARED;
import static org.javacat.automaton.cost.LinearForm.ONE;
import static org.javacat.automaton.cost.LinearForm.RISE_SQUARED;
import static org.javacat.automaton.cost.LinearForm.TO;
import static org.javacat.automaton.cost.LinearForm.TO_SQUARED;

import java.util.ArrayList;
import java.util.List;
import org.javacat.automaton.graph.Move;
import org.javacat.automaton.graph.Region;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** What some constraints say of one item or two neighbours, and of some variables that sums have a price for. */
final class LocalRelation {
    final int scope;
    /** None is a view. */
    final IntVar[] variables;

    /** Only the first so many variables may get a price. */
    final int pricedCount;

    final boolean isExact;
    /** Whether the items may leave some of the variables open. */
    final boolean hasChoices;

    private final Region whole;
    private final List<SolvedRegion> cells;
    /** By symbol. */
    private final @Nullable Square[] squares = new Square[FIRST_UNKNOWN];

    LocalRelation(
            int scope,
            IntVar[] variables,
            int pricedCount,
            Region whole,
            List<SolvedRegion> cells,
            boolean isExact,
            boolean hasChoices) {
        this.scope = scope;
        this.variables = variables;
        this.pricedCount = pricedCount;
        this.whole = whole;
        this.cells = cells;
        this.isExact = isExact;
        this.hasChoices = hasChoices;
    }

    /** The variable is the greater of 0 and the rise after a layer, times a sign. */
    static LocalRelation ascent(int layer, IntVar[] items, int sign, IntVar ascent) {
        Region whole =
                Region.between(items[layer].min(), items[layer].max(), items[layer + 1].min(), items[layer + 1].max());
        List<SolvedRegion> cells = new ArrayList<>();
        for (int way = -1; way <= 1; way += 2) {
            Region half = way < 0 ? whole.withRise(whole.riseMin(), 0) : whole.withRise(0, whole.riseMax());
            long[] form = new long[FIRST_UNKNOWN];
            form[TO] = way == sign ? sign : 0;
            form[FROM] = -form[TO];
            cells.addAll(
                    half.isEmpty()
                            ? List.of()
                            : List.of(new SolvedRegion(half, new long[][] {LinearForm.ofBase(ascent, form)}, 1)));
        }
        return new LocalRelation(2 * layer + 1, new IntVar[] {ascent.base()}, 1, whole, cells, true, false);
    }

    /** The variable is 1 if an item has a value, and else 0. */
    static LocalRelation indicator(int layer, IntVar item, long value, IntVar indicator) {
        Region whole = Region.between(item.min(), item.max(), 0, 0);
        List<SolvedRegion> cells = new ArrayList<>();
        for (int side = -1; side <= 1; side++) {
            Region part = whole.withFrom(side < 0 ? item.min() : value + side, side > 0 ? item.max() : value + side);
            long[] form = new long[FIRST_UNKNOWN];
            form[ONE] = side == 0 ? 1 : 0;
            if (!part.isEmpty()) {
                cells.add(new SolvedRegion(part, new long[][] {LinearForm.ofBase(indicator, form)}, 1));
            }
        }
        return new LocalRelation(2 * layer, new IntVar[] {indicator.base()}, 1, whole, cells, true, false);
    }

    /** See {@link LocalRule#outcomes}. */
    List<long[]> outcomes(long from, long to) {
        List<long[]> outcomes = new ArrayList<>();
        for (SolvedRegion cell : cells) {
            if (cell.region().contains(from, to)) {
                long[] values = new long[pricedCount];
                for (int i = 0; i < pricedCount; i++) {
                    long scaled = LinearForm.valueAt(cell.forms()[i], from, to);
                    if (scaled % cell.denominator() != 0) {
                        throw new ArithmeticException("a fraction");
                    }
                    values[i] = scaled / cell.denominator();
                }
                outcomes.add(values);
            }
        }
        return outcomes;
    }

    /** A lower bound of the variables' sum, with a price for each. It is exact but for squares between their knots. */
    List<Move> moves(long[] prices) {
        List<Move> moves = new ArrayList<>();
        for (SolvedRegion cell : cells) {
            long[] cost = cost(cell, prices);
            List<Move> parts = List.of(new Move(cell.region(), cost[ONE], cost[FROM], cost[TO]));
            for (int symbol = FROM_SQUARED; symbol <= RISE_SQUARED; symbol++) {
                parts = cost[symbol] == 0 ? parts : Moves.sum(parts, square(symbol, cost[symbol]));
            }
            for (Move part : parts) {
                moves.add(cell.denominator() == 1 ? part : Moves.divided(part, cell.denominator()));
            }
        }
        return moves;
    }

    private static long[] cost(SolvedRegion cell, long[] prices) {
        long[] cost = new long[FIRST_UNKNOWN];
        for (int i = 0; i < prices.length; i++) {
            cost = prices[i] == 0 ? cost : LinearForm.plus(cost, prices[i], cell.forms()[i]);
        }
        return cost;
    }

    private List<Move> square(int symbol, long factor) {
        Square square = squares[symbol];
        if (square == null) {
            square = switch (symbol) {
                case FROM_SQUARED -> new Square(whole.fromMin(), whole.fromMax());
                case TO_SQUARED -> new Square(whole.toMin(), whole.toMax());
                default -> new Square(leastRise(1), -leastRise(-1));
            };
            squares[symbol] = square;
        }
        List<Move> moves = new ArrayList<>();
        for (Square.Line line : square.lines(factor > 0)) {
            long constant = Math.multiplyExact(factor, line.constant());
            long slope = Math.multiplyExact(factor, line.slope());
            moves.add(
                    switch (symbol) {
                        case FROM_SQUARED -> new Move(whole.withFrom(line.first(), line.last()), constant, slope, 0);
                        case TO_SQUARED -> new Move(whole.withTo(line.first(), line.last()), constant, 0, slope);
                        default -> new Move(whole.withRise(line.first(), line.last()), constant, -slope, slope);
                    });
        }
        return moves;
    }

    /** Of the rise times a sign, in any cell. */
    private long leastRise(int sign) {
        long least = Long.MAX_VALUE;
        for (SolvedRegion cell : cells) {
            least = Math.min(
                    least, sign > 0 ? cell.region().riseMin() : -cell.region().riseMax());
        }
        return least;
    }

    int cellCount() {
        return cells.size();
    }

    boolean hasSquare() {
        return squares[FROM_SQUARED] != null || squares[TO_SQUARED] != null || squares[RISE_SQUARED] != null;
    }

    /** Makes later moves exact at some values of the items. Returns whether earlier ones were not. */
    boolean refine(long from, long to) {
        boolean refined = false;
        for (int symbol = FROM_SQUARED; symbol <= RISE_SQUARED; symbol++) {
            Square square = squares[symbol];
            refined |= square != null
                    && square.refine(symbol == FROM_SQUARED ? from : symbol == TO_SQUARED ? to : to - from);
        }
        return refined;
    }

    /** The cheapest values of the variables for those of the items. They are only estimates unless it is exact. */
    double[] cheapest(long[] prices, long from, long to) {
        double[] best = new double[variables.length];
        double least = Double.POSITIVE_INFINITY;
        for (SolvedRegion cell : cells) {
            double cost = cell.region().contains(from, to) ? value(cost(cell, prices), cell, from, to) : least;
            for (int i = 0; cost < least && i < best.length; i++) {
                best[i] = value(cell.forms()[i], cell, from, to);
            }
            least = Math.min(least, cost);
        }
        return best;
    }

    private static double value(long[] form, SolvedRegion cell, long fromValue, long toValue) {
        double from = (double) fromValue;
        double to = (double) toValue;
        double linear = (double) form[ONE] + (double) form[FROM] * from + (double) form[TO] * to;
        double squares = (double) form[FROM_SQUARED] * from * from
                + (double) form[TO_SQUARED] * to * to
                + (double) form[RISE_SQUARED] * (to - from) * (to - from);
        return (linear + squares) / (double) cell.denominator();
    }
}
