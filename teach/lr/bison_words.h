// Cuts text in Bison's notation into words: enough to find declarations and rules in a grammar
// that Bison has already accepted.
#pragma once

#include <string_view>
#include <vector>

#include "support/span.h"

namespace t2c::teach {

// A name, number, %directive, quoted token, <type>, [reference], {code} or single other character.
struct BisonWord {
  std::string_view text;
  int line = 0;
  Span span;
};

// Drops comments and %{ ... %}, and stops at the second %%.
std::vector<BisonWord> split_bison_words(std::string_view text);

}  // namespace t2c::teach
