// A board is flashed by a command, or by copying the image to the drive that its loader shows.
#include "driver/boards/flash.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>

#include "driver/boards/devices.h"
#include "support/failure.h"
#include "support/files.h"

namespace t2c {
namespace {

// What is filled in is not looked at again, and stays within its word.
std::string fill_in(std::string_view word, const std::map<std::string_view, std::string>& values) {
  std::string filled;
  while (!word.empty()) {
    auto found = values.find(word.substr(0, word.find('}') + 1));
    filled += found == values.end() ? word.substr(0, 1) : found->second;
    word.remove_prefix(found == values.end() ? 1 : found->first.size());
  }
  return filled;
}

void run_programmer(const Board& board, const std::string& elf, std::string_view image,
                    const std::vector<std::string>& ports) {
  std::map<std::string_view, std::string> values = {{"{elf}", elf},
                                                    {"{image}", elf + "." + board.image}};
  write_file(values["{image}"], image);
  for (const std::string& word : board.program) {
    if (word.find("{port}") != std::string::npos) values["{port}"] = find_serial_port(board, ports);
  }
  Command command;
  for (const std::string& word : board.program) command.push_back(fill_in(word, values));
  Descriptor nothing(open("/dev/null", O_RDONLY | O_CLOEXEC));
  if (int status = run_process(command, {nothing.number, STDERR_FILENO, STDERR_FILENO})) {
    throw Failure(fmt::format(
        "`{}` could not flash `{}` (its status was {}): {}, and close any program that is using it",
        command[0], board.name, status, board.plug));
  }
}

// The loader takes the bytes as they come, so there is no temporary name. It restarts the board as
// soon as it has them all, and the drive may then be gone before the file is closed.
void copy_to_drive(const std::string& path, std::string_view image) {
  Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0644));
  while (!image.empty()) {
    ssize_t count = file.number < 0 ? -1 : write(file.number, image.data(), image.size());
    if (count < 0) {
      bool is_forbidden = errno == EACCES || errno == EROFS;
      throw Failure(
          fmt::format("cannot write `{}`: {}{}", path, std::strerror(errno),
                      is_forbidden ? "; mount the drive so that you may write to it" : ""));
    }
    image.remove_prefix(count);
  }
  fsync(file.number);
  write_errors(fmt::format("copied to {}\n", path));
}

}  // namespace

void require_way_to_flash(const Board& board) {
  if (board.is_virtual()) throw Failure(fmt::format("`{}` is not real: use --run", board.name));
  if (!board.program.empty()) {
    return require_tool(board, board.program[0], board.program[0] == "avrdude" ? "avrdude" : "");
  }
  if (!board.drive.empty()) return;
  throw Failure(fmt::format(
      "`{}` names no way to be flashed: use --build, or give its board.conf a `program` or `drive`",
      board.name));
}

void flash(const Board& board, const std::string& elf, std::string_view image,
           const std::vector<std::string>& ports) {
  if (!board.program.empty()) return run_programmer(board, elf, image, ports);
  copy_to_drive(std::filesystem::path(find_drive(board, ports)) / ("program." + board.image),
                image);
}

}  // namespace t2c
