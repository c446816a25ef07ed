// The Bison of this machine: $BISON, or `bison`.
#pragma once

#include <string>
#include <vector>

#include "teach/lr/bison.h"

namespace t2c::teach {

// Throws Failure if it cannot be run.
BisonOutput run_installed_bison(const std::vector<std::string>& arguments,
                                const std::string& grammar);

}  // namespace t2c::teach
