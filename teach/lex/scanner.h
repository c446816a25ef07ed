// A Flex scanner as a model that we can run and explain: its rules, the automaton of their
// patterns, and those effects of their actions that change what the parser gets.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "support/diagnostics.h"
#include "support/sources.h"
#include "teach/lr/grammar.h"

namespace t2c::teach {

// Flex's limit is about the same: its automaton may have 32,000 states before it is determinised.
constexpr size_t kMostScannerStates = 30'000;

struct Effect {
  enum Kind : uint8_t {
    kReturn,           // the token `value`
    kReturnCharacter,  // the token whose code is the first byte of the text
    kBegin,            // the start condition `value`
    kPush,
    kPop,
    kLess,  // keep only `value` bytes of the text; if it is negative, give back so many
    kMore,  // the next text is added to this one
    kSet,   // a counter, such as the depth of comments
    kAdd,
    kSkipUnless,  // pass over `skipped` effects unless the counter's order to `value` is allowed
    kSkip,
  };
  enum Order : uint8_t { kBelow = 1, kSame = 2, kAbove = 4 };

  Kind kind = kReturn;
  int value = 0;
  int counter = 0;
  int skipped = 0;
  int allowed = 0;  // a sum of orders

  bool operator==(const Effect&) const = default;
};

struct LexRule {
  std::string pattern;  // as it is written
  Span span;            // of the pattern
  int line = 0;
  std::vector<int> conditions;  // in which it is active
  bool is_for_end = false;      // <<EOF>>
  bool is_at_line_start = false;
  // With trailing context, as in `a/b` or `a$`, the size of either part if that is fixed.
  bool has_context = false;
  int head_size = kNone;
  int context_size = kNone;
  std::vector<Effect> effects;
  bool is_understood = true;   // its action was followed to the end
  std::vector<int> beaten_by;  // if it can never win: the rules that take all that it matches
  bool can_win = true;
};

struct ScannerState {
  struct Run {
    int last = 0;  // byte; a run starts after the one before it
    int target = kNone;
  };
  std::vector<Run> runs;
  std::vector<int> matches;  // the rules that match the text so far, in order
  std::vector<int> heads;    // the rules whose trailing context could begin here

  int after(unsigned char byte) const;
};

struct Scanner {
  std::string file;
  std::string text;
  std::vector<std::string> conditions = {"INITIAL"};
  std::vector<LexRule> rules;
  std::vector<int> counters;  // their first values
  bool has_default_rule = true;
  std::vector<ScannerState> states;
  std::vector<std::array<int, 2>> starts;  // by condition: inside a line, and at its start
};

// Reports what is wrong with the file, which actions it cannot follow, and which rules can never
// match. After an error the result is of no use.
Scanner read_scanner(const SourceFile& file, const Grammar& grammar, Diagnostics& diagnostics);

}  // namespace t2c::teach
