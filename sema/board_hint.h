// A program that was written for a board, and is compiled for the host.
#pragma once

#include <string>
#include <string_view>

#include "support/diagnostics.h"

namespace t2c {

// If the unknown name is one that runtime/board/board.h would declare, says so and returns true.
inline bool advise_on_board(Diagnostic& error, std::string_view name) {
  constexpr std::string_view kNames =
      " Board board_led board_button board_output board_input board_write board_read board_analog"
      " board_pwm board_sleep board_millis board_micros board_i2c_write board_i2c_read"
      " board_available board_receive ";
  if (kNames.find(" " + std::string(name) + " ") == std::string_view::npos) return false;
  error.hint("`{}` comes with a board: add --target=uno, or --target=virtual to run it here", name);
  return true;
}

}  // namespace t2c
