/* The grammar of COOL, with its extensions. It is LALR(1): expressions are one ambiguous rule, and
 * the precedence declarations settle every conflict. The words of the extensions are not reserved,
 * yet the lexer needs no help: one token of lookahead always tells a keyword from a name.
 * Actions build the tree; `extension` marks what standard COOL does not have. */

%require "3.8"
%language "c++"
%define api.namespace {t2c::cool}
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
%param {CoolReader& reader} {void* scanner}
%parse-param {NodeMaker& nodes} {Mistakes& mistakes}

%code requires {
#include "grammar/cool/reader.h"
}
%code provides {
namespace t2c::cool {
Parser::symbol_type next_token(CoolReader& reader, void* scanner);
}
}
%code {
#define yylex(reader, scanner) \
  reader.next(*this, YYRECOVERING(), [&] { return read_token(reader, scanner); })
using enum t2c::Operator;
using enum t2c::cool::Prefix;
}

%token CLASS "class" INHERITS "inherits" IF "if" THEN "then" ELSE "else" FI "fi"
%token WHILE "while" LOOP "loop" POOL "pool" LET "let" IN "in" CASE "case" OF "of" ESAC "esac"
%token NEW "new" ISVOID "isvoid" NOT "not" TRUE "true" FALSE "false"
%token IMPORT "import" PUBLIC "public" PRIVATE "private" FOR "for" AND "and" OR "or"
%token CAPITAL_TRUE "TRUE" CAPITAL_FALSE "FALSE" CAPITAL_BREAK "BREAK" CAPITAL_CONTINUE "CONTINUE"
%token LEFT_BRACE "{" RIGHT_BRACE "}" LEFT_PARENTHESIS "(" RIGHT_PARENTHESIS ")"
%token LEFT_BRACKET "[" RIGHT_BRACKET "]" COLON ":" SEMICOLON ";" COMMA "," DOT "." AT "@"
%token ASSIGN "<-" ARROW "=>" EQUAL "=" LESS "<" LESS_OR_EQUAL "<="
%token GREATER ">" GREATER_OR_EQUAL ">="
%token PLUS "+" MINUS "-" TIMES "*" DIVIDE "/" REMAINDER "%" NEGATE "~"
%token <Identifier> IDENTIFIER "identifier" TYPE_NAME "type name"
%token <int32_t> INTEGER_LITERAL "integer literal"
%token <std::string_view> STRING_LITERAL "string literal"

%nterm <Import> import
%nterm <Class*> class class_head
%nterm <Feature> feature unmarked_feature
%nterm <Variable*> variable binding parameter
%nterm <CaseBranch*> branch
%nterm <Identifier> name name_but_for type parent
%nterm <Expr*> expression method_body loop_body repeated member target place
%nterm <List<Import>> imports
%nterm <List<Class*>> classes
%nterm <List<Feature>> features
%nterm <List<Variable*>> parameters parameter_list let_head bindings
%nterm <List<CaseBranch*>> branches
%nterm <List<Expr*>> members arguments argument_list

/* Loosest first. `let` is below every operator, so its body reaches as far right as it can. */
%precedence LET_BODY
%precedence "<-"
%left "or"
%left "and"
%precedence "not"
%nonassoc "<" "<=" "=" ">" ">="
%left "+" "-"
%left "*" "/" "%"
%precedence "isvoid"
%precedence "~"
%precedence "@"
%precedence "."

%%

file:
  imports classes
    { reader.tree = nodes.make_plain<File>(@$, $imports, $classes); }

imports:
  %empty                              { $$ = {}; }
| imports[list] import ";"
    { $$ = nodes.add($list, $import); reader.extension(@import, "`import`"); }

import:
  "import" name                       { $$ = {@$, $name}; }
| "import" type                       { $$ = {@$, $type}; }

/* Classes ------------------------------------------------------------------------------------- */

