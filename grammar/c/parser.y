/* The grammar of one declaration in a C header, or of one constant expression; the first token
 * says which. It is small because tokens.cpp has dropped attributes, and has made one token of each
 * body, array size and initialiser.
 *
 * C parsers famously need to know which names are types. This one does not: a declaration must
 * have a type, so a name where none has been seen yet can only be one. */

%require "3.8"
%language "c++"
%define api.namespace {t2c::c}
%define api.parser.class {Parser}
%define api.value.type variant     /* each symbol has its own C++ type */
%define api.value.automove         /* and its value is used once */
%define api.token.constructor      /* the lexer returns whole, typed tokens */
%define api.location.type {Span}   /* a location is two byte offsets */
%locations
%expect 0                          /* a conflict that nothing settles fails the build */
%param {Tokens& tokens}
%parse-param {Reader& reader}

%code requires {
#include "grammar/c/reader.h"
}
%code {
#include "grammar/c/tokens.h"
#define yylex(tokens) tokens.next()
#define YYLLOC_DEFAULT(whole, parts, count) \
  (whole) = (count) ? YYRHSLOC(parts, 1).through(YYRHSLOC(parts, count)) : YYRHSLOC(parts, 0).after()
}

%token AS_DECLARATION AS_EXPRESSION
%token TYPEDEF "typedef" CONST "const" STRUCT "struct" UNION "union" ENUM "enum"
%token LEFT_PARENTHESIS "(" RIGHT_PARENTHESIS ")" LEFT_BRACE "{" RIGHT_BRACE "}"
%token COMMA "," SEMICOLON ";" ELLIPSIS "..." QUESTION "?" COLON ":"
%token BODY "{...}" BRACKETS "[...]"
%token <WordRange> INITIALISER "= ..."
%token <Name> NAME "name"
%token <std::string_view> BASIC "basic type"  /* a word such as `unsigned` or `int` */
%token <Number> NUMBER "number"
%token <std::string_view> OR "||" AND "&&" BIT_OR "|" XOR "^" BIT_AND "&" EQUALITY "== or !="
%token <std::string_view> ORDER "<, <=, > or >=" SHIFT "<< or >>" SUM "+ or -" STAR "*"
%token <std::string_view> DIVISION "/ or %" NOT "! or ~"

%nterm <Specifiers> specifiers basic named qualifiers qualifier
%nterm <const Type*> type
%nterm <Name> tag
%nterm <bool> is_union
%nterm <Declarator> declarator direct
%nterm <std::vector<Declarator>> declarators
%nterm <Type> suffix
%nterm <Parameter> parameter
%nterm <List<Parameter>> parameters
%nterm <WordRange> initialiser
%nterm <Number> enumerators expression

/* Operators, loosest first. */
%right "?" ":"
%left "||"
%left "&&"
%left "|"
%left "^"
%left "&"
%left EQUALITY
%left ORDER
%left SHIFT
%left SUM
%left "*" DIVISION
%precedence NOT

%%

input:
  AS_DECLARATION declaration
| AS_EXPRESSION expression            { reader.value = $expression; }

declaration:
  specifiers declarators end          { reader.declare($specifiers, $declarators); }

end:
  ";" | BODY

declarators:
  declarator initialiser              { $$ = {$declarator}; }
| declarators[list] "," declarator initialiser
                                      { ($$ = $list).push_back($declarator); }

initialiser:
  %empty                              { $$ = {}; }
| INITIALISER                         { $$ = $INITIALISER; }

/* Specifiers: the type that a declaration starts with ----------------------------------------- */

specifiers:
  basic                               { $$ = $basic; }
| named                               { $$ = $named; }

/* The words of `long const unsigned` may come in any order. */
basic:
  qualifiers BASIC[word]              { $$ = $qualifiers + Specifiers{.words = {$word}}; }
| basic[others] BASIC[word]           { $$ = $others + Specifiers{.words = {$word}}; }
| basic[others] qualifier             { $$ = $others + $qualifier; }

named:
  qualifiers type                     { $$ = $qualifiers + Specifiers{.type = $type}; }
| named[others] qualifier             { $$ = $others + $qualifier; }

