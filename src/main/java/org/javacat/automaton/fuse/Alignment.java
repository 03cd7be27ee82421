package org.javacat.automaton.fuse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.javacat.automaton.cost.SliceExtension;
import org.javacat.automaton.graph.GraphBudget;
import org.javacat.automaton.graph.Layers;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** Finds the longest sequences of which the groups' items are slices, read in either direction. */
public final class Alignment {
    /** A sequence, and the groups on it. */
    public static final class Line {
        final IntVar[] items;
        public final List<Placement> placements = new ArrayList<>();
        private boolean isMerged;

        private Line(IntVar[] items) {
            this.items = items;
        }

        /** A group that has the line to itself lends it its own layers, constants and all. */
        public Layers layers(GraphBudget budget) {
            Placement only = placements.get(0);
            boolean isWhole =
                    placements.size() == 1 && !only.isReversed() && only.last() - only.first() + 1 == items.length;
            return isWhole ? only.group().layers : Objects.requireNonNull(Layers.of(items, budget));
        }
    }

    private record Spot(Line line, int position) {}

    /** Some items, turned if need be, start at an offset in a line. */
    private record Match(Line line, IntVar[] items, int offset, boolean isReversed) {
        boolean isInside() {
            return offset >= 0 && offset + items.length <= line.items.length;
        }
    }

    /** By identity. */
    private final Map<Integer, List<Spot>> spots = new HashMap<>();

    private Alignment() {}

    /** A group whose items are all fixed is on no line. */
    public static List<Line> of(List<FusedGroup> groups, @Nullable SliceExtension continuation) {
        Alignment alignment = new Alignment();
        List<FusedGroup> longestFirst = new ArrayList<>(groups);
        longestFirst.sort(Comparator.comparingInt(group -> -group.layers.length()));
        for (FusedGroup group : longestFirst) {
            IntVar[] core = Placement.core(group.layers.items);
            if (core.length > 0 && alignment.find(core, true) == null) {
                alignment.add(continuation == null ? core : continuation.extend(core));
            }
        }
        List<Line> used = new ArrayList<>();
        for (FusedGroup group : groups) {
            Match match = alignment.find(Placement.core(group.layers.items), true);
            if (match != null) {
                if (match.line.placements.isEmpty()) {
                    used.add(match.line);
                }
                int last = match.offset + match.items.length - 1;
                match.line.placements.add(new Placement(group, match.offset, last, match.isReversed));
            }
        }
        return used;
    }

    private void add(IntVar[] items) {
        IntVar[] merged = items;
        for (Match match = find(merged, false); match != null; match = find(merged, false)) {
            IntVar[] old = match.line.items;
            int shift = Math.max(0, -match.offset);
            merged = new IntVar[shift + Math.max(old.length, match.offset + match.items.length)];
            System.arraycopy(match.items, 0, merged, shift + match.offset, match.items.length);
            System.arraycopy(old, 0, merged, shift, old.length);
            match.line.isMerged = true;
        }
        Line line = new Line(merged);
        for (int position = 0; position < merged.length; position++) {
            if (!merged[position].isFixed()) {
                spots.putIfAbsent(merged[position].identity(), new ArrayList<>());
                List<Spot> known = spots.get(merged[position].identity());
                known.removeIf(spot -> spot.line.isMerged);
                known.add(new Spot(line, position));
            }
        }
    }

    /** A line that holds the items, or else agrees with two or more of them where they overlap it. */
    private @Nullable Match find(IntVar[] items, boolean inside) {
        IntVar[] reversed = IntVar.reversed(items);
        for (int at = 0; at < (inside ? Math.min(1, items.length) : items.length); at++) {
            for (int turn = 0; turn < 2; turn++) {
                for (Spot spot : spots.getOrDefault(items[at].identity(), List.of())) {
                    Match match = turn == 0
                            ? new Match(spot.line, items, spot.position - at, false)
                            : new Match(spot.line, reversed, spot.position - (items.length - 1 - at), true);
                    if (!spot.line.isMerged && (!inside || match.isInside()) && agrees(match)) {
                        return match;
                    }
                }
            }
        }
        return null;
    }

    private static boolean agrees(Match match) {
        int from = Math.max(0, -match.offset);
        int to = Math.min(match.items.length, match.line.items.length - match.offset);
        for (int i = from; i < to; i++) {
            if (!match.items[i].isSameAs(match.line.items[i + match.offset])) {
                return false;
            }
        }
        return to - from >= Math.min(2, match.items.length);
    }
}