classes:
  class terminator                    { $$ = nodes.add(List<Class*>(), $class); }
| classes[list] class terminator      { $$ = nodes.add($list, $class); }
| error class terminator              { $$ = {}; mistakes.lost_declarations(); }
| classes[list] error class terminator
                                      { $$ = $list; mistakes.lost_declarations(); }

class:
  class_head[head] features "}"
    { $$ = $head; $$->span = @$; $$->features = $features; reader.end_class(); }
| class_head[head] features skipped "}"
                                      { $$ = $head; mistakes.lost_declarations(); }
| class_head features skipped class[next]
                                      { $$ = $next; mistakes.lost_declarations(); }
| class_head features feature error class[next]
                                      { $$ = $next; mistakes.lost_declarations(); }

class_head:
  "class" type[name] parent "{"
    { $$ = reader.start_class(@$, $name, $parent); }
| "class" error "{"
    { $$ = reader.start_class(@$, {}, {}); mistakes.lost_declarations(); }

parent:
  %empty                              { $$ = {}; }
| "inherits" type                     { $$ = $type; }

/* A forgotten `;` costs nothing: what follows is read as if it had been there. */
terminator:
  ";"
| ";" ";"                             { reader.extension(@2, "a doubled `;`"); }
| error

features:
  %empty                              { $$ = {}; }
| features[list] feature terminator   { $$ = nodes.add($list, $feature); }
| features[list] skipped ";"          { $$ = $list; reader.mistake(@skipped); yyerrok; }

/* An empty modifier would have to be reduced before seeing whether `public` is a name. */
feature:
  unmarked_feature[it]                { $$ = $it; }
| "public" unmarked_feature[it]       { $$ = reader.marked(Access::kPublic, @1, $it); }
| "private" unmarked_feature[it]      { $$ = reader.marked(Access::kPrivate, @1, $it); }

unmarked_feature:
  variable                            { $$ = {@$, $variable}; }
| name "(" parameters ")" ":" type method_body[body]
    { $$ = reader.method(@$, $name, $parameters, $type, $body); }

method_body:
  "{" expression "}"                  { $$ = $expression; }
| "{" error anything "}"              { $$ = reader.mistake(@$); yyerrok; }

variable:
  name ":" type                       { $$ = reader.variable(@$, $name, $type); }
| name ":" type "<-" expression       { $$ = reader.variable(@$, $name, $type, $expression); }
| name ":" type "[" expression "]"
    { $$ = reader.array(@$, $name, $type, $expression); reader.extension(@4, "an array"); }

parameters:
  %empty                              { $$ = {}; }
| parameter_list                      { $$ = $parameter_list; }

parameter_list:
  parameter                           { $$ = nodes.add(List<Variable*>(), $parameter); }
| parameter_list[list] "," parameter  { $$ = nodes.add($list, $parameter); }

parameter:
  name ":" type                       { $$ = reader.variable(@$, $name, $type); }
| name "[" "]" ":" type
    { $$ = reader.array(@$, $name, $type); reader.extension(@2, "an array parameter"); }

/* Expressions --------------------------------------------------------------------------------- */

expression:
  target                              { $$ = $target; }
