// What a C compiler might warn of, because the source program has it. The C turns off only those
// warnings. Each answer errs towards true.
#pragma once

#include "cgen/core/program.h"

namespace t2c::core {

struct Suspects {
  bool has_unread_parameters = false;
  bool has_unread_variables = false;
  bool has_self_assignment = false;
  bool has_idle_tests = false;  // whose result may be plain to see, such as `x == x`
  bool has_for_loops = false;
};

Suspects find_suspects(const Program& program);

}  // namespace t2c::core
