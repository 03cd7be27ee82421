package org.javacat.constraints.global;

/** How hard a constraint with several propagators is asked to work. */
public enum Strength {
    /** Only what follows from fixed variables. */
    VALUE,
    /** The stronger propagators run as often as they prove useful. */
    ADAPTIVE,
    BOUNDS,
    DOMAIN
}
