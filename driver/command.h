// What `tool2c` and its three siblings do.
#pragma once

#include <string_view>

namespace t2c {

// Gives the exit status.
int run_command(std::string_view language, int count, char** words);

}  // namespace t2c
