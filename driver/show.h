// The actions that show a program rather than compile it: --tokens, --tree, --format, --trace,
// --explain and --core.
#pragma once

#include "driver/options.h"

namespace t2c {

// Gives the exit status.
int show(const Options& options);

}  // namespace t2c
