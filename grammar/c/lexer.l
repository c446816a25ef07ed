/* The words of C, as its preprocessor sees them. Nothing is a keyword yet, since a macro may have
 * any name, and nothing is a mistake, since `#if 0` may hide any text. */

%option reentrant prefix="c_"
%option 8bit nodefault
%option noyywrap nounput noinput never-interactive

%{
#include "grammar/c/words.h"
#include "grammar/scanner.h"

using t2c::c::Word;

namespace {

struct Collector {
  void advance(size_t size) { span = {span.end, span.end + static_cast<uint32_t>(size)}; }

  void add(Word::Kind kind) {
    words.push_back({kind, text.substr(span.begin - base, span.end - span.begin), span,
                     starts_line, follows_space});
    starts_line = follows_space = false;
  }

  std::string_view text;
  uint32_t base;
  t2c::Span span = {base, base};
  bool starts_line = true;
  bool follows_space = false;
  t2c::c::Words words = {};
};

}  // namespace

#define YY_DECL static int collect_words(Collector& out, void* yyscanner)
#define YY_USER_ACTION out.advance(yyleng);
%}

%x COMMENT

CONTINUED   \\[ \t]*\n
LETTER      [A-Za-z_$\x80-\xFF]
PREFIX      (L|u|U|u8)?

%%

\n                                      out.starts_line = out.follows_space = true;
[ \t\f\v]+                              out.follows_space = true;
{CONTINUED}
"//"({CONTINUED}|[^\n\0])*              out.follows_space = true;

  /* A comment counts as unclosed until its end is seen. */
"/*"                                    out.add(Word::kUnclosedComment); BEGIN(COMMENT);
<COMMENT>"*/"                           { out.starts_line = out.words.back().starts_line;
                                          out.follows_space = true;
                                          out.words.pop_back();
                                          BEGIN(INITIAL); }
<COMMENT>[^*\0]+|.

{LETTER}({LETTER}|[0-9])*               out.add(Word::kName);
\.?[0-9]('?[0-9A-Za-z_.]|[eEpP][+-])*   out.add(Word::kNumber);
{PREFIX}'([^'\\\n\0]|\\.){1,8}'         out.add(Word::kCharacter);
{PREFIX}\"([^"\\\n\0]|\\(.|\n))*\"?     out.add(Word::kString);

"..."|"##"|"<<"|">>"|"<="|">="|"=="|"!="|"&&"|"||"|"->"|"++"|"--"|.    out.add(Word::kSign);

%%

t2c::c::Words t2c::c::split_into_words(std::string_view text, uint32_t base) {
  Scanner scanner(Flex{yylex_init, yy_scan_bytes, yylex_destroy}, text);
  Collector collector{text, base};
  collect_words(collector, scanner.state);
  return std::move(collector.words);
}
