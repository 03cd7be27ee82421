/*
 * FlatZinc, after the specification in the MiniZinc Handbook. It also takes what MiniZinc and older tools write beyond
 * that: items in any order before the solve item, quoted names, strings as arguments, infinite sets, and a[i].
 *
 * Every decision is LL(1). The actions hand each item to a ModelBuilder as it is read, so no tree is ever kept.
 */
grammar FlatZinc;

options {
    TokenLabelType = Lexeme;
}

@parser::members {
ModelBuilder builder;

@Override
public Lexeme match(int type) {
    return (Lexeme) super.match(type);
}

/** A list may end in a comma, but may not skip an item. */
private void endOfList() {
    if (_input.LA(1) == COMMA) {
        throw builder.errorAt(_input.LT(1), "syntax error: two commas in a row");
    }
}
}

model
    : (predicateItem | declarationItem | constraintItem)* solveItem EOF
    ;

predicateItem
    : 'predicate' NAME '(' (parameter (',' (parameter | {endOfList();}))*)? ')' ';'
    ;

parameter
    : ('array' '[' parameterIndex (',' parameterIndex)* ']' 'of')? (basicType | NAME) ':' NAME
    ;

parameterIndex
    : 'int'
    | INTEGER '..' INTEGER
    ;

declarationItem
    locals [long length = ModelBuilder.NOT_AN_ARRAY, Expr value]
    : ('array' '[' first = INTEGER '..' last = INTEGER ']' 'of' {$length = builder.arrayLength($first, $last);})?
      basicType ':' NAME annotations ('=' expression {$value = $expression.value;})? ';'
      {builder.declare($NAME, $length, $basicType.type, $annotations.list, $value);}
    ;

basicType returns [DeclaredType type]
    : 'var' valueType {$type = $valueType.type.asVariable();}
    | valueType {$type = $valueType.type;}
    ;

valueType returns [DeclaredType type]
    : 'bool' {$type = DeclaredType.BOOL;}
    | 'int' {$type = DeclaredType.INT;}
    | 'float' {$type = DeclaredType.FLOAT;}
    | numeric {$type = builder.within($numeric.start, $numeric.value);}
    | 'set' 'of' memberType {$type = $memberType.type.asSet();}
    ;

memberType returns [DeclaredType type]
    : 'int' {$type = DeclaredType.INT;}
    | 'float' {$type = DeclaredType.FLOAT;}
    | numeric {$type = builder.within($numeric.start, $numeric.value);}
    ;

constraintItem
    locals [int mark]
    : 'constraint' NAME '(' {$mark = builder.stack.mark();}
      (argument (',' (argument | {endOfList();}))*)? ')' annotations ';'
      {builder.constrain($NAME, builder.stack.popList($mark), $annotations.list);}
    ;

argument
    : expression {builder.stack.push($expression.value);}
    ;

solveItem
    : keyword = 'solve' annotations
      ( 'satisfy' {builder.satisfy($keyword, $annotations.list);}
      | 'minimize' basic {builder.optimize($keyword, Solve.Goal.MINIMIZE, $basic.value, $annotations.list);}
      | 'maximize' basic {builder.optimize($keyword, Solve.Goal.MAXIMIZE, $basic.value, $annotations.list);}
      ) ';'
    ;

expression returns [Expr value]
    locals [int mark]
    : basic {$value = $basic.value;}
    | '[' {$mark = builder.stack.mark();}
      ( basic {builder.stack.push($basic.value);}
        (',' (basic {builder.stack.push($basic.value);} | {endOfList();}))*
      )? ']' {$value = builder.stack.popArray($mark);}
    ;

basic returns [Expr value]
    : NAME {$value = builder.lookUp($NAME);} ('[' INTEGER ']' {$value = builder.element($NAME, $INTEGER);})?
    | literal {$value = $literal.value;}
    | numeric {$value = $numeric.value;}
    ;

literal returns [Expr value]
    : 'true' {$value = Expr.BoolConst.TRUE;}
    | 'false' {$value = Expr.BoolConst.FALSE;}
    | STRING {$value = Literals.text($STRING);}
    ;

