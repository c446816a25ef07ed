// The shape of the rules only suggests a cause. A name that means "ambiguous" needs an example with
// two trees, and "too little lookahead" needs a finished search or a fix that keeps every tree.
#include "teach/advice/wording.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/diagnostics.h"

namespace t2c::teach {
namespace {

constexpr size_t kMostNamed = 4;

struct Name {
  std::string title;
  std::string explanation;
};

std::string some_of(std::vector<std::string> names, std::string_view conjunction) {
  if (names.size() > kMostNamed + 1) {
    const size_t more = names.size() - kMostNamed;
    names.resize(kMostNamed);
    names.push_back(fmt::format("{} more", more));
  }
  return list_of(names, conjunction);
}

class Writer {
 public:
  Writer(const Grammar& grammar, const Cause& cause, const Example& example,
         const std::optional<Success>& fix)
      : grammar_(grammar),
        cause_(cause),
        example_(example),
        fix_(fix),
        conflict_(grammar.conflicts[cause.conflicts[0]]) {}

  Advice run() const {
    const auto [title, explanation] = name();
    Advice advice = {title, explanation, cause_.conflicts, example_, finding(), {}};
    if (fix_) {
      const Proposal& proposal = fix_->proposal;
      advice.fix = {proposal.summary + ".", proposal.text,
                    differences(grammar_.text, proposal.text), outcome(), chosen_reading()};
    }
    return advice;
  }

 private:
  bool is_ambiguous() const { return example_.finding == Example::kAmbiguous; }
  bool is_fixed_by(Proposal::Method method) const {
    return fix_ && fix_->proposal.method == method;
  }
  bool has_one_tree() const {
    return example_.finding == Example::kUnambiguous || is_fixed_by(Proposal::kDelayChoice);
  }

  std::string token() const { return grammar_.quoted(conflict_.token); }
  std::string choice() const {
    return fmt::format("With {} ahead, the parser could {} or reduce by {}", token(),
                       conflict_.is_reduce_reduce()
                           ? "reduce by " + grammar_.quoted_rule(conflict_.outcome.target)
                           : "shift it",
                       grammar_.quoted_rule(conflict_.rule));
  }

  Name name() const {
    if (cause_.kind == Cause::kMergedStates) {
      return {"States that LALR merged",
              choice() +
                  ". What came before would tell which, but LALR has merged the states that "
                  "remember it. IELR and canonical tables do not have this conflict."};
    }
    if (cause_.kind == Cause::kMidRuleAction) return mid_rule_action();
    if (is_ambiguous()) return kind_of_ambiguity();
    if (has_one_tree()) {
      return {"Too little lookahead", choice() + ". Only later tokens show which is right."};
    }
    return {"A conflict of unknown cause", choice() + "."};
  }

  Name mid_rule_action() const {
    std::vector<std::string> lines;
    for (const int rule : cause_.rules(grammar_)) {
      if (!grammar_.symbols[grammar_.rules[rule].left].is_mid_rule_action()) continue;
      lines.push_back(fmt::format("{} on line {}", grammar_.quoted(grammar_.rules[rule].left),
                                  grammar_.rules[rule].line));
    }
    return {
        "A mid-rule action",
        fmt::format("Bison makes an empty rule of an action in the middle of a rule: here {}. To "
                    "run it, the parser must commit to that rule, and {} does not yet show "
                    "that it is the right one.",
                    some_of(lines, "and"), token())};
  }

  Name kind_of_ambiguity() const {
    if (is_fixed_by(Proposal::kRemoveRule)) return needless_rule();
    const std::string left = grammar_.quoted(grammar_.rules[conflict_.rule].left);
    switch (cause_.kind) {
      case Cause::kAmbiguousList:
        return {"An ambiguous list",
                "A rule joins two lists into one, so a longer list can be cut "
                "in two at any place."};
      case Cause::kListOfLists:
        return {"An ambiguous list",
                "The items of one list are lists themselves, and nothing shows "
                "where one of them ends and the next begins."};
      case Cause::kDanglingElse:
        return {"The dangling else", fmt::format("When one {} ends in another, {} could belong to "
                                                 "either.",
                                                 left, token())};
      case Cause::kPrecedence: return {"A missing precedence", missing_precedence()};
      case Cause::kOpenEnd:
        return {"A phrase with an open end",
                fmt::format("As with the dangling else, a phrase can end in another of its kind, "
                            "and then {} could continue either.",
                            token())};
      default: return {"An ambiguity", choice() + ", and both can be right."};
    }
  }

