// One short function for each request, named in the table in `answer`.
#include "editors/protocol/requests.h"

#include <algorithm>

#include "editors/protocol/uri.h"

namespace t2c::editors {
namespace {

// What the protocol calls each Symbol::Kind, in its three lists of kinds.
struct Kinds {
  int symbol;
  int completion;
  const char* colour;
};

constexpr Kinds kKinds[] = {{5, 7, "class"},     {23, 22, "struct"},  {26, 25, "type"},
                            {6, 2, "method"},    {12, 3, "function"}, {8, 5, "property"},
                            {13, 6, "variable"}, {13, 6, "parameter"}};
constexpr int kKeywordCompletion = 14;

Json json_of(Point point) { return {{"line", point.line}, {"character", point.column}}; }
Json json_of(Range range) { return {{"start", json_of(range.start)}, {"end", json_of(range.end)}}; }
Json json_of(const Edit& edit) {
  return {{"range", json_of(edit.place.range)}, {"newText", edit.text}};
}

Json json_of(const std::vector<Heading>& headings) {
  Json symbols = Json::array();
  for (const Heading& each : headings) {
    symbols.push_back({{"name", each.name},
                       {"detail", each.detail},
                       {"kind", kKinds[each.kind].symbol},
                       {"range", json_of(each.whole)},
                       {"selectionRange", json_of(each.name_range)},
                       {"children", json_of(each.children)}});
  }
  return symbols;
}

Json capability(const Json& client, const std::string& path) {
  const Json::json_pointer pointer("/textDocument/" + path);
  return client.contains(pointer) ? client[pointer] : Json();
}

// A comment is text, and must not turn into links or images.
std::string escaped_for_markdown(std::string_view text) {
  std::string result;
  for (char each : text) {
    if (std::string_view("\\*_[]<>#&|~").find(each) != std::string_view::npos) result += '\\';
    result += each;
  }
  return result;
}

std::string title_of(const Edit& fix) {
  if (fix.text.empty()) return "Remove this";
  const bool is_insertion = fix.place.range.start == fix.place.range.end;
  return fmt::format("{} `{}`", is_insertion ? "Insert" : "Change to", fix.text);
}

}  // namespace

Point point_from(const Json& position) {
  auto number = [&](const char* key) {
    const Json& value = position.at(key);
    if (value.is_number_unsigned())
      return static_cast<uint32_t>(std::min<uint64_t>(value.get<uint64_t>(), INT32_MAX));
    throw ProtocolError(ErrorCode::kInvalidParams, fmt::format("`{}` must be a whole number", key));
  };
  return {number("line"), number("character")};
}

Requests::Requests(const Json& client, Session& session,
                   const std::map<std::string, Buffer>& buffers)
    : session_(session),
      buffers_(buffers),
      takes_markdown_(
          std::ranges::count(capability(client, "hover/contentFormat"), Json("markdown")) > 0),
      takes_nested_symbols_(
          capability(client, "documentSymbol/hierarchicalDocumentSymbolSupport") == true),
      takes_label_offsets_(
          capability(
              client,
              "signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport") ==
          true) {}

Json Requests::capabilities() {
  Json all = Json::parse(R"({
    "textDocumentSync": {"openClose": true, "change": 2, "save": {"includeText": false}},
    "hoverProvider": true,
    "definitionProvider": true,
    "referencesProvider": true,
    "implementationProvider": true,
    "documentHighlightProvider": true,
    "documentSymbolProvider": true,
    "completionProvider": {"triggerCharacters": ["."]},
    "signatureHelpProvider": {"triggerCharacters": ["(", ","]},
    "renameProvider": {"prepareProvider": true},
    "documentFormattingProvider": true,
    "codeActionProvider": {"codeActionKinds": ["quickfix"]},
    "semanticTokensProvider": {
      "legend": {"tokenTypes": [], "tokenModifiers": ["declaration", "defaultLibrary"]},
      "full": true
    }
  })");
  for (const Kinds& each : kKinds)
    all["semanticTokensProvider"]["legend"]["tokenTypes"].push_back(each.colour);
  return all;
}

