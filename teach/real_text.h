// The two ways in which text becomes a parser's input once there is a Flex file.
#pragma once

#include "support/diagnostics.h"
#include "teach/input.h"
#include "teach/lex/scan.h"

namespace t2c::teach {

// The tokens that a student's scanner returned. Reports text that no rule matched.
Input tokens_of(const Scanner& scanner, const Scan& scan, const SourceFile& file,
                Diagnostics& diagnostics);

// One of our own lexers has really run, so what it returned replaces what we read in its actions.
void adopt_real_tokens(Scan& scan, const Input& input, const SourceFile& file);

}  // namespace t2c::teach
