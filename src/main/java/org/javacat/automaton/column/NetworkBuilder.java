package org.javacat.automaton.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.automaton.column.CoupledSequence.Track;
import org.javacat.automaton.cost.LocalRule;
import org.javacat.automaton.table.StepFunction;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.base.IntList;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** Writes a sequence out as a network: a node for each value and each state of its tables that can be reached. */
final class NetworkBuilder {
    private static final int FORBIDDEN = -1;
    /** Reading the rules may take this many steps for each arc that is allowed, and so may building in the rows. */
    private static final long EFFORT_PER_ARC = 48;

    /** A ring shrinks at least so many times when it is reduced. */
    private static final int TIED_OVERSHOOT = 2;

    private static final double MAX_AMOUNT = 0x1p36;
    /** Beyond what the amounts of any path add up to. */
    private static final long MAX_LIMIT = 1L << 61;

    private final Engine engine;
    private final CoupledSequence sequence;
    private final Coupling coupling;
    private final Track[] tracks;
    /** By layer. */
    private final long[][] values;

    private final int[] firstSlot;
    private final List<List<LocalRule>> rules = new ArrayList<>();
    private final List<ArcLabel> labels = new ArrayList<>();
    /** By a label and what each track gains: the label that has those gains too. */
    private final Map<List<Long>, Integer> withGains = new HashMap<>();

    private long effort;
    /** How many items of a ring are worth trying to tie. It falls when that many do not fit. */
    int mostTied;

    NetworkBuilder(Engine engine, CoupledSequence sequence, Coupling coupling, int mostTied) {
        this.mostTied = mostTied;
        this.engine = engine;
        this.sequence = sequence;
        this.coupling = coupling;
        tracks = sequence.tracks().toArray(new Track[0]);
        values = new long[sequence.layers().length()][];
        firstSlot = new int[values.length + 1];
        for (int layer = 0; layer < values.length; layer++) {
            values[layer] = sequence.layers().items[layer].values();
            firstSlot[layer + 1] = firstSlot[layer] + values[layer].length;
            rules.add(new ArrayList<>());
        }
        for (LocalRule rule : sequence.costs().localRules()) {
            rules.get(rule.layer()).add(rule);
        }
    }

    /** Null if it takes more arcs, or has no path. The rows that lie within the sequence go in as far as they fit. */
    @Nullable
    Paths paths(int maxArcs) {
        Ring ring = Ring.of(sequence.layers().items, values, mostTied);
        PathNetwork network = network(ring, maxArcs);
        while (network == null && ring.tied() > 0) {
            ring = ring.looser();
            mostTied = ring.tied();
            network = network(ring, maxArcs);
        }
        if (network == null) {
            return null;
        }
        effort = 0;
        for (int row = 0; row < coupling.cost && effort < EFFORT_PER_ARC * maxArcs; row++) {
            network = limitedBy(row, network, maxArcs);
        }
        int length = network.length();
        return new Paths(
                Arrays.copyOf(sequence.layers().items, length),
                Arrays.copyOf(values, length),
                Arrays.copyOf(firstSlot, length + 1),
                network,
                labels.toArray(new ArcLabel[0]));
    }

    /** A second lap that costs nothing has done its work once the dead ends are gone. Without it, far more nodes merge. */
    private @Nullable PathNetwork network(Ring ring, int maxArcs) {
        labels.clear();
        withGains.clear();
        effort = 0;
        PathNetwork whole = unrolled(ring, ring.tied() > 0 ? TIED_OVERSHOOT * maxArcs : maxArcs);
        boolean isIdle = ring.lap() < values.length;
        for (ArcLabel label : labels) {
            isIdle &= label.slot() < firstSlot[ring.lap()]
                    || (label.choices().length == 0 && label.effect().isSameAs(new SumChanges()));
        }
        if (isIdle) {
            labels.removeIf(label -> label.slot() >= firstSlot[ring.lap()]);
        }
        PathNetwork network = whole == null ? null : whole.reduced(isIdle ? ring.lap() : values.length);
        return network == null || network.arcCount() > maxArcs ? null : network;
    }

