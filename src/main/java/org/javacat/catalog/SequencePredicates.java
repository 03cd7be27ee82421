package org.javacat.catalog;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.javacat.automaton.declare.Automaton;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.predicate.ArgumentType;
import org.javacat.predicate.Arguments;
import org.javacat.predicate.Call;
import org.javacat.predicate.Decoder;
import org.javacat.predicate.Definition;
import org.javacat.predicate.Posting;

/**
 * Makes the rows of sequence constraints for the table of predicates. Arguments are in the catalog's order, and the items
 * are the first array of variables among them.
 */
public final class SequencePredicates {
    private static final String PREFIX = "fzn_";

    /** Sequence constraints are posted once the others have narrowed the domains. */
    private record Late(Definition.Poster poster) implements Definition.Batch {
        @Override
        public void post(Posting posting, List<Arguments> constraints) {
            for (Arguments arguments : constraints) {
                try {
                    if (!posting.engine().isRefuted()) {
                        poster.post(arguments);
                    }
                } catch (ArithmeticException overflow) {
                    throw arguments.beyondRange();
                }
            }
        }
    }

    private SequencePredicates() {}

    /** For a measure that takes only its result and the items. */
    public static Definition measure(Measure measure) {
        return measure("var int, var int[]", call -> measure);
    }

    /** The first argument is the result. */
    public static Definition measure(String signature, Function<Call, Measure> declaration) {
        return measureRow(signature, declaration)
                .optionalAs(() -> measureRow(
                        OptionalItems.signature(signature),
                        call -> OptionalItems.skipping(declaration.apply(call), OptionalItems.gap(call, signature))));
    }

    private static Definition measureRow(String signature, Function<Call, Measure> declaration) {
        int items = positionOfItems(signature);
        return sequence(
                signature,
                v -> BigInteger.valueOf(v.integer(0))
                        .equals(declaration.apply(v).valueOn(v.integers(items))),
                a -> {
                    Measure measure = declaration.apply(a);
                    measure.post(a.sequences(), nameOf(a), items(a, items, measure.leastLength()), a.intVar(0));
                });
    }

    /** For a property that takes only the items. */
    public static Definition property(Property property) {
        return property("var int[]", call -> property);
    }

    /** It has a {@code _reif} form too. */
    public static Definition property(String signature, Function<Call, Property> declaration) {
        return propertyRow(signature, declaration)
                .optionalAs(() -> propertyRow(
                        OptionalItems.signature(signature),
                        call -> OptionalItems.skipping(declaration.apply(call), OptionalItems.gap(call, signature))));
    }

    private static Definition propertyRow(String signature, Function<Call, Property> declaration) {
        int items = positionOfItems(signature);
        return property(
                signature,
                v -> declaration.apply(v).checker().test(v.integers(items)),
                (a, holds) -> post(
                        a,
                        declaration.apply(a).automaton(),
                        a.intVars(items),
                        a.engine().asInt(Lit.not(holds))));
    }

    /** For a property that is more than one automaton. The poster is given the literal that says whether it holds. */
    public static Definition property(String signature, Definition.Checker checker, ObjIntConsumer<Arguments> poster) {
        int last = ArgumentType.parse(signature).length;
        return sequence(signature, checker, a -> poster.accept(a, Lit.TRUE))
                .reifiedAs(sequence(
                        signature + ", var bool",
                        v -> v.bool(last) == checker.holds(v),
                        a -> poster.accept(a, a.literal(last))));
    }

    public static Definition sequence(String signature, Definition.Checker checker, Definition.Poster poster) {
        return Definition.batched(signature, Decoder.SEQUENCE, checker, new Late(poster));
    }

    public static void post(Arguments a, Automaton automaton, IntVar[] items, IntVar result) {
        a.sequences().post(nameOf(a), automaton, items, result);
    }

    /** What notes call the constraint. */
    public static String nameOf(Call call) {
        return call.constraint().name().substring(PREFIX.length());
    }

    public static IntVar[] items(Arguments a, int position, int leastLength) {
        a.require(a.length(position) >= leastLength, "VARIABLES must have a length of at least " + leastLength);
        return a.intVars(position);
    }

    private static int positionOfItems(String signature) {
        ArgumentType[] types = ArgumentType.parse(signature);
        int position = 0;
        while (!types[position].array() || !types[position].variable()) {
            position++;
        }
        return position;
    }
}
