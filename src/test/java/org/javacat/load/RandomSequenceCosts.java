package org.javacat.load;

import static org.javacat.catalog.Comparison.AT_LEAST;
import static org.javacat.catalog.Comparison.AT_MOST;
import static org.javacat.catalog.Comparison.EQUAL;
import static org.javacat.catalog.Comparison.GREATER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.javacat.catalog.Comparison;

/** One kind of cost, charged all along a sequence. */
final class RandomSequenceCosts {
    private static final Quantity ZERO = Quantity.constant(0);
    private static final long LONGEST_TABLE = 150;
    private static final long LARGEST_MATRIX = 2_000;

    /** The kinds before {@link #BOTH_NEIGHBOURS} are charged on the item or on the step. */
    private enum Kind {
        LINEAR,
        ABSOLUTE,
        EXCESS,
        CLAMPED,
        GREATEST_OF_LINES,
        IF_THEN_ELSE,
        TIERS,
        COMPARISON,
        BAND,
        LOOK_UP,
        LOOK_UP_BY_BLOCK,
        REMAINDER,
        SQUARE,
        SQUARED_EXCESS,
        BOOLEAN_TIMES,
        EPIGRAPH,
        BOTH_NEIGHBOURS,
        LESSER_NEIGHBOUR,
        START_UP,
        CHOICE_BY_OTHER_ITEM,
        MATRIX,
        FLOW,
        IN_AND_OUT,
        SHARED_PEAK,
        BEYOND_NEIGHBOURS
    }

    private final RandomSequenceModel model;
    private final Flattener flat;
    private final Kind kind;
    private final boolean onSteps;
    private final boolean signed;
    private final int spelling;

    RandomSequenceCosts(RandomSequenceModel model) {
        this.model = model;
        flat = model.flat;
        kind = model.oneIn(4)
                ? model.pick(List.of(Kind.LINEAR, Kind.ABSOLUTE, Kind.EXCESS, Kind.FLOW, Kind.IN_AND_OUT))
                : model.pick(List.of(Kind.values()));
        onSteps = kind.compareTo(Kind.BOTH_NEIGHBOURS) >= 0 || model.oneIn(2);
        signed = kind == Kind.LINEAR || kind == Kind.FLOW || model.oneIn(2);
        spelling = (int) model.between(0, 59);
    }

    void post(List<Quantity> x) {
        if (kind == Kind.SHARED_PEAK) {
            model.attempt(() -> sharedPeak(x));
            return;
        }
        for (int t = onSteps ? 1 : 0; t < x.size(); t++) {
            int position = t;
            if (!model.oneIn(12)) {
                model.attempt(() -> chargeAt(x, position));
            }
        }
    }

    private void chargeAt(List<Quantity> x, int t) {
        Quantity item = x.get(t);
        Quantity before = x.get(Math.max(0, t - 1));
        WeightedSum step = item.minus(before);
        switch (kind) {
            case BOTH_NEIGHBOURS ->
                charge(
                        spelling % 3 == 0
                                ? flat.times(before, item)
                                : flat.abs(
                                        deviation(item.times(model.pick(1, 2)).plus(model.pick(1, -3), before))));
            case LESSER_NEIGHBOUR -> charge(spelling % 3 == 0 ? flat.max(before, item) : flat.min(before, item));
            case START_UP -> charge(flat.count(startUp(before, item)));
            case CHOICE_BY_OTHER_ITEM ->
                charge(flat.choose(
                        List.of(comparison(spelling % 2 == 0 ? before.times(1) : step)),
                        List.of(line(spelling % 4 < 2 ? item.times(1) : step), line(item.times(1)))));
            case MATRIX -> {
                long cells = Math.multiplyExact(before.span() + 1, item.span() + 1);
                charge(
                        cells <= LARGEST_MATRIX
                                ? flat.lookUp(before, item, model.numbers(cells, -5, 20))
                                : flat.abs(step));
            }
            case FLOW -> flow(before, item);
            case IN_AND_OUT -> inAndOut(before, item);
            case BEYOND_NEIGHBOURS -> charge(beyondNeighbours(before, item, x.get((t + 1 + spelling % 2) % x.size())));
            default -> chargeOn(!onSteps ? item.times(1) : spelling % 7 < 2 ? namedDifference(step) : step);
        }
    }

