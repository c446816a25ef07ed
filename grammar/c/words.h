// The preprocessor's view of C: words, which are not yet keywords or values.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "support/span.h"

namespace t2c::c {

struct Word {
  enum Kind : uint8_t { kName, kNumber, kCharacter, kString, kSign, kUnclosedComment, kEndOfMacro };

  Kind kind;
  std::string_view text;
  Span span;  // what a macro makes has the span of its call
  bool starts_line = false;
  bool follows_space = false;
  bool is_spent = false;  // it names a macro, but came out of that very macro

  bool operator==(std::string_view other) const { return text == other; }
  bool is_opening() const { return kind == kSign && (text == "(" || text == "[" || text == "{"); }
  bool is_closing() const { return kind == kSign && (text == ")" || text == "]" || text == "}"); }
};

using Words = std::vector<Word>;
using WordRange = std::span<const Word>;

// The words point into `text`, whose first byte has the offset `base`.
Words split_into_words(std::string_view text, uint32_t base);

// How many words the first one stands for: itself, or if it is a bracket, all up to its partner.
inline size_t group_size(WordRange words) {
  size_t size = 0;
  for (ptrdiff_t depth = 0; size < words.size() && (size == 0 || depth > 0); ++size) {
    depth += words[size].is_opening() ? 1 : words[size].is_closing() ? -1 : 0;
  }
  return size;
}

}  // namespace t2c::c
