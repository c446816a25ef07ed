// Hints look ahead in the text itself, since the lexer has not been there yet.
#include "grammar/hints.h"

#include <cctype>

namespace t2c {

std::string_view skip_blanks(std::string_view text) {
  auto skip_past = [&](std::string_view end, size_t from) {
    size_t found = text.find(end, from);
    text.remove_prefix(found == std::string_view::npos ? text.size() : found + end.size());
  };
  while (true) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n\f\v\u00A0"), text.size()));
    if (text.starts_with("//")) {
      skip_past("\n", 2);
    } else if (text.starts_with("/*")) {
      skip_past("*/", 2);
    } else {
      return text;
    }
  }
}

std::string_view word_at_start(std::string_view text) {
  auto in_word = [](unsigned char byte) { return std::isalnum(byte) || byte == '_'; };
  return {text.begin(), std::ranges::find_if_not(text, in_word)};
}

bool report(const SyntaxError& error, Span span, std::string_view message, std::string_view hint) {
  error.diagnostics.error(span, "{}", message).hint("{}", hint);
  return true;
}

bool hint(const SyntaxError& error, std::string_view hint) {
  error.report().hint("{}", hint);
  return true;
}

}  // namespace t2c
