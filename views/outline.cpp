// The three printed forms of an outline. Each is one loop over the nodes, and indentation stops
// growing at a fixed depth, so the output is proportional to the tree however deep it goes.
#include "views/outline.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/unicode.h"

namespace t2c {
namespace {

constexpr uint32_t kDeepestIndent = 40;

std::string indent(uint32_t depth) { return std::string(2 * std::min(depth, kDeepestIndent), ' '); }

// "Call area : Int"
std::string heading(const OutlineNode& node) {
  std::string text(node.kind);
  if (!node.text.empty()) text += " " + node.text;
  if (!node.type.empty()) text += " : " + node.type;
  return printable(text);
}

// With its file only if that is not the first.
std::string place(const Sources& sources, Span span) {
  const Position at = sources.position(span.begin);
  const std::string file = at.file->index == 0 ? "" : printable(at.file->name) + ":";
  return fmt::format("{}{}:{}", file, at.line, at.column);
}

// `<` is escaped too, so that the JSON can be pasted into a web page.
std::string json_string(std::string_view text) {
  std::string json = "\"";
  while (!text.empty()) {
    const Character c = first_character(text);
    if (c.code == '"' || c.code == '\\') json += '\\';
    if (!c.valid || c.code < ' ' || c.code == '<' || (0x7F <= c.code && c.code < 0xA0)) {
      json += fmt::format("\\u{:04x}", static_cast<uint32_t>(c.code));
    } else {
      json += text.substr(0, c.size);
    }
    text.remove_prefix(c.size);
  }
  return json + '"';
}

std::string json_place(const Sources& sources, Span span) {
  const Position begin = sources.position(span.begin);
  const Position end = sources.position(std::max(span.begin, span.end));
  return fmt::format(
      R"({{"file": {}, "line": {}, "column": {}, "end_line": {}, "end_column": {}}})",
      json_string(begin.file->name), begin.line, begin.column, end.line, end.column);
}

std::string json_members(const OutlineNode& node, const Sources& sources) {
  std::string json = "\"kind\": " + json_string(node.kind);
  const std::pair<const char*, std::string_view> texts[] = {
      {"role", node.role}, {"text", node.text}, {"type", node.type}, {"symbol", node.symbol}};
  for (const auto& [key, text] : texts) {
    if (!text.empty()) json += fmt::format(", \"{}\": {}", key, json_string(text));
  }
  if (node.declaration) json += ", \"declaration\": " + json_place(sources, *node.declaration);
  return json + ", \"span\": " + json_place(sources, node.span);
}

// Graphviz reads backslashes and HTML entities in a label, and refuses very long ones.
std::string dot_text(std::string_view text) {
  constexpr size_t kLongest = 200;
  std::string dot;
  for (size_t count = 0; !text.empty() && count < kLongest; ++count) {
    const std::string_view c = text.substr(0, first_character(text).size);
    if (c == "\"" || c == "\\") dot += '\\';
    dot += c == "&" ? "&amp;" : c;
    text.remove_prefix(c.size());
  }
  return text.empty() ? dot : dot + "…";
}

}  // namespace

std::string outline_as_text(const Outline& outline, const Sources& sources) {
  std::string text;
  for (const OutlineNode& node : outline) {
    text += indent(node.depth);
    if (node.depth > kDeepestIndent) text += fmt::format("[{}] ", node.depth);
    if (!node.role.empty()) text += fmt::format("{}: ", node.role);
    text += fmt::format("{}  <{}>", heading(node), place(sources, node.span));
    if (!node.symbol.empty()) text += " → " + printable(node.symbol);
    if (node.declaration) text += fmt::format(" <{}>", place(sources, *node.declaration));
    text += '\n';
  }
  return text;
}

std::string outline_as_json(const Outline& outline, const Sources& sources) {
  std::string json;
  for (size_t i = 0; i < outline.size(); ++i) {
    const OutlineNode& node = outline[i];
    const bool is_last = i + 1 == outline.size();
    const uint32_t next_depth = is_last ? 0 : outline[i + 1].depth;
    json += indent(node.depth) + "{" + json_members(node, sources) + ", \"children\": [";
    for (uint32_t depth = next_depth; depth <= node.depth; ++depth) json += "]}";
    json += is_last || next_depth > node.depth ? "\n" : ",\n";
  }
  return json;
}

std::string outline_as_dot(const Outline& outline) {
  std::string dot =
      "digraph ast {\n  ordering=out;\n  node [shape=box, style=rounded, fontname=monospace];\n"
      "  edge [fontname=monospace, fontsize=10];\n";
  std::vector<size_t> ancestors;
  for (size_t i = 0; i < outline.size(); ++i) {
    const OutlineNode& node = outline[i];
    dot += fmt::format("  n{} [label=\"{}{}{}\"];\n", i, dot_text(heading(node)),
                       node.symbol.empty() ? "" : "\\n", dot_text(printable(node.symbol)));
    ancestors.resize(node.depth);
    if (!ancestors.empty()) {
      dot += fmt::format("  n{} -> n{} [label=\"{}\"];\n", ancestors.back(), i, node.role);
    }
    ancestors.push_back(i);
  }
  return dot + "}\n";
}

}  // namespace t2c
