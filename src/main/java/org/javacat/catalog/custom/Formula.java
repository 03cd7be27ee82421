package org.javacat.catalog.custom;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A term in normal form: a constant, and multiples of distinct atoms in the order of their keys. */
final class Formula {
    record Part(long factor, Atom atom) {}

    final List<Part> parts;
    final long constant;
    // As in an atom.
    final String key;
    final long reads;
    final long tests;

    private Formula(List<Part> parts, long constant) {
        this.parts = parts;
        this.constant = constant;
        StringBuilder text = new StringBuilder();
        long read = 0;
        long tested = 0;
        for (Part part : parts) {
            text.append(part.factor).append('*').append(part.atom.key).append('+');
            read |= part.atom.reads;
            tested |= part.atom.tests;
        }
        key = text.append(constant).toString();
        reads = read;
        tests = tested;
    }

    static Formula of(long constant) {
        return new Formula(List.of(), constant);
    }

    static Formula of(Atom atom) {
        return new Formula(List.of(new Part(1, atom)), 0);
    }

    Formula plus(Formula other) {
        Map<String, Part> byAtom = new TreeMap<>();
        for (Part part : parts) {
            byAtom.put(part.atom.key, part);
        }
        for (Part part : other.parts) {
            Part known = byAtom.remove(part.atom.key);
            long factor = Math.addExact(part.factor, known == null ? 0 : known.factor);
            if (factor != 0) {
                byAtom.put(part.atom.key, new Part(factor, part.atom));
            }
        }
        return new Formula(List.copyOf(byAtom.values()), Math.addExact(constant, other.constant));
    }

    Formula minus(Formula other) {
        return plus(other.times(-1));
    }

    Formula times(long factor) {
        List<Part> scaled = new ArrayList<>();
        for (Part part : factor == 0 ? List.<Part>of() : parts) {
            scaled.add(new Part(Math.multiplyExact(factor, part.factor), part.atom));
        }
        return new Formula(scaled, Math.multiplyExact(factor, constant));
    }

    Formula withoutConstant() {
        return new Formula(parts, 0);
    }

    /** The greatest common divisor of the factors, with the sign of the first. There must be one. */
    long divisor() {
        long divisor = 0;
        for (Part part : parts) {
            for (long rest = Math.absExact(part.factor); rest != 0; ) {
                long remainder = divisor % rest;
                divisor = rest;
                rest = remainder;
            }
        }
        return Long.signum(parts.get(0).factor) * divisor;
    }

    /** Without the constant, and divided by the {@link #divisor}. */
    Formula primitive() {
        long divisor = divisor();
        List<Part> divided = new ArrayList<>();
        for (Part part : parts) {
            divided.add(new Part(part.factor / divisor, part.atom));
        }
        return new Formula(divided, 0);
    }

    /** The parts that another form has too. */
    Formula commonWith(Formula other) {
        List<Part> common = new ArrayList<>();
        for (Part part : parts) {
            if (other.factorOf(part.atom.key) == part.factor) {
                common.add(part);
            }
        }
        return new Formula(common, 0);
    }

    private long factorOf(String atom) {
        for (Part part : parts) {
            if (part.atom.key.equals(atom)) {
                return part.factor;
            }
        }
        return 0;
    }

    long factorOf(Atom.Kind kind, int index) {
        for (Part part : parts) {
            if (part.atom.kind == kind && part.atom.index == index) {
                return part.factor;
            }
        }
        return 0;
    }

    boolean isZero() {
        return parts.isEmpty() && constant == 0;
    }

    boolean isSame(Formula other) {
        return key.equals(other.key);
    }

    boolean isNegationOf(Formula other) {
        boolean mirrors = constant == -other.constant && parts.size() == other.parts.size();
        for (int i = 0; mirrors && i < parts.size(); i++) {
            mirrors = parts.get(i).factor == -other.parts.get(i).factor
                    && parts.get(i).atom.key.equals(other.parts.get(i).atom.key);
        }
        return mirrors;
    }

    /** Its one atom, if it is just that plus a constant. */
    @Nullable
    Atom alone(Atom.Kind kind) {
        boolean isAlone = parts.size() == 1 && parts.get(0).factor == 1 && parts.get(0).atom.kind == kind;
        return isAlone ? parts.get(0).atom : null;
    }

    /** The forms that it is the maximum of, which may be itself alone. */
    List<Formula> maximands() {
        Atom max = alone(Atom.Kind.MAX);
        if (max == null) {
            return List.of(this);
        }
        List<Formula> shifted = new ArrayList<>();
        for (Formula operand : max.operands) {
            shifted.add(operand.plus(of(constant)));
        }
        return shifted;
    }
}
