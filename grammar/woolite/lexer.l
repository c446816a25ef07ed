/* The tokens of Woolite. Flex takes the longest match, and of equally long ones the first, which
 * is why keywords stand before identifiers. After a mistake the lexer reports it and still gives
 * the token that was meant, so that the parser sees nothing wrong. */

%option reentrant prefix="woolite_"
%option 8bit nodefault
%option noyywrap nounput noinput never-interactive

%{
#include "grammar/woolite/parse.h"
#include "grammar/woolite/parser.h"
#include "grammar/run_parser.h"

using namespace t2c::woolite;

#define YY_DECL Parser::symbol_type t2c::woolite::next_token(WooliteReader& reader, void* yyscanner)
#define YY_USER_ACTION lexeme.advance(yyleng);
#define TOKEN(kind, ...) Parser::make_##kind(__VA_ARGS__ __VA_OPT__(,) lexeme.span())
%}

%x JAVA_COMMENT

BLANK           [ \t\n\f\v]|\xC2\xA0|\xE2\x80[\x87\xAF]
IN_STRING       [^"\\\n\0]|\\[^\n\0]
IN_CHARACTER    [^'\\\n\0]|\\[^\n\0]

%%

%{
  t2c::Lexeme& lexeme = reader.lexeme;
  t2c::Mistakes& mistakes = reader.mistakes;
%}

{BLANK}+
"//"[^\n\0]*            lexeme.comment(lexeme.span());

"class"                 return TOKEN(CLASS);
"extends"               return TOKEN(EXTENDS);
"int"                   return TOKEN(INT);
"void"                  return TOKEN(VOID);
"if"                    return TOKEN(IF);
"else"                  return TOKEN(ELSE);
"while"                 return TOKEN(WHILE);
"for"                   return TOKEN(FOR);
"return"                return TOKEN(RETURN);
"new"                   return TOKEN(NEW);
"null"                  return TOKEN(NULL_WORD);
"this"                  return TOKEN(THIS);
"super"                 return TOKEN(SUPER);
"length"                return TOKEN(LENGTH);

"{"                     return TOKEN(LEFT_BRACE);
"}"                     return TOKEN(RIGHT_BRACE);
"("                     return TOKEN(LEFT_PARENTHESIS);
")"                     return TOKEN(RIGHT_PARENTHESIS);
"["                     return TOKEN(LEFT_BRACKET);
"]"                     return TOKEN(RIGHT_BRACKET);
";"                     return TOKEN(SEMICOLON);
","                     return TOKEN(COMMA);
"."                     return TOKEN(DOT);
"="                     return TOKEN(ASSIGN);
"||"                    return TOKEN(OR);
"&&"                    return TOKEN(AND);
"!"                     return TOKEN(NOT);
"=="                    return TOKEN(EQUAL);
"!="                    return TOKEN(NOT_EQUAL);
"<"                     return TOKEN(LESS);
"<="                    return TOKEN(LESS_OR_EQUAL);
">"                     return TOKEN(GREATER);
">="                    return TOKEN(GREATER_OR_EQUAL);
"+"                     return TOKEN(PLUS);
"-"                     return TOKEN(MINUS);
"*"                     return TOKEN(TIMES);
"/"                     return TOKEN(DIVIDE);

[A-Za-z][A-Za-z0-9]*    return TOKEN(IDENTIFIER, lexeme.identifier());
[0-9]+                  return TOKEN(INTEGER_LITERAL, lexeme.integer());
\"{IN_STRING}*\"        return TOKEN(STRING_LITERAL, reader.string_literal());
'{IN_CHARACTER}*'       return TOKEN(CHARACTER_LITERAL, reader.character_literal());

  /* Mistakes. */
"%"                     reader.foreign_operator(); return TOKEN(TIMES);
"&"                     reader.foreign_operator(); return TOKEN(AND);
"|"                     reader.foreign_operator(); return TOKEN(OR);
[A-Za-z_][A-Za-z0-9_]*  return TOKEN(IDENTIFIER, reader.name_with_underscore());
"/*"                    lexeme.foreign_comment("// ..."); BEGIN(JAVA_COMMENT);
<JAVA_COMMENT>"*/"      BEGIN(INITIAL);
<JAVA_COMMENT>[^*\0]+|.
<JAVA_COMMENT><<EOF>>   mistakes.lost_the_thread(); BEGIN(INITIAL);
\"{IN_STRING}*\\?\0     lexeme.stray_character(yyleng - 1);
\"{IN_STRING}*\\?       lexeme.unclosed_string(lexeme.span()); return TOKEN(STRING_LITERAL, "");
'''|'{IN_CHARACTER}?    reader.bad_quote(); return TOKEN(CHARACTER_LITERAL, 0);
[\xC0-\xFF][\x80-\xBF]*|.  lexeme.stray_character();

<<EOF>>                 lexeme.advance(0); return TOKEN(YYEOF);

%%

Program* t2c::woolite::parse(Workspace& workspace, Arena& arena, const SourceFile& file) {
  Flex flex{yylex_init, yy_scan_bytes, yylex_destroy};
  return run_parser<Parser, WooliteReader>(flex, workspace, arena, file);
}
