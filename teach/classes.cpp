// A grammar is in a class if that class's table has no conflict. Bison's report lists the conflicts
// that declarations settled too, so its tables can be judged as they are.
#include "teach/classes.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "teach/ll/table.h"
#include "teach/lr/simple_tables.h"
#include "teach/lr/symbol_sets.h"

namespace t2c::teach {
namespace {

// Beyond this, Bison needs many seconds for IELR tables.
constexpr size_t kMostStatesForLr1 = 2000;

Membership judged(const std::string& name, const std::string& objection) {
  return {name, objection.empty() ? "yes" : "no", objection};
}

std::string ll1_objection(const Grammar& grammar) {
  if (const int rule = find_left_recursion(grammar); rule != kNone) {
    const Rule& culprit = grammar.rules[rule];
    return fmt::format("{} is left-recursive{}", grammar.quoted_rule(rule),
                       culprit.right[0] == culprit.left ? "" : ", through other rules");
  }
  for (const auto& row : build_ll_table(grammar)) {
    for (const auto& [token, cell] : row) {
      if (cell.size() > 1) return explain_clash(grammar, token, cell);
    }
  }
  return "";
}

// "reduce by `a → b` or shift `c`". `rival` is another rule, or kNone for the shift.
std::string choice_text(const Grammar& grammar, int rule, int rival, int token) {
  return fmt::format(
      "reduce by {} or {}", grammar.quoted_rule(rule),
      rival == kNone ? "shift " + grammar.quoted(token) : "by " + grammar.quoted_rule(rival));
}

std::vector<int> complete_rules(const Grammar& grammar, const State& state) {
  std::vector<int> rules;
  for (const Item& item : state.items) {
    if (grammar.symbol_after(item) == kNone) rules.push_back(item.rule);
  }
  return rules;
}

std::string lr0_objection(const Grammar& grammar, const std::vector<State>& automaton) {
  for (size_t number = 0; number < automaton.size(); ++number) {
    const auto& shifts = automaton[number].actions;
    const std::vector<int> rules = complete_rules(grammar, automaton[number]);
    if (rules.empty() || (rules.size() == 1 && shifts.empty())) continue;
    const std::string choice = shifts.empty()
                                   ? choice_text(grammar, rules[0], rules[1], kNone)
                                   : choice_text(grammar, rules[0], kNone, shifts.begin()->first);
    return fmt::format("without lookahead, state {} could {}", number, choice);
  }
  return "";
}

std::string slr_objection(const Grammar& grammar, const std::vector<State>& automaton) {
  const std::vector<SymbolSets> sets = compute_symbol_sets(grammar);
  for (size_t number = 0; number < automaton.size(); ++number) {
    std::map<int, int> claims;  // by token: the rule that reduces before it, or kNone for a shift
    for (const auto& [token, shift] : automaton[number].actions) claims[token] = kNone;
    for (const int rule : complete_rules(grammar, automaton[number])) {
      const int left = grammar.rules[rule].left;
      for (const int token : sets[left].follow) {
        const auto [claim, is_first] = claims.emplace(token, rule);
        if (is_first) continue;
        return fmt::format("{} can follow {}, so state {} could {}", grammar.quoted(token),
                           grammar.quoted(left), number,
                           choice_text(grammar, rule, claim->second, token));
      }
    }
  }
  return "";
}

std::string objection_by(const Grammar& grammar, const Conflict& conflict) {
  const int rival = conflict.is_reduce_reduce() ? conflict.outcome.target : kNone;
  return fmt::format("with {} ahead, the parser could {}", grammar.quoted(conflict.token),
                     choice_text(grammar, conflict.rule, rival, conflict.token));
}

// By Bison's tables of this kind, which `grammar` may already have.
Membership judged_by_bison(const std::string& name, const Grammar& grammar, const Bison& bison,
                           std::string_view tables) {
  std::optional<Grammar> rebuilt;
  if ((grammar.tables == "lalr") != (tables == "lalr")) {
    rebuilt = build_tables(bison, grammar.file, grammar.text, tables).grammar;
    if (!rebuilt) return {name, "not tried", "Bison built no such tables"};
  }
  const Grammar& built = rebuilt ? *rebuilt : grammar;
  return judged(name, built.conflicts.empty() ? "" : objection_by(built, built.conflicts[0]));
}

// IELR tables have a conflict just where canonical ones do, and are far smaller.
Membership judge_lr1(const Grammar& grammar, const Bison& bison) {
  const std::string name = "LR(1)";
  if (grammar.conflicts.empty()) return judged(name, "");
  // Merging states never makes a shift/reduce conflict, so LR(1) tables have it too.
  const auto lasting = std::ranges::find_if_not(grammar.conflicts, &Conflict::is_reduce_reduce);
  if (lasting != grammar.conflicts.end()) return judged(name, objection_by(grammar, *lasting));
  if (grammar.tables == "lalr" && grammar.states.size() > kMostStatesForLr1) {
    return {name, "not tried", "it would take too long; `--tables=ielr` tries it"};
  }
  return judged_by_bison(name, grammar, bison, "ielr");
}

}  // namespace

std::vector<Membership> classify(const Grammar& grammar, const Bison& bison) {
  const std::vector<State> automaton = lr0_automaton(grammar);
  return {judged("LL(1)", ll1_objection(grammar)),
          judged("LR(0)", lr0_objection(grammar, automaton)),
          judged("SLR(1)", slr_objection(grammar, automaton)),
          judged_by_bison("LALR(1)", grammar, bison, "lalr"), judge_lr1(grammar, bison)};
}

}  // namespace t2c::teach
