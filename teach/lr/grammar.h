// A Bison grammar and its LR automaton. Symbols, rules and states keep the numbers that Bison gave
// them, so whatever we show can be looked up in Bison's own report.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.h"

namespace t2c::teach {

constexpr int kNone = -1;

// Bison gives these three tokens the same numbers in every grammar.
constexpr int kEndToken = 0;
constexpr int kErrorToken = 1;
constexpr int kInvalidToken = 2;

struct Symbol {
  std::string name;        // as Bison prints it: expr, NUM, '+' or "while"
  std::string identifier;  // the name that an alias stands for: WHILE for "while"
  std::string written;     // as the grammar's rules spell it
  int code = kNone;        // what a scanner returns for this token
  bool is_token = false;
  bool is_used = false;
  int precedence = 0;         // 0 for none; higher binds tighter
  std::string associativity;  // left, right, nonassoc or precedence
  int precedence_line = 0;

  // The name without its quotes.
  std::string label() const;

  // Bison makes a nonterminal with one empty rule out of each action in the middle of a rule.
  bool is_mid_rule_action() const { return !is_token && name.find('@') <= 1; }
};

// Where a rule is in the grammar's text, so that advice can edit it.
struct RulePlaces {
  Span head;                // its left side, which its neighbours may share
  Span opener;              // the `:` or `|` before it
  Span body;                // from its first word to its last
  std::vector<Span> parts;  // one for each symbol on the right
  Span action;              // the last one; empty if there is none
  Span percent_prec;        // likewise
};

struct Rule {
  int left = 0;
  std::vector<int> right;
  int percent_prec = kNone;
  bool is_used = true;         // false if no sentence could ever need it
  bool ends_recovery = false;  // its action says `yyerrok`
  int line = 0;
  RulePlaces places;

  bool is_written() const { return places.opener.end > 0 && places.parts.size() == right.size(); }
};

struct Item {
  int rule = 0;
  int dot = 0;
  std::vector<int> lookaheads;  // Bison lists them only where the state has a choice
};

struct Action {
  enum Kind : uint8_t { kError, kShift, kReduce, kAccept };
  Kind kind = kError;
  int target = 0;  // the state to shift to, or the rule to reduce by

  bool operator==(const Action&) const = default;
};

struct State {
  std::vector<Item> items;
  std::map<int, Action> actions;  // by token; an error here comes from %nonassoc
  std::map<int, int> gotos;       // by nonterminal
  Action otherwise;               // for every token that `actions` lacks
  std::map<int, int> decisions;   // by token: the conflict whose outcome is the action

  Action action_on(int token) const {
    const auto found = actions.find(token);
    return found == actions.end() ? otherwise : found->second;
  }
};

// A state in which a token allows both a reduction by `rule` and something else.
struct Conflict {
  enum SettledBy : uint8_t { kPrecedence, kAssociativity, kDefault };
  int state = 0;
  int token = 0;
  int rule = 0;
  Action outcome;
  SettledBy settled_by = kDefault;

  bool is_resolved() const { return settled_by != kDefault; }
  bool is_reduce_reduce() const { return !is_resolved() && outcome.kind == Action::kReduce; }
};

struct Grammar {
  std::string file;
  std::string text;
  std::string tables = "lalr";     // or ielr, canonical-lr, slr or lr0
  std::string token_prefix;        // what a scanner writes before a token's name
  bool is_textbook = false;        // it is written with arrows, not in Bison's notation
  bool has_letter_tokens = false;  // as in `S -> aSb`
  bool checks_lookahead = false;   // %define parse.lac full
  bool is_glr = false;
  std::vector<Symbol> symbols;
  std::vector<Rule> rules;
  std::vector<State> states;
  std::vector<int> start_states = {0};  // one for each start symbol, in the order of their rules
  std::vector<Conflict> conflicts;
  std::map<std::string, int, std::less<>> symbol_numbers;  // by name and by identifier
  std::vector<Span> levels;  // the precedence declarations, loosest first
  uint32_t rules_start = 0;  // where the declarations end

  std::string_view text_of(Span span) const {
    return std::string_view(text).substr(span.begin, span.end - span.begin);
  }

  int token_count() const;  // the tokens come before the nonterminals
  bool has_unresolved_conflicts() const;
  bool recovers_from_errors() const;  // some rule has the token `error`
  bool is_start_rule(int rule) const { return rules[rule].left == rules[0].left; }

  int symbol_named(std::string_view name) const;  // kNone if there is none

  int token_with_code(int code) const;       // kInvalidToken if there is none
  int symbol_after(const Item& item) const;  // kNone if the dot is at the end

  // For each symbol, its rules. Those that no sentence can use are left out.
  std::vector<std::vector<int>> rules_by_left_side() const;

  // The token that lends the rule its precedence: its %prec, or else its last token.
  int precedence_token(int rule) const;

  // "expr → expr '+' expr", with a dot before the symbol at `dot`.
  std::string rule_text(int rule, int dot = kNone) const;

  // A symbol or a rule in backticks, for a message.
  std::string quoted(int symbol) const { return "`" + symbols[symbol].label() + "`"; }
  std::string quoted_rule(int rule) const { return "`" + rule_text(rule) + "`"; }
};

// Reads the tables from Bison's XML report. Throws std::runtime_error if it is no such report.
Grammar read_report(std::string_view report);

// Reads the tables from the report, and from the grammar's text what the report leaves out.
Grammar load_grammar(std::string_view file, std::string_view text, std::string_view report);

}  // namespace t2c::teach
