// Runs an LL(1) table on a list of tokens. The stack holds what the parser still expects to see.
// teach/page/top_down.js is its twin, for sentences typed into the page.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "teach/ll/table.h"

namespace t2c::teach {

struct TopDownStep {
  enum Kind : uint8_t {
    kPredict,  // replace the nonterminal on top by the right side of a rule
    kMatch,    // the token on top is the next one
    kAccept,
    kError,
    kLoop,  // left recursion has brought a nonterminal back before any token was read
  };
  Kind kind = kPredict;
  std::span<const int> stack;  // before the step, top last; valid only while the step is shown
  size_t position = 0;         // of the lookahead, among the tokens
  const Cell* cell = nullptr;  // that a prediction comes from
};

// `tokens` ends with kEndToken. Returns true if they are accepted. There is no recovery.
bool parse_top_down(const Grammar& grammar, const LlTable& table, std::span<const int> tokens,
                    const std::function<void(const TopDownStep&)>& show);

}  // namespace t2c::teach
