// Grammars as textbooks write them, one nonterminal to a line:
//
//     E -> E + T | T
//
// They are put into Bison's notation word by word, so that Bison still builds the tables.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "teach/lr/grammar.h"

namespace t2c::teach {

// True for text with an arrow and without Bison's `%%`.
bool is_textbook_notation(std::string_view text);

struct Textbook {
  std::string bison_text;                    // it keeps the lines of the original
  std::vector<Span> origins;                 // of each of its words
  std::map<std::string, std::string> names;  // of the symbols, by what Bison calls them
  bool has_letter_tokens = false;
};

// Throws Failure at a line that is no rule and no precedence declaration.
Textbook translate_textbook(std::string_view file, std::string_view text);

// Like `load_grammar`, but with the names and places of the original.
Grammar load_textbook(std::string_view file, std::string_view text, const Textbook& textbook,
                      std::string_view report);

}  // namespace t2c::teach
