// Reading board.conf.
#pragma once

#include <string>
#include <string_view>

#include "driver/boards/board.h"

namespace t2c {

// Fills in `board`, and returns the built-in folders whose files it shares. `path` is for
// messages. Throws Failure.
Command read_description(std::string_view text, const std::string& path, Board& board);

}  // namespace t2c
