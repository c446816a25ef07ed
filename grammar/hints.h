// Small tools for a language's hints.cpp, which recognises mistakes from the tokens and the text
// around a syntax error.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string_view>

#include "grammar/syntax_error.h"

namespace t2c {

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::count(words, word) > 0;
}

// `text` without the white space and the comments, `//` or `/* */`, at its start.
std::string_view skip_blanks(std::string_view text);

// The letters, digits and underscores with which it starts.
std::string_view word_at_start(std::string_view text);

inline std::string_view next_word(std::string_view text) {
  return word_at_start(skip_blanks(text));
}

// The first word of `text` for which `test(word, text after it)` holds, or nothing.
template <class Test>
std::string_view find_word(std::string_view text, Test test) {
  while (!text.empty()) {
    const std::string_view word = word_at_start(text);
    text.remove_prefix(std::max<size_t>(word.size(), 1));
    if (!word.empty() && test(word, text)) return word;
  }
  return {};
}

// Both report the error and return true, which is what Syntax::explain then answers. The first has
// a message of its own, and the second the usual one.
bool report(const SyntaxError& error, Span span, std::string_view message, std::string_view hint);
bool hint(const SyntaxError& error, std::string_view hint);

}  // namespace t2c
