// Conflicts before and after an edit are compared by their signatures, since states and rules get
// new numbers.
#include "teach/advice/trial.h"

#include <algorithm>

#include "support/failure.h"
#include "teach/advice/edits.h"
#include "teach/lr/bison_words.h"

namespace t2c::teach {
namespace {

constexpr int kMostEdits = 3;

void append(Proposals& proposals, const Proposals& more) {
  proposals.insert(proposals.end(), more.begin(), more.end());
}

size_t count_settled(const Grammar& grammar) {
  std::set<std::string> signatures;
  for (const Conflict& conflict : grammar.conflicts) {
    if (conflict.is_resolved()) signatures.insert(signature_of(grammar, conflict));
  }
  return signatures.size();
}

// Bison counts a shift/reduce conflict once for each state and token.
std::string with_right_expectation(const Grammar& grammar) {
  std::set<std::pair<int, int>> cells;
  for (const Conflict& conflict : grammar.conflicts) {
    if (!conflict.is_resolved() && !conflict.is_reduce_reduce()) {
      cells.emplace(conflict.state, conflict.token);
    }
  }
  const std::vector<BisonWord> words = split_bison_words(grammar.text_of({0, grammar.rules_start}));
  Editor editor(grammar);
  for (size_t at = 1; at < words.size(); ++at) {
    if (words[at - 1].text == "%expect")
      editor.replace(words[at].span, std::to_string(cells.size()));
  }
  return editor.result();
}

std::optional<Grammar> tables_after(const Grammar& grammar, const Proposal& proposal,
                                    const Bison& bison) {
  // The edit may itself choose the tables; otherwise they stay what the student asked for.
  const std::string tables = grammar.tables == "lalr" ? "" : grammar.tables;
  try {
    return build_tables(bison, grammar.file, proposal.text, tables).grammar;
  } catch (const Failure& failure) {
    if (failure.status != kRefused) throw;
    return {};
  }
}

}  // namespace

Proposals proposals_for(const Grammar& grammar, const Cause& cause, const Example& example) {
  const bool is_ambiguous = example.finding == Example::kAmbiguous;
  Proposals proposals;
  if (cause.kind == Cause::kMergedStates && !grammar.is_textbook)
    return {keep_states_apart(grammar)};
  if (cause.kind == Cause::kMidRuleAction) return move_actions(grammar, cause);
  if (cause.kind == Cause::kAmbiguousList) proposals = rebuild_list(grammar, cause);
  if (cause.kind == Cause::kListOfLists) proposals = flatten_lists(grammar, cause);
  append(proposals, remove_needless_rule(grammar, example));
  // A declaration chooses between trees, so it is no cure where there is only one.
  if (cause.kind == Cause::kPrecedence && is_ambiguous) {
    append(proposals, spell_out_operators(grammar, cause));
    proposals.push_back(declare_precedence(grammar, cause));
  }
  if (cause.kind >= Cause::kDanglingElse && is_ambiguous) {
    proposals.push_back(prefer_shifting(grammar, cause));
  }
  if (!is_ambiguous) {
    append(proposals, turn_lists_round(grammar, cause));
    append(proposals, write_out_rules(grammar, cause));
  }
  return proposals;
}

std::optional<Success> try_proposal(const Grammar& grammar, const Cause& cause, Proposal proposal,
                                    const Bison& bison) {
  std::set<std::string> may_stay = unresolved_signatures(grammar);
  for (const int own : cause.conflicts)
    may_stay.erase(signature_of(grammar, grammar.conflicts[own]));
  const bool declares =
      proposal.method == Proposal::kDeclare || proposal.method == Proposal::kSpellOutOperators;
  for (int edits = 1; edits <= kMostEdits; ++edits) {
    std::optional<Grammar> edited = tables_after(grammar, proposal, bison);
    // A conflict that an old declaration now happens to settle is hidden, not gone.
    if (!edited || (!declares && count_settled(*edited) > count_settled(grammar))) return {};
    Cause rest = {cause.kind, {}};
    for (const Conflict& conflict : edited->conflicts) {
      if (conflict.is_resolved() || may_stay.contains(signature_of(*edited, conflict))) continue;
      rest.conflicts.push_back(&conflict - edited->conflicts.data());
    }
    if (rest.conflicts.empty()) {
      proposal.text = with_right_expectation(*edited);
      return Success{std::move(proposal), std::move(*edited)};
    }
    Proposals next;
    if (proposal.method == Proposal::kSpellOutOperators) next = {declare_precedence(*edited, rest)};
    if (proposal.method == Proposal::kDelayChoice && cause.kind != Cause::kMidRuleAction) {
      next = write_out_rules(*edited, rest);
      if (!next.empty()) proposal.summary += ". Then w" + next[0].summary.substr(1);
    }
    if (next.empty()) return {};
    proposal.text = next[0].text;
  }
  return {};
}

}  // namespace t2c::teach