    /** Unchanged unless the path settles the row, but for one variable such as its total. */
    private PathNetwork limitedBy(int row, PathNetwork network, int maxArcs) {
        long lower = Math.max(-MAX_LIMIT, Math.min(MAX_LIMIT, coupling.lower[row]));
        long upper = Math.max(-MAX_LIMIT, Math.min(MAX_LIMIT, coupling.upper[row]));
        int[] identities = coupling.identitiesOfRow.get(row);
        int others = 0;
        for (int identity : identities) {
            if (!sequence.owned().contains(identity)) {
                IntVar x = engine.intVar(identity);
                long factor = coupling.effectOf(identity).on(row);
                if (++others > 1 || Math.abs((double) factor) * (double) Math.max(-x.min(), x.max()) > MAX_AMOUNT) {
                    return network;
                }
                lower -= factor * (factor > 0 ? x.max() : x.min());
                upper -= factor * (factor > 0 ? x.min() : x.max());
            }
        }
        if (identities.length - others < 2) {
            return network;
        }
        long[] amounts = new long[labels.size()];
        for (int label = 0; label < amounts.length; label++) {
            amounts[label] = labels.get(label).effect().on(row);
            if (labels.get(label).hasChoiceOn(row) || Math.abs((double) amounts[label]) > MAX_AMOUNT) {
                return network;
            }
        }
        PathNetwork limited = network.limited(amounts, lower, upper, maxArcs);
        effort += 4L * (limited == network ? maxArcs : limited.arcCount());
        return limited;
    }

    private @Nullable PathNetwork unrolled(Ring ring, int maxArcs) {
        PathNetwork.Builder network = new PathNetwork.Builder();
        // Each node is the index of the last value, the ring's memory, and then the state of each track.
        int size = 2 + tracks.length;
        IntList nodes = new IntList();
        nodes.add(0);
        nodes.add(0);
        for (Track track : tracks) {
            nodes.add(track.tables()[0].start());
        }
        int[] states = new int[tracks.length];
        long[] gains = new long[tracks.length];
        for (int layer = 0; layer < values.length; layer++) {
            network.beginLayer();
            int[][] plain = plainLabels(layer);
            int next = network.nodeCount() + nodes.size() / size;
            Map<Long, Integer> numbers = new HashMap<>();
            IntList nextNodes = new IntList();
            for (int at = 0; at < nodes.size(); at += size) {
                network.beginNode();
                int earlier = nodes.get(at);
                for (int index = 0; index < values[layer].length; index++) {
                    int memory = ring.after(nodes.get(at + 1), layer, index);
                    boolean passes = plain[earlier][index] != FORBIDDEN && memory != Ring.MISMATCH;
                    for (int track = 0; passes && track < tracks.length; track++) {
                        states[track] = nodes.get(at + 2 + track);
                        passes = step(track, layer, earlier, index, states, gains);
                    }
                    if (passes) {
                        int head = layer == values.length - 1
                                ? 0
                                : numberOf(layer, index, memory, states, numbers, nextNodes);
                        network.addArc(withGains(plain[earlier][index], gains, layer == 0), next + head);
                    }
                }
                if (network.arcCount() > maxArcs || effort > EFFORT_PER_ARC * maxArcs) {
                    return null;
                }
            }
            nodes = nextNodes;
            // Layers seldom shrink while the memory is full, so a ring that cannot fit is given up early.
            if (ring.tied() > 0 && (long) nodes.size() / size * (ring.lap() - layer) > maxArcs) {
                return null;
            }
        }
        return network.finish();
    }

    private int numberOf(int layer, int index, int memory, int[] states, Map<Long, Integer> numbers, IntList nodes) {
        long key = (long) memory * values[layer].length + index;
        for (int track = 0; track < tracks.length; track++) {
            key = Math.addExact(
                    Math.multiplyExact(key, tracks[track].tables()[layer].stateCount() + 1L), states[track]);
        }
        Integer known = numbers.putIfAbsent(key, numbers.size());
        if (known != null) {
            return known;
        }
        nodes.add(index);
        nodes.add(memory);
        for (int state : states) {
            nodes.add(state);
        }
        return numbers.size() - 1;
    }

    /** Moves a track's state over a step and an item, and notes its gain. Returns whether the track accepts that. */
    private boolean step(int track, int layer, int earlier, int index, int[] states, long[] gains) {
        long value = values[layer][index];
        int state = states[track];
        long onStep = 0;
        if (layer > 0) {
            TransitionTable before = tracks[track].tables()[layer - 1];
            long from = values[layer - 1][earlier];
            int column = before.column(before.bandOf(value - from), before.classOf(from));
            onStep = before.gain()[column][state];
            state = before.next()[column][state];
        }
        TransitionTable table = tracks[track].tables()[layer];
        long onItem = table.gain()[table.classOf(value)][state];
        state = table.next()[table.classOf(value)][state];
        long atEnd = layer == values.length - 1 ? table.finish()[state] : 0;
        if (state == 0
                || onStep == StepFunction.REJECT
                || onItem == StepFunction.REJECT
                || atEnd == StepFunction.REJECT) {
            return false;
        }
        states[track] = state;
        gains[track] = Math.addExact(onStep, Math.addExact(onItem, atEnd));
        return true;
    }

