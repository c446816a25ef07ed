// Puts what was found out about one cause into words, and claims no more than was shown.
#pragma once

#include <optional>

#include "teach/advice/advice.h"
#include "teach/advice/trial.h"

namespace t2c::teach {

Advice put_in_words(const Grammar& grammar, const Cause& cause, const Example& example,
                    const std::optional<Success>& fix);

}  // namespace t2c::teach
