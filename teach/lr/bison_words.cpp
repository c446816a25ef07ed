// Each `end_of_` function takes the offset at which a thing starts and gives the one just past it.
#include "teach/lr/bison_words.h"

#include <algorithm>
#include <cctype>

namespace t2c::teach {
namespace {

size_t end_of(std::string_view text, size_t start, std::string_view closer) {
  const size_t found = text.find(closer, start);
  return found == std::string_view::npos ? text.size() : found + closer.size();
}

// Gives `start` back if no comment starts there.
size_t end_of_comment(std::string_view text, size_t start) {
  if (text.substr(start, 2) == "/*") return end_of(text, start + 2, "*/");
  if (text.substr(start, 2) == "//") return end_of(text, start, "\n");
  return start;
}

size_t end_of_quotation(std::string_view text, size_t start) {
  size_t at = start + 1;
  while (at < text.size() && text[at] != text[start] && text[at] != '\n') {
    at += text[at] == '\\' ? 2 : 1;
  }
  return std::min(at + 1, text.size());
}

size_t end_of_brackets(std::string_view text, size_t start, char closer) {
  int depth = 0;
  size_t at = start;
  while (at < text.size()) {
    if (const size_t past = end_of_comment(text, at); past != at) {
      at = past;
    } else if (text[at] == '"' || text[at] == '\'') {
      at = end_of_quotation(text, at);
    } else {
      depth += (text[at] == text[start]) - (text[at] == closer);
      ++at;
      if (depth == 0) break;
    }
  }
  return at;
}

bool is_name_character(unsigned char c) {
  return std::isalnum(c) || std::string_view("_.-$@").find(c) != std::string_view::npos;
}

size_t end_of_word(std::string_view text, size_t start) {
  const char first = text[start];
  if (first == '"' || first == '\'') return end_of_quotation(text, start);
  if (first == '{') return end_of_brackets(text, start, '}');
  if (first == '<') return end_of_brackets(text, start, '>');
  if (first == '[') return end_of(text, start, "]");
  if (text.substr(start, 2) == "%%") return start + 2;
  size_t at = start + 1;
  if (first != '%' && !is_name_character(first)) return at;
  while (at < text.size() && is_name_character(text[at])) ++at;
  return at;
}

}  // namespace

std::vector<BisonWord> split_bison_words(std::string_view text) {
  std::vector<BisonWord> words;
  int line = 1;
  int sections = 1;
  for (size_t at = 0; at < text.size();) {
    size_t end = end_of_comment(text, at);
    if (text.substr(at, 2) == "%{") end = end_of(text, at, "%}");
    if (std::isspace(static_cast<unsigned char>(text[at]))) end = at + 1;
    if (end == at) {
      end = end_of_word(text, at);
      const std::string_view word = text.substr(at, end - at);
      if (word == "%%" && ++sections == 3) break;
      words.push_back({word, line, {uint32_t(at), uint32_t(end)}});
    }
    line += std::count(text.begin() + at, text.begin() + end, '\n');
    at = end;
  }
  return words;
}

}  // namespace t2c::teach
