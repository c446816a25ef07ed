// The facts found so far about a function, in a few words, for --core.
#pragma once

#include <string>

#include "cgen/analysis/context.h"

namespace t2c::core {

// Such as "recursive, allocates, 2 roots". Empty if nothing is known.
std::string remarks_on(const Function& function, const Context& context);

}  // namespace t2c::core
