// A language's LR parser with no actions, for asking what could come next. It reads the very
// tables that Bison made for the compiler, but never takes an `error` rule.
#pragma once

#include <optional>
#include <vector>

#include "compiler/language.h"
#include "teach/lr/grammar.h"

namespace t2c::editors {

class Automaton {
 public:
  // A stack is the number of its top entry. Stacks share their lower parts, so trying a token and
  // going back costs nothing.
  using Stack = int;
  static constexpr Stack kEmpty = 0;

  explicit Automaton(const Language& language);

  // Nothing if the token cannot come here.
  std::optional<Stack> after(Stack stack, int token);

  std::vector<int> tokens_after(Stack stack);

  // The fewest tokens that finish the program, but no more than the first `most` of them.
  std::vector<int> way_out(Stack stack, size_t most);

  // Forgets the stacks that were made since `mark` was called.
  size_t mark() const { return entries_.size(); }
  void forget(size_t mark) { entries_.resize(mark); }

  const std::string& label(int token) const { return labels_[token]; }
  int token_labelled(std::string_view label) const;  // teach::kNone if there is none

 private:
  struct Entry {
    int state;
    Stack below;
  };

  using Tokens = std::vector<int>;

  Stack push(Stack below, int state);
  Stack reduce(Stack stack, int count, int left);
  std::optional<Tokens> shortest_of(const teach::Rule& rule, size_t from) const;
  void find_shortest();

  teach::Grammar grammar_;
  std::vector<std::string> labels_;              // of the tokens
  std::vector<std::optional<Tokens>> shortest_;  // the text of each symbol
  std::vector<Entry> entries_ = {{0, kEmpty}};
};

}  // namespace t2c::editors
