// A Bison grammar and its LR automaton. Symbols, rules and states keep the numbers that Bison gave
// them, so whatever we show can be looked up in Bison's own report.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace t2c::teach {

constexpr int kNone = -1;

// Bison gives these three tokens the same numbers in every grammar.
constexpr int kEndToken = 0;
constexpr int kErrorToken = 1;
constexpr int kInvalidToken = 2;

struct Symbol {
  std::string name;        // as Bison prints it: expr, NUM, '+' or "while"
  std::string identifier;  // the name that an alias stands for: WHILE for "while"
  bool is_token = false;
  bool is_used = false;
  int precedence = 0;         // 0 for none; higher binds tighter
  std::string associativity;  // left, right, nonassoc or precedence
  int precedence_line = 0;

  // The name without its quotes.
  std::string label() const;
};

struct Rule {
  int left = 0;
  std::vector<int> right;
  int percent_prec = kNone;
  bool is_used = true;         // false if no sentence could ever need it
  bool ends_recovery = false;  // its action says `yyerrok`
  int line = 0;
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

// A derivation tree, as in a counterexample.
struct Derivation {
  int symbol = kNone;  // kNone is the dot: the place where the parser must choose
  bool is_expanded = false;
  std::vector<Derivation> children;
};

// One of the two ways to go on from a conflict.
struct Reading {
  std::string title;
  Derivation tree;
};

// A state in which a token allows both a reduction by `rule` and something else.
struct Conflict {
  enum SettledBy : uint8_t { kPrecedence, kAssociativity, kDefault };
  int state = 0;
  int token = 0;
  int rule = 0;
  Action outcome;
  SettledBy settled_by = kDefault;
  std::vector<Reading> counterexample;

  bool is_resolved() const { return settled_by != kDefault; }
  bool is_reduce_reduce() const { return !is_resolved() && outcome.kind == Action::kReduce; }
};

struct Grammar {
  std::string file;
  std::vector<std::string> lines;
  bool checks_lookahead = false;  // %define parse.lac full
  bool is_glr = false;
  std::vector<Symbol> symbols;
  std::vector<Rule> rules;
  std::vector<State> states;
  std::vector<Conflict> conflicts;
  std::map<std::string, int, std::less<>> symbol_numbers;  // by name and by identifier

  int symbol_named(std::string_view name) const;  // kNone if there is none

  // The token that lends the rule its precedence: its %prec, or else its last token.
  int precedence_token(int rule) const;

  // "expr → expr '+' expr", with a dot before the symbol at `dot`.
  std::string rule_text(int rule, int dot = kNone) const;
};

// Reads the tables from Bison's XML report, and from the grammar's text what the report leaves
// out. Throws std::runtime_error if `report` is no such report.
Grammar load_grammar(std::string_view file, std::string_view text, std::string_view report);

}  // namespace t2c::teach
