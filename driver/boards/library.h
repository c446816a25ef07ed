// The board library, as a program for some target sees it.
#pragma once

#include <optional>

#include "compiler/request.h"
#include "driver/boards/board.h"

namespace t2c {

// runtime/board/board.h, with the functions that the board's port lacks marked as such. With no
// board, the user's firmware is trusted to have them all.
BuiltInHeader board_library(const std::optional<Board>& board);

}  // namespace t2c
