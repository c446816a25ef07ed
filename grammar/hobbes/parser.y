/* The grammar of Hobbes. It is LALR(1): expressions are one ambiguous rule, and the precedence
 * declarations settle every conflict. Tiger's two famous ones are gone: `endif` leaves no `else`
 * dangling, and `new` tells `new a[n] of 0` from `a[n]` at the first token. Actions build the tree
 * and nothing else. Rules with `skipped` say where parsing picks up again after a mistake. */

%require "3.8"
%language "c++"
%define api.namespace {t2c::hobbes}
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
%param {HobbesReader& reader} {void* scanner}
%parse-param {NodeMaker& nodes} {Mistakes& mistakes}

%code requires {
#include "grammar/hobbes/reader.h"
}
%code provides {
namespace t2c::hobbes {
Parser::symbol_type next_token(HobbesReader& reader, void* scanner);
}
}
%code {
namespace t2c::hobbes {
using enum Operator;
using enum Variable::Role;
using enum TypeDeclaration::Form;

static Parser::symbol_type next_kept(HobbesReader& reader, void* scanner) {
  while (true) {
    Parser::symbol_type token = next_token(reader, scanner);
    if (!reader.recovery.keeps({token.kind(), token.location})) continue;
    reader.note_token(token.kind(), token.location);
    return token;
  }
}
}
#define yylex(reader, scanner) \
  reader.next(*this, YYRECOVERING(), [&] { return next_kept(reader, scanner); })
}

%token LET "let" IN "in" END "end" VAR "var" FUNCTION "function" TYPE "type"
%token ARRAY "array" OF "of" NEW "new" NIL "nil"
%token IF "if" THEN "then" ELSE "else" ENDIF "endif"
%token WHILE "while" FOR "for" TO "to" DO "do" DONE "done" BREAK "break"
%token LEFT_BRACE "{" RIGHT_BRACE "}" LEFT_PARENTHESIS "(" RIGHT_PARENTHESIS ")"
%token LEFT_BRACKET "[" RIGHT_BRACKET "]" COLON ":" SEMICOLON ";" COMMA "," DOT "." ASSIGN ":="
%token OR "|" AND "&" EQUAL "=" NOT_EQUAL "<>" LESS "<" LESS_OR_EQUAL "<=" GREATER ">"
%token GREATER_OR_EQUAL ">=" PLUS "+" MINUS "-" TIMES "*" DIVIDE "/"
%token <Identifier> IDENTIFIER "identifier"
%token <int32_t> INTEGER_LITERAL "integer literal"
%token <std::string_view> STRING_LITERAL "string literal"

%nterm <Declaration*> declaration
%nterm <Variable*> parameter counter
%nterm <Field*> field
%nterm <TypeName> type annotation
%nterm <Expr*> expression lvalue member skipped
%nterm <FieldValue*> field_value
%nterm <List<Declaration*>> declarations declaration_list
%nterm <List<Variable*>> parameters parameter_list
%nterm <List<Field*>> fields field_list
%nterm <List<Expr*>> sequence member_list arguments argument_list
%nterm <List<FieldValue*>> field_values field_value_list

/* Operators, loosest first. What follows `:=` or `of` reaches as far right as it can. Unlike in
 * Tiger, `&` and `|` share a level. `%nonassoc` makes `a < b < c` a syntax error. */
%precedence ":=" "of"
%left "&" "|"
%nonassoc "=" "<>" "<" "<=" ">" ">="
%left "+" "-"
%left "*" "/"
%precedence UNARY_MINUS

%%

program:
  expression                          { reader.tree = $expression; }

/* Expressions --------------------------------------------------------------------------------- */

expression:
  lvalue ":=" expression[value]       { $$ = nodes.make<Assign>(@$, $lvalue, $value); }
| expression[a] "|" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kOr, @2, $b); }
| expression[a] "&" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kAnd, @2, $b); }
| expression[a] "=" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kEqual, @2, $b); }
| expression[a] "<>" expression[b]    { $$ = nodes.make<Binary>(@$, $a, kNotEqual, @2, $b); }
| expression[a] "<" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kLess, @2, $b); }
| expression[a] "<=" expression[b]    { $$ = nodes.make<Binary>(@$, $a, kLessOrEqual, @2, $b); }
| expression[a] ">" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kGreater, @2, $b); }
| expression[a] ">=" expression[b]    { $$ = nodes.make<Binary>(@$, $a, kGreaterOrEqual, @2, $b); }
| expression[a] "+" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kPlus, @2, $b); }
| expression[a] "-" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kMinus, @2, $b); }
| expression[a] "*" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kTimes, @2, $b); }
| expression[a] "/" expression[b]     { $$ = nodes.make<Binary>(@$, $a, kDivide, @2, $b); }
| "-" expression[operand] %prec UNARY_MINUS
                                      { $$ = nodes.make<Negate>(@$, $operand); }
| "if" expression[test] "then" expression[then] "endif"
                                      { $$ = nodes.make<If>(@$, $test, $then, nullptr); }
| "if" expression[test] "then" expression[then] "else" expression[other] "endif"
                                      { $$ = nodes.make<If>(@$, $test, $then, $other); }
| "while" expression[test] "do" expression[body] "done"
                                      { $$ = nodes.make<While>(@$, $test, $body); }
| "for" counter ":=" expression[first] "to" expression[last] "do" expression[body] "done"
                                      { $$ = nodes.make<For>(@$, $counter, $first, $last, $body); }
