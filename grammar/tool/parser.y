/* The grammar of Tool, in both dialects. It is LALR(1): expressions are one ambiguous rule, and
 * the precedence declarations settle every conflict. Actions build the tree and nothing else.
 * Rules with `error` say where parsing picks up again after a mistake, and `yyerrok` that the
 * next one should be reported however soon it comes. */

%require "3.8"
%language "c++"
%define api.namespace {t2c::tool}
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
%param {ToolReader& reader} {void* scanner}
%parse-param {NodeMaker& nodes} {Mistakes& mistakes}

%code requires {
#include "grammar/tool/reader.h"
}
%code provides {
namespace t2c::tool {
Parser::symbol_type next_token(ToolReader& reader, void* scanner);
}
}
%code {
#define yylex(reader, scanner) \
  reader.next(*this, YYRECOVERING(), [&] { return read_token(reader, scanner); })
using enum t2c::tool::Operator;
}

%token PROGRAM "program" OBJECT "object" MAIN "main" UNIT "Unit"
%token CLASS "class" EXTENDS "extends" VAR "var" DEF "def" RETURN "return"
%token IF "if" ELSE "else" WHILE "while" PRINTLN "println" DO "do"
%token INT "Int" BOOL "Bool" STRING "String"
%token TRUE "true" FALSE "false" THIS "this" NEW "new" LENGTH "length"
%token LEFT_BRACE "{" RIGHT_BRACE "}" LEFT_PARENTHESIS "(" RIGHT_PARENTHESIS ")"
%token LEFT_BRACKET "[" RIGHT_BRACKET "]" COLON ":" SEMICOLON ";" COMMA "," DOT "." ASSIGN "="
%token OR "||" AND "&&" LESS "<" EQUAL "==" PLUS "+" MINUS "-" TIMES "*" DIVIDE "/" NOT "!"
%token <Identifier> IDENTIFIER "identifier"
%token <int32_t> INTEGER_LITERAL "integer literal"
%token <std::string_view> STRING_LITERAL "string literal"

%nterm <Program*> entry_point
%nterm <Class*> class
%nterm <Identifier> parent
%nterm <Method*> method
%nterm <Body*> entry_body method_body
%nterm <Variable*> variable parameter
%nterm <TypeName> type
%nterm <Statement*> statement
%nterm <Block*> block
%nterm <Expr*> expression condition
%nterm <VariableUse*> use
%nterm <List<Class*>> classes
%nterm <List<Method*>> methods method_list
%nterm <List<Variable*>> fields locals parameters parameter_list
%nterm <List<Statement*>> statements statement_list unfinished
%nterm <List<Expr*>> arguments argument_list

/* The dangling `else`: shifting it wins over ending the `if`, so it joins the nearest `if`. */
%precedence NO_ELSE
%precedence "else"

/* Operators, loosest first. Unlike in Java, `<` and `==` share a level. */
%left "||"
%left "&&"
%left "<" "=="
%left "+" "-"
%left "*" "/"
%precedence "!"
%precedence "[" "."

%%

file:
  entry_point classes                 { (reader.tree = $entry_point)->classes = $classes; }

entry_point:
  "program" IDENTIFIER[name] entry_body[body]
    { $$ = nodes.make_plain<Program>(@$, Dialect::kProgram, $name, $body); }
| "object" IDENTIFIER[name] "{" "def" "main" "(" ")" ":" "Unit" "=" entry_body[body] "}"
    { $$ = nodes.make_plain<Program>(@$, Dialect::kObject, $name, $body); }
| error
    { $$ = nodes.make_plain<Program>(); mistakes.lost_declarations(); }

entry_body:
  block
    { $$ = nodes.make_plain<Body>(@$, List<Variable*>(), $block->statements); }

/* Classes ------------------------------------------------------------------------------------- */

classes:
  %empty                              { $$ = {}; }
| classes[list] class                 { $$ = nodes.add($list, $class); }
| classes[list] error class           { $$ = $list; mistakes.lost_declarations(); }