    private void chargeOn(WeightedSum amount) {
        WeightedSum off = deviation(amount);
        switch (kind) {
            case ABSOLUTE ->
                charge(flat.abs(spelling % 5 == 0 ? amount.times(3).plus(-3 * model.near(amount) + 1) : off));
            case EXCESS -> {
                charge(spelling % 3 == 0 ? flat.min(flat.variable(off), ZERO) : excess(off));
                if (spelling % 2 == 0) {
                    charge(excess(off.times(-1)));
                }
            }
            case CLAMPED -> charge(flat.min(flat.abs(off), Quantity.constant(Math.abs(model.near(off)))));
            case GREATEST_OF_LINES ->
                charge(flat.extreme(
                        spelling % 3 > 0, List.of(flat.variable(line(amount)), flat.variable(line(amount)), ZERO)));
            case IF_THEN_ELSE -> charge(flat.choose(List.of(comparison(amount)), List.of(line(amount), line(amount))));
            case TIERS ->
                charge(flat.choose(
                        List.of(comparison(amount), comparison(amount)),
                        List.of(line(amount), line(amount), line(amount))));
            case COMPARISON ->
                charge(flat.count(comparison(spelling % 4 == 0 ? flat.abs(off).times(1) : amount)));
            case BAND -> {
                long from = model.near(amount);
                charge(flat.count(
                        spelling % 2 == 0
                                ? flat.within(flat.variable(amount), from, Math.max(from, model.near(amount)))
                                : flat.and(comparison(amount), comparison(amount))));
            }
            case LOOK_UP -> lookUp(spelling % 4 == 0 ? flat.abs(off) : flat.variable(amount));
            case LOOK_UP_BY_BLOCK -> lookUp(flat.div(flat.variable(amount), model.between(2, 5)));
            case REMAINDER -> {
                Quantity whole = flat.variable(amount);
                charge(spelling % 2 == 0 ? flat.mod(whole, model.between(2, 4)) : flat.div(whole, model.between(2, 4)));
            }
            case SQUARE -> square(flat.variable(off));
            case SQUARED_EXCESS -> square(excess(off));
            case BOOLEAN_TIMES -> {
                Quantity truth = flat.count(spelling % 2 == 0 ? flat.compare(off, GREATER) : comparison(amount));
                charge(flat.times(flat.variable(truth.times(model.pick(1, 1, 3))), flat.variable(off)));
            }
            case EPIGRAPH -> atLeastAll(spelling % 3 == 0 ? List.of(off) : List.of(off, off.times(model.pick(-1, -2))));
            default -> charge(flat.variable(amount));
        }
    }

    private void charge(Quantity quantity) {
        model.charge(model.price(signed), quantity);
        model.determined.add(quantity);
    }

    private WeightedSum deviation(WeightedSum amount) {
        return onSteps && kind != Kind.BOTH_NEIGHBOURS && !model.oneIn(3) ? amount : amount.plus(-model.near(amount));
    }

    private WeightedSum line(WeightedSum amount) {
        return deviation(amount).times(model.pick(0, 0, 1, 1, 2, -1, -3)).plus(model.pick(0, 0, 1, 4, -2));
    }

    private Quantity comparison(WeightedSum amount) {
        return flat.compare(amount.plus(-model.near(amount)), model.pick(List.of(Comparison.values())));
    }

    private Quantity excess(WeightedSum amount) {
        return flat.max(ZERO, flat.variable(amount));
    }

    /** MiniZinc spells a weighted square as a product of two different variables. */
    private void square(Quantity root) {
        charge(
                spelling % 3 == 0
                        ? flat.squared(root)
                        : flat.times(spelling % 3 == 1 ? root : flat.variable(root.times(model.between(2, 5))), root));
    }

