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

// The letters, digits and underscores that come first after those.
std::string_view next_word(std::string_view text);

// Both report the error and return true, which is what Syntax::explain then answers. The first has
// a message of its own, and the second the usual one.
bool report(const SyntaxError& error, Span span, std::string_view message, std::string_view hint);
bool hint(const SyntaxError& error, std::string_view hint);

}  // namespace t2c
