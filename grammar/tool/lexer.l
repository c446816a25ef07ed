/* The tokens of Tool. Flex takes the longest match, and of equally long ones the first, which is
 * why keywords stand before identifiers. After a mistake the lexer reports it and still gives
 * the token that was meant, so that the parser sees nothing wrong. */

%option reentrant prefix="tool_"
%option 8bit nodefault
%option noyywrap nounput noinput never-interactive

%{
#include "grammar/tool/parse.h"
#include "grammar/tool/parser.h"
#include "grammar/run_parser.h"

using namespace t2c::tool;

#define YY_DECL Parser::symbol_type t2c::tool::next_token(ToolReader& reader, void* yyscanner)
#define YY_USER_ACTION lexeme.advance(yyleng);
#define TOKEN(kind, ...) Parser::make_##kind(__VA_ARGS__ __VA_OPT__(,) lexeme.span())
#define NAME TOKEN(IDENTIFIER, lexeme.identifier())
#define KEYWORD_IF(condition, kind) ((condition) ? TOKEN(kind) : NAME)
%}

%x COMMENT

/* The text is valid UTF-8. WIDE is any character beyond ASCII outside the blocks of spaces and
 * punctuation; whether it really is a letter is checked afterwards. */
TAIL    [\x80-\xBF]
WIDE    \xC2[\xAA\xB5\xBA]|\xE2[\x84\x85\xB0-\xB7]{TAIL}|[\xC3-\xE1\xE3-\xF4]{TAIL}+
BLANK   [ \t\n\f\v]|\xC2\xA0|\xE2\x80[\x87\xAF]

%%

%{
  t2c::Lexeme& lexeme = reader.lexeme;
  t2c::Span opening;  // of the comment being read
%}

{BLANK}+
"//"[^\n\0]*            lexeme.comment(lexeme.span());
"/*"                    opening = lexeme.span(); BEGIN(COMMENT);
<COMMENT>"*/"           lexeme.comment(opening.through(lexeme.span())); BEGIN(INITIAL);
<COMMENT>[^*\0]+|.
<COMMENT><<EOF>>        lexeme.unclosed_comment(opening); BEGIN(INITIAL);

  /* Each dialect's own keywords are ordinary names in the other. */
"program"               return KEYWORD_IF(reader.dialect == Dialect::kProgram, PROGRAM);
"do"                    return KEYWORD_IF(reader.do_is_keyword(), DO);
"object"                return KEYWORD_IF(reader.object_is_keyword(), OBJECT);
"main"                  return KEYWORD_IF(reader.dialect == Dialect::kObject, MAIN);
"Unit"                  return KEYWORD_IF(reader.dialect == Dialect::kObject, UNIT);

"class"                 return TOKEN(CLASS);
"extends"               return TOKEN(EXTENDS);
"var"                   return TOKEN(VAR);
"def"                   return TOKEN(DEF);
"return"                return TOKEN(RETURN);
"if"                    return TOKEN(IF);
"else"                  return TOKEN(ELSE);
"while"                 return TOKEN(WHILE);
"println"               return TOKEN(PRINTLN);
"Int"                   return TOKEN(INT);
"Bool"                  return TOKEN(BOOL);
"String"                return TOKEN(STRING);
"true"                  return TOKEN(TRUE);
"false"                 return TOKEN(FALSE);
"this"                  return TOKEN(THIS);
"new"                   return TOKEN(NEW);
"length"                return TOKEN(LENGTH);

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
"="                     return TOKEN(ASSIGN);
"||"                    return TOKEN(OR);
"&&"                    return TOKEN(AND);
"<"                     return TOKEN(LESS);
"=="                    return TOKEN(EQUAL);
"+"                     return TOKEN(PLUS);
"-"                     return TOKEN(MINUS);
"*"                     return TOKEN(TIMES);
"/"                     return TOKEN(DIVIDE);
"!"                     return TOKEN(NOT);

[A-Za-z][A-Za-z0-9_]*   return NAME;
([A-Za-z]|{WIDE})([A-Za-z0-9_]|{WIDE})* {
                        return TOKEN(IDENTIFIER, reader.international_identifier()); }
[0-9]+                  return TOKEN(INTEGER_LITERAL, lexeme.integer());
\"[^"\n\0]*\"           return TOKEN(STRING_LITERAL, lexeme.text().substr(1, yyleng - 2));

  /* Mistakes. */
">"|">="|"<="           reader.foreign_operator(); return TOKEN(LESS);
"!="                    reader.foreign_operator(); return TOKEN(EQUAL);
"%"                     reader.foreign_operator(); return TOKEN(TIMES);
"&"                     reader.foreign_operator(); return TOKEN(AND);
"|"                     reader.foreign_operator(); return TOKEN(OR);
_[A-Za-z0-9_]*          lexeme.leading_underscore(); return NAME;
\"[^"\n\0]*\0           lexeme.stray_character(yyleng - 1);
\"[^"\n\0]*             lexeme.unclosed_string(lexeme.span()); return TOKEN(STRING_LITERAL, "");
[\xC0-\xFF]{TAIL}*|.    lexeme.stray_character();

<<EOF>>                 lexeme.advance(0); return TOKEN(YYEOF);

%%

Program* t2c::tool::parse(Workspace& workspace, Arena& arena, const SourceFile& file) {
  Flex flex{yylex_init, yy_scan_bytes, yylex_destroy};
  return run_parser<Parser, ToolReader>(flex, workspace, arena, file);
}