// A number, or a set of numbers.
numeric returns [Expr value]
    : numberOrSet {$value = $numberOrSet.value;}
      (operator = 'union' numberOrSet {$value = builder.union($operator, $value, $numberOrSet.value);})*
    ;

numberOrSet returns [Expr value]
    locals [int mark]
    : (first = INTEGER | first = REAL) {$value = Literals.number($first);}
      ('..' (last = INTEGER | last = REAL) {$value = Literals.range($first, $last);})?
    | '{' {$mark = builder.stack.mark();} (member (',' (member | {endOfList();}))*)? '}'
      {$value = Literals.set(builder.stack.popArray($mark));}
    ;

member
    : (number = INTEGER | number = REAL) {builder.stack.push(Literals.number($number));}
    ;

annotations returns [List<Annotation> list = List.of()]
    : ('::' annotation {$list = ModelBuilder.append($list, $annotation.value);})*
    ;

annotation returns [Annotation value]
    : NAME (call[$NAME] {$value = $call.value;} | {$value = $NAME.symbol().atom();})
    ;

call[Lexeme name] returns [Annotation value]
    locals [int mark]
    : open = '(' {$mark = builder.enter($open);} annotationArguments ')'
      {$value = new Annotation($name.getText(), builder.stack.popList($mark)); builder.leave();}
    ;

annotationArguments
    : (annotationArgument (',' (annotationArgument | {endOfList();}))*)?
    ;

annotationArgument
    locals [int mark]
    : NAME
      ( call[$NAME] {builder.stack.push($call.value);}
      | '[' INTEGER ']' {builder.stack.push(builder.element($NAME, $INTEGER));}
      | {builder.stack.push($NAME.symbol().valueOrAtom());}
      )
    | literal {builder.stack.push($literal.value);}
    | numeric {builder.stack.push($numeric.value);}
    | open = '[' {$mark = builder.enter($open);} annotationArguments ']'
      {builder.stack.push(builder.stack.popArray($mark)); builder.leave();}
    ;

// The solver reads these tokens with Scanner, which is several times faster. ScannerTest holds the two equal.

ARRAY      : 'array';
BOOL       : 'bool';
CONSTRAINT : 'constraint';
FALSE      : 'false';
FLOAT      : 'float';
INT        : 'int';
MAXIMIZE   : 'maximize';
MINIMIZE   : 'minimize';
OF         : 'of';
PREDICATE  : 'predicate';
SATISFY    : 'satisfy';
SET        : 'set';
SOLVE      : 'solve';
TRUE       : 'true';
UNION      : 'union';
VAR        : 'var';

OPEN_PAREN    : '(';
CLOSE_PAREN   : ')';
OPEN_BRACKET  : '[';
CLOSE_BRACKET : ']';
OPEN_BRACE    : '{';
CLOSE_BRACE   : '}';
COMMA         : ',';
SEMICOLON     : ';';
COLON         : ':';
COLONS        : '::';
DOTS          : '..';
EQUALS        : '=';

INTEGER : [-+]? (DIGITS | '0' [xX] [0-9A-Fa-f]+ | '0o' [0-7]+ | 'infinity');
REAL    : [-+]? DIGITS ('.' DIGITS EXPONENT? | EXPONENT);
NAME    : LETTER (LETTER | [0-9])* | '\'' ~['\r\n]+ '\'';

// In Shift JIS, GBK and Big5, the second byte of a string's last character can look like a backslash.
STRING : '"' (~["\\\r\n] | '\\' ~[\r\n])* ('"' | '\uFFFD\\"');

SPACE         : [ \t\r\n\f\u00A0\uFEFF]+ -> skip;
LINE_COMMENT  : '%' ~[\r\n]* -> skip;
BLOCK_COMMENT : '/*' .*? '*/' -> skip;
UNEXPECTED    : .;

fragment DIGITS   : [0-9]+;
fragment EXPONENT : [eE] [-+]? DIGITS;
fragment LETTER   : [A-Za-z_\u00A1-\uD7FF\uE000-\uFEFE\u{10000}-\u{10FFFF}];