Json Requests::answer(const std::string& method, const Json& parameters) {
  using Handler = Json (Requests::*)(const Question&);
  constexpr std::pair<std::string_view, Handler> kHandlers[] = {
      {"textDocument/hover", &Requests::hover},
      {"textDocument/definition", &Requests::definition},
      {"textDocument/references", &Requests::references},
      {"textDocument/implementation", &Requests::implementations},
      {"textDocument/documentHighlight", &Requests::highlights},
      {"textDocument/documentSymbol", &Requests::outline},
      {"textDocument/completion", &Requests::completion},
      {"textDocument/signatureHelp", &Requests::signature},
      {"textDocument/prepareRename", &Requests::prepare_rename},
      {"textDocument/rename", &Requests::rename},
      {"textDocument/formatting", &Requests::formatting},
      {"textDocument/codeAction", &Requests::quick_fixes},
      {"textDocument/semanticTokens/full", &Requests::colours}};
  for (const auto& [name, handler] : kHandlers) {
    if (name != method) continue;
    const std::string uri = parameters.at("textDocument").at("uri");
    return (this->*handler)({path_of_uri(uri), parameters});
  }
  throw ProtocolError(ErrorCode::kMethodNotFound, fmt::format("there is no method `{}`", method));
}

// An open file keeps the very spelling that the client gave it.
std::string Requests::uri_of(const std::string& path) const {
  const std::string uri = uri_of_path(path);
  auto found = buffers_.find(path.starts_with('/') ? path_of_uri(uri) : path);
  return found == buffers_.end() ? uri : found->second.uri;
}

Json Requests::location(const Place& place) const {
  return {{"uri", uri_of(place.path)}, {"range", json_of(place.range)}};
}

Json Requests::locations(const std::vector<Place>& places) const {
  Json all = Json::array();
  for (const Place& place : places) all.push_back(location(place));
  return all;
}

Json Requests::workspace_edit(const std::vector<Edit>& edits) const {
  Json changes = Json::object();
  for (const Edit& edit : edits) changes[uri_of(edit.place.path)].push_back(json_of(edit));
  return {{"changes", changes}};
}

// Diagnostics ------------------------------------------------------------------------------------

Json Requests::diagnostic(const Problem& problem) const {
  Json result = {{"range", json_of(problem.range)},
                 {"severity", problem.is_error ? 1 : 2},
                 {"source", "tool2c"},
                 {"message", problem.message + (problem.hint.empty() ? "" : "\n" + problem.hint)}};
  for (const Problem::Note& note : problem.notes) {
    result["relatedInformation"].push_back(
        {{"location", location(note.place)}, {"message", note.message}});
  }
  return result;
}

Json Requests::diagnostics(const std::string& path) {
  Json all = Json::array();
  for (const Problem& problem : session_.problems(path)) all.push_back(diagnostic(problem));
  return all;
}

// Those of the problems on the lines that are asked about.
Json Requests::quick_fixes(const Question& question) {
  const Json& range = question.parameters.at("range");
  const Point start = point_from(range.at("start")), end = point_from(range.at("end"));
  Json actions = Json::array();
  const Json only = question.parameters.value("/context/only"_json_pointer, Json());
  if (only.is_array() && std::ranges::count(only, Json("quickfix")) == 0) return actions;
  for (const Problem& each : session_.problems(question.path)) {
    if (!each.fix || each.range.end.line < start.line || each.range.start.line > end.line) continue;
    actions.push_back({{"title", title_of(*each.fix)},
                       {"kind", "quickfix"},
                       {"isPreferred", true},
                       {"diagnostics", Json::array({diagnostic(each)})},
                       {"edit", workspace_edit({*each.fix})}});
  }
  return actions;
}

// Navigation -------------------------------------------------------------------------------------

Json Requests::hover(const Question& question) {
  const std::optional<Hover> found = session_.hover(question.path, question.point());
  if (!found) return nullptr;
  std::string text = found->declaration;
  if (takes_markdown_)
    text = fmt::format("```{}\n{}\n```", session_.language_of(question.path).id, text);
  if (!found->owner.empty()) text += fmt::format("\n\nIn `{}`", found->owner);
  if (!found->comment.empty())
    text += "\n\n" + (takes_markdown_ ? escaped_for_markdown(found->comment) : found->comment);
  return {{"contents", {{"kind", takes_markdown_ ? "markdown" : "plaintext"}, {"value", text}}},
          {"range", json_of(found->range)}};
}