    /** A wide index is first divided. The table may be too short, which rules values out. */
    private void lookUp(Quantity amount) {
        Quantity index = amount.span() < LONGEST_TABLE ? amount : flat.div(amount, amount.span() / 20);
        long first = index.min() + model.pick(0, 0, 0, 0, -1, 1);
        long size = Math.max(1, index.max() - first + model.pick(1, 1, 1, 1, 2, 0));
        long[] table = model.numbers(size, -5, 20);
        for (int i = 1; i < size && spelling % 3 == 0; i++) {
            table[i] = model.oneIn(4) ? table[i] : table[i - 1] + spelling % 2;
        }
        charge(flat.lookUp(index.plus(1 - first), table));
    }

    private Quantity startUp(Quantity before, Quantity item) {
        long level = model.oneIn(2) ? item.min() : model.near(item.times(1));
        Quantity on = flat.compare(item.plus(-level), GREATER);
        return switch (spelling % 6) {
            case 0 -> flat.and(on, flat.compare(before.plus(-level), EQUAL));
            case 1 -> flat.and(on, flat.compare(before.plus(-level), AT_MOST));
            case 2 -> flat.andNot(on, flat.compare(before.plus(-level), GREATER));
            case 3 -> flat.xor(on, flat.compare(before.plus(-level), GREATER));
            case 4 -> flat.or(comparison(before.times(1)), comparison(item.times(1)));
            default -> flat.and(on, comparison(item.minus(before)));
        };
    }

    private Quantity beyondNeighbours(Quantity before, Quantity item, Quantity far) {
        return switch (spelling % 5) {
            case 0 -> flat.abs(before.minus(item).plus(-1, item).plus(1, far));
            case 1 -> flat.abs(far.minus(before));
            case 2 -> flat.extreme(true, List.of(before, item, far));
            case 3 -> flat.count(flat.and(comparison(item.minus(before)), comparison(far.minus(item))));
            default -> flat.times(flat.count(comparison(far.times(1))), flat.variable(item.minus(before)));
        };
    }

    /** A variable for the step, whose domain is often narrower than the items allow. */
    private Quantity stepVariable(WeightedSum step) {
        long hidden = model.hidden(step);
        long reach = Math.max(Math.abs(hidden), Math.abs(model.near(step)));
        if (spelling % 4 > 0) {
            return flat.named(model.oneIn(4) ? Math.min(0, hidden) : -reach, reach, step::at);
        }
        long[] sizes = {0, hidden, -hidden, model.near(step), model.near(step), model.near(step)};
        flat.rules.add(items -> {
            boolean found = false;
            for (long size : sizes) {
                found |= size == step.at(items);
            }
            return found;
        });
        long most = 0;
        for (long size : sizes) {
            most = Math.max(most, Math.abs(size));
        }
        return flat.declare(Flattener.set(sizes), "", -most, most, step::at);
    }

    private WeightedSum namedDifference(WeightedSum step) {
        Quantity difference = stepVariable(step);
        flat.state(step.plus(-1, difference), EQUAL, " :: defines_var(" + difference + ")");
        return difference.times(1);
    }

    private void link(Quantity before, Quantity item, WeightedSum row) {
        flat.state(row, EQUAL, model.mayDefine(before, item) ? " :: defines_var(" + item + ")" : "");
    }

    /** The level moves by the flow, less a fixed demand. */
    private void flow(Quantity before, Quantity item) {
        WeightedSum moved = item.minus(before).plus(model.pick(0, 0, 1, 3, -2));
        Quantity flow = stepVariable(moved);
        link(before, item, moved.plus(-1, flow));
        charge(flow);
        switch (spelling % 5) {
            case 0 -> charge(flat.abs(flow.times(1)));
            case 1 -> charge(excess(flow.times(1)));
            case 2 -> charge(flat.count(comparison(flow.times(1))));
            default -> {}
        }
    }

    /** The ways to write {@code moved = gain * in - loss * out} lie on a line, so a linear price prefers an end. */
    private record Split(WeightedSum moved, long gain, long loss, long mostIn, long mostOut, boolean least) {
        /** Negative when there is no way. */
        long in(long[] items) {
            long amount = moved.at(items);
            long from = Math.max(0, -Math.floorDiv(-amount, gain));
            long to = Math.min(mostIn, Math.floorDiv(amount + loss * mostOut, gain));
            for (long in = least ? from : to; from <= in && in <= to; in += least ? 1 : -1) {
                if ((gain * in - amount) % loss == 0) {
                    return in;
                }
            }
            return -1;
        }

