// Says in words how a conflict was settled. The trace, the summary and the page all use these.
#pragma once

#include <string>

#include "teach/lr/grammar.h"

namespace t2c::teach {

struct Verdict {
  std::string reason;       // "it binds tighter than `+`", where "it" is a token being shifted
  std::string declaration;  // "%left '*' '/'", or nothing if no declaration had a say
  int line = 0;             // of that declaration, or else of the rule that lost
};

Verdict explain_conflict(const Grammar& grammar, const Conflict& conflict);

// "shift `*`: it binds tighter than `+` (calc.y:4: %left '*' '/')"
std::string describe_conflict(const Grammar& grammar, const Conflict& conflict);

}  // namespace t2c::teach
