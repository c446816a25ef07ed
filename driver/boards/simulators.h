// The boards that are simulated with their pins and their time: runtime/simulators/ has the code.
#pragma once

#include <string>
#include <string_view>

#include "driver/boards/firmware.h"
#include "driver/boards/inputs.h"

namespace t2c {

// Makes the board's simulator ready, and gives the command that runs the firmware in it, as
// `emulate` wants. Throws a Failure that says what to install.
Command prepare_simulator(const Firmware& firmware, const Options& options);

// A whole C program for this machine: `code` on the virtual board.
std::string on_virtual_board(std::string_view code, const Board& board, const Events& events);

}  // namespace t2c
