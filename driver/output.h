// Where a command's result goes.
#pragma once

#include <string>

#include "driver/options.h"
#include "support/sources.h"

namespace t2c {

// The file to write, or "-" for standard output. Throws Failure if it is one of the sources.
std::string choose_output(const Options& options, const Sources& sources);

void refuse_if_input(const std::string& file, const Options& options, const Sources& sources);

}  // namespace t2c
