// What the compiler says on standard error: text for people, or JSON for editors.
#pragma once

#include <string_view>

#include "driver/options.h"
#include "support/workspace.h"

namespace t2c {

void tell_diagnostics(const Workspace& workspace, MessageForm form);

// For a problem that has no place in the source.
void tell_failure(std::string_view message, MessageForm form);

}  // namespace t2c