| "break"                             { $$ = nodes.make<Break>(@$); }
| "let" declarations "in" sequence "end"
                                      { $$ = nodes.make<Let>(@$, $declarations, $sequence); }
| "(" sequence ")"                    { $$ = reader.sequence(@$, $sequence); }
| IDENTIFIER[name] "(" arguments ")"  { $$ = nodes.make<Call>(@$, $name, $arguments); }
| "new" type "{" field_values "}"     { $$ = nodes.make<NewRecord>(@$, $type, $field_values); }
| "new" type "[" expression[size] "]" "of" expression[fill]
                                      { $$ = nodes.make<NewArray>(@$, $type, $size, $fill); }
| lvalue                              { $$ = $lvalue; }
| "nil"                               { $$ = nodes.make<Nil>(@$); }
| INTEGER_LITERAL[value]              { $$ = nodes.make<IntLiteral>(@$, $value); }
| STRING_LITERAL[value]               { $$ = nodes.make<StringLiteral>(@$, $value); }

lvalue:
  IDENTIFIER[name]                    { $$ = nodes.make<VariableUse>(@$, $name.name); }
| lvalue[record] "." IDENTIFIER[name] { $$ = nodes.make<FieldUse>(@$, $record, $name); }
| lvalue[array] "[" expression[index] "]"
                                      { $$ = nodes.make<Element>(@$, $array, $index); }

counter:
  IDENTIFIER[name]                    { $$ = nodes.make<Variable>(@$, kCounter, $name); }

sequence:
  %empty                              { $$ = {}; }
| member_list                         { $$ = $member_list; }

member_list:
  member                              { $$ = nodes.add(List<Expr*>(), $member); }
| member_list[list] ";" member        { $$ = nodes.add($list, $member); }
| member_list[list] skipped           { $$ = nodes.add($list, $skipped); }

/* An expression whose mistakes spoil nothing around it. */
member:
  expression                          { $$ = $expression; }
| skipped                             { $$ = $skipped; }

skipped:
  error                               { $$ = nodes.make<Skipped>(@$); reader.recovery.start(@$); }

arguments:
  %empty                              { $$ = {}; }
| argument_list                       { $$ = $argument_list; }

argument_list:
  expression                          { $$ = nodes.add(List<Expr*>(), $expression); }
| argument_list[list] "," expression  { $$ = nodes.add($list, $expression); }

field_values:
  %empty                              { $$ = {}; }
| field_value_list                    { $$ = $field_value_list; }

field_value_list:
  field_value                         { $$ = nodes.add(List<FieldValue*>(), $field_value); }
| field_value_list[list] "," field_value
                                      { $$ = nodes.add($list, $field_value); }

field_value:
  IDENTIFIER[name] "=" expression     { $$ = nodes.make_part<FieldValue>(@$, $name, $expression); }

/* Declarations -------------------------------------------------------------------------------- */

/* A flat list. Which neighbours form a recursive group is a matter of meaning, not of syntax. */
declarations:
  %empty                              { $$ = {}; }
| declaration_list                    { $$ = $declaration_list; }
| declaration_list ";"                { $$ = $declaration_list; }

declaration_list:
  declaration                         { $$ = reader.add_unless_null({}, $declaration); }
| declaration_list[list] declaration  { $$ = reader.add_unless_null($list, $declaration); }
| declaration_list[list] ";" declaration
                                      { $$ = reader.add_unless_null($list, $declaration); }

declaration:
  "var" IDENTIFIER[name] annotation ":=" member[value]
    { $$ = nodes.make_part<Variable>(@$, kDeclared, $name, $annotation, $value); }
| "function" IDENTIFIER[name] "(" parameters ")" annotation "=" member[body]
    { $$ = nodes.make_part<Function>(@$, $name, $parameters, $annotation, $body); }
| "type" IDENTIFIER[name] "=" type
    { $$ = nodes.make<TypeDeclaration>(@$, $name, kAlias, $type); }
| "type" IDENTIFIER[name] "=" "array" "of" type
    { $$ = nodes.make<TypeDeclaration>(@$, $name, kArray, $type); }
| "type" IDENTIFIER[name] "=" "{" fields "}"
    { $$ = nodes.make<TypeDeclaration>(@$, $name, kRecord, TypeName(), $fields); }
| skipped
    { $$ = nullptr; }

annotation:
  %empty                              { $$ = {}; }
| ":" type                            { $$ = $type; }

type:
  IDENTIFIER[name]                    { $$ = {$name}; }

parameters:
  %empty                              { $$ = {}; }
| parameter_list                      { $$ = $parameter_list; }

parameter_list:
  parameter                           { $$ = nodes.add(List<Variable*>(), $parameter); }
| parameter_list[list] "," parameter  { $$ = nodes.add($list, $parameter); }

parameter:
  IDENTIFIER[name] ":" type           { $$ = nodes.make<Variable>(@$, kParameter, $name, $type); }

fields:
  %empty                              { $$ = {}; }
| field_list                          { $$ = $field_list; }

field_list:
  field                               { $$ = nodes.add(List<Field*>(), $field); }
| field_list[list] "," field          { $$ = nodes.add($list, $field); }

field:
  IDENTIFIER[name] ":" type           { $$ = nodes.make_plain<Field>(@$, $name, $type); }

%%

void t2c::hobbes::Parser::report_syntax_error(const context& context) const {
  reader.syntax_error<Parser>(context);
}

void t2c::hobbes::Parser::error(const Span& span, const std::string& message) {
  mistakes.error(span, "{}", message);
}
