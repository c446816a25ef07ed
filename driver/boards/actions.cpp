#include "driver/boards/actions.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "cgen/print/freestanding.h"
#include "driver/boards/emulator.h"
#include "driver/boards/firmware.h"
#include "driver/boards/flash.h"
#include "driver/boards/monitor.h"
#include "driver/boards/simulators.h"
#include "support/failure.h"
#include "support/files.h"

namespace t2c {
namespace {

namespace fs = std::filesystem;

// A board may have both. Its emulator knows nothing of pins or time, so it serves only if the
// simulator is not installed, and the program has no use for them.
Command command_to_run(const Firmware& firmware, const Options& options, bool needs_pins) {
  const Board& board = *options.board;
  try {
    if (board.simulator != Simulator::kNone) return prepare_simulator(firmware, options);
  } catch (const Failure&) {
    if (needs_pins || board.emulator.empty() || !is_installed(board.emulator[0])) throw;
  }
  Command command = board.emulator;
  command.push_back(firmware.elf());
  return command;
}

}  // namespace

std::string build_firmware(std::string_view code, const core::Context& context,
                           const Options& options, const std::string& output,
                           std::vector<Result>& results) {
  fs::path path = output;
  const std::string& kind = options.board->image;
  if (path.extension() == ".uf2" && kind != "uf2") {
    throw Failure(fmt::format("`{}` takes a .{} image, not a .uf2", options.board->name, kind));
  }
  Firmware firmware(code, context, options);
  if (path.extension() == ".hex" || path.extension() == ".bin" || path.extension() == "." + kind) {
    results.push_back({"the output", output, firmware.image(path.extension().string().substr(1))});
  } else {
    if (is_replaceable(output))
      results.push_back({"its image", path.replace_extension(kind), firmware.image(kind)});
    results.push_back({"the output", output, read_file(firmware.elf())});
  }
  return firmware.warnings() + firmware.report();
}

int run_firmware(std::string_view code, const core::Context& context, const Options& options) {
  const Board& board = *options.board;
  if (board.simulator == Simulator::kNone) {
    if (board.emulator.empty()) {
      throw Failure(fmt::format("`{}` names no emulator: use --build, and flash it", board.name));
    }
    require_tool(board, board.emulator[0]);
  }
  Firmware firmware(code, context, options);
  write_errors(firmware.warnings());
  const bool has_own_input = std::ranges::count(options.events, Event::kSerial, &Event::kind) > 0;
  const bool needs_pins = !options.events_file.empty() || core::uses_board_library(context.program);
  return emulate(command_to_run(firmware, options, needs_pins), firmware.elf() + ".log",
                 !has_own_input);
}

int flash_firmware(std::string_view code, const core::Context& context, const Options& options) {
  const Board& board = *options.board;
  require_way_to_flash(board);
  {  // Its scratch folder, which puts off Ctrl-C, is gone before the monitor starts.
    Firmware firmware(code, context, options);
    write_errors(firmware.warnings() + firmware.report());
    flash(board, firmware.elf(), firmware.image(board.image), options.ports);
  }
  return options.monitors ? monitor(board, options.ports, true) : kDone;
}

}  // namespace t2c
