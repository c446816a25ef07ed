// What `lalr-explain` prints about a grammar when it has no sentence to parse.
#include <fmt/format.h>

#include <algorithm>

#include "support/diagnostics.h"
#include "support/unicode.h"
#include "teach/lr/symbol_sets.h"
#include "teach/terminal/cells.h"
#include "teach/terminal/terminal.h"

namespace t2c::teach {
namespace {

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

std::string list_classes(const std::vector<Membership>& classes) {
  std::string answers;
  std::string reasons;
  for (const auto& [name, answer, reason] : classes) {
    answers += fmt::format("{} {} {}", answers.empty() ? "classes:" : ",", name, answer);
    if (answer == "yes") continue;
    reasons += line(fmt::format("  {}{}: {}", answer == "no" ? "not " : "", name, reason));
  }
  return line(answers) + reasons;
}

std::string list_predictions(const Grammar& grammar, const LlTable& table) {
  std::vector<std::vector<std::string>> rows;
  std::string clashes;
  for (int symbol = 0; symbol < std::ssize(table); ++symbol) {
    const std::string& name = grammar.symbols[symbol].name;
    for (const auto& [token, cell] : table[symbol]) {
      for (const Prediction& prediction : cell) {
        rows.push_back({"  " + printable(name), printable(grammar.symbols[token].name),
                        printable(grammar.rule_text(prediction.rule))});
      }
      if (cell.size() == 1) continue;
      clashes += line(fmt::format("  `{}` before {}: {}", name, grammar.quoted(token),
                                  explain_clash(grammar, token, cell)));
    }
  }
  return "\nLL(1) table\n" + aligned(rows) + (clashes.empty() ? "" : "\nConflicts\n" + clashes);
}

// As in the textbooks: "s4", "r2", "s4/r2" for a conflict, or the state of a goto.
std::string cell_text(const Grammar& grammar, int number, int symbol) {
  const State& state = grammar.states[number];
  if (state.gotos.contains(symbol)) return std::to_string(state.gotos.at(symbol));
  if (symbol == kEndToken && state.otherwise.kind == Action::kAccept) return "accept";
  if (!state.actions.contains(symbol)) return "";
  const Action action = state.actions.at(symbol);
  if (action.kind == Action::kError) return "error";
  std::string text = fmt::format("{}{}", action.kind == Action::kShift ? 's' : 'r', action.target);
  if (!state.decisions.contains(symbol)) return text;
  for (const Conflict& conflict : grammar.conflicts) {
    const bool is_here = conflict.state == number && conflict.token == symbol;
    if (is_here && !conflict.is_resolved()) text += fmt::format("/r{}", conflict.rule);
  }
  return text;
}

// The tables that a student builds by hand are printed whole, to be compared.
std::string list_actions(const Grammar& grammar) {
  std::vector<int> columns;
  std::vector<std::vector<std::string>> rows = {{"  state"}};
  for (int symbol = 0; symbol < std::ssize(grammar.symbols); ++symbol) {
    const auto is_in = [&](const State& it) {
      return it.actions.contains(symbol) || it.gotos.contains(symbol);
    };
    if (std::ranges::none_of(grammar.states, is_in)) continue;
    columns.push_back(symbol);
    rows[0].push_back(printable(grammar.symbols[symbol].label()));
  }
  for (int number = 0; number < std::ssize(grammar.states); ++number) {
    rows.push_back({fmt::format("  {}", number)});
    for (const int symbol : columns) rows.back().push_back(cell_text(grammar, number, symbol));
  }
  return fmt::format("\n{} table\n", grammar.tables == "slr" ? "SLR(1)" : "LR(0)") + aligned(rows);
}

std::string heading_of(const Study& study) {
  const Grammar& grammar = study.grammar;
  if (study.predictions) {
    size_t clashes = 0;
    for (const auto& row : *study.predictions) {
      for (const auto& [token, cell] : row) clashes += cell.size() > 1;
    }
    return fmt::format("{}: an LL(1) table with {}", grammar.file, count_of(clashes, "conflict"));
  }
  const size_t settled = std::ranges::count_if(grammar.conflicts, &Conflict::is_resolved);
  return fmt::format("{}: {}, {} settled by declarations, {} unresolved", grammar.file,
                     count_of(grammar.states.size(), "state"), count_of(settled, "conflict"),
                     grammar.conflicts.size() - settled);
}

}  // namespace

std::string summarise(const Study& study) {
  const Grammar& grammar = study.grammar;
  std::string text = line(heading_of(study)) + list_classes(study.classes) + list_rules(grammar) +
                     list_sets(grammar);
  if (study.scanner) text += list_idle_rules(*study.scanner);
  if (study.predictions) return text + list_predictions(grammar, *study.predictions);
  if (grammar.tables == "lr0" || grammar.tables == "slr") text += list_actions(grammar);
  return text + list_conflicts(study);
}

}  // namespace t2c::teach
