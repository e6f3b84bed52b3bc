// A configuration file. It is data: it is interpreted, and can call no Java.
grammar Config;

file : statement* EOF ;
setting : target EOF ;
value : expression (',' expression)* EOF ;

statement
  : target '=' expression ';'                                   # assignment
  | 'for' name 'in' range body                                  # loop
  | 'if' expression then=body ('else' otherwise=body)?          # choice
  ;
body : '{' statement* '}' ;
target : segment ('.' segment)* ;
segment : name ('[' (all='*' | range) ']')? ;
range : first=expression ('..' last=expression)? ;

expression
  : NUMBER                                                      # number
  | STRING                                                      # text
  | name                                                        # reference
  | '(' expression ')'                                          # group
  | '[' (expression (',' expression)* ','?)? ']'                # list
  | '[' 'for' name 'in' range ':' expression ']'                # comprehension
  | '{' (expression ':' expression (',' expression ':' expression)* ','?)? '}' # table
  | expression '[' expression ']'                               # element
  | operator=('-' | '!') expression                             # unary
  | expression operator=('*' | '/' | '%') expression            # binary
  | expression operator=('+' | '-') expression                  # binary
  | expression operator=('<' | '<=' | '>' | '>=') expression    # binary
  | expression operator=('==' | '!=') expression                # binary
  | expression operator='&&' expression                         # binary
  | expression operator='||' expression                         # binary
  | <assoc=right> expression '?' expression ':' expression      # conditional
  ;
name : ID | 'in' ;

ID : [\p{L}_] [\p{L}\p{M}\p{Nd}_]* ;
NUMBER : (DIGITS ('.' DIGITS)? | '.' DIGITS) ([eE] [+-]? DIGITS)? ;
fragment DIGITS : [0-9] [0-9_]* ;
STRING : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
COMMENT : (('//' | '#') ~'\n'* | '/*' .*? '*/') -> skip ;
OPEN_COMMENT : '/*' ;
SPACE : [\p{White_Space}]+ -> skip ;
STRAY : . ;
