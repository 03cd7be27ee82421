package org.javacat.audit;

import java.util.List;
import java.util.StringJoiner;
import org.javacat.engine.Engine;
import org.javacat.engine.Fact;
import org.javacat.engine.Lit;
import org.javacat.engine.Propagator;
import org.javacat.engine.Tracer;

/** Checks the inferences and learned clauses of one engine. A fault is an {@link IllegalStateException}. */
public final class Auditor extends Tracer {
    private static final String LEARNING = "Learning";
    private static final int MOST_FACTS_SHOWN = 60;
    private static final long STEPS_PER_CHECK = 30_000_000;

    private final AuditCounts counts;

    Auditor(Engine engine, AuditCounts counts) {
        super(engine);
        this.counts = counts;
    }

    /** For a failure that was found outside any propagator, if the engine is audited. Returns false. */
    public static boolean confirmFailure(Engine engine, String name, Checkable source) {
        if (engine.tracer() instanceof Auditor auditor) {
            auditor.check(name, source, auditor.conflict());
        }
        return false;
    }

    @Override
    protected void inferred(Propagator source, Implication inference) {
        check(source.getClass().getSimpleName(), source, inference);
    }

    private void check(String name, Object source, Implication inference) {
        Box box = new Box(this, inference.time(), inference.payload());
        inference.premises().forEach(box::assume);
        box.assume(inference.conclusion().negate());
        if (box.isEmpty()) {
            return;
        }

        box.limitSteps(STEPS_PER_CHECK);
        try {
            if (source instanceof Checkable constraint && !constraint.rulesOut(box)) {
                String given = engine.level() == 0 ? "the domains at the root" : show(inference.premises(), "and");
                throw new IllegalStateException("the audit failed: " + name + " inferred "
                        + show(inference.conclusion()) + " from " + given + ", which its constraint does not imply");
            }
            counts.note(name, source instanceof Checkable, box.steps());
        } catch (Box.Undecided | ArithmeticException tooMuch) {
            counts.note(name, false, box.steps());
        }
    }

    /** Lazy reasons are checked again, since they now explain only what the conflict needs, and domains have moved on. */
    @Override
    protected void learned(List<Fact> clause, List<Implication> steps) {
        Implication conflict = steps.get(steps.size() - 1);
        Box box = new Box(this, conflict.time(), 0);
        clause.forEach(literal -> box.assume(literal.negate()));
        for (Implication step : steps) {
            Propagator explainer = step.explainer();
            if (explainer != null && step.time() < conflict.time()) {
                inferred(explainer, step);
            }
            if (step.premises().stream().allMatch(box::entails)) {
                box.assume(step.conclusion());
            }
        }
        if (!box.isEmpty()) {
            throw new IllegalStateException("the audit failed: the learned clause " + show(clause, "or")
                    + " does not follow from its conflict");
        }
        counts.note(LEARNING, true, box.steps());
    }

    private String show(List<Fact> facts, String link) {
        StringJoiner text = new StringJoiner(" " + link + " ").setEmptyValue("no premise");
        facts.stream().limit(MOST_FACTS_SHOWN).forEach(fact -> text.add(show(fact)));
        return facts.size() > MOST_FACTS_SHOWN
                ? text + " " + link + " " + (facts.size() - MOST_FACTS_SHOWN) + " more"
                : text.toString();
    }

    private String show(Fact fact) {
        int subject = fact.subject();
        if (subject < 0) {
            return "x" + (~subject >> 1) + ((~subject & 1) == 0 ? " >= " + fact.bound() : " <= " + -fact.bound());
        }
        boolean positive = (subject & 1) == 0;
        if (engine.speaksOfVariable(subject)) {
            return "x" + engine.variableOf(subject).identity() + (positive ? " = " : " != ")
                    + engine.thresholdOf(subject);
        }
        return subject == Lit.FALSE ? "failure" : (positive ? "b" : "not b") + (subject >> 1);
    }
}