| target "<-" expression[value]       { $$ = nodes.make<Assign>(@$, $target, $value); }
| expression[a] "or" expression[b]    { $$ = reader.binary($a, kOr, @2, $b, @$); }
| expression[a] "and" expression[b]   { $$ = reader.binary($a, kAnd, @2, $b, @$); }
| expression[a] "=" expression[b]     { $$ = reader.binary($a, kEqual, @2, $b, @$); }
| expression[a] "<" expression[b]     { $$ = reader.binary($a, kLess, @2, $b, @$); }
| expression[a] "<=" expression[b]    { $$ = reader.binary($a, kLessOrEqual, @2, $b, @$); }
| expression[a] ">" expression[b]     { $$ = reader.binary($a, kGreater, @2, $b, @$); }
| expression[a] ">=" expression[b]    { $$ = reader.binary($a, kGreaterOrEqual, @2, $b, @$); }
| expression[a] "+" expression[b]     { $$ = reader.binary($a, kPlus, @2, $b, @$); }
| expression[a] "-" expression[b]     { $$ = reader.binary($a, kMinus, @2, $b, @$); }
| expression[a] "*" expression[b]     { $$ = reader.binary($a, kTimes, @2, $b, @$); }
| expression[a] "/" expression[b]     { $$ = reader.binary($a, kDivide, @2, $b, @$); }
| expression[a] "%" expression[b]     { $$ = reader.binary($a, kRemainder, @2, $b, @$); }
| "not" expression[operand]           { $$ = nodes.make<Unary>(@$, kNot, $operand); }
| "isvoid" expression[operand]        { $$ = nodes.make<Unary>(@$, kIsVoid, $operand); }
| "~" expression[operand]             { $$ = nodes.make<Unary>(@$, kNegate, $operand); }
| expression[object] "." name "(" arguments[list] ")"
    { $$ = nodes.make<Dispatch>(@$, $object, TypeName(), $name, $list); }
| expression[object] "@" type "." name "(" arguments[list] ")"
    { $$ = nodes.make<Dispatch>(@$, $object, TypeName{$type}, $name, $list); }
| name_but_for[name] "(" arguments[list] ")"
    { $$ = nodes.make<Dispatch>(@$, nullptr, TypeName(), $name, $list); }
| "for" "(" arguments[list] ")"       /* a call; only a `;` shows that `for (` starts a loop */
    { $$ = nodes.make<Dispatch>(@$, nullptr, TypeName(), reader.word(@1), $list); }
| "for" "(" expression[init] ";" expression[test] ";" expression[step] ")" loop_body[body]
    { $$ = nodes.make<Loop>(@$, $init, $test, $step, $body); reader.extension(@1, "`for`"); }
| "while" expression[test] loop_body[body]
    { $$ = nodes.make<Loop>(@$, nullptr, $test, nullptr, $body); }
| "if" expression[test] "then" expression[then] "else" expression[other] "fi"
    { $$ = nodes.make<If>(@$, $test, $then, $other); }
| "case" expression[subject] "of" branches "esac"
    { $$ = nodes.make<Case>(@$, $subject, $branches); }
| let_head[bindings] expression[body] %prec LET_BODY
    { $$ = nodes.make<Let>(@$, $bindings, $body); }
| "{" members "}"                     { $$ = nodes.make_block<Block>(@$, $members); }
| "{" members skipped "}"             { $$ = reader.mistake(@$); }
| "{" skipped "}"                     { $$ = reader.mistake(@$); }
| "(" expression[inner] ")"           { $$ = nodes.parenthesised($inner); }
| "new" type                          { $$ = nodes.make<New>(@$, TypeName{$type}); }
| INTEGER_LITERAL[value]              { $$ = nodes.make<IntLiteral>(@$, $value); }
| STRING_LITERAL[value]               { $$ = nodes.make<StringLiteral>(@$, $value); }
| "true"                              { $$ = nodes.make<BoolLiteral>(@$, true); }
| "false"                             { $$ = nodes.make<BoolLiteral>(@$, false); }
| "TRUE"      { $$ = nodes.make<BoolLiteral>(@$, true); reader.extension(@1, "`TRUE`"); }
| "FALSE"     { $$ = nodes.make<BoolLiteral>(@$, false); reader.extension(@1, "`FALSE`"); }
| "BREAK"     { $$ = nodes.make<Jump>(@$, true); reader.extension(@1, "`BREAK`"); }
| "CONTINUE"  { $$ = nodes.make<Jump>(@$, false); reader.extension(@1, "`CONTINUE`"); }

target:
  place                               { $$ = $place; }
