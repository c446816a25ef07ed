// What the teaching commands print on a terminal.
#pragma once

#include <string>
#include <string_view>

#include "support/sources.h"
#include "teach/input.h"
#include "teach/lr/grammar.h"

namespace t2c::teach {

// Each token with its position, kind and text.
std::string list_tokens(const Grammar& grammar, const Input& input, const Sources& sources);

struct Trace {
  std::string text;  // one line for each step of the parser
  bool is_accepted = false;
};

Trace trace_parse(const Grammar& grammar, const Input& input, const Sources& sources);

// The rules; nullable, FIRST and FOLLOW; and each conflict with how it was settled.
std::string summarise(const Grammar& grammar);

// Printable text followed by enough spaces to fill `width` columns.
std::string padded(std::string_view text, size_t width);

}  // namespace t2c::teach
