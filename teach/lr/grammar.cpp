// Looking things up in a grammar, and spelling them.
#include "teach/lr/grammar.h"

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

int Grammar::symbol_named(std::string_view name) const {
  const auto found = symbol_numbers.find(name);
  return found == symbol_numbers.end() ? kNone : found->second;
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
