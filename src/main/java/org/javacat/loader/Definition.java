package org.javacat.loader;

import java.util.List;
import org.javacat.engine.Lit;
import org.javacat.model.Control;
import org.javacat.model.PredicateIdentity;
import org.javacat.model.Typed;
import org.javacat.relax.Programme;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table of predicates: argument types, what it decodes to, a ground checker, and how to post it. It has no state, for all
 * threads share it. A signature reads like {@code "int[], var int[], var bool, set"}.
 */
final class Definition implements PredicateIdentity {
    /** Says from the predicate's definition alone whether it holds. It must not let arithmetic wrap. */
    interface Checker {
        boolean holds(Values values);
    }

    interface Poster {
        void post(Arguments arguments);
    }

    /** Posts that a relation holds if one literal is true, and that it does not if another is. */
    interface RelationPoster {
        void post(Arguments arguments, int whenTrue, int whenFalse);
    }

    /** Posts, after all other constraints, those of every predicate that names this object, in the model's order. */
    interface Batch {
        void post(Loading loading, List<Arguments> constraints);
    }

    /** Adds linear rows that an opaque constraint implies. */
    interface Relaxer {
        void relax(Arguments arguments, Programme programme);
    }

    /** How the last argument controls a relation over the others. */
    enum Form {
        PLAIN,
        REIFIED,
        IMPLIED
    }

    private final String signature;
    private final ArgumentType[] types;
    private final Decoder decoder;
    private final Checker checker;
    private final @Nullable Poster poster;
    private final @Nullable RelationPoster relation;
    private final @Nullable Batch batch;
    private final Form form;
    private final @Nullable Relaxer relaxer;

    private Definition(
            String signature,
            Decoder decoder,
            Checker checker,
            @Nullable Poster poster,
            @Nullable RelationPoster relation,
            @Nullable Batch batch,
            Form form) {
        this(signature, decoder, checker, poster, relation, batch, form, null);
    }

    private Definition(
            String signature,
            Decoder decoder,
            Checker checker,
            @Nullable Poster poster,
            @Nullable RelationPoster relation,
            @Nullable Batch batch,
            Form form,
            @Nullable Relaxer relaxer) {
        this.relaxer = relaxer;
        this.signature = signature;
        this.types = ArgumentType.parse(signature);
        this.decoder = decoder;
        this.checker = checker;
        this.poster = poster;
        this.relation = relation;
        this.batch = batch;
        this.form = form;
    }

    static Definition of(String signature, Decoder decoder, Checker checker, Poster poster) {
        return new Definition(signature, decoder, checker, poster, null, null, Form.PLAIN);
    }

    /** A constraint that stays opaque. */
    static Definition of(String signature, Checker checker, Poster poster) {
        return of(signature, Decoder.OPAQUE, checker, poster);
    }

    /** The table derives the {@code _reif} and {@code _imp} forms of a relation. */
    static Definition relation(String signature, Decoder decoder, Checker checker, RelationPoster poster) {
        return new Definition(signature, decoder, checker, null, poster, null, Form.PLAIN);
    }

    static Definition batched(String signature, Decoder decoder, Checker checker, Batch batch) {
        return new Definition(signature, decoder, checker, null, null, batch, Form.PLAIN);
    }

    /** This relation with a Boolean argument added, or null if it is not a plain relation. */
    @Nullable
    Definition controlled(Form control) {
        return relation == null || form != Form.PLAIN
                ? null
                : new Definition(signature + ", var bool", decoder, checker, null, relation, null, control);
    }

    Definition relaxedBy(Relaxer rows) {
        return new Definition(signature, decoder, checker, poster, relation, batch, form, rows);
    }

    void relax(Arguments arguments, Programme programme) {
        if (relaxer != null) {
            relaxer.relax(arguments, programme);
        }
    }

    int arity() {
        return types.length;
    }

    ArgumentType type(int position) {
        return types[position];
    }

    Form form() {
        return form;
    }

    @Nullable
    Batch batch() {
        return batch;
    }

    @Override
    public boolean isSequence() {
        return decoder == Decoder.SEQUENCE;
    }

    Typed decode(Call call) {
        Control control =
                form == Form.PLAIN ? Control.ALWAYS : new Control(call.expr(types.length - 1), form == Form.REIFIED);
        try {
            return decoder.decode(call, control);
        } catch (ArithmeticException overflow) {
            throw call.beyondRange();
        }
    }

    boolean holds(Values values) {
        return switch (form) {
            case PLAIN -> checker.holds(values);
            case REIFIED -> values.bool(types.length - 1) == checker.holds(values);
            case IMPLIED -> !values.bool(types.length - 1) || checker.holds(values);
        };
    }

    /** Whether the relation holds, whatever its controlling argument says. */
    boolean relationHolds(Values values) {
        return checker.holds(values);
    }

    /** Of a controlled relation, either direction can be left out: that a true control enforces it, or a false one. */
    void post(Arguments arguments, boolean ifTrue, boolean ifFalse) {
        if (poster != null) {
            poster.post(arguments);
        } else if (relation != null) {
            int control = form == Form.PLAIN ? Lit.TRUE : arguments.literal(types.length - 1);
            int whenFalse = ifFalse && form == Form.REIFIED ? Lit.not(control) : Lit.FALSE;
            relation.post(arguments, ifTrue ? control : Lit.FALSE, whenFalse);
        }
    }
}