qualifiers:
  %empty                              { $$ = {}; }
| qualifiers[others] qualifier        { $$ = $others + $qualifier; }

qualifier:
  "const"                             { $$ = {.is_const = true}; }
| "typedef"                           { $$ = {.is_typedef = true}; }

type:
  NAME                                { $$ = reader.type_named($NAME); }
| is_union NAME                       { $$ = reader.record($is_union, $NAME, false); }
| is_union tag "{" "}"                { $$ = reader.record($is_union, $tag, true); }
| "enum" NAME                         { $$ = reader.enumeration($NAME); }
| "enum" tag "{" enumerators comma "}"
                                      { $$ = reader.enumeration($tag); }

is_union:
  "struct"                            { $$ = false; }
| "union"                             { $$ = true; }

tag:
  %empty                              { $$ = {}; }
| NAME                                { $$ = $NAME; }

/* The value is that of the last. */
enumerators:
  NAME initialiser                    { $$ = reader.declare_enumerator($NAME, $initialiser, {}); }
| enumerators[last] "," NAME initialiser
    { $$ = reader.declare_enumerator($NAME, $initialiser, $last); }

comma:
  %empty | ","

/* Declarators: read from the name outwards, `*f(int)` is a function that returns a pointer ---- */

declarator:
  %empty                              { $$ = {}; }
| "*" qualifiers declarator[inner]    { $$ = $inner.then({Type::kPointer}); }
| direct                              { $$ = $direct; }

direct:
  NAME                                { $$ = {$NAME}; }
| BRACKETS                            { $$ = Declarator().then({Type::kArray}); }
| "(" declarator ")"                  { $$ = $declarator; }
| direct[inner] suffix                { $$ = $inner.then($suffix); }

suffix:
  BRACKETS                            { $$ = {Type::kArray}; }
| "(" ")"                             { $$ = function_of({}, false); }
| "(" parameters ")"                  { $$ = function_of($parameters, false); }
| "(" parameters "," "..." ")"        { $$ = function_of($parameters, true); }

parameters:
  parameter                           { $$ = List<Parameter>(reader.arena, {$parameter}); }
| parameters[list] "," parameter      { $$ = $list.add(reader.arena, $parameter); }

parameter:
  specifiers declarator               { $$ = reader.parameter($specifiers, $declarator, @$); }

/* Constant expressions ------------------------------------------------------------------------ */

expression:
  expression[a] "?" expression[b] ":" expression[c]   { $$ = $a ? $b : $c; }
| expression[a] "||"[sign] expression[b]              { $$ = calculate($a, $sign, $b); }
| expression[a] "&&"[sign] expression[b]              { $$ = calculate($a, $sign, $b); }
| expression[a] "|"[sign] expression[b]               { $$ = calculate($a, $sign, $b); }
| expression[a] "^"[sign] expression[b]               { $$ = calculate($a, $sign, $b); }
| expression[a] "&"[sign] expression[b]               { $$ = calculate($a, $sign, $b); }
| expression[a] EQUALITY[sign] expression[b]          { $$ = calculate($a, $sign, $b); }
| expression[a] ORDER[sign] expression[b]             { $$ = calculate($a, $sign, $b); }
| expression[a] SHIFT[sign] expression[b]             { $$ = calculate($a, $sign, $b); }
| expression[a] SUM[sign] expression[b]               { $$ = calculate($a, $sign, $b); }
| expression[a] "*"[sign] expression[b]               { $$ = calculate($a, $sign, $b); }
| expression[a] DIVISION[sign] expression[b]          { $$ = calculate($a, $sign, $b); }
| SUM[sign] expression[a] %prec NOT                   { $$ = calculate($sign, $a); }
| NOT[sign] expression[a]                             { $$ = calculate($sign, $a); }
| "(" specifiers ")" expression[a] %prec NOT          { $$ = reader.cast($specifiers, $a); }
| "(" expression[a] ")"                               { $$ = $a; }
| NUMBER                                              { $$ = $NUMBER; }

%%

/* What we cannot read is no mistake: a program may never use it. */
void t2c::c::Parser::error(const Span&, const std::string&) {}
