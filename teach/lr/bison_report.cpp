// Reads the report that `bison --xml` writes: symbols, rules, and for each state its items, its
// actions, the conflicts that declarations settled, and the reductions that lost by default.
#include <pugixml.hpp>
#include <stdexcept>

#include "teach/lr/grammar.h"
#include "teach/lr/grammar_text.h"

namespace t2c::teach {
namespace {

class ReportReader {
 public:
  explicit ReportReader(Grammar& grammar) : grammar_(grammar) {}

  void read(pugi::xml_node report) {
    const pugi::xml_node listing = report.child("grammar");
    grammar_.symbols.resize(kInvalidToken + 1);
    grammar_.symbols[kInvalidToken].name = "\"invalid token\"";
    grammar_.symbols[kInvalidToken].is_token = true;
    grammar_.symbol_numbers["$undefined"] = kInvalidToken;  // a rule may have it, as YYUNDEF
    for (const pugi::xml_node node : listing.child("terminals")) read_symbol(node, true);
    for (const pugi::xml_node node : listing.child("nonterminals")) read_symbol(node, false);
    for (const pugi::xml_node node : listing.child("rules")) read_rule(node);
    for (const pugi::xml_node node : report.child("automaton")) read_state(node);
  }

 private:
  static std::string_view text(pugi::xml_node node, const char* attribute) {
    return node.attribute(attribute).value();
  }
  static int number(pugi::xml_node node, const char* attribute) {
    return node.attribute(attribute).as_int();
  }

  int symbol(std::string_view name) const {
    const int found = grammar_.symbol_named(name);
    if (found != kNone) return found;
    throw std::runtime_error("Bison's report does not list the symbol " + std::string(name));
  }

  std::vector<int> symbols_in(pugi::xml_node list) const {
    std::vector<int> symbols;
    for (const pugi::xml_node node : list.children("symbol")) {
      symbols.push_back(symbol(node.child_value()));
    }
    return symbols;
  }

  void read_symbol(pugi::xml_node node, bool is_token) {
    const int index = number(node, "symbol-number");
    if (index >= std::ssize(grammar_.symbols)) grammar_.symbols.resize(index + 1);
    Symbol& symbol = grammar_.symbols[index];
    symbol.name = text(node, "name");
    symbol.code = node.attribute("token-number").as_int(kNone);
    symbol.is_token = is_token;
    symbol.is_used = text(node, "usefulness") == "useful";
    symbol.precedence = number(node, "prec");
    symbol.associativity = text(node, "assoc");
    grammar_.symbol_numbers[symbol.name] = index;
  }

  void read_rule(pugi::xml_node node) {
    Rule& rule = grammar_.rules.emplace_back();
    rule.left = symbol(node.child_value("lhs"));
    rule.right = symbols_in(node.child("rhs"));
    rule.percent_prec = grammar_.symbol_named(text(node, "percent_prec"));
    rule.is_used = text(node, "usefulness") != "useless-in-grammar";
  }

  void read_state(pugi::xml_node node) {
    State& state = grammar_.states.emplace_back();
    for (const pugi::xml_node item : node.child("itemset")) {
      state.items.push_back(
          {number(item, "rule-number"), number(item, "dot"), symbols_in(item.child("lookaheads"))});
    }
    const pugi::xml_node actions = node.child("actions");
    read_actions(actions, state);
    for (const pugi::xml_node resolution : node.child("solved-conflicts")) {
      const bool is_associativity = resolution.child_value()[0] == '%';
      add_conflict(resolution, is_associativity ? Conflict::kAssociativity : Conflict::kPrecedence);
    }
    for (const pugi::xml_node reduction : actions.child("reductions")) {
      if (text(reduction, "enabled") == "false") add_conflict(reduction, Conflict::kDefault);
    }
  }

  void read_actions(pugi::xml_node actions, State& state) const {
    for (const pugi::xml_node node : actions.child("transitions")) {
      const int on = symbol(text(node, "symbol"));
      if (text(node, "type") == "goto") {
        state.gotos[on] = number(node, "state");
      } else {
        state.actions[on] = {Action::kShift, number(node, "state")};
      }
    }
    for (const pugi::xml_node node : actions.child("errors")) {
      state.actions[symbol(text(node, "symbol"))] = {Action::kError, 0};
    }
    for (const pugi::xml_node node : actions.child("reductions")) {
      if (text(node, "enabled") == "false") continue;
      const Action action = {text(node, "rule") == "accept" ? Action::kAccept : Action::kReduce,
                             number(node, "rule")};
      if (text(node, "symbol") == "$default") {
        state.otherwise = action;
      } else {
        state.actions.emplace(symbol(text(node, "symbol")), action);
      }
    }
  }

  void add_conflict(pugi::xml_node node, Conflict::SettledBy settled_by) {
    State& state = grammar_.states.back();
    Conflict conflict;
    conflict.state = std::ssize(grammar_.states) - 1;
    conflict.token = symbol(text(node, "symbol"));
    conflict.rule = number(node, "rule");
    conflict.settled_by = settled_by;
    const Action in_table = state.action_on(conflict.token);
    conflict.outcome = in_table;
    // With several reductions on one token, the winner of this conflict may lose the next one.
    if (text(node, "type") == "reduce") conflict.outcome = {Action::kReduce, conflict.rule};
    if (text(node, "type") == "shift" && in_table.kind != Action::kShift) {
      conflict.outcome = {Action::kShift, kNone};
    }
    if (conflict.outcome == in_table) {
      state.decisions[conflict.token] = std::ssize(grammar_.conflicts);
    }
    grammar_.conflicts.push_back(conflict);
  }

  Grammar& grammar_;
};

// With `%start s t`, Bison puts a made-up token before each start symbol, and its parser feeds
// itself one of them. No input holds these tokens, so we start in the state after one instead.
void remove_start_tokens(Grammar& grammar) {
  grammar.start_states.clear();
  for (int number = 0; grammar.is_start_rule(number); ++number) {
    std::vector<int>& right = grammar.rules[number].right;
    Symbol& token = grammar.symbols[right[0]];
    grammar.start_states.push_back(grammar.states[0].actions.at(right[0]).target);
    grammar.symbol_numbers.erase(token.name);
    token = grammar.symbols[kInvalidToken];
    right.erase(right.begin());
  }
  grammar.states[0].actions.clear();
  for (State& state : grammar.states) {
    for (Item& item : state.items) item.dot -= item.dot > 0 && grammar.is_start_rule(item.rule);
  }
}

}  // namespace

Grammar read_report(std::string_view report) {
  pugi::xml_document document;
  // The report declares no encoding, and holds whatever bytes the grammar's aliases do.
  const bool is_xml =
      document.load_buffer(report.data(), report.size(), pugi::parse_default, pugi::encoding_utf8);
  Grammar grammar;
  if (is_xml) ReportReader(grammar).read(document.child("bison-xml-report"));
  if (grammar.states.empty()) throw std::runtime_error("cannot read Bison's XML report");
  if (grammar.rules[0].right.size() > 2) remove_start_tokens(grammar);
  return grammar;
}

Grammar load_grammar(std::string_view file, std::string_view text, std::string_view report) {
  Grammar grammar = read_report(report);
  grammar.file = file;
  grammar.text = text;
  add_details_from_text(grammar, split_bison_words(text));
  return grammar;
}

}  // namespace t2c::teach
