// libFuzzer's entry for the two small formats of boards: board.conf, and the file of --inputs.
#include <cstdint>
#include <string_view>

#include "driver/boards/description.h"
#include "driver/boards/inputs.h"
#include "driver/boards/library.h"
#include "support/failure.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(bytes), size);
  t2c::Board board;
  board.files["port.c"] = text;
  t2c::board_library(board);
  try {
    if (text.starts_with("version 1")) {
      t2c::parse_inputs(text, "inputs", board);
    } else {
      t2c::read_description(text, "board.conf", board);
    }
  } catch (const t2c::Failure&) {  // NOLINT(bugprone-empty-catch): a refusal is a right answer
  }
  return 0;
}
