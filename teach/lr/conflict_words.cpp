// Bison compares the precedence of the lookahead with that of the rule. The higher one wins, and on
// a tie their associativity decides. Failing both, it shifts, or takes the rule written first.
#include "teach/lr/conflict_words.h"

#include <fmt/format.h>

#include <algorithm>

namespace t2c::teach {
namespace {

std::string declaration_of(const Grammar& grammar, const Symbol& token) {
  std::string text = "%" + token.associativity;
  const size_t level = token.precedence - 1;
  const std::string_view written =
      level < grammar.levels.size() ? grammar.text_of(grammar.levels[level]) : "";
  // The tokens of the level, in the order in which the declaration has them.
  std::multimap<size_t, std::string_view> names;
  for (const Symbol& other : grammar.symbols) {
    if (other.precedence != token.precedence) continue;
    names.emplace(std::min(written.find(other.name), written.find(other.written)), other.name);
  }
  for (const auto& [column, name] : names) text += fmt::format(" {}", name);
  return text;
}

std::string reason_by_precedence(const Conflict& conflict, const std::string& token,
                                 const std::string& rule) {
  if (conflict.outcome.kind == Action::kShift) return "it binds tighter than " + rule;
  return rule + " binds tighter than " + token;
}

std::string reason_by_associativity(const Conflict& conflict, const std::string& token,
                                    const std::string& rule) {
  const Action::Kind outcome = conflict.outcome.kind;
  const char* side = outcome == Action::kShift ? "right" : "left";
  if (outcome == Action::kError) return token + " does not chain after " + rule;
  if (token == rule) return fmt::format("{} groups to the {}", token, side);
  return fmt::format("{} and {} bind equally and group to the {}", rule, token, side);
}

std::string reason_by_default(const Grammar& grammar, const Conflict& conflict) {
  const std::string loser = grammar.rule_text(conflict.rule);
  if (conflict.is_reduce_reduce()) {
    return fmt::format("unresolved conflict; by default the earlier rule beats `{}`", loser);
  }
  const char* winner = conflict.outcome.kind == Action::kShift ? "shifting" : "`%nonassoc`";
  return fmt::format("unresolved conflict; by default {} beats reducing by `{}`", winner, loser);
}

}  // namespace

Verdict explain_conflict(const Grammar& grammar, const Conflict& conflict) {
  const Rule& rule = grammar.rules[conflict.rule];
  if (!conflict.is_resolved()) return {reason_by_default(grammar, conflict), "", rule.line};

  const int rule_token = grammar.precedence_token(conflict.rule);
  const std::string token_words = grammar.quoted(conflict.token);
  const std::string rule_words =
      rule.percent_prec == kNone
          ? grammar.quoted(rule_token)
          : fmt::format("the rule's `%prec {}`", grammar.symbols[rule_token].name);
  const Symbol& winner =
      grammar.symbols[conflict.outcome.kind == Action::kReduce ? rule_token : conflict.token];
  return {conflict.settled_by == Conflict::kPrecedence
              ? reason_by_precedence(conflict, token_words, rule_words)
              : reason_by_associativity(conflict, token_words, rule_words),
          declaration_of(grammar, winner), winner.precedence_line};
}

std::string describe_conflict(const Grammar& grammar, const Conflict& conflict) {
  std::string outcome = "syntax error";
  if (conflict.outcome.kind == Action::kShift) {
    outcome = "shift " + grammar.quoted(conflict.token);
  } else if (conflict.outcome.kind == Action::kReduce) {
    outcome = fmt::format("reduce by `{}`", grammar.rule_text(conflict.outcome.target));
  }
  const Verdict verdict = explain_conflict(grammar, conflict);
  return fmt::format("{}: {} ({}:{}{}{})", outcome, verdict.reason, grammar.file, verdict.line,
                     verdict.declaration.empty() ? "" : ": ", verdict.declaration);
}

}  // namespace t2c::teach