    private int withGains(int label, long[] gains, boolean isFirst) {
        if (tracks.length == 1 && tracks[0].result().isFixed()) {
            return label;
        }
        List<Long> key = new ArrayList<>(List.of((long) label));
        for (long gain : gains) {
            key.add(gain);
        }
        Integer known = withGains.putIfAbsent(key, labels.size());
        if (known != null) {
            return known;
        }
        ArcLabel plain = labels.get(label);
        SumChanges effect = plain.effect();
        for (int track = 0; track < tracks.length; track++) {
            IntVar result = tracks[track].result();
            long own = Math.subtractExact(gains[track], isFirst ? result.offset() : 0);
            effect = effect.plus(result.isNegated() ? -own : own, effectOf(result.identity()));
        }
        labels.add(new ArcLabel(plain.slot(), effect, plain.choices()));
        return labels.size() - 1;
    }

    private SumChanges effectOf(int identity) {
        return sequence.owned().contains(identity) ? coupling.effectOf(identity) : new SumChanges();
    }

    /** By the indices of the earlier value and of this layer's. Steps that act alike share a label. */
    private int[][] plainLabels(int layer) {
        int[][] plain = new int[layer == 0 ? 1 : values[layer - 1].length][values[layer].length];
        IntVar item = sequence.layers().items[layer];
        IntVar rise = layer == 0 ? null : sequence.costs().rises[layer - 1];
        SumChanges unit = sequence.costs().isPricedAt(layer) ? effectOf(item.identity()) : new SumChanges();
        for (int index = 0; index < values[layer].length; index++) {
            long value = values[layer][index];
            long own = item.isNegated() ? item.offset() - value : value - item.offset();
            ArcLabel bare =
                    new ArcLabel(firstSlot[layer] + index, new SumChanges().plus(own, unit), new SumChanges[0][]);
            ArcLabel onItem = ruled(bare, layer, false, 0, value);
            int first = labels.size();
            for (int earlier = 0; earlier < plain.length; earlier++) {
                long from = layer == 0 ? 0 : values[layer - 1][earlier];
                boolean isPossible = rise == null || rise.contains(value - from);
                ArcLabel label = onItem != null && isPossible ? ruled(onItem, layer, true, from, value) : null;
                plain[earlier][index] = label == null ? FORBIDDEN : numberOf(label, first);
            }
        }
        return plain;
    }

    private int numberOf(ArcLabel label, int first) {
        for (int known = first; known < labels.size(); known++) {
            if (Arrays.equals(labels.get(known).choices(), label.choices())
                    && labels.get(known).effect().isSameAs(label.effect())) {
                return known;
            }
        }
        labels.add(label);
        return labels.size() - 1;
    }

    /** Adds what the rules on an item, or on the step to it, make of some values. Null if one forbids them. */
    private @Nullable ArcLabel ruled(ArcLabel label, int layer, boolean onStep, long from, long value) {
        SumChanges effect = label.effect();
        List<SumChanges[]> choices = new ArrayList<>(Arrays.asList(label.choices()));
        for (LocalRule rule : rules.get(layer)) {
            if (rule.isOnStep() == onStep) {
                SumChanges[] options = optionsOf(rule, from, value);
                if (options.length == 0) {
                    return null;
                } else if (options.length == 1) {
                    effect = effect.plus(1, options[0]);
                } else {
                    choices.add(options);
                }
            }
        }
        return new ArcLabel(label.slot(), effect, choices.toArray(new SumChanges[0][]));
    }

    private SumChanges[] optionsOf(LocalRule rule, long from, long value) {
        effort += rule.cellCount();
        List<SumChanges> options = new ArrayList<>();
        for (long[] outcome : rule.outcomes(from, value)) {
            SumChanges option = new SumChanges();
            for (int i = 0; i < outcome.length; i++) {
                option = option.plus(outcome[i], effectOf(rule.identities[i]));
            }
            boolean isNew = true;
            for (SumChanges known : options) {
                isNew &= !known.isSameAs(option);
            }
            if (isNew) {
                options.add(option);
            }
        }
        return options.toArray(new SumChanges[0]);
    }
}
