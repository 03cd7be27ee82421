package org.javacat.flatzinc;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/** The values of literal tokens. */
final class Literals {
    private Literals() {}

    static Expr number(Lexeme token) {
        return token.getType() == FlatZincParser.INTEGER
                ? new Expr.IntConst(token.integer())
                : new Expr.FloatConst(Double.parseDouble(token.getText()));
    }

    static Expr range(Lexeme first, Lexeme last) {
        return first.getType() == FlatZincParser.INTEGER && last.getType() == FlatZincParser.INTEGER
                ? new Expr.SetConst(IntSet.range(first.integer(), last.integer()))
                : FloatSet.between(asFloat(number(first)), asFloat(number(last)));
    }

    static Expr set(ArrayExpr members) {
        if (members.isInts()) {
            return new Expr.SetConst(IntSet.of(members.ints()));
        }
        List<FloatSet.Range> points = new ArrayList<>();
        for (Expr member : members.items()) {
            points.add(new FloatSet.Range(asFloat(member), asFloat(member)));
        }
        return new FloatSet(List.copyOf(points));
    }

    /** Null unless it is a set, or a float that stands for the set of itself. */
    static @Nullable FloatSet asFloatSet(Expr expr) {
        if (expr instanceof Expr.FloatConst point) {
            return FloatSet.between(point.value(), point.value());
        }
        if (expr instanceof Expr.SetConst set) {
            return FloatSet.spanning(set.value());
        }
        return expr instanceof FloatSet set ? set : null;
    }

    /** Makes floats of the integers in a value that was declared to hold floats. */
    static Expr withFloats(Expr value) {
        if (value instanceof ArrayExpr array) {
            Expr[] items = new Expr[array.size()];
            for (int i = 0; i < items.length; i++) {
                items[i] = withFloats(array.get(i));
            }
            return ArrayExpr.of(items);
        }
        return value instanceof Expr.IntConst ? new Expr.FloatConst(asFloat(value)) : value;
    }

    private static double asFloat(Expr number) {
        return number instanceof Expr.IntConst whole
                ? FloatSet.widen(whole.value())
                : ((Expr.FloatConst) number).value();
    }

    static Expr text(Lexeme token) {
        String quoted = token.getText();
        StringBuilder text = new StringBuilder(quoted.length());
        for (int i = 1; i < quoted.length() - 1; i++) {
            char c = quoted.charAt(i);
            if (c == '\\') {
                char escaped = quoted.charAt(++i);
                c = escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped;
            }
            text.append(c);
        }
        return new Expr.Text(text.toString());
    }
}
