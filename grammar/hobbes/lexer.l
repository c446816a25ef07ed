/* The tokens of Hobbes. Flex takes the longest match, and of equally long ones the first, which is
 * why keywords stand before identifiers. After a mistake the lexer reports it and still gives
 * the token that was meant, so that the parser sees nothing wrong. */

%option reentrant prefix="hobbes_"
%option 8bit nodefault
%option noyywrap nounput noinput never-interactive

%{
#include "grammar/hobbes/parse.h"
#include "grammar/hobbes/parser.h"
#include "grammar/run_parser.h"

using namespace t2c::hobbes;

#define YY_DECL Parser::symbol_type t2c::hobbes::next_token(HobbesReader& reader, void* yyscanner)
#define YY_USER_ACTION lexeme.advance(yyleng);
#define TOKEN(kind, ...) Parser::make_##kind(__VA_ARGS__ __VA_OPT__(,) lexeme.span())
#define NAME TOKEN(IDENTIFIER, lexeme.identifier())
%}

%x COMMENT

BLANK   [ \t\n\f\v]|\xC2\xA0|\xE2\x80[\x87\xAF]
QUOTED  ([^"\\\0]|\\[^\0])*

%%

%{
  t2c::Lexeme& lexeme = reader.lexeme;
  t2c::Mistakes& mistakes = reader.mistakes;
  t2c::Span opening;  // of the comment being read
%}

{BLANK}+
"/*"                    opening = lexeme.span(); BEGIN(COMMENT);
<COMMENT>"*/"           lexeme.comment(opening.through(lexeme.span())); BEGIN(INITIAL);
<COMMENT>[^*\0]+|.
<COMMENT><<EOF>>        lexeme.unclosed_comment(opening); BEGIN(INITIAL);

"let"                   return TOKEN(LET);
"in"                    return TOKEN(IN);
"end"                   return TOKEN(END);
"var"                   return TOKEN(VAR);
"function"              return TOKEN(FUNCTION);
"type"                  return TOKEN(TYPE);
"array"                 return TOKEN(ARRAY);
"of"                    return TOKEN(OF);
"new"                   return TOKEN(NEW);
"nil"                   return TOKEN(NIL);
"if"                    return TOKEN(IF);
"then"                  return TOKEN(THEN);
"else"                  return TOKEN(ELSE);
"endif"                 return TOKEN(ENDIF);
"while"                 return TOKEN(WHILE);
"for"                   return TOKEN(FOR);
"to"                    return TOKEN(TO);
"do"                    return TOKEN(DO);
"done"                  return TOKEN(DONE);
"break"                 return TOKEN(BREAK);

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
":="                    return TOKEN(ASSIGN);
"|"                     return TOKEN(OR);
"&"                     return TOKEN(AND);
"="                     return TOKEN(EQUAL);
"<>"                    return TOKEN(NOT_EQUAL);
"<"                     return TOKEN(LESS);
"<="                    return TOKEN(LESS_OR_EQUAL);
">"                     return TOKEN(GREATER);
">="                    return TOKEN(GREATER_OR_EQUAL);
"+"                     return TOKEN(PLUS);
"-"                     return TOKEN(MINUS);
"*"                     return TOKEN(TIMES);
"/"                     return TOKEN(DIVIDE);

[A-Za-z][A-Za-z0-9_]*   return NAME;
[0-9]+                  return TOKEN(INTEGER_LITERAL, lexeme.integer());
\"{QUOTED}\"            return TOKEN(STRING_LITERAL, lexeme.unescape("nt\"\\"));

  /* Mistakes. */
"=="                    reader.foreign_operator(); return TOKEN(EQUAL);
"!="                    reader.foreign_operator(); return TOKEN(NOT_EQUAL);
"&&"                    reader.foreign_operator(); return TOKEN(AND);
"||"                    reader.foreign_operator(); return TOKEN(OR);
"%"                     reader.foreign_operator(); return TOKEN(TIMES);
"!"                     reader.foreign_operator(); return TOKEN(MINUS);
"//"([^*\n\0][^\n\0]*|\n)  lexeme.foreign_comment("/* ... */");
_[A-Za-z0-9_]*          lexeme.leading_underscore(); return NAME;
\"{QUOTED}\\?\0         lexeme.stray_character(yyleng - 1); mistakes.lost_the_thread();
\"{QUOTED}\\?           lexeme.unclosed_string(lexeme.span()); mistakes.lost_the_thread();
[\xC0-\xFF][\x80-\xBF]*|.  lexeme.stray_character();

<<EOF>>                 lexeme.advance(0); return TOKEN(YYEOF);

%%

Program* t2c::hobbes::parse(Workspace& workspace, Arena& arena, const SourceFile& file) {
  Flex flex{yylex_init, yy_scan_bytes, yylex_destroy};
  return arena.make<Program>(run_parser<Parser, HobbesReader>(flex, workspace, arena, file));
}
