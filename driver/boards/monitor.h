// Joining the terminal to a real board's serial line.
#pragma once

#include <string>
#include <vector>

#include "driver/boards/board.h"

namespace t2c {

// Returns a status when the line closes; Ctrl-C ends it sooner. A board that was just flashed is
// given a few seconds to come back. `ports` is what --port named. Throws Failure.
int monitor(const Board& board, const std::vector<std::string>& ports, bool was_flashed);

}  // namespace t2c
