// The last few tokens and the brackets that are open, which is all that messages about syntax need.
#pragma once

#include <array>
#include <bit>
#include <string_view>
#include <vector>

#include "grammar/syntax_error.h"
#include "support/workspace.h"

namespace t2c {

class Trail {
 public:
  static constexpr int kNoToken = -1;
  static constexpr int kEndToken = 0;

  Trail(const SourceFile& file, const Syntax& syntax);

  // `names` are the tokens' aliases in the grammar, by kind.
  void learn_tokens(const std::vector<std::string_view>& names);
  int kind_named(std::string_view name) const;
  std::string_view name_of(int kind) const { return kinds_[kind].name; }
  bool is_brace(int kind) const { return kinds_[kind].is_brace; }

  // The parser asks for a token only when it is done with the one before. So that is when the one
  // before opens or closes its bracket.
  void add(Token token) {
    if (newest().kind != kNoToken && kinds_[newest().kind].is_bracket()) match_brackets(newest());
    recent_[++count_ % kKept] = token;
  }
  void replace_newest(Token token) { recent_[count_ % kKept] = token; }

  Token newest() const { return recent(0); }  // the parser's lookahead
  Token previous() const { return recent(1); }
  SeenToken seen(size_t back) const { return seen(recent(back)); }

  // Of the innermost open bracket. Their names are empty if there is none.
  SeenToken opener() const;
  std::string_view closer() const;

 private:
  struct Kind {
    std::string_view name;
    bool is_brace;
    int closer = kNoToken;  // the kind that closes it, if it opens a bracket
    bool closes = false;

    bool is_bracket() const { return closer != kNoToken || closes; }
  };

  static constexpr size_t kKept = std::bit_ceil(SyntaxError::kHistory + 1);

  Token recent(size_t back) const { return recent_[(count_ - back) % kKept]; }
  void match_brackets(Token token);
  SeenToken seen(Token token) const;

  const SourceFile& file_;
  const Syntax& syntax_;
  std::vector<Kind> kinds_;
  std::array<Token, kKept> recent_;  // a ring
  size_t count_ = 0;
  std::vector<Token> open_brackets_;
};

}  // namespace t2c
