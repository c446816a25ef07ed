// Runs a grammar's tables on a list of tokens, taking the very steps that Bison's generated parser
// takes: its default reductions, its lookahead correction (LAC) and its error recovery. Of the
// actions it heeds only `yyerrok`. teach/page/simulator.js is its twin, for sentences typed into
// the page; tests hold both against real parsers.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "teach/lr/grammar.h"

namespace t2c::teach {

struct StackEntry {
  int state = 0;
  int symbol = kNone;
};

struct Step {
  enum Kind : uint8_t {
    kShift,
    kReduce,
    kAccept,
    kError,       // a syntax error that the parser reports
    kQuietError,  // one too soon after the last, or one that the lexer has reported
    kDiscard,     // recovery drops the lookahead
    kPop,         // recovery drops the top of the stack
    kShiftError,  // recovery shifts the `error` token
    kAbort,       // recovery has failed
    kLoop,        // the tables would go round for ever
  };
  Kind kind = kShift;
  std::span<const StackEntry> stack;  // before the step; valid only while the step is being shown
  size_t position = 0;                // of the lookahead, among the tokens
  int target = 0;                     // the state shifted to, or the rule reduced by
  int conflict = kNone;               // the conflict whose outcome this step is
  std::vector<int> expected;          // on an error: the tokens that could have come
};

// `tokens` ends with kEndToken. Returns true if they are accepted without any error.
bool simulate(const Grammar& grammar, std::span<const int> tokens,
              const std::function<void(const Step&)>& show);

}  // namespace t2c::teach
