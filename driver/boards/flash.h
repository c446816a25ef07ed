// Putting an image on a real board.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "driver/boards/board.h"

namespace t2c {

// `ports` is what --port named. Throws a Failure that says what to plug in, install or permit.
void flash(const Board& board, const std::string& elf, std::string_view image,
           const std::vector<std::string>& ports);

// Throws such a Failure if the board has no way to be flashed.
void require_way_to_flash(const Board& board);

}  // namespace t2c
