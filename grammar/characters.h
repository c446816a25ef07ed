// The message for a character that belongs in no token.
#pragma once

#include <cstdint>
#include <string_view>

#include "support/diagnostics.h"

namespace t2c {

// `text` starts with the character, which stands at `offset`.
Diagnostic& report_stray_character(Diagnostics& diagnostics, std::string_view text,
                                   uint32_t offset);

}  // namespace t2c
