// tool2c-flags.txt, which tells the language server how a program is compiled.
#pragma once

#include "compiler/request.h"

namespace t2c {

// Takes the nearest such file, in the folder of the request's input or above. Throws Failure.
void apply_project_flags(Request& request);

// Those beside this one, and all that are in or below the folder of its flags file.
std::vector<std::string> files_of_project(const std::string& path);

}  // namespace t2c
