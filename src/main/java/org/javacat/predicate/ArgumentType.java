package org.javacat.predicate;

import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;

/** What a predicate takes in one position. A constant will do wherever a variable does. */
public record ArgumentType(Variable.Type type, boolean variable, boolean array) {
    /** Reads a list such as {@code "int[], var int[], var bool, set"}. */
    public static ArgumentType[] parse(String signature) {
        String[] words = signature.split(",", -1);
        ArgumentType[] types = new ArgumentType[words.length];
        for (int i = 0; i < words.length; i++) {
            String word = words[i].trim();
            Variable.Type type =
                    switch (word.replace("var ", "").replace("[]", "")) {
                        case "int" -> Variable.Type.INT;
                        case "bool" -> Variable.Type.BOOL;
                        case "set" -> Variable.Type.SET;
                        default -> throw new IllegalArgumentException("no such type: " + word);
                    };
            types[i] = new ArgumentType(type, word.startsWith("var "), word.endsWith("[]"));
        }
        return types;
    }

    public boolean accepts(Expr argument) {
        if (!(argument instanceof ArrayExpr items)) {
            return !array && acceptsItem(argument);
        }
        if (items.isInts()) {
            return array && (type == Variable.Type.INT || items.size() == 0);
        }
        for (int i = 0; i < items.size(); i++) {
            if (!acceptsItem(items.get(i))) {
                return false;
            }
        }
        return array;
    }

    private boolean acceptsItem(Expr item) {
        if (item instanceof Variable given) {
            return variable && given.type() == type;
        }
        return switch (type) {
            case INT -> item instanceof Expr.IntConst;
            case BOOL -> item instanceof Expr.BoolConst;
            case SET -> item instanceof Expr.SetConst;
        };
    }

    @Override
    public String toString() {
        String name =
                switch (type) {
                    case INT -> "int";
                    case BOOL -> "bool";
                    case SET -> "set of int";
                };
        return (array ? "array of " : "") + (variable ? "var " : "") + name;
    }
}
