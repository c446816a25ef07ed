// Enough of a C preprocessor for the macros that scanners use to return a token.
#include "teach/lex/c_words.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <iterator>
#include <utility>

#include "grammar/c/reader.h"

namespace t2c::teach {
namespace {

constexpr size_t kMostWordsExpanded = 10'000;
constexpr size_t kMostOpenMacros = 50;

bool is_name_byte(unsigned char c) { return std::isalnum(c) || c == '_'; }

// A line that ends in a backslash goes on.
size_t end_of_line(std::string_view text, size_t at) {
  while ((at = text.find('\n', at)) != std::string_view::npos && text[at - 1] == '\\') ++at;
  return std::min(at, text.size());
}

CWords split(std::string_view text, bool has_directives) {
  CWords words;
  for (size_t at = 0; (at = text.find_first_not_of(" \t\n\f\v\\", at)) != std::string_view::npos;) {
    const bool is_directive = has_directives && text[at] == '#';
    const size_t end = is_directive ? end_of_line(text, at) : end_of_c_word(text, at);
    const std::string_view word = text.substr(at, end - at);
    if (!is_directive && !word.starts_with("/*") && !word.starts_with("//"))
      words.emplace_back(word);
    at = end;
  }
  return words;
}

std::vector<CWords> split_at_commas(std::span<const std::string> words) {
  std::vector<CWords> parts(1);
  for (size_t at = 0; at < words.size(); ++at) {
    const size_t last =
        words[at] == "(" ? std::min(closing_bracket(words, at), words.size() - 1) : at;
    if (words[at] == ",") {
      parts.emplace_back();
    } else {
      parts.back().insert(parts.back().end(), words.begin() + at, words.begin() + last + 1);
    }
    at = last;
  }
  return parts;
}

}  // namespace

size_t end_of_c_word(std::string_view text, size_t at) {
  const std::string_view pair = text.substr(at, 2);
  if (pair == "//") return std::min(text.find('\n', at), text.size());
  if (pair == "/*") return std::min(text.find("*/", at + 2), text.size() - 2) + 2;
  size_t end = at + 1;
  if (text[at] == '"' || text[at] == '\'') {
    while (end < text.size() && text[end] != text[at] && text[end] != '\n') {
      end += text[end] == '\\' ? 2 : 1;
    }
    return std::min(end + (end < text.size() && text[end] != '\n'), text.size());
  }
  while (is_name_byte(text[at]) && end < text.size() && is_name_byte(text[end])) ++end;
  for (const auto* known :
       {"++", "--", "+=", "-=", "==", "!=", "<=", ">=", "::", "->", "##", "&&", "||", "<<", ">>"}) {
    if (pair == known) return at + 2;
  }
  return end;
}

CWords split_c_words(std::string_view text) { return split(text, true); }

bool is_c_name(std::string_view word) {
  return !word.empty() && is_name_byte(word[0]) && !std::isdigit(word[0]);
}

size_t closing_bracket(std::span<const std::string> words, size_t open) {
  int depth = 0;
  for (size_t at = open; at < words.size(); ++at) {
    depth += words[at] == "(" || words[at] == "{" || words[at] == "[";
    depth -= words[at] == ")" || words[at] == "}" || words[at] == "]";
    if (depth == 0) return at;
  }
  return words.size();
}

std::string Macros::obey_directives(std::string_view code) {
  std::vector<Conditional> open = {{.is_live = true}};
  std::string live;
  for (size_t at = 0, end = 0; at < code.size(); at = end) {
    end = code[at] == '#' ? end_of_line(code, at) : end_of_c_word(code, at);
    const std::string_view text = code.substr(at, end - at);
    if (text[0] == '#') {
      obey(text, open);
    } else if (open.back().is_live) {
      live += text;
    }
  }
  return live;
}

void Macros::obey(std::string_view line, std::vector<Conditional>& open) {
  const CWords words = split(line.substr(1), false);
  if (words.empty()) return;
  const std::string& name = words[0];
  const bool opens = name.starts_with("if");
  if (opens) open.push_back({.is_settled = !open.back().is_live});
  if (opens || (open.size() > 1 && (name == "else" || name == "elif"))) {
    open.back().is_live = !open.back().is_settled && holds(words);
    open.back().is_settled |= open.back().is_live;
  } else if (name == "endif" && open.size() > 1) {
    open.pop_back();
  } else if (open.back().is_live && words.size() > 1) {
    if (name == "define") define(line, words);
    if (name == "undef") macros_.erase(words[1]);
  }
}

// The reader of C headers does the arithmetic.
bool Macros::holds(const CWords& directive) const {
  auto is_defined = [this](const std::string& name) {
    return macros_.contains(name) || name == "FLEX_SCANNER";
  };
  if (directive[0] == "else") return true;
  if (directive[0] == "ifdef") return is_defined(directive.back());
  if (directive[0] == "ifndef") return !is_defined(directive.back());
  CWords test;
  bool awaits_name = false;
  for (const std::string& word : std::span(directive).subspan(1)) {
    if (word == "defined") {
      awaits_name = true;
    } else if (awaits_name && is_c_name(word)) {
      test.emplace_back(is_defined(word) ? "1" : "0");
      awaits_name = false;
    } else {
      test.push_back(word);
    }
  }
  const std::string text = fmt::format("{}", fmt::join(expand(test), " "));
  Arena arena;
  return c::Reader(arena, 64).condition_holds(c::split_into_words(text, 0));
}

void Macros::define(std::string_view line, const CWords& words) {
  Macro macro;
  const size_t past_name =
      line.find(words[1], line.find("define") + words[0].size()) + words[1].size();
  macro.takes_arguments = line.substr(past_name).starts_with('(');
  const size_t body =
      macro.takes_arguments ? std::min(closing_bracket(words, 2) + 1, words.size()) : 2;
  std::copy_if(words.begin() + 2, words.begin() + body, std::back_inserter(macro.parameters),
               is_c_name);
  macro.body.assign(words.begin() + body, words.end());
  macros_[words[1]] = std::move(macro);
}

CWords Macros::substituted(const Macro& macro, const std::vector<CWords>& arguments) {
  CWords result;
  bool pastes = false;
  for (const std::string& word : macro.body) {
    if (word == "##") {
      pastes = !result.empty();
      continue;
    }
    const size_t index = std::ranges::find(macro.parameters, word) - macro.parameters.begin();
    const bool is_parameter = index < std::min(arguments.size(), macro.parameters.size());
    if (is_parameter && !result.empty() && result.back() == "#") {
      result.back() = "\"\"";
      continue;
    }
    for (const std::string& part : is_parameter ? arguments[index] : CWords{word}) {
      if (std::exchange(pastes, false) && result.back().size() < kMostWordsExpanded) {
        result.back() += part;
      } else {
        result.push_back(part);
      }
    }
    if (result.size() > kMostWordsExpanded) break;
  }
  return result;
}

CWords Macros::expand(const CWords& words) const {
  CWords open;
  size_t budget = kMostWordsExpanded;
  return expand(words, open, budget);
}

CWords Macros::expand(std::span<const std::string> words, CWords& open, size_t& budget) const {
  CWords result;
  for (size_t at = 0; at < words.size(); ++at) {
    const auto found = macros_.find(words[at]);
    const bool has_arguments = at + 1 < words.size() && words[at + 1] == "(";
    if (found == macros_.end() || std::ranges::count(open, words[at]) > 0 || budget == 0 ||
        open.size() > kMostOpenMacros || (found->second.takes_arguments && !has_arguments)) {
      result.push_back(words[at]);
      continue;
    }
    std::vector<CWords> arguments;
    if (found->second.takes_arguments) {
      const size_t end = closing_bracket(words, at + 1);
      arguments = split_at_commas(words.subspan(at + 2, end - at - 2));
      at = end;
    }
    const CWords body = substituted(found->second, arguments);
    budget -= std::min(budget, body.size() + 1);
    open.push_back(found->first);
    for (std::string& word : expand(body, open, budget)) result.push_back(std::move(word));
    open.pop_back();
  }
  return result;
}

}  // namespace t2c::teach
