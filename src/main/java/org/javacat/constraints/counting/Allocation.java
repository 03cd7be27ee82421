package org.javacat.constraints.counting;

import java.util.Arrays;
import org.javacat.constraints.support.Choices;
import org.javacat.engine.Engine;
import org.javacat.engine.Premises;

/**
 * One open choice for each item, kept from run to run and repaired along augmenting paths until every class is within
 * its limits. Where that fails, the classes that the search reached form a cut, which explains why.
 */
public abstract class Allocation {
    private static final int NONE = -1;

    private final Engine engine;
    private final Choices choices;
    /** By item: its arc. */
    private final int[] chosen;

    // By class.
    private final int[] load;
    private final boolean[] reached;
    private final int[] reachedBy;
    private final int[] reachedFrom;
    private final int[] queue;
    private int queueEnd;
    private boolean cutIsFull;

    public Allocation(Engine engine, Choices choices) {
        this.engine = engine;
        this.choices = choices;
        int classes = choices.classCount;
        chosen = Arrays.copyOf(choices.firstArc, choices.itemCount);
        load = new int[classes];
        for (int arc : chosen) {
            load[choices.classOf[arc]]++;
        }
        reached = new boolean[classes];
        reachedBy = new int[classes];
        reachedFrom = new int[classes];
        queue = new int[classes];
    }

    public abstract long least(int target);

    public abstract long most(int target);

    /** Returns false if there is no way, and leaves a cut. */
    public final boolean repair() {
        for (int item = 0; item < chosen.length; item++) {
            if (!isOpen(chosen[item])) {
                chooseAgain(item);
            }
        }
        for (int start = 0; start < load.length; start++) {
            while (load[start] > most(start) || load[start] < least(start)) {
                if (!(load[start] > most(start) ? findRoom(start) : findSpare(start))) {
                    return false;
                }
                for (int end = queue[queueEnd - 1]; end != start; end = reachedFrom[end]) {
                    choose(reachedBy[end]);
                }
            }
        }
        return true;
    }

    private void chooseAgain(int item) {
        int best = NONE;
        long mostRoom = Long.MIN_VALUE;
        for (int arc = choices.firstArc[item]; arc < choices.firstArc[item + 1]; arc++) {
            long room = most(choices.classOf[arc]) - load[choices.classOf[arc]];
            if (room > mostRoom && isOpen(arc)) {
                best = arc;
                mostRoom = room;
            }
        }
        choose(best);
    }

    private void choose(int arc) {
        int item = choices.itemOf[arc];
        load[home(item)]--;
        chosen[item] = arc;
        load[home(item)]++;
    }

    /** Whether items can be passed on from a class to one that can take another. If not, it leaves a full cut. */
    final boolean findRoom(int start) {
        if (beginSearch(start, true)) {
            return true;
        }
        for (int head = 0; head < queueEnd; head++) {
            for (int member : choices.arcsInto[queue[head]]) {
                if (isChosen(member) && passOn(choices.itemOf[member], queue[head])) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean passOn(int item, int from) {
        for (int arc = choices.firstArc[item]; arc < choices.firstArc[item + 1]; arc++) {
            if (visit(choices.classOf[arc], arc, from)) {
                return true;
            }
        }
        return false;
    }

    /** Whether items can be drawn into a class from one that can spare one. If not, it leaves a needy cut. */
    final boolean findSpare(int start) {
        if (beginSearch(start, false)) {
            return true;
        }
        for (int head = 0; head < queueEnd; head++) {
            for (int arc : choices.arcsInto[queue[head]]) {
                if (visit(home(choices.itemOf[arc]), arc, queue[head])) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean beginSearch(int start, boolean forRoom) {
        while (queueEnd > 0) {
            reached[queue[--queueEnd]] = false;
        }
        cutIsFull = forRoom;
        return reach(start);
    }

    private boolean visit(int next, int arc, int previous) {
        if (reached[next] || !isOpen(arc)) {
            return false;
        }
        reachedBy[next] = arc;
        reachedFrom[next] = previous;
        return reach(next);
    }

    /** Returns whether the search is over. */
    private boolean reach(int target) {
        reached[target] = true;
        queue[queueEnd++] = target;
        return cutIsFull ? hasRoom(target) : hasSpare(target);
    }

    /** Whether the items in the cut cannot leave it. Otherwise no others can enter it. */
    final boolean cutIsFull() {
        return cutIsFull;
    }

    public final int cutSize() {
        return queueEnd;
    }

    public final int cutClass(int index) {
        return queue[index];
    }

    /** Adds why no item can cross the cut. */
    public final Premises explainCut(Premises why) {
        for (int item = 0; item < chosen.length; item++) {
            if (reached[home(item)] == cutIsFull) {
                choices.explainAvoidance(item, reached, !cutIsFull, why);
            }
        }
        return why;
    }

    public final int load(int target) {
        return load[target];
    }

    public final int home(int item) {
        return choices.classOf[chosen[item]];
    }

    final boolean isChosen(int arc) {
        return chosen[choices.itemOf[arc]] == arc;
    }

    final boolean isOpen(int arc) {
        return !engine.isFalse(choices.literal[arc]);
    }

    final boolean hasRoom(int target) {
        return load[target] < most(target);
    }

    final boolean hasSpare(int target) {
        return load[target] > least(target);
    }
}
