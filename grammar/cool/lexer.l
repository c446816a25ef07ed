/* The tokens of COOL. Flex takes the longest match, and of equally long ones the first, which is
 * why keywords stand before names. Comments nest, which no regular expression can follow, so they
 * have a state and a counter. After a mistake the lexer reports it and still gives the token that
 * was meant, so that the parser sees nothing wrong. */

%option reentrant prefix="cool_"
%option 8bit nodefault
%option noyywrap nounput noinput never-interactive

%{
#include "grammar/cool/parse.h"
#include "grammar/cool/parser.h"
#include "grammar/run_parser.h"

using namespace t2c::cool;

#define YY_DECL Parser::symbol_type t2c::cool::next_token(CoolReader& reader, void* yyscanner)
#define YY_USER_ACTION lexeme.advance(yyleng);
#define TOKEN(kind, ...) Parser::make_##kind(__VA_ARGS__ __VA_OPT__(,) lexeme.span())
#define SO_FAR opening.through(lexeme.span())
#define END_STRING(value) BEGIN(INITIAL); return Parser::make_STRING_LITERAL(value, SO_FAR)
%}

%x COMMENT STRING

BLANK   [ \t\n\f\v]|\xC2\xA0|\xE2\x80[\x87\xAF]
REST    [A-Za-z0-9_]*

%%

%{
  t2c::Lexeme& lexeme = reader.lexeme;
  t2c::Mistakes& mistakes = reader.mistakes;
  t2c::Span opening;  // of the comment or string being read
  size_t depth = 0;   // of comments
%}

{BLANK}+
"--"[^\n\0]*            lexeme.comment(lexeme.span());
"(*"                    opening = lexeme.span(); depth = 1; BEGIN(COMMENT);
<COMMENT>{
  "(*"                  ++depth;
  "*)"                  if (--depth == 0) { lexeme.comment(SO_FAR); BEGIN(INITIAL); }
  [^(*\0]+|.            ;
  <<EOF>>               lexeme.unclosed_comment(opening); BEGIN(INITIAL);
}

\"                      opening = lexeme.span(); BEGIN(STRING);
<STRING>{
  \"                    END_STRING(reader.string(SO_FAR));
  [^"\\\n\0]+|\\[^\0]?  ;
  \0                    mistakes.error(lexeme.span(), "a string cannot hold a NUL character");
  \n                    lexeme.unclosed_string(opening); END_STRING("");
  <<EOF>>               lexeme.unclosed_string(opening); END_STRING("");
}

  /* Keywords ignore case, except in the first letter of a constant. */
(?i:class)              return TOKEN(CLASS);
(?i:inherits)           return TOKEN(INHERITS);
(?i:if)                 return TOKEN(IF);
(?i:then)               return TOKEN(THEN);
(?i:else)               return TOKEN(ELSE);
(?i:fi)                 return TOKEN(FI);
(?i:while)              return TOKEN(WHILE);
(?i:loop)               return TOKEN(LOOP);
(?i:pool)               return TOKEN(POOL);
(?i:let)                return TOKEN(LET);
(?i:in)                 return TOKEN(IN);
(?i:case)               return TOKEN(CASE);
(?i:of)                 return TOKEN(OF);
(?i:esac)               return TOKEN(ESAC);
(?i:new)                return TOKEN(NEW);
(?i:isvoid)             return TOKEN(ISVOID);
(?i:not)                return TOKEN(NOT);
t(?i:rue)               return TOKEN(TRUE);
f(?i:alse)              return TOKEN(FALSE);

  /* The words of the extensions. The grammar also takes each of them as a name. */
"import"                return TOKEN(IMPORT);
"public"                return TOKEN(PUBLIC);
"private"               return TOKEN(PRIVATE);
"for"                   return TOKEN(FOR);
"and"                   return TOKEN(AND);
"or"                    return TOKEN(OR);
"TRUE"                  return TOKEN(CAPITAL_TRUE);
"FALSE"                 return TOKEN(CAPITAL_FALSE);
"BREAK"                 return TOKEN(CAPITAL_BREAK);
"CONTINUE"              return TOKEN(CAPITAL_CONTINUE);

"{"                     return TOKEN(LEFT_BRACE);
"}"                     return TOKEN(RIGHT_BRACE);
"("                     return TOKEN(LEFT_PARENTHESIS);
")"                     return TOKEN(RIGHT_PARENTHESIS);
"["                     return TOKEN(LEFT_BRACKET);
"]"                     return TOKEN(RIGHT_BRACKET);
":"                     return TOKEN(COLON);
";"                     return TOKEN(SEMICOLON);
","                     return TOKEN(COMMA);
"."                     return TOKEN(DOT);
"@"                     return TOKEN(AT);
"<-"                    return TOKEN(ASSIGN);
"=>"                    return TOKEN(ARROW);
"="                     return TOKEN(EQUAL);
"<"                     return TOKEN(LESS);
"<="                    return TOKEN(LESS_OR_EQUAL);
">"                     return TOKEN(GREATER);
">="                    return TOKEN(GREATER_OR_EQUAL);
"+"                     return TOKEN(PLUS);
"-"                     return TOKEN(MINUS);
"*"                     return TOKEN(TIMES);
"/"                     return TOKEN(DIVIDE);
"%"                     return TOKEN(REMAINDER);
"~"                     return TOKEN(NEGATE);

[a-z]{REST}             return TOKEN(IDENTIFIER, lexeme.identifier());
[A-Z]{REST}             return TOKEN(TYPE_NAME, lexeme.identifier());
[0-9]+                  return TOKEN(INTEGER_LITERAL, reader.saturated_integer());

  /* Mistakes. */
"=="|"!="|"<>"          reader.foreign_symbol(); return TOKEN(EQUAL);
":="                    reader.foreign_symbol(); return TOKEN(ASSIGN);
"&&"|"||"               reader.foreign_symbol(); return TOKEN(PLUS);
"!"                     reader.foreign_symbol(); return TOKEN(NOT);
"//"[^\n\0]*            reader.foreign_symbol();
"*)"                    mistakes.error(lexeme.span(), "this `*)` closes no comment");
_{REST}                 { mistakes.error(lexeme.span(), "a name cannot start with an underscore");
                          return TOKEN(IDENTIFIER, lexeme.identifier()); }
[\xC0-\xFF][\x80-\xBF]*|.  lexeme.stray_character();

<INITIAL><<EOF>>        lexeme.advance(0); return TOKEN(YYEOF);

%%

File* t2c::cool::parse_file(Workspace& workspace, Arena& arena, const SourceFile& file,
                            Dialect dialect) {
  Flex flex{yylex_init, yy_scan_bytes, yylex_destroy};
  return run_parser<Parser, CoolReader>(flex, workspace, arena, file, dialect);
}