  Name needless_rule() const {
    const auto has_empty_rule = [&](const Reading& reading) {
      return std::ranges::any_of(rules_of(reading.tree),
                                 [&](int rule) { return grammar_.rules[rule].right.empty(); });
    };
    const std::string rule = grammar_.quoted_rule(fix_->proposal.removed_rule);
    if (std::ranges::any_of(example_.readings, has_empty_rule)) {
      return {"A doubly optional list or part",
              fmt::format("Something may be left out in two ways: what {} allows, the other rules "
                          "allow too.",
                          rule)};
    }
    return {"Two rules for one thing", fmt::format("What {} allows, other rules allow too.", rule)};
  }

  std::string missing_precedence() const {
    std::vector<std::string> lacking;
    for (const int token : cause_.tokens(grammar_)) {
      if (grammar_.symbols[token].precedence == 0) lacking.push_back(grammar_.quoted(token));
    }
    for (const int rule : cause_.rules(grammar_)) {
      const int own = grammar_.precedence_token(rule);
      const bool is_named = own != kNone && cause_.tokens(grammar_).contains(own);
      if (own == kNone || (grammar_.symbols[own].precedence == 0 && !is_named)) {
        lacking.push_back(grammar_.quoted_rule(rule));
      }
    }
    if (lacking.empty()) {
      return fmt::format("`%precedence` does not say to which side {} groups.", token());
    }
    return fmt::format(
        "Nothing says how tightly {} {}. A rule takes its precedence from its last "
        "token, or from `%prec`.",
        some_of(lacking, "and"), lacking.size() == 1 ? "binds" : "bind");
  }

  std::string finding() const {
    if (is_ambiguous()) return "One sentence has two trees: the grammar is ambiguous.";
    if (has_one_tree() || cause_.kind == Cause::kMergedStates) {
      return "Each way is right for some sentence, and none can go both ways here.";
    }
    return "The search for a sentence with two trees gave up, so there may be one or not.";
  }

  // Which of the example's two trees the edited grammar builds, or kNone.
  int chosen_reading() const {
    if (!is_ambiguous()) return kNone;
    for (const Conflict& now : fix_->edited.conflicts) {
      if (!now.is_resolved() || now.outcome.kind == Action::kError) continue;
      if (signature_of(fix_->edited, now) != signature_of(grammar_, conflict_)) continue;
      return now.outcome.kind == Action::kReduce;
    }
    for (const int index : {0, 1}) {
      const auto uses_removed = [&](int other) {
        return std::ranges::count(rules_of(example_.readings[other].tree),
                                  fix_->proposal.removed_rule) > 0;
      };
      if (!uses_removed(index) && uses_removed(1 - index)) return index;
    }
    return kNone;
  }

  std::string chosen_tree() const {
    if (const int index = chosen_reading(); index != kNone) {
      const Reading& reading = example_.readings[index];
      return fmt::format("It chooses the tree under “{}”: `{}`.", reading.title,
                         bracketed(grammar_, reading.tree));
    }
    switch (fix_->proposal.method) {
      case Proposal::kDelayChoice: return "It loses no tree: both sentences are then accepted.";
      case Proposal::kRebuildList: return "It chooses the tree with one flat list, item by item.";
      case Proposal::kRemoveRule: return "It chooses the tree that does without that rule.";
      default: return "It chooses the tree in which a later declaration binds tighter.";
    }
  }

  std::string outcome() const {
    const size_t left = std::ranges::count(fix_->edited.conflicts, false, &Conflict::is_resolved);
    return fmt::format(
        "{} Bison finds {}. {}", fix_->proposal.text == grammar_.text ? "Then" : "With this edit",
        left == 0 ? "no conflict"
                  : fmt::format("only the {} of other causes", count_of(left, "conflict")),
        chosen_tree());
  }

  const Grammar& grammar_;
  const Cause& cause_;
  const Example& example_;
  const std::optional<Success>& fix_;
  const Conflict& conflict_;
};

}  // namespace

Advice put_in_words(const Grammar& grammar, const Cause& cause, const Example& example,
                    const std::optional<Success>& fix) {
  return Writer(grammar, cause, example, fix).run();
}

}  // namespace t2c::teach
