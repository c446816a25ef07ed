/* The grammar of Woolite. Actions build the tree and nothing else. Rules with `error` say where
 * parsing picks up again after a mistake.
 *
 * It is LALR(1), and the lexer does not know which names are classes, although several things
 * start alike. The cure is always the same: reduce nothing until the deciding token is in sight.
 *
 *   (a) b    (a) - b   A cast, or a name in parentheses? Both are read as `"(" expression ")"`.
 *                      It is a cast if a primary follows, and must then have been a bare name.
 *   a[] b;   a[i] = b; A declaration, or a statement? Reducing `a` to a type or to an expression
 *                      would take two tokens of lookahead. So `array_type` and `element` both
 *                      spell out `IDENTIFIER "["`, and the token after that decides.
 *   int a;   int a()   A variable, or a method? A rule for `result_type` would have to be reduced
 *                      before the name. So methods start with `type`, as variables do, or `void`.
 *   new a[n][]         One more dimension, or a subscript? Without its `()` a new array is not a
 *                      `subscriptable`, so the bracket has one meaning. */

%require "3.8"
%language "c++"
%define api.namespace {t2c::woolite}
%define api.parser.class {Parser}
%define api.value.type variant     /* each symbol has its own C++ type */
%define api.token.constructor      /* the lexer returns whole, typed tokens */
%define api.token.raw              /* and numbers them as the tables do */
%define api.location.type {Span}   /* a location is two byte offsets */
%locations
%define parse.lac full             /* notice an error before any reduction hides it */
%define parse.error custom         /* we word the messages, in hints.cpp */
%define parse.trace                /* the parser can print its own steps */
%expect 0                          /* a conflict that nothing settles fails the build */
%param {WooliteReader& reader} {void* scanner}
%parse-param {NodeMaker& nodes} {Mistakes& mistakes}

%code requires {
#include "grammar/woolite/reader.h"
}
%code provides {
namespace t2c::woolite {
Parser::symbol_type next_token(WooliteReader& reader, void* scanner);
}
}
%code {
#define yylex(reader, scanner) \
  reader.next(*this, YYRECOVERING(), [&] { return read_token(reader, scanner); })
using enum t2c::Operator;
}

%token CLASS "class" EXTENDS "extends" INT "int" VOID "void"
%token IF "if" ELSE "else" WHILE "while" FOR "for" RETURN "return"
%token NEW "new" NULL_WORD "null" THIS "this" SUPER "super" LENGTH "length"
%token LEFT_BRACE "{" RIGHT_BRACE "}" LEFT_PARENTHESIS "(" RIGHT_PARENTHESIS ")"
%token LEFT_BRACKET "[" RIGHT_BRACKET "]" SEMICOLON ";" COMMA "," DOT "." ASSIGN "="
%token OR "||" AND "&&" NOT "!" EQUAL "==" NOT_EQUAL "!=" LESS "<" LESS_OR_EQUAL "<="
%token GREATER ">" GREATER_OR_EQUAL ">=" PLUS "+" MINUS "-" TIMES "*" DIVIDE "/"
%token <Identifier> IDENTIFIER "identifier"
%token <int32_t> INTEGER_LITERAL "integer literal" CHARACTER_LITERAL "character literal"
%token <std::string_view> STRING_LITERAL "string literal"

%nterm <Class*> class
%nterm <Identifier> parent
%nterm <Declaration*> member
%nterm <Variable*> variable
%nterm <Body*> body
%nterm <TypeName> type base_type array_type void
%nterm <Statement*> statement branch block broken
%nterm <Assign*> assignment
%nterm <Expr*> expression operand primary subscriptable name element condition
%nterm <Call*> call
%nterm <NewArray*> new_array
%nterm <List<Declaration*>> members
%nterm <List<Variable*>> locals parameters parameter_list
%nterm <List<Statement*>> statements
%nterm <List<Expr*>> arguments argument_list

/* The dangling `else`: shifting it wins over ending the `if`, so it joins the nearest `if`. */
%precedence NO_ELSE
%precedence "else"

/* Operators, loosest first. `%nonassoc` makes `a < b < c` a syntax error. */
%left "||"
%left "&&"
%nonassoc "==" "!=" "<" "<=" ">" ">="
%left "+" "-"
%left "*" "/"
%precedence UNARY_MINUS

%%

program:
  class                               { reader.tree = nodes.make_plain<Program>($class); }

/* Declarations -------------------------------------------------------------------------------- */

class:
  "class" IDENTIFIER[id] parent "{" members "}"
    { $$ = nodes.make<Class>(@$, Inheriting<Class>(), $id, $parent, $members); }
| "class" error "{" members "}"       { $$ = nullptr; mistakes.lost_declarations(); }
| "class" IDENTIFIER parent "{" error "}"
                                      { $$ = nullptr; mistakes.lost_declarations(); }

parent:
  %empty                              { $$ = {}; }
| "extends" IDENTIFIER[id]            { $$ = $id; }

