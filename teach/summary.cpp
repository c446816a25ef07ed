// What `lalr-explain` prints about a grammar when it has no sentence to parse.
#include <fmt/format.h>

#include <algorithm>

#include "support/diagnostics.h"
#include "support/unicode.h"
#include "teach/lr/conflict_words.h"
#include "teach/lr/symbol_sets.h"
#include "teach/terminal.h"

namespace t2c::teach {
namespace {

std::string line(std::string_view text) { return printable(text) + "\n"; }

std::string names_of(const Grammar& grammar, const std::set<int>& tokens) {
  std::string text;
  for (const int token : tokens) text += " " + grammar.symbols[token].name;
  return text;
}

std::string list_rules(const Grammar& grammar) {
  std::string text = "\nRules\n";
  for (int rule = 0; rule < std::ssize(grammar.rules); ++rule) {
    text += line(fmt::format("{:>4}  {}{}", rule, grammar.rule_text(rule),
                             grammar.rules[rule].is_used ? "" : "  (useless)"));
  }
  return text;
}

std::string list_sets(const Grammar& grammar) {
  std::string text = "\nNonterminals\n";
  const std::vector<SymbolSets> sets = compute_symbol_sets(grammar);
  for (int number = grammar.rules[0].left + 1; number < std::ssize(sets); ++number) {
    const Symbol& symbol = grammar.symbols[number];
    if (!symbol.is_used) continue;
    text += line(fmt::format("  {}{}", symbol.name, sets[number].nullable ? " (nullable)" : ""));
    text += line("    FIRST: " + names_of(grammar, sets[number].first));
    text += line("    FOLLOW:" + names_of(grammar, sets[number].follow));
  }
  return text;
}

void draw(const Grammar& grammar, const Derivation& tree, const std::string& indent,
          std::string& text) {
  if (tree.symbol == kNone) {
    text += "•\n";
    return;
  }
  text += line(grammar.symbols[tree.symbol].name);
  for (const Derivation& child : tree.children) {
    const bool is_last = &child == &tree.children.back();
    text += indent + (is_last ? "└─ " : "├─ ");
    draw(grammar, child, indent + (is_last ? "   " : "│  "), text);
  }
}

std::string leaves_of(const Grammar& grammar, const Derivation& tree) {
  if (tree.symbol == kNone) return " •";
  if (!tree.is_expanded) return " " + grammar.symbols[tree.symbol].name;
  std::string text;
  for (const Derivation& child : tree.children) text += leaves_of(grammar, child);
  return text;
}

std::string list_conflicts(const Grammar& grammar) {
  if (grammar.conflicts.empty()) return "";
  std::string text = "\nConflicts\n";
  for (const Conflict& conflict : grammar.conflicts) {
    text += line(fmt::format("  state {}, `{}` before `{}`", conflict.state,
                             grammar.rule_text(conflict.rule),
                             grammar.symbols[conflict.token].label()));
    text += line("    " + describe_conflict(grammar, conflict));
    for (const Reading& reading : conflict.counterexample) {
      text += line(fmt::format("    {}:{}", reading.title, leaves_of(grammar, reading.tree)));
      text += "      ";
      draw(grammar, reading.tree, "      ", text);
    }
  }
  return text;
}

}  // namespace

std::string summarise(const Grammar& grammar) {
  const size_t settled = std::ranges::count_if(grammar.conflicts, &Conflict::is_resolved);
  const std::string heading =
      fmt::format("{}: {}, {} settled by declarations, {} unresolved", grammar.file,
                  count_of(grammar.states.size(), "state"), count_of(settled, "conflict"),
                  grammar.conflicts.size() - settled);
  return line(heading) + list_rules(grammar) + list_sets(grammar) + list_conflicts(grammar);
}

}  // namespace t2c::teach
