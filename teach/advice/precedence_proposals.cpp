// Proposes precedence declarations. Operators get the rank that most languages give them, and a new
// line goes where that rank belongs among the lines that the grammar has.
#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>

#include "support/diagnostics.h"
#include "teach/advice/edits.h"
#include "teach/advice/proposals.h"
#include "teach/lr/operators.h"

namespace t2c::teach {
namespace {

std::string associativity_of(Rank rank) {
  if (rank == Rank::kAssignment || rank == Rank::kChoice || rank == Rank::kPower) return "right";
  const bool is_prefix = rank == Rank::kKeyword || rank == Rank::kNot || rank == Rank::kPrefix;
  return is_prefix ? "precedence" : "left";
}

bool is_infix(const Grammar& grammar, const Rule& rule) {
  return rule.right.size() > 2 && rule.right[0] == rule.right.back() &&
         !grammar.symbols[rule.right[0]].is_token;
}

// As `!` in `e: e '!'`, whatever its spelling means elsewhere.
bool is_only_postfix(const Grammar& grammar, int token) {
  auto has_it = [&](const Rule& rule) { return std::ranges::count(rule.right, token) > 0; };
  return std::ranges::any_of(grammar.rules, has_it) &&
         std::ranges::all_of(grammar.rules, [&](const Rule& rule) {
           return !has_it(rule) || rule.right == std::vector{rule.left, token};
         });
}

// The new lines for the loosest end of the table.
void insert_loosest(const Grammar& grammar, Editor& editor, const std::string& lines) {
  editor.insert(grammar.levels.empty() ? grammar.rules_start : grammar.levels[0].begin, lines);
}

class Declarer {
 public:
  Declarer(const Grammar& grammar, const Cause& cause)
      : grammar_(grammar), cause_(cause), editor_(grammar) {}

  Proposal run() {
    for (const int rule : cause_.rules(grammar_)) give_precedence(grammar_.rules[rule], rule);
    for (const int token : cause_.tokens(grammar_)) declare(token, rank_of(token));
    for (const int number : cause_.conflicts) break_tie(grammar_.conflicts[number]);
    std::erase_if(wanted_,
                  [&](const auto& level) { return join_level(level.first, level.second); });
    for (const auto& [rank, names] : wanted_) add_level(rank, names);
    return {Proposal::kDeclare, "Declare how the operators bind", editor_.result()};
  }

 private:
  // Where `:=` or `<-` assigns, `=` compares.
  Rank rank_of(int token) const {
    if (is_only_postfix(grammar_, token)) return Rank::kPostfix;
    const auto assigns = [](const Symbol& it) {
      return it.label() == ":=" || it.label() == "<-" || plain_name(it.name) == "assign";
    };
    const Symbol& symbol = grammar_.symbols[token];
    const bool compares = symbol.label() == "=" && std::ranges::any_of(grammar_.symbols, assigns);
    return compares ? Rank::kEquality : usual_rank(symbol);
  }

  void declare(int token, Rank rank) {
    if (grammar_.symbols[token].precedence > 0 || !declared_.insert(token).second) return;
    wanted_[rank] += " " + grammar_.symbols[token].written;
  }

  void borrow(const Rule& rule, int token) {
    declare(token, rank_of(token));
    editor_.set_percent_prec(rule, grammar_.symbols[token].written);
  }

  // A token that is never read, and only names a level.
  void invent(const Rule& rule, const std::string& wanted, Rank rank) {
    const std::string name = fresh_name(grammar_, wanted);
    if (invented_.insert(name).second) wanted_[rank] += " " + name;
    editor_.set_percent_prec(rule, name);
  }

  void give_precedence(const Rule& rule, int number) {
    const int own = grammar_.precedence_token(number);
    if (own != kNone && grammar_.symbols[own].precedence > 0) return;
    if (is_infix(grammar_, rule)) {
      if (own == rule.right[1]) return declare(own, rank_of(own));
      if (grammar_.symbols[rule.right[1]].is_token) return borrow(rule, rule.right[1]);
      return share_one_level(rule);
    }
    if (own == kNone) return invent(rule, "PREFIX", Rank::kPrefix);
    const Rank rank = rank_of(own);
    const bool is_sign = rule.right.size() == 2 && rank > Rank::kChoice && rank != Rank::kUnknown;
    const bool is_cast = rank_of(rule.right[0]) == Rank::kPostfix;
    if (is_cast && !is_sign) return invent(rule, "CAST", Rank::kPrefix);
    if (cause_.tokens(grammar_).contains(own) || is_also_infix(own)) {
      return is_sign ? invent(rule, "UNARY", Rank::kPrefix)
                     : invent(rule, "LOOSEST", Rank::kKeyword);
    }
    const bool is_word = std::isalpha(grammar_.symbols[own].label()[0] & 0x7F);
    if (is_sign) return declare(own, rank == Rank::kNot && is_word ? Rank::kNot : Rank::kPrefix);
    declare(own, rank == Rank::kAssignment ? rank : Rank::kKeyword);
  }

