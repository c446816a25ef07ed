// Finding a board that is plugged in: its serial port, and its drive.
#pragma once

#include <string>
#include <vector>

#include "driver/boards/board.h"

namespace t2c {

// `given` is what --port named: folders are drives, and all else is a serial port. Each function
// throws a Failure that says what to do, unless there is exactly one answer that we may use.
std::string find_serial_port(const Board& board, const std::vector<std::string>& given);
std::string find_drive(const Board& board, const std::vector<std::string>& given);

// Whether find_serial_port has anything to choose from.
bool has_serial_port(const Board& board, const std::vector<std::string>& given);

}  // namespace t2c