        long out(long[] items) {
            return (gain * in(items) - moved.at(items)) / loss;
        }
    }

    private void inAndOut(Quantity before, Quantity item) {
        boolean lossy = spelling % 3 == 0;
        long scale = lossy ? model.pick(1, 1, 2, 5) : 1;
        long gain = !lossy ? 1 : scale > 1 ? scale - 1 : model.between(1, 2);
        long loss = !lossy ? 1 : scale > 1 ? scale : model.between(1, 3);
        WeightedSum moved = item.minus(before).plus(model.pick(0, 0, 0, 1, -2)).times(scale);
        long reach = Math.max(Math.abs(model.hidden(moved)), Math.abs(model.near(moved)));
        boolean exclusive = spelling % 4 < 2;
        long inPrice = model.price(signed);
        long outPrice = model.price(true);
        boolean least = exclusive || inPrice * loss + outPrice * gain >= 0;
        Split split = new Split(moved, gain, loss, reach + model.between(0, 2), reach + model.between(0, 2), least);
        Quantity in = flat.named(0, split.mostIn, split::in);
        Quantity out = flat.named(0, split.mostOut, split::out);
        link(before, item, moved.plus(-gain, in).plus(loss, out));
        if (exclusive) {
            exclude(in, out);
        }
        model.charge(inPrice, in);
        model.charge(outPrice, out);
        if (least) {
            (exclusive ? model.determined : model.leastPossible).add(spelling % 2 == 0 ? in : out);
        }
    }

    private void exclude(Quantity in, Quantity out) {
        switch (spelling % 5) {
            case 0, 1 -> flat.requireEither(flat.compare(in.times(1), EQUAL), flat.compare(out.times(1), EQUAL));
            case 2 -> flat.require(flat.times(in, out).times(1), EQUAL);
            case 3 -> flat.requireImplication(flat.compare(in.times(1), GREATER), flat.compare(out.times(1), EQUAL));
            default -> {
                Quantity filling = flat.count(flat.declare("bool", "", 0, 1, items -> in.at(items) > 0 ? 1 : 0));
                flat.require(in.times(1).plus(-in.max(), filling), AT_MOST);
                flat.require(out.plus(-out.max()).plus(out.max(), filling), AT_MOST);
            }
        }
    }

    private void sharedPeak(List<Quantity> x) {
        List<WeightedSum> floors = new ArrayList<>();
        for (int t = 1; t < x.size(); t++) {
            WeightedSum step = x.get(t).minus(x.get(t - 1));
            switch (spelling % 4) {
                case 0 -> floors.add(step);
                case 1 -> floors.addAll(List.of(step, step.times(-1)));
                case 2 -> floors.add(flat.abs(step).times(1));
                default -> floors.add(x.get(t).plus(-x.get(0).min()));
            }
        }
        atLeastAll(floors);
    }

    /** A variable that is only bounded from below. It rests on its floors, unless it earns and so rises to its top. */
    private void atLeastAll(List<WeightedSum> floors) {
        long bottom = model.pick(0, 0, 0, 1, -3);
        ToLongFunction<long[]> floor = items -> {
            long highest = bottom;
            for (WeightedSum sum : floors) {
                highest = Math.max(highest, sum.at(items));
            }
            return highest;
        };
        long needed = model.hidden(new Quantity("floor", 0, 0, floor));
        long ample = floors.stream().mapToLong(WeightedSum::max).max().orElseThrow();
        long top = model.oneIn(3) ? needed + model.between(0, 2) : Math.max(needed, ample);
        long price = model.price(signed && model.oneIn(3));
        flat.rules.add(items -> floor.applyAsLong(items) <= top);
        Quantity bound = flat.declare(bottom + ".." + top, "", bottom, top, price > 0 ? floor : items -> top);
        floors.forEach(sum -> flat.state(sum.times(-1).plus(1, bound), AT_LEAST, ""));
        model.charge(price, bound);
        if (price > 0) {
            model.leastPossible.add(bound);
        }
    }
}
