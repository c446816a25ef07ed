// The explorer: one HTML file that holds the script and styles of teach/page/ and, as JSON, all
// that they show. The script parses for itself, so the file grows with the tokens, not the steps.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/sources.h"
#include "teach/input.h"
#include "teach/lr/grammar.h"
#include "views/outline.h"

namespace t2c::teach {

// What a compiler made of a program, as far as it came.
struct Translation {
  Outline tree;
  std::string c;
  std::vector<Span> origins;  // of each line of the C; an empty span for a line with none
  std::string diagnostics;
};

// The page for a grammar alone, into which the student types sentences.
std::string grammar_page(const Grammar& grammar, std::string_view first_sentence);

// The page for one program. It shows the text of `file`, and not of the files that it imports.
std::string program_page(const Grammar& grammar, const SourceFile& file, const Input& input,
                         const Translation& translation);

}  // namespace t2c::teach
