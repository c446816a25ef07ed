// What a parser is given: tokens of its grammar, each with its place in some text.
#pragma once

#include <vector>

#include "support/span.h"
#include "teach/lr/grammar.h"

namespace t2c::teach {

struct Input {
  std::vector<int> tokens;  // the last is the end of the input
  std::vector<Span> spans;

  // A parse that passed a limit stopped reading, and never came to the end.
  bool is_complete() const { return !tokens.empty() && tokens.back() == kEndToken; }

  void add(int token, Span span) {
    tokens.push_back(token);
    spans.push_back(span);
  }
};

}  // namespace t2c::teach
