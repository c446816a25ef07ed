// The three sections of a Flex file, taken apart.
#pragma once

#include <string>
#include <vector>

#include "teach/lex/pattern.h"
#include "teach/lex/scanner.h"

namespace t2c::teach {

struct FlexFile {
  Scanner scanner;                // with its conditions and rules, but no effects or states
  std::vector<Pattern> patterns;  // one for each rule
  std::vector<Span> actions;      // likewise
  std::string declarations;       // the C outside the rules, up to the second `%%`
  std::string user_code;          // the C after it
};

// Stops at the first error.
FlexFile read_flex_file(const SourceFile& file, Diagnostics& diagnostics);

}  // namespace t2c::teach
