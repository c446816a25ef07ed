// Proposals that keep every tree, and only let the parser choose later or know more when it does.
#include <fmt/format.h>

#include <algorithm>

#include "support/diagnostics.h"
#include "teach/advice/edits.h"
#include "teach/advice/proposals.h"
#include "teach/lr/bison_words.h"

namespace t2c::teach {
namespace {

constexpr int kFurthestMove = 4;      // of an action, in symbols
constexpr size_t kMostNewRules = 24;  // more than this is no advice that anyone would take

// Gives the actions of a rule new numbers, but for the part at `skipped`.
void renumber_actions(const Grammar& grammar, Editor& editor, const Rule& rule, int skipped,
                      const std::function<int(int)>& new_number) {
  std::vector<Span> actions = {rule.places.action};
  for (int at = 0; at < std::ssize(rule.right); ++at) {
    if (at != skipped && grammar.symbols[rule.right[at]].is_mid_rule_action()) {
      actions.push_back(rule.places.parts[at]);
    }
  }
  for (const Span action : actions) {
    editor.replace(action, renumbered(grammar.text_of(action), new_number));
  }
}

void move_action(const Grammar& grammar, Editor& editor, const Rule& rule, int from, int distance) {
  const int to = std::min<int>(from + distance, rule.right.size() - 1);
  if (to == from) return;
  const Span action = rule.places.parts[from];
  editor.erase_with_space_before(action);
  editor.insert(rule.places.parts[to].end, " " + std::string(grammar.text_of(action)));
  renumber_actions(grammar, editor, rule, from, [&](int n) {  // $1 is the part at 0
    return n == from + 1 ? to + 1 : n > from + 1 && n <= to + 1 ? n - 1 : n;
  });
}

// One way to write a rule once some of the nonterminals in it are replaced by their right sides.
struct Variant {
  std::vector<std::string> words;
  std::vector<int> new_numbers = {0};  // of $0, $1 and so on
};

class Substitution {
 public:
  Substitution(const Grammar& grammar, std::set<int> rules)
      : grammar_(grammar), rules_(std::move(rules)), rules_of_(grammar.rules_by_left_side()) {
    for (const int rule : rules_) symbols_.insert(grammar.rules[rule].left);
  }

  // Empty if the rules cannot be written out, or would make too many.
  Proposals propose(Proposal::Method method) const {
    Editor editor(grammar_);
    size_t added = 0;
    for (int number = 0; number < std::ssize(grammar_.rules); ++number) {
      const Rule& rule = grammar_.rules[number];
      const auto uses =
          std::ranges::count_if(rule.right, [&](int it) { return symbols_.contains(it); });
      if (rules_.contains(number) && !can_be_copied(rule)) return {};
      if (uses == 0) continue;
      if (uses > 3 || rules_.contains(number) || !rule.is_written()) return {};
      const std::vector<std::string> alternatives = alternatives_for(rule);
      if ((added += alternatives.size() - 1) > kMostNewRules) return {};
      editor.set_alternatives(rule, alternatives);
    }
    editor.remove_rules(rules_);
    return {{method, summary(method), editor.result()}};
  }

 private:
  bool can_be_copied(const Rule& rule) const {
    return rule.is_written() && std::ranges::none_of(rule.right, [&](int symbol) {
             return grammar_.symbols[symbol].is_mid_rule_action();
           });
  }

  std::string summary(Proposal::Method method) const {
    std::vector<std::string> names;
    bool has_action = false;
    for (const int rule : rules_) {
      names.push_back(grammar_.quoted_rule(rule));
      has_action |= grammar_.rules[rule].places.action.end > 0;
    }
    const std::string order = method == Proposal::kSpellOutOperators
                                  ? "Give each operator a rule, and so a precedence, of its own"
                                  : fmt::format("Write out {} where {} used", list_of(names, "and"),
                                                rules_.size() == 1 ? "it is" : "they are");
    return has_action ? order + "; the work of the old actions must move there too" : order;
  }

  std::vector<std::string> words_of(const Rule& rule) const {
    std::vector<std::string> words;
    for (const Span part : rule.places.parts) words.emplace_back(grammar_.text_of(part));
    return words;
  }

  // What may stand for one part of a rule: itself if it keeps a rule, and each rule that it loses.
  std::vector<std::vector<std::string>> choices_for(int symbol, Span part) const {
    std::vector<std::vector<std::string>> choices;
    for (const int rule : rules_of_[symbol]) {
      if (rules_.contains(rule)) choices.push_back(words_of(grammar_.rules[rule]));
    }
    if (choices.empty() || choices.size() < rules_of_[symbol].size()) {
      choices.insert(choices.begin(), {std::string(grammar_.text_of(part))});
    }
    return choices;
  }

  std::vector<std::string> alternatives_for(const Rule& rule) const {
    std::vector<Variant> variants(1);
    for (size_t at = 0; at < rule.right.size(); ++at) {
      std::vector<Variant> longer;
      for (const Variant& start : variants) {
        for (const auto& words : choices_for(rule.right[at], rule.places.parts[at])) {
          Variant& variant = longer.emplace_back(start);
          variant.new_numbers.push_back(variant.words.size() + 1);
          variant.words.insert(variant.words.end(), words.begin(), words.end());
        }
      }
      variants = std::move(longer);
    }
    std::vector<std::string> alternatives;
    alternatives.reserve(variants.size());
    for (const Variant& variant : variants) alternatives.push_back(text_of(rule, variant));
    return alternatives;
  }

