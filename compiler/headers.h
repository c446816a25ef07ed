// The C headers of a request, from their names to what the checkers are given.
#pragma once

#include "compiler/request.h"
#include "support/workspace.h"

namespace t2c {

// Fills `workspace.c`. Throws Failure for a header that cannot be read, and may throw GiveUp.
void read_c_interface(const Request& request, Workspace& workspace);

}  // namespace t2c
