// The runtime's files also make a library, whose functions are not static, and firmware for the
// AVR, which reads constants in a way of its own. runtime/marks.h has macros for both. Where a
// macro has its plain meaning, that is written out, and the reader of the C never meets it. So is
// the word for null, and memcpy wherever <string.h> has been included.
#include "cgen/print/portability.h"

namespace t2c::core {
namespace {

void replace_all(std::string& text, std::string_view old, std::string_view now) {
  for (size_t at = 0; (at = text.find(old, at)) != std::string::npos; at += now.size()) {
    text.replace(at, old.size(), now);
  }
}

// A use of the macro becomes its last argument. If it has two, the first is a type.
void unwrap_all(std::string& text, std::string_view opening, bool has_type) {
  for (size_t at = 0; (at = text.find(opening, at)) != std::string::npos;) {
    const size_t start = has_type ? text.find(", ", at) + 2 : at + opening.size();
    size_t end = start;
    for (int depth = 0; depth > 0 || text[end] != ')'; ++end) {
      depth += text[end] == '(' ? 1 : text[end] == ')' ? -1 : 0;
    }
    text.erase(end, 1).erase(at, start - at);
  }
}

}  // namespace

std::string plain_for_board(std::string text) {
  replace_all(text, "RT_API ", "static ");
  replace_all(text, "RT_DATA ", "static ");
  return text;
}

std::string plain_for_host(std::string text, std::string_view path, std::string_view null_word) {
  text = plain_for_board(std::move(text));
  replace_all(text, "\" RT_NULL_WORD", std::string(null_word) + '"');
  const bool follows_libc = path.ends_with(".c") || path == "chains.h" || path == "digits.h";
  if (follows_libc) replace_all(text, "rt_copy_bytes(", "memcpy(");
  unwrap_all(text, "RT_ROM_TEXT(", false);
  unwrap_all(text, "RT_ROM_ADDRESS(", true);
  unwrap_all(text, "RT_READ(", true);
  replace_all(text, " RT_ROM", "");
  return text;
}

}  // namespace t2c::core
