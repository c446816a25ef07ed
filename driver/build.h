// Building the C for this machine, with $CC and $CFLAGS, and running the result.
#pragma once

#include <string>
#include <string_view>

#include "driver/options.h"

namespace t2c {

// Asks the C compiler whether it can build against Boehm's collector.
bool boehm_is_installed();

void build(std::string_view code, const Options& options, const std::string& output);

// Returns the program's exit status.
int build_and_run(std::string_view code, const Options& options);

}  // namespace t2c
