// The simulators' libraries are not linked into the compiler, which would then need them to build.
// A short program of ours drives each, and is compiled or interpreted when it is wanted.
#include "driver/boards/simulators.h"

#include <fmt/format.h>

#include <cstdlib>
#include <filesystem>
#include <sstream>

#include "driver/boards/emulator.h"
#include "support/failure.h"
#include "support/files.h"

namespace t2c {
namespace {

namespace fs = std::filesystem;

// Firmware that is built for --run takes its input encoded. An escape takes room in its ring and
// time on the line, so only the bytes that would be misread get one.
Events with_serial_encoded(const Events& events) {
  Events encoded;
  for (const Event& event : events) {
    const std::string byte(event.value == Event::kEndOfInput ? 0 : 1,
                           static_cast<char>(event.value));
    if (event.kind != Event::kSerial || (!byte.empty() && !has_meaning_for_a_port(byte[0]))) {
      encoded.push_back(event);
      continue;
    }
    for (unsigned char part : encode_input(byte)) {
      encoded.push_back({event.time, event.kind, 0, part});
    }
  }
  return encoded;
}

std::string events_as_c(const Events& events) {
  std::string text = "#define WORLD_EVENTS";
  for (auto [time, kind, which, value] : events) {
    text +=
        fmt::format(" \\\n  {{{}u, '{}', {}, {}}},", time, static_cast<char>(kind), which, value);
  }
  return text + "\n";
}

std::string events_as_json(const Events& events) {
  std::string text;
  for (auto [time, kind, which, value] : events) {
    text += fmt::format(R"({}[{}, "{}", {}, {}])", text.empty() ? "" : ",", time,
                        static_cast<char>(kind), which, value);
  }
  return "[" + text + "]";
}

Command prepare_simavr(const Board& board, const Firmware& firmware, const Events& events) {
  const ScratchFolder& scratch = firmware.scratch();
  require_tool(board, "cc", "gcc libsimavr-dev");
  write_file(scratch.path("uno.c"), runtime_file("simulators/uno.c"));
  write_file(scratch.path("world.h"), runtime_file("simulators/world.h"));
  write_file(scratch.path("events.h"), events_as_c(events));
  std::string program = scratch.path("simavr");
  if (capture_process({"cc", "-w", scratch.path("uno.c"), "-o", program, "-lsimavr"}).status != 0) {
    throw Failure(fmt::format(
        "cannot build the simulator of `{}`: install the packages libsimavr-dev libelf-dev",
        board.name));
  }
  return {program, firmware.elf()};
}

// Where npm may have put a package: for this source tree, for the user's project, or globally.
std::vector<fs::path> node_folders(const Options& options) {
  std::error_code ignored;
  std::vector<fs::path> folders;
  for (fs::path start : {own_path(options.called_as), fs::current_path(ignored)}) {
    for (; start.has_relative_path(); start = start.parent_path()) {
      folders.push_back(start / "node_modules");
    }
  }
  const char* chosen = std::getenv("NODE_PATH");
  std::istringstream list(chosen ? chosen : "");
  for (std::string folder; std::getline(list, folder, ':');) folders.emplace_back(folder);
  return folders;
}

std::string find_rp2040js(const Options& options) {
  auto is_in = [](const fs::path& folder) {
    std::error_code ignored;
    return fs::exists(folder / "rp2040js/package.json", ignored);
  };
  for (const fs::path& folder : node_folders(options)) {
    if (is_in(folder)) return fs::absolute(folder / "rp2040js");
  }
  std::string global = is_installed("npm") ? capture_process({"npm", "root", "-g"}).text : "";
  global = global.substr(0, global.find('\n'));
  if (is_in(global)) return fs::absolute(fs::path(global) / "rp2040js");
  throw Failure(fmt::format("cannot find the simulator of `{}`: run `npm install -g rp2040js@1`",
                            options.board->name));
}

Command prepare_rp2040js(const Options& options, const Firmware& firmware, const Events& events) {
  const ScratchFolder& scratch = firmware.scratch();
  require_tool(*options.board, "node", "nodejs npm");
  Command command = {"node", scratch.path("pico.cjs"), find_rp2040js(options),
                     scratch.path("program.uf2"), scratch.path("events.json")};
  write_file(command[1], runtime_file("simulators/pico.js"));
  write_file(command[3], firmware.image("uf2"));
  write_file(command[4], events_as_json(events));
  return command;
}

// In one file, our own headers come before what would include them.
std::string without_own_includes(std::string_view text) {
  std::string kept;
  std::istringstream lines{std::string(text)};
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("#include \"")) kept += line + '\n';
  }
  return kept;
}

}  // namespace

Command prepare_simulator(const Firmware& firmware, const Options& options) {
  const Events events = with_serial_encoded(options.events);
  return options.board->simulator == Simulator::kSimavr
             ? prepare_simavr(*options.board, firmware, events)
             : prepare_rp2040js(options, firmware, events);
}

std::string on_virtual_board(std::string_view code, const Board& board, const Events& events) {
  return fmt::format(
      "#define _POSIX_C_SOURCE 200809L\n#define TOOL2C_VIRTUAL\n{}\n/* {:=<94} "
      "*/\n\n{}\n{}\n{}\n{}",
      code, "==== The virtual board ", runtime_file("board/board.h"), events_as_c(events),
      runtime_file("simulators/world.h"), without_own_includes(board.files.at("port.c")));
}

}  // namespace t2c