| place "[" expression[index] "]"
    { $$ = nodes.make<Element>(@$, $place, $index); reader.extension(@2, "indexing an array"); }

place:
  name                                { $$ = nodes.make<NameUse>(@$, $name.name); }
| expression[object] "." name         { $$ = reader.attribute_use(@$, $object, $name); }

arguments:
  %empty                              { $$ = {}; }
| argument_list                       { $$ = $argument_list; }

argument_list:
  expression                          { $$ = nodes.add(List<Expr*>(), $expression); }
| argument_list[list] "," expression  { $$ = nodes.add($list, $expression); }

members:
  member                              { $$ = nodes.add(List<Expr*>(), $member); }
| members[list] member                { $$ = nodes.add($list, $member); }

member:
  expression ";"                      { $$ = $expression; }
| skipped ";"                         { $$ = reader.mistake(@$); yyerrok; }

loop_body:
  "loop" repeated "pool"              { $$ = $repeated; }
| "loop" repeated ";" "pool"
    { $$ = $repeated; reader.extension(@3, "a `;` before `pool`"); }

repeated:
  expression                          { $$ = $expression; }
| "{" expression[last] "}"            { $$ = reader.short_block(@$, {}, $last, @last); }
| "{" members expression[last] "}"    { $$ = reader.short_block(@$, $members, $last, @last); }

/* Reduced before the body is read, so that a mistake there is not taken for one in a binding. */
let_head:
  "let" bindings "in"                 { $$ = $bindings; }

bindings:
  binding                             { $$ = nodes.add(List<Variable*>(), $binding); }
| bindings[list] "," binding          { $$ = nodes.add($list, $binding); }

binding:
  variable                            { $$ = $variable; }
| error                               { $$ = reader.variable(@$, {}, {}, reader.mistake(@$)); }

branches:
  branch                              { $$ = nodes.add(List<CaseBranch*>(), $branch); }
| branches[list] branch               { $$ = nodes.add($list, $branch); }

branch:
  name ":" type "=>" expression[body] ";"
    { $$ = reader.branch(@name.through(@body), $name, $type, $body); }
| skipped ";"
    { $$ = nodes.make_block<CaseBranch>(@$, reader.variable(@$, {}, {}), reader.mistake(@$)); }

/* Names --------------------------------------------------------------------------------------- */

name:
  name_but_for                        { $$ = $name_but_for; }
| "for"                               { $$ = reader.word(@1); }

name_but_for:
  IDENTIFIER                          { $$ = $IDENTIFIER; }
| "and"                               { $$ = reader.word(@1); }
| "or"                                { $$ = reader.word(@1); }
| "import"                            { $$ = reader.word(@1); }
| "public"                            { $$ = reader.word(@1); }
| "private"                           { $$ = reader.word(@1); }

type:
  TYPE_NAME                           { $$ = $TYPE_NAME; }
| "TRUE"                              { $$ = reader.word(@1); }
| "FALSE"                             { $$ = reader.word(@1); }
| "BREAK"                             { $$ = reader.word(@1); }
| "CONTINUE"                          { $$ = reader.word(@1); }

/* Recovery ------------------------------------------------------------------------------------ */

/* After a mistake, `error` swallows tokens until one fits. These two rules make it swallow braces
 * in pairs, so that a `;` or a `}` inside them is not taken for the end of the mistake. */
skipped:
  error
| skipped error
| skipped "{" anything "}"

anything:
  %empty
| anything error
| anything "{" anything "}"

%%

void t2c::cool::Parser::report_syntax_error(const context& context) const {
  const bool at_class_or_end =
      context.token() == symbol_kind::S_CLASS || context.token() == symbol_kind::S_YYEOF;
  if (reader.is_news(at_class_or_end)) reader.syntax_error<Parser>(context);
}

void t2c::cool::Parser::error(const Span& span, const std::string& message) {
  mistakes.error(span, "{}", message);
}