class:
  "class" IDENTIFIER[name] parent "{" fields methods "}"
    { $$ = nodes.make_plain<Class>(Inheriting<Class>(), @$, $name, $parent, $fields, $methods); }
| "class" error "{" fields methods "}"
    { $$ = nullptr; mistakes.lost_declarations(); }

parent:
  %empty                              { $$ = {}; }
| "extends" IDENTIFIER[name]          { $$ = $name; }

fields:
  %empty                              { $$ = {}; }
| fields[list] variable               { $$ = nodes.add($list, $variable); }
| fields[list] error ";"              { $$ = $list; mistakes.skipped(@error); yyerrok; }
| fields[list] error method_body      { $$ = $list; mistakes.lost_declarations(); }

methods:
  %empty                              { $$ = {}; }
| method_list                         { $$ = $method_list; }

method_list:
  method                              { $$ = nodes.add(List<Method*>(), $method); }
| method_list[list] method            { $$ = nodes.add($list, $method); }
| method_list[list] error ";"         { $$ = $list; mistakes.lost_declarations(); }
| method_list[list] error method_body { $$ = $list; mistakes.lost_declarations(); }

method:
  "def" IDENTIFIER[name] "(" parameters ")" ":" type "=" method_body[body]
    { $$ = nodes.make_plain<Method>(@$, $name, $parameters, $type, $body); }
| "def" error method_body
    { $$ = nullptr; mistakes.lost_declarations(); }

method_body:
  "{" locals statements "return" expression semicolon "}"
    { $$ = nodes.make_plain<Body>(@$, $locals, $statements, $expression); }
| "{" locals statements "return" expression semicolon error "}"
    { $$ = nodes.make_plain<Body>(@$, $locals, $statements); mistakes.skipped(@error); }
| "{" locals unfinished[statements] "}"
    { $$ = nodes.make_plain<Body>(@$, $locals, $statements); }

parameters:
  %empty                              { $$ = {}; }
| parameter_list                      { $$ = $parameter_list; }

parameter_list:
  parameter                           { $$ = nodes.add(List<Variable*>(), $parameter); }
| parameter_list[list] "," parameter  { $$ = nodes.add($list, $parameter); }

parameter:
  IDENTIFIER[name] ":" type           { $$ = nodes.make_plain<Variable>(@$, $name, $type); }

locals:
  %empty                              { $$ = {}; }
| locals[list] variable               { $$ = nodes.add($list, $variable); }

variable:
  "var" IDENTIFIER[name] ":" type semicolon
    { $$ = nodes.make_plain<Variable>(@$, $name, $type); }
| "var" IDENTIFIER[name] ":" error
    { $$ = nodes.make_plain<Variable>(@$, $name); yyerrok; }
| "var" error ";"
    { $$ = nodes.make_plain<Variable>(); mistakes.skipped(@$); yyerrok; }

type:
  "Int"                               { $$ = {{{}, @$}, &kInt}; }
| "Int" "[" "]"                       { $$ = {{{}, @$}, &kIntArray}; }
| "Bool"                              { $$ = {{{}, @$}, &kBool}; }
| "String"                            { $$ = {{{}, @$}, &kString}; }
| IDENTIFIER[name]                    { $$ = {$name}; }

/* Statements ---------------------------------------------------------------------------------- */

statements:
  %empty                              { $$ = {}; }
| statement_list                      { $$ = $statement_list; }

statement_list:
  statement                           { $$ = nodes.add(List<Statement*>(), $statement); }
| statement_list[list] statement      { $$ = nodes.add($list, $statement); }

/* A mistake just before a closing brace. */
unfinished:
  error                               { $$ = {}; mistakes.skipped(@error); }
| statement_list[list] error          { $$ = $list; mistakes.skipped(@error); }

statement:
  block                               { $$ = $block; }
| "if" condition statement[then] %prec NO_ELSE
                                      { $$ = nodes.make<If>(@$, $condition, $then, nullptr); }