  bool is_also_infix(int token) const {
    return std::ranges::any_of(grammar_.rules, [&](const Rule& rule) {
      return is_infix(grammar_, rule) && rule.right[1] == token;
    });
  }

  // In `e: e op e`, the rule is the same whichever operator was read.
  void share_one_level(const Rule& rule) {
    int model = kNone;
    for (const Rule& choice : grammar_.rules) {
      if (choice.left != rule.right[1] || choice.right.empty()) continue;
      if (!grammar_.symbols[choice.right[0]].is_token) continue;
      if (model == kNone) model = choice.right[0];
      declare(choice.right[0], rank_of(model));
    }
    if (model != kNone) borrow(rule, model);
  }

  // %precedence does not say what happens between equals.
  void break_tie(const Conflict& conflict) {
    const int own = grammar_.precedence_token(conflict.rule);
    const size_t level = grammar_.symbols[conflict.token].precedence;
    if (own == kNone || level == 0 || level > grammar_.levels.size()) return;
    if (size_t(grammar_.symbols[own].precedence) != level) return;
    const uint32_t start = grammar_.levels[level - 1].begin;
    const bool is_right = associativity_of(rank_of(conflict.token)) == "right";
    editor_.replace({start, start + uint32_t(std::string_view("%precedence").size())},
                    is_right ? "%right" : "%left");
  }

  // A token of the level whose rank is known, or kNone.
  int model_of(size_t index) const {
    for (int token = 0; token < grammar_.token_count(); ++token) {
      const bool is_on_level = size_t(grammar_.symbols[token].precedence) == index + 1;
      if (is_on_level && rank_of(token) != Rank::kUnknown) return token;
    }
    return kNone;
  }

  bool join_level(Rank rank, const std::string& names) {
    for (size_t index = 0; index < grammar_.levels.size(); ++index) {
      const int model = model_of(index);
      if (model == kNone || rank_of(model) != rank) continue;
      editor_.insert(grammar_.levels[index].end, names);
      return true;
    }
    return false;
  }

  void add_level(Rank rank, const std::string& names) {
    const std::string line = "%" + associativity_of(rank) + names;
    if (rank == Rank::kKeyword || grammar_.levels.empty()) {
      return insert_loosest(grammar_, editor_, line + "\n");
    }
    for (size_t index = grammar_.levels.size(); index-- > 0;) {
      const int model = model_of(index);
      if (model == kNone || rank_of(model) > rank) continue;
      return editor_.insert(grammar_.levels[index].end, "\n" + line);
    }
    insert_loosest(grammar_, editor_, line + "\n");
  }

  const Grammar& grammar_;
  const Cause& cause_;
  Editor editor_;
  std::set<int> declared_;
  std::set<std::string> invented_;
  std::map<Rank, std::string> wanted_;  // the names for each new level
};

}  // namespace

Proposal declare_precedence(const Grammar& grammar, const Cause& cause) {
  return Declarer(grammar, cause).run();
}

Proposal prefer_shifting(const Grammar& grammar, const Cause& cause) {
  Editor editor(grammar);
  const bool is_else = cause.kind == Cause::kDanglingElse;
  const std::string name = fresh_name(grammar, is_else ? "NO_ELSE" : "ENDS_HERE");
  for (const int rule : cause.rules(grammar)) editor.set_percent_prec(grammar.rules[rule], name);
  std::string names;
  std::vector<std::string> quoted;
  for (const int token : cause.tokens(grammar)) {
    if (grammar.symbols[token].precedence == 0) names += " " + grammar.symbols[token].written;
    quoted.push_back(grammar.quoted(token));
  }
  insert_loosest(grammar, editor, "%precedence " + name + "\n");
  if (!names.empty()) insert_loosest(grammar, editor, "%precedence" + names + "\n");
  return {Proposal::kDeclare,
          fmt::format("Give {} to the nearest phrase that can take it", list_of(quoted, "or")),
          editor.result()};
}

}  // namespace t2c::teach
