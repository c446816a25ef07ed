// This reads C only well enough for our own runtime: it skips comments and literals, counts
// brackets, and takes a name as defined if it follows #define or stands outside all brackets
// before one of `( [ = , ;`.
#include "cgen/print/excerpt.h"

#include <algorithm>
#include <array>
#include <climits>
#include <span>
#include <utility>

#include "cgen/print/long_lines.h"

namespace t2c::core {
namespace {

constexpr size_t kNone = std::string_view::npos;

bool is_word_byte(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

bool is_runtime_name(std::string_view word) {
  return word.starts_with("rt_") || word.starts_with("RT_") || word == "main" ||
         word == "tool2c_main";
}

// Takes a word, a comment, a literal or one character from the front of `text`.
std::string_view take_token(std::string_view& text) {
  size_t size = 1;
  if (is_word_byte(text[0])) {
    while (size < text.size() && is_word_byte(text[size])) ++size;
  } else if (text.starts_with("/*")) {
    size = std::min(text.find("*/", 2), text.size() - 2) + 2;
  } else if (text[0] == '"' || text[0] == '\'') {
    size = literal_size(text);
  } else if (text.starts_with("\\\n")) {
    size = 2;
  }
  std::string_view token = text.substr(0, size);
  text.remove_prefix(size);
  return token;
}

// Most of a long program is tokens that are no runtime name and cannot hide one. This drops those
// from the front of `code`, and says whether anything is left.
bool skip_plain_tokens(std::string_view& code) {
  static constexpr auto kIsTelling = [] {
    std::array<bool, UCHAR_MAX + 1> table = {};
    for (unsigned char byte : {'_', 'm', '/', '"', '\''}) table[byte] = true;  // `m` for `main`
    return table;
  }();
  auto start = std::ranges::find_if(code, [](unsigned char byte) { return kIsTelling[byte]; });
  if (start == code.end()) return false;
  while (start != code.begin() && is_word_byte(start[0]) && is_word_byte(start[-1])) --start;
  code = {start, code.end()};
  return true;
}

// A paragraph without its opening comment.
std::string_view code_of(std::string_view paragraph) {
  return paragraph.starts_with("/*") ? paragraph.substr(paragraph.find("*/") + 3) : paragraph;
}

// Where a reader of C is, token by token.
struct Place {
  int brackets = 0;
  int conditionals = 0;
  bool in_directive = false;
  bool in_value = false;  // after the `=` of a definition
  std::string_view previous;

  bool defines_name_before(std::string_view rest) const {
    if (in_directive) return previous == "define";
    size_t next = rest.find_first_not_of(' ');
    return brackets == 0 && !in_value && next != kNone &&
           std::string_view("([=,;").find(rest[next]) != kNone;
  }

  void pass(std::string_view token) {
    char first = token[0];
    if (first == ' ') return;
    if (previous == "#") conditionals += token.starts_with("if") ? 1 : token == "endif" ? -1 : 0;
    if (first == '#' || first == '\n') in_directive = first == '#';
    previous = token;
    if (in_directive) return;
    brackets += first == '(' || first == '{' ? 1 : first == ')' || first == '}' ? -1 : 0;
    if (brackets == 0 && (first == '=' || first == ';')) in_value = first == '=';
  }
};

}  // namespace

size_t Excerpt::add_file(std::string_view text) {
  file_starts_.push_back(paragraphs_.size());
  Place place;
  std::vector<std::string_view> defined;
  const char* start = text.data();
  while (!text.empty()) {
    std::string_view token = take_token(text);
    if (is_runtime_name(token) && place.defines_name_before(text)) defined.push_back(token);
    place.pass(token);
    bool at_blank_line = token == "\n" && text.starts_with('\n');
    if (text.empty() || (at_blank_line && place.brackets == 0 && place.conditionals == 0)) {
      add_paragraph({start, text.data()}, std::exchange(defined, {}));
      text.remove_prefix(std::min(text.find_first_not_of('\n'), text.size()));
      start = text.data();
    }
  }
  return file_starts_.size() - 1;
}

void Excerpt::add_paragraph(std::string_view text, const std::vector<std::string_view>& defined) {
  for (std::string_view name : defined) by_name_[name].paragraphs.push_back(paragraphs_.size());
  paragraphs_.push_back({text, !defined.empty()});
}

void Excerpt::need_names_in(std::string_view code) {
  while (skip_plain_tokens(code)) {
    std::string_view token = take_token(code);
    if (!is_runtime_name(token)) continue;
    auto found = by_name_.find(token);
    if (found == by_name_.end() || std::exchange(found->second.is_needed, true)) continue;
    for (size_t index : found->second.paragraphs) {
      if (!std::exchange(paragraphs_[index].is_needed, true))
        need_names_in(paragraphs_[index].text);
    }
  }
}

void Excerpt::need_names_again_in(std::string_view code) {
  for (auto& [name, definitions] : by_name_) definitions.is_needed = false;
  need_names_in(code);
}

bool Excerpt::needs(std::string_view name) const {
  auto found = by_name_.find(name);
  return found != by_name_.end() && found->second.is_needed;
}

bool Excerpt::is_used_before(std::string_view name, size_t end, size_t prototype) const {
  for (size_t i = 0; i < end; ++i) {
    const Paragraph& each = paragraphs_[i];
    if (i != prototype && each.is_needed && code_of(each.text).find(name) != kNone) return true;
  }
  return false;
}

void Excerpt::drop_needless_prototypes(std::string_view other_code) {
  for (const auto& [name, definitions] : by_name_) {
    if (definitions.paragraphs.size() != 2) continue;
    size_t declared = definitions.paragraphs[0], defined = definitions.paragraphs[1];
    if (declared == defined) continue;
    if (!paragraphs_[declared].text.ends_with(");\n")) std::swap(declared, defined);
    Paragraph &prototype = paragraphs_[declared], &definition = paragraphs_[defined];
    if (!prototype.is_needed || prototype.is_taken || !prototype.text.ends_with(");\n")) continue;
    const std::string_view code = code_of(prototype.text);
    std::string_view words = code.substr(code.find(' '));  // after `static`, more may be said
    words.remove_suffix(2);
    if (definition.text.find(words) == kNone) continue;
    if (other_code.find(name) != kNone || is_used_before(name, defined, declared)) continue;
    prototype.is_needed = false;
    definition.inherited_comment = prototype.text.substr(0, prototype.text.size() - code.size());
  }
}

std::string Excerpt::take_text_of(size_t file) {
  const size_t end = file + 1 < file_starts_.size() ? file_starts_[file + 1] : paragraphs_.size();
  const std::span own(paragraphs_.data() + file_starts_[file], paragraphs_.data() + end);
  if (std::ranges::none_of(own, &Paragraph::is_needed)) return "";
  std::string text;
  bool follows_single_line = false;
  for (Paragraph& paragraph : own) {
    if ((!paragraph.is_needed && paragraph.defines_names) ||
        std::exchange(paragraph.is_taken, true))
      continue;
    // Definitions of one line stand apart in the file only so that they can be left out.
    const bool is_single_line = paragraph.defines_names && paragraph.inherited_comment.empty() &&
                                std::ranges::count(paragraph.text, '\n') == 1;
    if (!std::exchange(follows_single_line, is_single_line) || !is_single_line) text += '\n';
    (text += paragraph.inherited_comment) += paragraph.text;
  }
  return text;
}

}  // namespace t2c::core
