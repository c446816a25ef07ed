// Which of the textbook's classes a grammar is in. Precedence declarations have no say in that.
#pragma once

#include <string>
#include <vector>

#include "teach/lr/bison.h"
#include "teach/lr/grammar.h"

namespace t2c::teach {

struct Membership {
  std::string name;    // such as "SLR(1)"
  std::string answer;  // "yes", "no" or "not tried"
  std::string reason;  // for all but "yes"
};

// LL(1), LR(0), SLR(1), LALR(1) and LR(1). `grammar` has tables from Bison.
std::vector<Membership> classify(const Grammar& grammar, const Bison& bison);

}  // namespace t2c::teach
