// The passes, as the command line names them.
#pragma once

#include <string>

namespace t2c {

std::string list_passes();

// Both throw Failure for a name that will not do.
std::string pass_to_show(const std::string& word);
void require_skippable(const std::string& name);

}  // namespace t2c
