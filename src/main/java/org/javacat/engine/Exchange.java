package org.javacat.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;

/**
 * Carries root bounds and short clauses between engines that were loaded alike. Literals made after loading differ from
 * engine to engine, so they travel as what they mean.
 */
public final class Exchange {
    private static final int MAX_WAITING = 20_000;
    private static final int SHARED_GLUE = 3;

    private enum Kind {
        PLAIN,
        BOUND,
        EQUAL,
        DIFFERENT
    }

    private record Meaning(Kind kind, int subject, long value) {}

    private final List<Port> ports = new ArrayList<>();
    private final Techniques techniques;
    private long[] bounds = {};

    public Exchange(Techniques techniques) {
        this.techniques = techniques;
    }

    /** Call it when loading has ended. */
    public synchronized Port connect(Engine engine) {
        if (ports.isEmpty()) {
            bounds = Arrays.copyOf(engine.trail.rootLower, engine.trail.sideCount);
        }
        Port port = new Port(engine);
        ports.add(port);
        return port;
    }

    /** One engine's end. */
    public final class Port {
        private final Engine engine;
        private final int loadedVariables;
        private final List<Meaning[]> waiting = new ArrayList<>();

        private Port(Engine engine) {
            this.engine = engine;
            loadedVariables = engine.trail.variableCount;
        }

        public void send(int[] clause) {
            Trail trail = engine.trail;
            Meaning[] meanings = new Meaning[clause.length];
            for (int i = 0; i < clause.length; i++) {
                int literal = clause[i];
                int domain = trail.domainOf(literal);
                if (domain == Trail.PLAIN ? literal >> 1 >= loadedVariables : 2 * domain >= bounds.length) {
                    return;
                }
                if (domain == Trail.PLAIN) {
                    meanings[i] = new Meaning(Kind.PLAIN, literal, 0);
                } else if (trail.sideOf[literal] != Trail.PLAIN) {
                    meanings[i] = new Meaning(Kind.BOUND, trail.sideOf[literal], trail.threshold[literal]);
                } else {
                    Kind kind = (literal & 1) == 0 ? Kind.EQUAL : Kind.DIFFERENT;
                    meanings[i] = new Meaning(kind, domain, trail.threshold[literal]);
                }
            }
            synchronized (Exchange.this) {
                for (Port other : ports) {
                    if (other != this && other.waiting.size() < MAX_WAITING) {
                        other.waiting.add(meanings);
                    }
                }
            }
        }

        /** At the root only. */
        public void receive() {
            List<Meaning[]> clauses;
            long[] merged;
            synchronized (Exchange.this) {
                clauses = List.copyOf(waiting);
                waiting.clear();
                for (int side = 0; side < bounds.length; side++) {
                    bounds[side] = Math.max(bounds[side], engine.trail.rootLower[side]);
                }
                merged = bounds.clone();
            }
            boolean gained = !clauses.isEmpty();
            for (int side = 0; side < merged.length; side++) {
                gained |= merged[side] > engine.bound(side);
                engine.raise(side, merged[side], Reason.FACT);
            }
            for (Meaning[] clause : clauses) {
                int[] literals = new int[clause.length];
                for (int i = 0; i < literals.length; i++) {
                    literals[i] = literal(clause[i]);
                }
                engine.addClause(literals, SHARED_GLUE);
            }
            if (gained) {
                techniques.noteRun(Technique.SHARING);
            }
        }

        private int literal(Meaning meaning) {
            return switch (meaning.kind) {
                case PLAIN -> meaning.subject;
                case BOUND -> engine.domains[meaning.subject >> 1].boundLiteral(meaning.subject, meaning.value);
                case EQUAL -> engine.domains[meaning.subject].equalityLiteral(meaning.value);
                case DIFFERENT -> Lit.not(engine.domains[meaning.subject].equalityLiteral(meaning.value));
            };
        }
    }
}
