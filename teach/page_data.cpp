// One function for each kind of thing in the JSON.
#include "teach/page_data.h"

#include <fmt/format.h>

#include "teach/json.h"
#include "teach/lex/scan.h"
#include "teach/lr/conflict_words.h"
#include "teach/lr/symbol_sets.h"
#include "teach/sentence.h"

namespace t2c::teach {
namespace {

Json action_json(Action action) {
  constexpr const char* kKinds[] = {"error", "shift", "reduce", "accept"};
  return {{"kind", kKinds[action.kind]}, {"target", action.target}};
}

Json state_json(const State& state) {
  Json actions = Json::object();
  Json gotos = Json::object();
  Json decisions = Json::object();
  for (const auto& [token, action] : state.actions) {
    actions[std::to_string(token)] = action_json(action);
  }
  for (const auto& [symbol, target] : state.gotos) gotos[std::to_string(symbol)] = target;
  for (const auto& [token, conflict] : state.decisions) decisions[std::to_string(token)] = conflict;
  const Json items = array_of(state.items, [](const Item& item) -> Json {
    return {{"rule", item.rule}, {"dot", item.dot}, {"lookaheads", item.lookaheads}};
  });
  return {{"items", items},
          {"actions", actions},
          {"gotos", gotos},
          {"otherwise", action_json(state.otherwise)},
          {"decisions", decisions}};
}

Json derivation_json(const Derivation& tree) {
  return {{"symbol", tree.symbol},
          {"isExpanded", tree.rule != kNone},
          {"children", array_of(tree.children, derivation_json)}};
}

Json conflict_json(const Grammar& grammar, const Conflict& conflict) {
  const Verdict verdict = explain_conflict(grammar, conflict);
  return {{"state", conflict.state},  {"token", conflict.token},
          {"rule", conflict.rule},    {"outcome", action_json(conflict.outcome)},
          {"reason", verdict.reason}, {"declaration", verdict.declaration},
          {"line", verdict.line},     {"isResolved", conflict.is_resolved()}};
}

Json symbols_json(const Grammar& grammar) {
  const std::vector<SymbolSets> sets = compute_symbol_sets(grammar);
  return array_of(grammar.symbols, [&](const Symbol& symbol) -> Json {
    const SymbolSets& own = sets[&symbol - grammar.symbols.data()];
    return {{"name", symbol.name},      {"label", symbol.label()},  {"isToken", symbol.is_token},
            {"isUsed", symbol.is_used}, {"nullable", own.nullable}, {"first", own.first},
            {"follow", own.follow},     {"code", symbol.code}};
  });
}

Json grammar_json(const Grammar& grammar) {
  const Json rules = array_of(grammar.rules, [](const Rule& rule) -> Json {
    return {{"left", rule.left},
            {"right", rule.right},
            {"line", rule.line},
            {"isUsed", rule.is_used},
            {"endsRecovery", rule.ends_recovery}};
  });
  const Json conflicts = array_of(grammar.conflicts, [&](const Conflict& conflict) {
    return conflict_json(grammar, conflict);
  });
  return {{"file", grammar.file},
          {"text", grammar.text},
          {"tables", grammar.tables},
          {"startStates", grammar.start_states},
          {"checksLookahead", grammar.checks_lookahead},
          {"symbols", symbols_json(grammar)},
          {"rules", rules},
          {"states", array_of(grammar.states, state_json)},
          {"conflicts", conflicts}};
}

Json fix_json(const Fix& fix) {
  const Json hunks = array_of(fix.hunks, [](const Hunk& hunk) -> Json {
    return {{"line", hunk.line}, {"removed", hunk.removed}, {"added", hunk.added}};
  });
  return {{"summary", fix.summary},
          {"text", fix.text},
          {"hunks", hunks},
          {"outcome", fix.outcome},
          {"chosen", fix.chosen}};
}

Json advice_json(const Advice& advice) {
  const Json readings = array_of(advice.example.readings, [](const Reading& reading) -> Json {
    return {{"title", reading.title}, {"tree", derivation_json(reading.tree)}};
  });
  return {{"title", advice.title},
          {"explanation", advice.explanation},
          {"conflicts", advice.conflicts},
          {"finding", advice.finding},
          {"gaveUp", advice.example.finding == Example::kGaveUp},
          {"readings", readings},
          {"fix", advice.fix ? fix_json(*advice.fix) : Json()}};
}

Json predictions_json(const Grammar& grammar, const LlTable& table) {
  return array_of(table, [&](const std::map<int, Cell>& row) {
    Json cells = Json::object();
    for (const auto& [token, cell] : row) {
      cells[std::to_string(token)] = {
          {"rules", array_of(cell, [](const Prediction& it) { return it.rule; })},
          {"isByFollow", cell[0].is_by_follow},
          {"clash", cell.size() > 1 ? explain_clash(grammar, token, cell) : ""}};
    }
    return cells;
  });
}

Json lex_rule_json(const Scanner& scanner, const LexRule& rule) {
  constexpr const char* kKinds[] = {
      "return", "return-character", "begin", "push", "pop", "less", "more", "set",
      "add",    "skip-unless",      "skip"};
  const Json effects = array_of(rule.effects, [&](const Effect& it) -> Json {
    return Json::array({kKinds[it.kind], it.value, it.counter, it.skipped, it.allowed});
  });
  return {{"pattern", rule.pattern},
          {"line", rule.line},
          {"effects", effects},
          {"endsIn", rule.is_for_end ? rule.conditions : std::vector<int>()},
          {"context", rule.has_context ? Json{rule.head_size, rule.context_size} : Json()},
          {"isUnderstood", rule.is_understood},
          {"whyIdle", rule.can_win ? "" : why_it_never_wins(scanner, rule)}};
}

Json scanner_json(const Scanner& scanner) {
  const Json states = array_of(scanner.states, [](const ScannerState& state) -> Json {
    std::vector<int> runs;
    for (const auto& [last, target] : state.runs) runs.insert(runs.end(), {last, target});
    return Json::array({runs, state.matches, state.heads});
  });
  const Json rules =
      array_of(scanner.rules, [&](const LexRule& rule) { return lex_rule_json(scanner, rule); });
  return {{"file", scanner.file},
          {"conditions", scanner.conditions},
          {"rules", rules},
          {"counters", scanner.counters},
          {"hasDefaultRule", scanner.has_default_rule},
          {"states", states},
          {"starts", scanner.starts}};
}

Json vocabulary_json(const Vocabulary& words) {
  const Json spellings = array_of(words.spellings, [](const auto& pair) -> Json {
    return {pair.first, pair.second};
  });
  return {{"spellings", spellings},
          {"number", words.number},
          {"name", words.name},
          {"splitsWords", words.splits_words}};
}

std::string translation_text(const Translation& translation, const ScriptOffsets& offsets) {
  const auto place = [&](Span span) { return span.begin == span.end ? Json() : offsets.of(span); };
  const std::string tree = text_of_array(translation.tree, [&](const OutlineNode& node) -> Json {
    return {{"depth", node.depth},
            {"role", node.role},
            {"kind", node.kind},
            {"text", node.text},
            {"type", node.type},
            {"symbol", node.symbol},
            {"span", offsets.of(node.span)}};
  });
  return fmt::format(R"({{"tree":{},"c":{},"origins":{},"diagnostics":{}}})", tree,
                     text_of(translation.c), text_of_array(translation.origins, place),
                     text_of(translation.diagnostics));
}

}  // namespace

std::string study_json(const Study& study) {
  const Grammar& grammar = study.grammar;
  const Json classes = array_of(study.classes, [](const Membership& it) -> Json {
    return {{"name", it.name}, {"answer", it.answer}, {"reason", it.reason}};
  });
  Json json = {{"grammar", grammar_json(grammar)},
               {"classes", classes},
               {"advice", array_of(study.advice, advice_json)},
               {"vocabulary", vocabulary_json(vocabulary_of(grammar))}};
  if (study.predictions) json["predictions"] = predictions_json(grammar, *study.predictions);
  if (study.scanner) json["scanner"] = scanner_json(*study.scanner);
  return text_of(json);
}

std::string program_json(const SourceFile& file, const Input& input,
                         const Translation& translation) {
  const ScriptOffsets offsets(file);
  const std::string spans = text_of_array(input.spans, [&](Span span) { return offsets.of(span); });
  return fmt::format(
      R"({{"title":{},"text":{},"input":{{"tokens":{},"spans":{}}},"translation":{}}})",
      text_of(file.name), text_of(file.text), text_of(input.tokens), spans,
      translation_text(translation, offsets));
}

}  // namespace t2c::teach
