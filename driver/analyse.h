// The first half of every run: load the files, parse them and check them.
#pragma once

#include "driver/language.h"

namespace t2c {

enum class Outcome : uint8_t { kWrongSyntax, kWrongMeaning, kAccepted };

// Leaves what there is to say in `workspace.diagnostics`. Throws Failure for an unreadable file.
Outcome analyse(FrontEnd& front_end, Workspace& workspace, const Options& options,
                bool checks_meaning = true);

}  // namespace t2c
