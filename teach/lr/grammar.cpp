// Looking things up in a grammar, and spelling them.
#include "teach/lr/grammar.h"

#include <algorithm>

namespace t2c::teach {

std::string Symbol::label() const {
  if (name.size() <= 2 || (name[0] != '"' && name[0] != '\'')) return name;
  std::string label;
  for (size_t i = 1; i + 1 < name.size(); ++i) {
    // `\n` stays as written, or it could not be seen or typed.
    if (name[i] == '\\' && std::string_view("\\'\"").find(name[i + 1]) != std::string::npos) ++i;
    label += name[i];
  }
  return label == " " ? name : label;
}

int Grammar::token_count() const {
  return std::ranges::partition_point(symbols, &Symbol::is_token) - symbols.begin();
}

bool Grammar::has_unresolved_conflicts() const {
  return !std::ranges::all_of(conflicts, &Conflict::is_resolved);
}

int Grammar::symbol_named(std::string_view name) const {
  const auto found = symbol_numbers.find(name);
  return found == symbol_numbers.end() ? kNone : found->second;
}

bool Grammar::recovers_from_errors() const {
  return std::ranges::any_of(rules, [](const Rule& rule) {
    return rule.is_used && std::ranges::count(rule.right, kErrorToken) > 0;
  });
}

int Grammar::token_with_code(int code) const {
  const auto found = std::ranges::find(symbols, code, &Symbol::code);
  return code == kNone || found == symbols.end() ? kInvalidToken : found - symbols.begin();
}

int Grammar::symbol_after(const Item& item) const {
  const std::vector<int>& right = rules[item.rule].right;
  return item.dot < std::ssize(right) ? right[item.dot] : kNone;
}

std::vector<std::vector<int>> Grammar::rules_by_left_side() const {
  std::vector<std::vector<int>> lists(symbols.size());
  for (int rule = 0; rule < std::ssize(rules); ++rule) {
    if (rules[rule].is_used) lists[rules[rule].left].push_back(rule);
  }
  return lists;
}

int Grammar::precedence_token(int rule) const {
  if (rules[rule].percent_prec != kNone) return rules[rule].percent_prec;
  int last = kNone;
  for (const int symbol : rules[rule].right) {
    if (symbols[symbol].is_token) last = symbol;
  }
  return last;
}

std::string Grammar::rule_text(int rule, int dot) const {
  const std::vector<int>& right = rules[rule].right;
  std::string text = symbols[rules[rule].left].name + " →";
  if (right.empty() && dot == kNone) return text + " ε";
  for (int i = 0; i <= std::ssize(right); ++i) {
    if (i == dot) text += " •";
    if (i < std::ssize(right)) text += " " + symbols[right[i]].name;
  }
  return text;
}

}  // namespace t2c::teach
