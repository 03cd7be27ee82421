package org.javacat.audit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Objects;
import java.util.Random;
import org.javacat.engine.Engine;
import org.javacat.engine.Fact;
import org.javacat.engine.Lit;
import org.javacat.engine.Tracer;

/** Holds the audit's checks to their word, so that none can pass a wrong inference. */
public final class Boxes {
    private Boxes() {}

    /** An audited engine stands at a solution, so no check may rule out a random box around that. */
    public static void assertSolutionIsAdmitted(Engine engine, Random random, long seed) {
        Tracer tracer = Objects.requireNonNull(engine.tracer());
        Box box = new Box(tracer, 0, 0);
        double share = 1.2 * random.nextDouble();
        for (int key = 0; key < 2 * engine.intVarCount(); key++) {
            if (random.nextDouble() < share) {
                box.assume(new Fact(~key, engine.bound(key)));
            }
        }
        for (int literal = Lit.TRUE; literal < 2 * (engine.boolVarCount() + 2); literal++) {
            if (engine.isTrue(literal) && !engine.isBound(literal) && random.nextDouble() < share) {
                box.assume(tracer.factOf(literal));
            }
        }
        for (int id = 0; id < engine.propagatorCount(); id++) {
            if (engine.propagator(id) instanceof Checkable constraint) {
                assertFalse(constraint.rulesOut(box), () -> constraint + " rules out a solution, seed " + seed);
            }
        }
    }
}