members:
  member                              { $$ = nodes.add(List<Declaration*>(), $member); }
| members[list] member                { $$ = nodes.add($list, $member); }

member:
  class                               { $$ = $class; }
| type IDENTIFIER[id] semicolon
    { $$ = nodes.make<Variable>(@type.through(@id), $type, $id); }
| type IDENTIFIER[id] "(" parameters ")" body
    { $$ = nodes.make_part<Method>(@$, $type, $id, $parameters, $body); }
| void IDENTIFIER[id] "(" parameters ")" body
    { $$ = nodes.make_part<Method>(@$, $void, $id, $parameters, $body); }
| error ";"                           { $$ = nullptr; mistakes.lost_declarations(); }
| error body                          { $$ = nullptr; mistakes.lost_declarations(); }
| error class                         { $$ = nullptr; mistakes.lost_declarations(); }

variable:
  type IDENTIFIER[id]                 { $$ = nodes.make<Variable>(@$, $type, $id); }

parameters:
  %empty                              { $$ = {}; }
| parameter_list                      { $$ = $parameter_list; }

parameter_list:
  variable                            { $$ = nodes.add(List<Variable*>(), $variable); }
| parameter_list[list] "," variable   { $$ = nodes.add($list, $variable); }

body:
  "{" locals statements "}"           { $$ = nodes.make_part<Body>(@$, $locals, $statements); }
| "{" locals statements error "}"
    { $$ = nodes.make_part<Body>(@$, $locals, $statements); mistakes.skipped(@error); }
| "{" locals error "}"
    { $$ = nodes.make_part<Body>(@$, $locals); mistakes.skipped(@error); }

locals:
  %empty                              { $$ = {}; }
| locals[list] variable semicolon     { $$ = nodes.add($list, $variable); }
| locals[list] broken                 { $$ = $list; }

type:
  base_type                           { $$ = $base_type; }
| array_type                          { $$ = $array_type; }

base_type:
  "int"                               { $$ = {@$, {}, 0, kInt}; }
| IDENTIFIER[id]                      { $$ = {@$, $id}; }

array_type:
  "int" "[" "]"                       { $$ = {@$, {}, 1, kIntArray}; }
| IDENTIFIER[id] "[" "]"              { $$ = {@$, $id, 1}; }
| array_type[element] "[" "]"         { $$ = reader.array_of($element, @$); }

void:
  "void"                              { $$ = {@$, {}, 0, kVoid}; }

/* Statements ---------------------------------------------------------------------------------- */

statements:
  statement                           { $$ = nodes.add(List<Statement*>(), $statement); }
| statements[list] statement          { $$ = nodes.add($list, $statement); }
| statements[list] broken             { $$ = nodes.add($list, $broken); }

statement:
  assignment ";"                      { $$ = $assignment; }
| call semicolon                      { $$ = nodes.make<CallStatement>(@$, $call); }
| "return" ";"                        { $$ = nodes.make<Return>(@$, nullptr); }
| "return" expression ";"             { $$ = nodes.make<Return>(@$, $expression); }
| "if" condition branch[then] %prec NO_ELSE
                                      { $$ = nodes.make<If>(@$, $condition, $then, nullptr); }
| "if" condition branch[then] "else" branch[other]
                                      { $$ = nodes.make<If>(@$, $condition, $then, $other); }
| "while" condition branch            { $$ = nodes.make<While>(@$, $condition, $branch); }
| "for" "(" assignment[start] ";" expression[test] ";" assignment[step] ")" branch
                                      { $$ = nodes.make<For>(@$, $start, $test, $step, $branch); }
| "for" "(" error ")" branch          { $$ = $branch; mistakes.skipped(@error); }

assignment:
  name "=" expression                 { $$ = nodes.make<Assign>(@$, $name, $expression); }
| element "=" expression              { $$ = nodes.make<Assign>(@$, $element, $expression); }

branch:
  statement                           { $$ = $statement; }
| block                               { $$ = $block; }
| broken                              { $$ = $broken; }

block:
  "{" statements "}"                  { $$ = nodes.make_block<Block>(@$, $statements); }
| "{" broken statements "}"           { $$ = nodes.make_block<Block>(@$, $statements); }
| "{" statements error "}"            { $$ = nodes.make_block<Block>(@$, $statements); }
| "{" broken error "}"                { $$ = $broken; }
| "{" broken "}"                      { $$ = $broken; }
| "{" error "}"                       { $$ = nodes.make<Block>(@$); }

broken:
  error ";"                           { $$ = nodes.make<Block>(@$); mistakes.skipped(@$); yyerrok; }
| error block                         { $$ = $block; mistakes.skipped(@error); }

condition:
  "(" expression ")"                  { $$ = $expression; }
| "(" error ")"                       { $$ = nodes.make<IntLiteral>(@$, 1); }

/* A forgotten `;` costs nothing: what follows is read as if it had been there. */
semicolon:
  ";"
