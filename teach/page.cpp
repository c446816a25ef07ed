// Builds the JSON that teach/page/data.js describes, and fills in the holes of explorer.html.
#include "teach/page.h"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "support/embedded.h"
#include "teach/lr/conflict_words.h"
#include "teach/lr/symbol_sets.h"
#include "teach/sentence.h"

namespace t2c {
EmbeddedFiles page_files();
}

namespace t2c::teach {
namespace {

using Json = nlohmann::json;

template <class Range, class Function>
Json array_of(const Range& range, Function describe) {
  Json array = Json::array();
  for (const auto& element : range) array.push_back(describe(element));
  return array;
}

std::string text_of(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

// For arrays that grow with the program: as a `Json`, one takes twenty times the memory.
template <class Range, class Function>
std::string text_of_array(const Range& range, Function describe) {
  std::string text = "[";
  for (const auto& element : range)
    text += (text.size() > 1 ? "," : "") + text_of(describe(element));
  return text + "]";
}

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
          {"isExpanded", tree.is_expanded},
          {"children", array_of(tree.children, derivation_json)}};
}

Json conflict_json(const Grammar& grammar, const Conflict& conflict) {
  const Verdict verdict = explain_conflict(grammar, conflict);
  const Json readings = array_of(conflict.counterexample, [](const Reading& reading) -> Json {
    return {{"title", reading.title}, {"tree", derivation_json(reading.tree)}};
  });
  return {{"state", conflict.state},  {"token", conflict.token},
          {"rule", conflict.rule},    {"outcome", action_json(conflict.outcome)},
          {"reason", verdict.reason}, {"declaration", verdict.declaration},
          {"line", verdict.line},     {"isResolved", conflict.is_resolved()},
          {"readings", readings}};
}

Json symbols_json(const Grammar& grammar) {
  const std::vector<SymbolSets> sets = compute_symbol_sets(grammar);
  return array_of(grammar.symbols, [&](const Symbol& symbol) -> Json {
    const SymbolSets& own = sets[&symbol - grammar.symbols.data()];
    return {{"name", symbol.name},      {"label", symbol.label()},  {"isToken", symbol.is_token},
            {"isUsed", symbol.is_used}, {"nullable", own.nullable}, {"first", own.first},
            {"follow", own.follow}};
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
          {"lines", grammar.lines},
          {"checksLookahead", grammar.checks_lookahead},
          {"symbols", symbols_json(grammar)},
          {"rules", rules},
          {"states", array_of(grammar.states, state_json)},
          {"conflicts", conflicts}};
}

// JavaScript counts UTF-16 units where we count bytes.
class ScriptOffsets {
 public:
  explicit ScriptOffsets(const SourceFile& file) : whole_(file.whole()), units_before_{0} {
    for (const unsigned char byte : file.text) {
      const bool continues = (byte & 0xC0) == 0x80;
      units_before_.push_back(units_before_.back() + (continues ? 0 : byte >= 0xF0 ? 2 : 1));
    }
  }

  // Null for a place in another file.
  Json of(Span span) const {
    if (span.begin < whole_.begin || span.end > whole_.end || span.begin > span.end) return nullptr;
    return {units_before_[span.begin - whole_.begin], units_before_[span.end - whole_.begin]};
  }

 private:
  Span whole_;
  std::vector<uint32_t> units_before_;
};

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

// A `<` can only be inside a string, and spelled as an escape it cannot close the script element.
std::string json_for_html(std::string_view data) {
  std::string text;
  for (const char c : data) {
    if (c == '<') {
      text += "\\u003c";
    } else {
      text += c;
    }
  }
  return text;
}

// The modules become one by losing their imports. CMakeLists.txt lists them in a working order.
std::string joined_modules() {
  std::string script;
  for (const EmbeddedFile& file : page_files().files) {
    if (!file.path.ends_with(".js")) continue;
    std::string text(file.text);
    for (size_t at = 0; (at = text.find("\nimport ", at)) != std::string::npos;) {
      text.erase(at, text.find(';', at) + 1 - at);
    }
    script += text;
  }
  return script;
}

std::string page_with(std::string_view data) {
  std::string page(page_files().text_of("explorer.html"));
  const auto fill = [&](std::string_view hole, std::string_view text) {
    page.replace(page.find(hole), hole.size(), text);
  };
  fill("/* style */", page_files().text_of("explorer.css"));
  fill("/* script */", joined_modules());
  fill("/* data */", json_for_html(data));  // last, since it may hold any text
  return page;
}

}  // namespace

std::string grammar_page(const Grammar& grammar, std::string_view first_sentence) {
  const Vocabulary words = vocabulary_of(grammar);
  const Json spellings = array_of(words.spellings, [](const auto& pair) -> Json {
    return {pair.first, pair.second};
  });
  return page_with(
      text_of({{"title", grammar.file},
               {"grammar", grammar_json(grammar)},
               {"text", first_sentence},
               {"vocabulary",
                {{"spellings", spellings}, {"number", words.number}, {"name", words.name}}}}));
}

std::string program_page(const Grammar& grammar, const SourceFile& file, const Input& input,
                         const Translation& translation) {
  const ScriptOffsets offsets(file);
  const std::string spans = text_of_array(input.spans, [&](Span span) { return offsets.of(span); });
  return page_with(fmt::format(R"({{"title":{},"grammar":{},"text":{},)"
                               R"("input":{{"tokens":{},"spans":{}}},"translation":{}}})",
                               text_of(file.name), text_of(grammar_json(grammar)),
                               text_of(file.text), text_of(input.tokens), spans,
                               translation_text(translation, offsets)));
}

}  // namespace t2c::teach