| "if" condition statement[then] "else" statement[other]
                                      { $$ = nodes.make<If>(@$, $condition, $then, $other); }
| "while" condition statement[body]   { $$ = nodes.make<While>(@$, $condition, $body); }
| "println" "(" expression[value] ")" semicolon
                                      { $$ = nodes.make<Println>(@$, $value); }
| "do" "(" expression[value] ")" semicolon
                                      { $$ = nodes.make<Do>(@$, $value); }
| use "=" expression[value] semicolon { $$ = nodes.make<Assign>(@$, $use, $value); }
| use "[" expression[index] "]" "=" expression[value] semicolon
                                      { $$ = nodes.make<AssignElement>(@$, $use, $index, $value); }
| error ";"                           { $$ = nodes.make<Block>(@$); mistakes.skipped(@$); yyerrok; }
| error block                         { $$ = $block; mistakes.skipped(@error); }

block:
  "{" statements "}"                  { $$ = nodes.make_block<Block>(@$, $statements); }
| "{" unfinished "}"                  { $$ = nodes.make_block<Block>(@$, $unfinished); }

condition:
  "(" expression ")"                  { $$ = $expression; }
| "(" error ")"                       { $$ = nodes.make<BoolLiteral>(@$, true); }

/* A forgotten `;` costs nothing: the next statement is read as if it had been there. */
semicolon:
  ";"
| error                               { yyerrok; }

/* Expressions --------------------------------------------------------------------------------- */

expression:
  expression[a] "||" expression[b]    { $$ = nodes.make<Binary>(@$, $a, kOr, @2, $b); }
| expression[a] "&&" expression[b]    { $$ = nodes.make<Binary>(@$, $a, kAnd, @2, $b); }
| expression[a] "<" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kLess, @2, $b); }
| expression[a] "==" expression[b]    { $$ = nodes.make<Binary>(@$, $a, kEqual, @2, $b); }
| expression[a] "+" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kPlus, @2, $b); }
| expression[a] "-" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kMinus, @2, $b); }
| expression[a] "*" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kTimes, @2, $b); }
| expression[a] "/" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kDivide, @2, $b); }
| "!" expression[operand]             { $$ = nodes.make<Not>(@$, $operand); }
| expression[array] "[" expression[index] "]"
                                      { $$ = nodes.make<Element>(@$, $array, $index); }
| expression[array] "." "length"      { $$ = nodes.make<Length>(@$, $array); }
| expression[object] "." IDENTIFIER[name] "(" arguments[list] ")"
                                      { $$ = nodes.make<MethodCall>(@$, $object, $name, $list); }
| "new" "Int" "[" expression[size] "]"
                                      { $$ = nodes.make<NewArray>(@$, $size); }
| "new" IDENTIFIER[name] "(" ")"      { $$ = nodes.make<NewObject>(@$, TypeName{$name}); }
| "(" expression[inner] ")"           { $$ = nodes.parenthesised($inner); }
| use                                 { $$ = $use; }
| "this"                              { $$ = nodes.make<This>(@$); }
| "true"                              { $$ = nodes.make<BoolLiteral>(@$, true); }
| "false"                             { $$ = nodes.make<BoolLiteral>(@$, false); }
| INTEGER_LITERAL[value]              { $$ = nodes.make<IntLiteral>(@$, $value); }
| STRING_LITERAL[value]               { $$ = nodes.make<StringLiteral>(@$, $value); }

use:
  IDENTIFIER[name]                    { $$ = nodes.make<VariableUse>(@$, $name.name); }

arguments:
  %empty                              { $$ = {}; }
| argument_list                       { $$ = $argument_list; }

argument_list:
  expression                          { $$ = nodes.add(List<Expr*>(), $expression); }
| argument_list[list] "," expression  { $$ = nodes.add($list, $expression); }

%%

void t2c::tool::Parser::report_syntax_error(const context& context) const {
  reader.syntax_error<Parser>(context);
}

void t2c::tool::Parser::error(const Span& span, const std::string& message) {
  mistakes.error(span, "{}", message);
}
