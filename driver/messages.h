// What the compiler says on standard error: text for people, or JSON for editors.
#pragma once

#include <string_view>

#include "compiler/compilation.h"
#include "driver/options.h"

namespace t2c {

void tell_diagnostics(const Compilation& compilation, MessageForm form);

// For a problem that has no place in the source.
void tell_failure(std::string_view message, const Options& options);

}  // namespace t2c