  std::string text_of(const Rule& rule, Variant variant) const {
    if (variant.words.empty()) variant.words.emplace_back(grammar_.is_textbook ? "ε" : "%empty");
    for (const Span rest : {rule.places.percent_prec, rule.places.action}) {
      if (rest.end > 0) variant.words.emplace_back(grammar_.text_of(rest));
    }
    const auto new_number = [&](int n) {
      return n < std::ssize(variant.new_numbers) ? variant.new_numbers[n] : n;
    };
    std::string text;
    for (const std::string& word : variant.words) {
      text += (text.empty() ? "" : " ") + (word[0] == '{' ? renumbered(word, new_number) : word);
    }
    return text;
  }

  const Grammar& grammar_;
  std::set<int> rules_;
  std::set<int> symbols_;  // their left sides
  std::vector<std::vector<int>> rules_of_;
};

}  // namespace

Proposal keep_states_apart(const Grammar& grammar) {
  Editor editor(grammar);
  const std::vector<BisonWord> words = split_bison_words(grammar.text);
  const auto setting = std::ranges::find(words, "lr.type", &BisonWord::text);
  if (setting == words.end()) {
    editor.insert(grammar.rules_start, "%define lr.type ielr\n");
  } else if (grammar.text_of((setting + 1)->span).find("lalr") != std::string_view::npos) {
    editor.replace((setting + 1)->span, "ielr");
  } else {
    return {Proposal::kDelayChoice,
            "Use the tables that the grammar asks for, which keep these states apart",
            grammar.text};
  }
  return {Proposal::kDelayChoice, "Ask for IELR tables, which keep these states apart",
          editor.result()};
}

Proposals move_actions(const Grammar& grammar, const Cause& cause) {
  std::set<int> actions;
  for (const int rule : cause.rules(grammar)) {
    const int left = grammar.rules[rule].left;
    if (grammar.symbols[left].is_mid_rule_action()) actions.insert(left);
  }
  Proposals proposals;
  for (int distance = 1; distance <= kFurthestMove; ++distance) {
    Editor editor(grammar);
    for (const Rule& rule : grammar.rules) {
      const auto action =
          std::ranges::find_if(rule.right, [&](int it) { return actions.contains(it); });
      if (action == rule.right.end() || !rule.is_written()) continue;
      move_action(grammar, editor, rule, action - rule.right.begin(), distance);
    }
    const std::string summary =
        fmt::format("Run the {} {} later", actions.size() > 1 ? "actions" : "action",
                    count_of(distance, "symbol"));
    if (!proposals.empty() && proposals.back().text == editor.result()) break;
    proposals.push_back({Proposal::kDelayChoice, summary, editor.result()});
  }
  return proposals;
}

// `list: item ',' list | item` and `list: list ',' item | item` have the same sentences.
Proposals turn_lists_round(const Grammar& grammar, const Cause& cause) {
  const std::vector<std::vector<int>> rules_of = grammar.rules_by_left_side();
  Proposals proposals;
  for (const int number : cause.rules(grammar)) {
    const Rule& base = grammar.rules[number];
    const std::vector<int>& both = rules_of[base.left];
    if (both.size() != 2 || base.right.size() > 1) continue;
    const Rule& rule = grammar.rules[both[both[0] == number]];
    const int size = std::ssize(rule.right);
    if (size < 2 || size > 2 + std::ssize(base.right) || !rule.is_written()) continue;
    if (std::ranges::count(rule.right, rule.left) != 1 || rule.right[size / 2] == kErrorToken)
      continue;
    const bool is_left = rule.right[0] == rule.left;
    if (!is_left && rule.right.back() != rule.left) continue;
    if (!base.right.empty() && base.right[0] != rule.right[is_left ? size - 1 : 0]) continue;
    Editor editor(grammar);
    const std::vector<Span>& parts = rule.places.parts;
    editor.replace(parts[0], std::string(grammar.text_of(parts.back())));
    editor.replace(parts.back(), std::string(grammar.text_of(parts[0])));
    renumber_actions(grammar, editor, rule, kNone, [&](int n) {
      return n == 1 ? size : n == size ? 1 : n;
    });
    proposals.push_back({Proposal::kDelayChoice,
                         fmt::format("Make {} {}-recursive{}", grammar.quoted(rule.left),
                                     is_left ? "right" : "left",
                                     rule.places.action.end > 0
                                         ? "; its action then meets the items in the other order"
                                         : ""),
                         editor.result()});
  }
  return proposals;
}

Proposals write_out_rules(const Grammar& grammar, const Cause& cause) {
  const std::set<int> rules = cause.rules(grammar);
  Proposals proposals = Substitution(grammar, rules).propose(Proposal::kDelayChoice);
  if (rules.size() == 1 || rules.size() > 3) return proposals;
  for (const int rule : rules) {
    for (Proposal& one : Substitution(grammar, {rule}).propose(Proposal::kDelayChoice)) {
      proposals.push_back(std::move(one));
    }
  }
  return proposals;
}

// `e: e op e` becomes one rule for each operator.
Proposals spell_out_operators(const Grammar& grammar, const Cause& cause) {
  const std::vector<std::vector<int>> rules_of = grammar.rules_by_left_side();
  std::set<int> choices;
  for (const int number : cause.rules(grammar)) {
    const std::vector<int>& right = grammar.rules[number].right;
    if (grammar.precedence_token(number) != kNone) continue;
    const std::vector<int>& own = rules_of[right[right.size() - 2]];
    choices.insert(own.begin(), own.end());
  }
  if (choices.empty()) return {};
  return Substitution(grammar, choices).propose(Proposal::kSpellOutOperators);
}

}  // namespace t2c::teach
