// Changes to the text of a grammar, in Bison's notation or a textbook's. They touch as little as
// they can, so the student's layout, comments and actions stay.
#pragma once

#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "teach/lr/grammar.h"

namespace t2c::teach {

class Editor {
 public:
  explicit Editor(const Grammar& grammar) : grammar_(grammar) {}

  // Insertions at one place keep their order. An edit that overlaps an earlier one is dropped.
  void replace(Span span, std::string text) { edits_.push_back({span, std::move(text)}); }
  void insert(uint32_t offset, std::string text) { replace({offset, offset}, std::move(text)); }
  void erase_with_space_before(Span span);

  void set_percent_prec(const Rule& rule, std::string_view token);
  void set_alternatives(const Rule& rule, const std::vector<std::string>& alternatives);

  // A nonterminal that loses all its rules also loses its declarations.
  void remove_rules(const std::set<int>& rules);

  // Gives `name` the %type of `model`.
  void declare_like(int model, std::string_view name);

  std::string result() const;

 private:
  struct Edit {
    Span span;
    std::string text;
  };

  void remove_from_definition(const std::vector<int>& definition, const std::set<int>& rules);
  void remove_declaration(int symbol);

  const Grammar& grammar_;
  std::vector<Edit> edits_;
};

// An action in which each `$n` and `@n` has a new number.
std::string renumbered(std::string_view action, const std::function<int(int)>& new_number);

// `wanted`, or that with a number after it if the grammar has the word already.
std::string fresh_name(const Grammar& grammar, const std::string& wanted);

// Lines that give way to others.
struct Hunk {
  int line = 0;  // of the first, in the old text
  std::vector<std::string> removed;
  std::vector<std::string> added;
};

std::vector<Hunk> differences(std::string_view before, std::string_view after);

}  // namespace t2c::teach
