// The explorer: one HTML file that holds the script and styles of teach/page/ and, as JSON, all
// that they show. The script parses for itself, so the file grows with the tokens, not the steps.
#pragma once

#include <string>
#include <string_view>

#include "teach/page_data.h"

namespace t2c::teach {

// The page for a grammar alone, into which the student types sentences.
std::string grammar_page(const Study& study, std::string_view first_sentence);

// The page for one program. It shows the text of `file`, and not of the files that it imports.
std::string program_page(const Study& study, const SourceFile& file, const Input& input,
                         const Translation& translation);

}  // namespace t2c::teach
