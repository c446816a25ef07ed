// Turns Bison's list of expected tokens into a sentence. Tokens go by their aliases in the
// grammar: punctuation and keywords as they are written, and others in words ("identifier").
// A language describes its syntax here, and may explain the mistakes it knows in its own way.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "support/diagnostics.h"
#include "support/sources.h"

namespace t2c {

struct SyntaxError;

struct Bracket {
  std::string_view opener;
  std::string_view closer;
};

// When the first of `tokens` is expected, one phrase stands for them all. An empty phrase
// leaves them unsaid: operators could follow any expression, and are rarely what is missing.
struct TokenGroup {
  std::string_view phrase;
  std::vector<std::string_view> tokens;
};

struct Syntax {
  std::vector<Bracket> brackets;
  std::vector<TokenGroup> groups;
  std::vector<std::string_view> declaring_words;  // skipping one of these loses a declaration
  bool (*explain)(const SyntaxError&);            // true if it dealt with the error itself
  std::string_view comment;                       // how one is written
  std::string_view doing_nothing;                 // advice for an empty branch or body
  bool counts_brackets = true;  // the reader sees all of them, so it can tell if one is missing
};

struct SeenToken {
  std::string_view name;  // empty if there is no such token
  std::string_view text;
  Span span;
};

struct SyntaxError {
  static constexpr size_t kHistory = 4;

  Diagnostics& diagnostics;
  const SourceFile& file;
  const Syntax& syntax;
  SeenToken found = {};
  std::array<SeenToken, kHistory> before = {};  // the nearest first
  std::vector<std::string_view> expected = {};
  SeenToken opener = {};  // the innermost open bracket
  std::string_view closer = {};
  bool follows_mistake = false;  // the token before is on the line of the last error

  bool expects(std::string_view token) const;
  bool starts_line() const;  // the token that was found
  std::string_view text_after() const;

  // The usual message, to which a language may add a hint.
  Diagnostic& report() const;

  // "expected `;` after `x`", placed where the token belongs.
  Diagnostic& report_missing(std::string_view token) const;
};

}  // namespace t2c
