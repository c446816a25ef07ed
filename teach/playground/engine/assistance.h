// Hover and completion for the playground's editor, from the language server's own code.
#pragma once

#include <string>

#include "teach/json.h"

namespace t2c::teach {

// The question has a program, and a `line` and a `column` that count from 0.
std::string about_hover(const Json& question);
std::string about_completion(const Json& question);

}  // namespace t2c::teach
