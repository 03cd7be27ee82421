package org.javacat.constraints.support;

import org.javacat.predicate.Call;

/** How hard a constraint with several propagators is asked to work. */
public enum Strength {
    /** Only what follows from fixed variables. */
    VALUE,
    /** The stronger propagators run as often as they prove useful. */
    ADAPTIVE,
    BOUNDS,
    DOMAIN;

    /** As the annotations of a constraint ask. */
    public static Strength of(Call call) {
        if (call.constraint().wantsDomain()) {
            return DOMAIN;
        }
        if (call.constraint().hasAnnotation("bounds") || call.constraint().hasAnnotation("bounds_propagation")) {
            return BOUNDS;
        }
        return call.constraint().hasAnnotation("value_propagation") ? VALUE : ADAPTIVE;
    }
}
