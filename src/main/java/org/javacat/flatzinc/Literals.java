package org.javacat.flatzinc;

import java.util.List;
import org.javacat.base.IntSet;

/** The values of literal tokens. */
final class Literals {
    /** The solver has no use for sets of floats, so they get no type of their own. */
    static final Annotation FLOAT_SET = new Annotation("set of float", List.of());

    private Literals() {}

    static Expr number(Lexeme token) {
        return token.getType() == FlatZincParser.INTEGER
                ? new Expr.IntConst(token.integer())
                : new Expr.FloatConst(Double.parseDouble(token.getText()));
    }

    static Expr range(Lexeme first, Lexeme last) {
        return first.getType() == FlatZincParser.INTEGER && last.getType() == FlatZincParser.INTEGER
                ? new Expr.SetConst(IntSet.range(first.integer(), last.integer()))
                : FLOAT_SET;
    }

    static Expr set(ArrayExpr members) {
        return members.isInts() ? new Expr.SetConst(IntSet.of(members.ints())) : FLOAT_SET;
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
