package org.javacat.fraction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/** Refutes assumptions against clauses on the values of nodes, by propagation and a little search near them. */
final class Refuter {
    private static final int MOST_BRANCHES = 200;

    /** Literals looked at, in all attempts that fail. A model with many continuous variables is then refused soon. */
    private static final long MOST_WASTED = 20_000_000;

    /** A node in more clauses is a hub, such as a condition that thousands of if-then-elses share. */
    private static final int HUB_DEGREE = 200;

    /** The node has one of the values. */
    record Literal(int node, IntSet values) {}

    private final List<IntSet> domains = new ArrayList<>();
    private final List<List<Literal[]>> occurrences = new ArrayList<>();

    /** The domains from before each change. */
    private final Deque<Literal> trail = new ArrayDeque<>();

    private final Deque<Integer> changed = new ArrayDeque<>();
    private final List<Boolean> isQueued = new ArrayList<>();

    /** Clauses that a change has shortened, nearest to the assumptions first. */
    private final List<Literal[]> touched = new ArrayList<>();

    /** By hub, its clauses that have only hubs. */
    private final Map<Integer, List<Literal[]>> amongHubs = new HashMap<>();

    /** Whether propagation goes on from a hub only to other hubs, and to clauses that it has touched. */
    private boolean staysNear;

    private boolean isContradictory;
    private int branches;
    private long work;

    int addNode(IntSet domain) {
        domains.add(domain);
        occurrences.add(new ArrayList<>());
        isQueued.add(false);
        return domains.size() - 1;
    }

    Literal not(Literal literal) {
        return new Literal(literal.node, domains.get(literal.node).minus(literal.values));
    }

    void addClause(Literal... clause) {
        isContradictory |= !visit(clause);
        if (!touched.isEmpty()) {
            for (Literal literal : clause) {
                occurrences.get(literal.node).add(clause);
            }
        }
        touched.clear();
    }

    /** Whether the literals surely cannot all hold. */
    boolean refutes(List<Literal> assumptions) {
        // What the clauses imply by themselves stays.
        isContradictory = isContradictory || !propagate();
        if (isContradictory) {
            return true;
        }
        touched.clear();
        trail.clear();
        long wasted = work;
        boolean refuted = attempt(assumptions, true) || (wasted < MOST_WASTED && attempt(assumptions, false));
        if (refuted) {
            work = wasted;
        }
        return refuted;
    }

    private boolean attempt(List<Literal> assumptions, boolean near) {
        staysNear = near;
        branches = 0;
        return work < 2 * MOST_WASTED && search(assumptions);
    }

    private boolean search(List<Literal> assumptions) {
        int trailSize = trail.size();
        int touchedSize = touched.size();
        boolean consistent = true;
        for (Literal assumption : assumptions) {
            consistent &= narrow(assumption);
        }
        boolean refuted = !(consistent && propagate()) || branch();
        while (!changed.isEmpty()) {
            isQueued.set(changed.remove(), false);
        }
        while (trail.size() > trailSize) {
            Literal before = trail.pop();
            domains.set(before.node, before.values);
        }
        touched.subList(touchedSize, touched.size()).clear();
        return refuted;
    }

    private boolean branch() {
        for (int i = 0; i < touched.size() && branches < MOST_BRANCHES; i++) {
            List<Literal> open = openLiterals(touched.get(i));
            if (open != null && !open.isEmpty()) {
                branches++;
                return search(List.of(open.get(0))) && search(List.of(not(open.get(0))));
            }
        }
        return false;
    }

    private boolean propagate() {
        while (!changed.isEmpty()) {
            int node = changed.remove();
            isQueued.set(node, false);
            for (Literal[] clause : clausesToVisit(node)) {
                if (!visit(clause)) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<Literal[]> clausesToVisit(int node) {
        if (!staysNear || !isHub(node)) {
            return occurrences.get(node);
        }
        List<Literal[]> among = amongHubs.get(node);
        if (among == null) {
            among = new ArrayList<>();
            for (Literal[] clause : occurrences.get(node)) {
                boolean allHubs = true;
                for (Literal literal : clause) {
                    allHubs &= isHub(literal.node);
                }
                if (allHubs) {
                    among.add(clause);
                }
            }
            amongHubs.put(node, among);
        }
        Set<Literal[]> near = new LinkedHashSet<>(touched);
        near.addAll(among);
        return new ArrayList<>(near);
    }

    private boolean isHub(int node) {
        return occurrences.get(node).size() > HUB_DEGREE;
    }

    /** False on a conflict. */
    private boolean visit(Literal[] clause) {
        List<Literal> open = openLiterals(clause);
        if (open == null) {
            return true;
        }
        if (open.size() > 1) {
            touched.add(clause);
            return true;
        }
        return !open.isEmpty() && narrow(open.get(0));
    }

    /** Those that may yet hold, or null if one holds. */
    private @Nullable List<Literal> openLiterals(Literal[] clause) {
        List<Literal> open = new ArrayList<>(2);
        for (Literal literal : clause) {
            work++;
            IntSet domain = domains.get(literal.node);
            IntSet common = domain.intersect(literal.values);
            if (common.equals(domain)) {
                return null;
            }
            if (!common.isEmpty()) {
                open.add(literal);
            }
        }
        return open;
    }

    private boolean narrow(Literal literal) {
        IntSet domain = domains.get(literal.node);
        IntSet common = domain.intersect(literal.values);
        if (!common.isEmpty() && !common.equals(domain)) {
            trail.push(new Literal(literal.node, domain));
            domains.set(literal.node, common);
            if (!isQueued.set(literal.node, true)) {
                changed.add(literal.node);
            }
        }
        return !common.isEmpty();
    }
}
