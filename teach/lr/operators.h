// What most languages agree on about punctuation: what its tokens are called in a grammar, and how
// tightly its operators bind.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "teach/lr/grammar.h"

namespace t2c::teach {

// The characters that a token's name suggests: `+` for PLUS or T_ADD; `!=` and `<>` for NE.
std::vector<std::string_view> usual_spellings(const Symbol& token);

// A name in lower case without a prefix such as `T_` or `TOK_`: `while` for KW_WHILE.
std::string plain_name(std::string_view name);

// Loosest first.
enum class Rank : uint8_t {
  kKeyword,  // a phrase such as `let ... in e`, which reaches as far right as it can
  kSequence,
  kAssignment,
  kChoice,
  kOr,
  kAnd,
  kNot,
  kBitOr,
  kBitAnd,
  kEquality,
  kComparison,
  kShift,
  kSum,
  kProduct,
  kUnknown,
  kPrefix,
  kPower,
  kPostfix,
};

Rank usual_rank(const Symbol& token);

}  // namespace t2c::teach
