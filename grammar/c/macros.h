// The macros that are defined, and their expansion.
#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "grammar/c/words.h"
#include "support/arena.h"

namespace t2c::c {

struct Macro {
  Word name;
  bool has_parameters = false;
  bool is_variadic = false;  // its last parameter takes all the remaining arguments
  std::vector<std::string_view> parameters = {};
  Words body = {};
};

// Thrown when the allowance of words is used up, or when calls nest too deeply.
struct TooMuch {
  Span span;
  bool is_depth = false;
};

class Macros {
 public:
  Macros(Arena& arena, size_t allowance) : arena_(arena), allowance_(allowance) {}

  void define(WordRange line);  // the words after `#define`
  void undefine(std::string_view name) { all_.erase(name); }
  const std::unordered_map<std::string_view, Macro>& all() const { return all_; }

  Words expand(WordRange words);

  // Nothing if that takes more than a few words. It does not count against the allowance.
  std::optional<Words> try_to_expand(const Word& name);

  void spend(size_t words, Span span);

 private:
  using Arguments = std::vector<Words>;

  // `waiting` holds the words to come, last first.
  Word take(Words& waiting);
  bool replace(const Macro& macro, const Word& call, Words& waiting);
  std::optional<Arguments> take_arguments(const Macro& macro, Words& waiting);
  Words substitute(const Macro& macro, const Arguments& arguments, Span call);
  void paste(Word& left, const Word& right);

  Arena& arena_;
  size_t allowance_;
  size_t depth_ = 0;
  std::unordered_map<std::string_view, Macro> all_;
  std::unordered_set<std::string_view> active_;  // those whose own words are being read
};

}  // namespace t2c::c