Json Requests::definition(const Question& question) {
  const std::optional<Place> place = session_.definition(question.path, question.point());
  return place ? locations({*place}) : Json();
}

Json Requests::references(const Question& question) {
  const bool with_declaration =
      question.parameters.value("/context/includeDeclaration"_json_pointer, true);
  return locations(session_.references(question.path, question.point(), with_declaration));
}

Json Requests::implementations(const Question& question) {
  return locations(session_.implementations(question.path, question.point()));
}

Json Requests::highlights(const Question& question) {
  Json all = Json::array();
  for (Range range : session_.highlights(question.path, question.point())) {
    all.push_back(Json::object({{"range", json_of(range)}}));
  }
  return all;
}

Json Requests::outline(const Question& question) {
  const std::vector<Heading> headings = session_.outline(question.path);
  if (takes_nested_symbols_) return json_of(headings);
  Json symbols = Json::array();
  flatten(question.path, headings, "", symbols);
  return symbols;
}

void Requests::flatten(const std::string& path, const std::vector<Heading>& headings,
                       const std::string& container, Json& symbols) const {
  for (const Heading& each : headings) {
    symbols.push_back({{"name", each.name},
                       {"kind", kKinds[each.kind].symbol},
                       {"location", location({path, each.whole})},
                       {"containerName", container}});
    flatten(path, each.children, each.name, symbols);
  }
}

// Five numbers for each name. Its place is counted from that of the one before.
Json Requests::colours(const Question& question) {
  std::vector<uint32_t> data;
  Point last;
  for (const Colour& each : session_.colours(question.path)) {
    const auto [start, end] = each.range;
    data.insert(data.end(),
                {start.line - last.line, start.column - (start.line == last.line ? last.column : 0),
                 end.column - start.column, each.kind,
                 (each.is_declaration ? 1U : 0U) | (each.is_built_in ? 2U : 0U)});
    last = start;
  }
  return Json::object({{"data", data}});
}

// Typing -----------------------------------------------------------------------------------------

// Clients sort by `sortText`, and ours keeps the nearest names first.
Json Requests::completion(const Question& question) {
  Json items = Json::array();
  for (const Completion& each : session_.complete(question.path, question.point())) {
    Json item = {{"label", each.name},
                 {"kind", each.kind ? kKinds[*each.kind].completion : kKeywordCompletion},
                 {"sortText", fmt::format("{:06}", items.size())}};
    if (!each.detail.empty()) item["detail"] = each.detail;
    items.push_back(std::move(item));
  }
  return {{"isIncomplete", false}, {"items", std::move(items)}};
}

Json Requests::signature(const Question& question) {
  const std::optional<Signature> found = session_.signature(question.path, question.point());
  if (!found) return nullptr;
  Json signature = {{"label", found->text}, {"parameters", Json::array()}};
  for (const Signature::Parameter& each : found->parameters) {
    const Json label = takes_label_offsets_ ? Json::array({each.start, each.end}) : Json(each.text);
    signature["parameters"].push_back(Json::object({{"label", label}}));
  }
  if (!found->comment.empty()) signature["documentation"] = found->comment;
  return {{"signatures", Json::array({signature})},
          {"activeSignature", 0},
          {"activeParameter", found->active}};
}

Json Requests::prepare_rename(const Question& question) {
  return json_of(session_.renamed_range(question.path, question.point()));
}

Json Requests::rename(const Question& question) {
  return workspace_edit(
      session_.rename(question.path, question.point(), question.parameters.at("newName")));
}

// The file keeps its kind of line end.
Json Requests::formatting(const Question& question) {
  std::optional<Edit> edit = session_.format(question.path);
  if (!edit) return Json::array();
  if (buffers_.at(question.path).text.find("\r\n") != std::string::npos) {
    std::string text;
    for (char each : edit->text) each == '\n' ? text += "\r\n" : text += each;
    edit->text = text;
  }
  return Json::array({json_of(*edit)});
}

}  // namespace t2c::editors
