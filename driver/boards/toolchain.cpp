#include "driver/boards/toolchain.h"

#include <fmt/format.h>

#include <cstdlib>
#include <filesystem>

#include "support/failure.h"
#include "support/files.h"

namespace t2c {

namespace fs = std::filesystem;

Toolchain::Toolchain(const Board& board, Command flags) : board_(board), flags_(std::move(flags)) {
  for (const char* tool : {"gcc", "size", "objcopy"}) require_tool(board, board.tools + tool);
  fs::create_directory(port_file(""));
  for (fs::path header : {"ports/freestanding/tool2c_port.h", "board/board.h", "board/ring.h"}) {
    write_file(port_file(header.filename().string()), runtime_file(header.string()));
  }
  for (const auto& [name, text] : board.files) write_file(port_file(name), text);
}

std::string Toolchain::port_file(std::string_view name) const {
  return scratch_.path("port/") + std::string(name);
}

Captured Toolchain::attempt(const std::string& tool, const Command& arguments) const {
  Command command = {board_.tools + tool};
  if (!is_installed(command[0])) return {127, fmt::format("cannot find `{}`\n", command[0])};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return capture_process(command);
}

std::string Toolchain::call(const std::string& tool, const Command& arguments) const {
  Captured result = attempt(tool, arguments);
  std::string copy = scratch_.path("port");  // messages should name the user's own files
  for (size_t at = 0; (at = result.text.find(copy, at)) != std::string::npos;
       at += board_.name.size()) {
    result.text.replace(at, copy.size(), board_.name);
  }
  if (result.status == 0) return result.text;
  write_errors(result.text);
  throw Failure(fmt::format("`{}{}` failed with status {}", board_.tools, tool, result.status));
}

// The board's flags come after ours, and the user's after those, so that they win.
Command Toolchain::with_flags(const Command& arguments) const {
  Command all = {"-Os", "-ffreestanding", "-ffunction-sections", "-fdata-sections"};
  const char* user_flags = std::getenv("CFLAGS");
  for (const Command& more : {flags_,
                              {"-I" + scratch_.path("port")},
                              board_.flags,
                              split_words(user_flags ? user_flags : ""),
                              arguments}) {
    all.insert(all.end(), more.begin(), more.end());
  }
  return all;
}

void Toolchain::call_compiler(const Command& arguments) {
  std::string said = call("gcc", with_flags(arguments));
  if (warnings_.find(said) == std::string::npos) warnings_ += said;
}

bool Toolchain::attempt_compiler(const Command& arguments) const {
  return attempt("gcc", with_flags(arguments)).status == 0;
}

}  // namespace t2c
