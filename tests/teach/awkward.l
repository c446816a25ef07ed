%top{
#include <stdlib.h>
}
/* Most of what a Flex file can say, for lexer.test.js to hold against the real Flex. */
%option case-insensitive stack
%x COMMENT TEXT
%s ARMED
%{
#define FOUND(token) { count++; return token; }
static int count, depth = 0;
%}
DIGIT    [[:digit:]]
NAME     [a-z_]({DIGIT}|[a-z_])*
EITHER   ab|ba
%%
  /* An indented comment. */
if |
then                 FOUND(KEYWORD)
(?-i:End)            return KEYWORD;
^#.*                 return LINE;
{EITHER}{2,3}        { return PAIR; }
{NAME}/"("           return CALL;
{NAME}               {
                       if (yyleng > 100) puts("}");
                       return ID;
                     }
<ARMED>{DIGIT}       BEGIN INITIAL; return PAIR;
{DIGIT}+/".."        return CALL;
{DIGIT}+("."{DIGIT}*)?  return NUM;
"!"$                 return LINE;
"!"                  BEGIN(ARMED);
"=="+                yyless(1); return '=';
"(*"                 depth = 1; yy_push_state(COMMENT);
<COMMENT>{
  "(*"               depth++;
  "*)"               if (--depth == 0) yy_pop_state();
  .|\n
  <<EOF>>            BEGIN(0); return LINE;
}
\"                   BEGIN(TEXT); yymore();
<TEXT>[^"]           yymore();
<TEXT>\"             { BEGIN(INITIAL); return STRING; }
[\x20\t\n]+
[-+(=]               return *yytext;
[^a-z]{-}[\0-\177]   return '+';
.                    return yytext[0];
%%
