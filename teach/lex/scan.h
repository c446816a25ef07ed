// Runs a scanner on a text as Flex's generated code would, and keeps what each rule made of each
// piece. teach/page/scan.js is its twin, for text typed into the page.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "teach/lex/scanner.h"

namespace t2c::teach {

struct Match {
  int rule = 0;
  size_t size = 0;  // the most that it could take, with its trailing context
};

struct Lexeme {
  Span span;           // offsets into the text
  uint32_t start = 0;  // of the matches, which after `yymore` is later than that of the span
  int condition = 0;
  std::vector<Match> matches;  // the winner first; none if no rule matches
  int token = kNone;           // if its action returns one
  int next_condition = 0;
};

struct Scan {
  enum Ending : uint8_t {
    kFinished,
    kJammed,  // no rule matched, and there is no default rule
    kLooped,  // the actions keep giving their text back
  };
  std::vector<Lexeme> lexemes;
  Ending ending = kFinished;
};

Scan scan(const Scanner& scanner, const Grammar& grammar, std::string_view text);

// Why the first of the matches won: "the longest match", "the first of the longest" and so on.
std::string why_it_won(const Scanner& scanner, const Lexeme& lexeme);

std::string why_it_never_wins(const Scanner& scanner, const LexRule& rule);

}  // namespace t2c::teach
