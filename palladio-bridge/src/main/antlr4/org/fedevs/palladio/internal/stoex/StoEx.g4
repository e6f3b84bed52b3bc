// Palladio's stochastic expressions. Note the unusual precedence: OR binds tighter than AND,
// and a sign binds tighter than ^.
grammar StoEx;

whole       : conditional EOF;
conditional : conjunction ('?' conjunction ':' conjunction)?;
conjunction : disjunction ('AND' disjunction)*;
disjunction : comparison (('OR' | 'XOR') comparison)*;
comparison  : sum (('<' | '<=' | '==' | '<>' | '>=' | '>') sum)?;
sum         : product (('+' | '-') product)*;
product     : power (('*' | '/' | '%') power)*;
power       : unary ('^' unary)?;
unary       : ('-' | 'NOT') unary | atom;

atom
    : literal
    | call
    | variable
    | distribution
    | '(' conditional ')'
    ;

literal      : INTEGER | DOUBLE | BOOLEAN | STRING;
call         : NAME '(' (conjunction (',' conjunction)*)? ')';
variable     : NAME ('.' NAME)*;
distribution : DISTRIBUTION ('(' NAME ')')? '[' sample+ ']';
sample       : '(' minus='-'? literal ';' probability=(INTEGER | DOUBLE) ')';

DISTRIBUTION : 'IntPMF' | 'DoublePMF' | 'EnumPMF' | 'BoolPMF' | 'DoublePDF';
BOOLEAN      : 'true' | 'false';
INTEGER      : WHOLE;
DOUBLE       : WHOLE ('.' [0-9]* EXPONENT? | EXPONENT);
STRING       : '"' ('\\' . | ~["\\])* '"' | '\'' ('\\' . | ~['\\])* '\'';
NAME         : [\p{L}_] [\p{L}\p{M}0-9_]*;
SKIPPED      : ([\p{White_Space}]+ | '//' ~[\r\n]* | '/*' (~'*' | '*'+ ~[*/])* '*'+ '/') -> skip;

fragment WHOLE    : '0' | [1-9] [0-9]*;
fragment EXPONENT : [eE] [+-]? [0-9]+;
