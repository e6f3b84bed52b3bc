// TeD source. Embedded Java is only matched as balanced tokens here; javac judges it later.
grammar Ted;

// No lexer rule makes these: Tokens gives them to the words 'wait', 'start' and 'or' where they
// begin a TeD construct, so that elsewhere they stay ordinary Java names.
tokens { WAIT, START, OR }

file : (tedImport | javaImport | root | event | entity | architecture | constant | procedure | javaType)* EOF ;

tedImport : 'import' STRING ';' ;
javaImport : 'import' 'static'? name ('.' (name | '*'))* ';' ;
root : 'root' name ('until' expression)? ';' ;
event : 'event' name parameters ('implements' type (',' type)*)? (block | ';') ;
entity : 'entity' name ('{' (constant | channel | requirement)* '}' | ';') ;

architecture
  : 'architecture' own=name 'of' of=name '{'
    (constant | requirement | channel | state | subentities | wiring | init | process | procedure | result
    | stopDelay | javaType)*
    '}'
  ;

constant : kind=('const' | 'final' | 'inherited') type variable (',' variable)* ';' ;
requirement : 'require' expression ',' expression ';' ;
state : 'state' type variable (',' variable)* ';' ;
variable : name ('=' expression)? ;
channel : kind=('in' | 'out' | 'channel') type sized (',' sized)* ';' ;
sized : name ('[' expression ']')? ;
subentities : 'entity' name subentity (',' subentity)* ';' ;
subentity : sized ('(' argument (',' argument)* ')')? ;
argument : name '=' expression ;

wiring
  : mapping
  | 'for' parens wiring
  | 'if' parens wiring ('else' wiring)?
  | '{' (wiring | local)* '}'
  ;
local : type variable (',' variable)* ';' ;
mapping : 'map' from=end '->' (one='one' 'of')? to=end ('delay' (least='at' 'least')? expression)? ';' ;
end : step ('.' step)? ;
step : name ('[' (all='*' | expression) ']')? ;

init : 'init' block ;
stopDelay : 'stop' 'delay' expression ';' ;
process : 'process' name (parameters | onClause (OR onClause)*)? block ;
procedure : 'procedure' typeArguments? type? name parameters ('throws' type (',' type)*)? block ;
result
  : 'result' kind=('counter' | 'tally') name (',' name)* ';'
  | 'result' kind='derived'? name '=' expression ';'
  ;
javaType : ('abstract' | 'final' | 'sealed' | 'static')* ('class' | 'record' | 'enum' | 'interface') name (operand | ',')* block ;

parameters : '(' (parameter (',' parameter)*)? ')' ;
parameter : type name ;
type : name ('.' name)* typeArguments? ('[' ']')* ;
typeArguments : '<' (name | '.' | ',' | '?' | '&' | '[' ']' | typeArguments)* '>' ;

waitStatement : WAIT waitClause (OR waitClause)* ';' ;
waitClause : onClause | 'for' duration=expression | 'until' until=expression ;
onClause : 'on' channelReference (',' channelReference)* ('as' name)? ('when' filter)? ;
channelReference : name ('.' name | brackets | parens)* ;
startStatement : START name parens ';' ;

// Java. A comma ends an expression, except in brackets and in the type after 'new'.
expression : (operand | block)+ ;
filter : operand+ ;
operand : parens | brackets | 'new' type | '::' 'new'? | word ;
block : '{' code* '}' ;
parens : '(' code* ')' ;
brackets : '[' code* ']' ;
code : waitStatement | startStatement | block | parens | brackets | word | ';' | ',' | 'new' | '::' | 'for' | OR ;
word : ~('{' | '}' | '(' | ')' | '[' | ']' | ';' | ',' | 'new' | '::' | 'for' | WAIT | START | OR) ;

// TeD's own words are reserved nowhere.
name
  : ID | 'architecture' | 'as' | 'at' | 'channel' | 'counter' | 'delay' | 'derived' | 'entity' | 'event' | 'in'
  | 'inherited' | 'init' | 'least' | 'map' | 'of' | 'on' | 'one' | 'out' | 'procedure' | 'process' | 'record'
  | 'require' | 'result' | 'root' | 'sealed' | 'state' | 'stop' | 'tally' | 'until' | 'when'
  ;

ID : [\p{L}_] [\p{L}\p{M}\p{Nd}_]* ;
NUMBER : [0-9] [0-9a-zA-Z_.]* ;
TEXT_BLOCK : '"""' ('\\' . | ~'\\')*? '"""' ;
STRING : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
CHARACTER : '\'' ('\\' ~'\n' | ~['\\\n])+ '\'' ;
COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> channel(HIDDEN) ;
OPEN_COMMENT : '/*' ;
SPACE : [\p{White_Space}]+ -> skip ;
OPERATOR : [-+/%^|!~:@] ;
STRAY : . ;
