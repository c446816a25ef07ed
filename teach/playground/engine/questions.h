// All that the playground's page can ask of the compiler. Questions and answers are JSON, and
// site/answers.js describes them.
#pragma once

#include <string>
#include <string_view>

#include "teach/lr/bison.h"

namespace t2c::teach {

// A question that cannot be answered gets {"failure": why}.
std::string answer_question(std::string_view question, const Bison& bison);

}  // namespace t2c::teach