| error

/* Expressions --------------------------------------------------------------------------------- */

/* `!` takes a whole comparison, and cannot stand inside one, so there are two rules. */
expression:
  expression[a] "||" expression[b]    { $$ = nodes.make<Binary>(@$, $a, kOr, @2, $b); }
| expression[a] "&&" expression[b]    { $$ = nodes.make<Binary>(@$, $a, kAnd, @2, $b); }
| "!" operand                         { $$ = nodes.make<Not>(@$, $operand); }
| operand                             { $$ = $operand; }

operand:
  operand[a] "==" operand[b]          { $$ = nodes.make<Binary>(@$, $a, kEqual, @2, $b); }
| operand[a] "!=" operand[b]          { $$ = nodes.make<Binary>(@$, $a, kNotEqual, @2, $b); }
| operand[a] "<" operand[b]           { $$ = nodes.make<Binary>(@$, $a, kLess, @2, $b); }
| operand[a] "<=" operand[b]          { $$ = nodes.make<Binary>(@$, $a, kLessOrEqual, @2, $b); }
| operand[a] ">" operand[b]           { $$ = nodes.make<Binary>(@$, $a, kGreater, @2, $b); }
| operand[a] ">=" operand[b]          { $$ = nodes.make<Binary>(@$, $a, kGreaterOrEqual, @2, $b); }
| operand[a] "+" operand[b]           { $$ = nodes.make<Binary>(@$, $a, kPlus, @2, $b); }
| operand[a] "-" operand[b]           { $$ = nodes.make<Binary>(@$, $a, kMinus, @2, $b); }
| operand[a] "*" operand[b]           { $$ = nodes.make<Binary>(@$, $a, kTimes, @2, $b); }
| operand[a] "/" operand[b]           { $$ = nodes.make<Binary>(@$, $a, kDivide, @2, $b); }
| "-" operand[a] %prec UNARY_MINUS    { $$ = nodes.make<Negate>(@$, $a); }
| "(" expression[to] ")" primary
    { $$ = nodes.make<Cast>(@$, reader.cast_type(*$to), $primary); }
| primary                             { $$ = $primary; }

primary:
  name                                { $$ = $name; }
| new_array                           { $$ = $new_array; }
| subscriptable                       { $$ = $subscriptable; }

subscriptable:
  element                             { $$ = $element; }
| call                                { $$ = $call; }
| primary "." "length"                { $$ = nodes.make<Length>(@$, $primary); }
| "new" IDENTIFIER[id] "(" ")"        { $$ = nodes.make<NewObject>(@$, TypeName{@id, $id}); }
| new_array "(" ")"
    { $$ = $new_array; $$->span = @$; $new_array->has_parentheses = true; }
| "(" expression ")"                  { $$ = nodes.parenthesised($expression); }
| "this"                              { $$ = nodes.make<This>(@$); }
| "null"                              { $$ = nodes.make<Null>(@$); }
| INTEGER_LITERAL[value]              { $$ = nodes.make<IntLiteral>(@$, $value); }
| CHARACTER_LITERAL[value]            { $$ = nodes.make<CharLiteral>(@$, $value); }
| STRING_LITERAL[value]               { $$ = nodes.make<StringLiteral>(@$, $value); }

name:
  IDENTIFIER[id]                      { $$ = nodes.make<VariableUse>(@$, $id.name); }

element:
  IDENTIFIER[id] "[" expression[index] "]"
    { $$ = nodes.make<Element>(@$, nodes.make<VariableUse>(@id, $id.name), $index); }
| subscriptable[array] "[" expression[index] "]"
    { $$ = nodes.make<Element>(@$, $array, $index); }

call:
  IDENTIFIER[id] "(" arguments ")"
    { $$ = nodes.make<Call>(@$, nullptr, $id, $arguments); }
| primary "." IDENTIFIER[id] "(" arguments ")"
    { $$ = nodes.make<Call>(@$, $primary, $id, $arguments); }
| "super" "." IDENTIFIER[id] "(" arguments ")"
    { $$ = nodes.make<Call>(@$, nullptr, $id, $arguments, true); }

new_array:
  "new" base_type[base] "[" expression[size] "]"
    { $$ = nodes.make<NewArray>(@$, reader.array_of($base, @base), $size, false); }
| new_array[fewer] "[" "]"
    { $$ = $fewer; $$->span = @$; $$->array = reader.array_of($$->array, $$->array.span); }

arguments:
  %empty                              { $$ = {}; }
| argument_list                       { $$ = $argument_list; }

argument_list:
  expression                          { $$ = nodes.add(List<Expr*>(), $expression); }
| argument_list[list] "," expression  { $$ = nodes.add($list, $expression); }

%%

void t2c::woolite::Parser::report_syntax_error(const context& context) const {
  reader.syntax_error<Parser>(context);
}

void t2c::woolite::Parser::error(const Span& span, const std::string& message) {
  mistakes.error(span, "{}", message);
}
