// Linux lists serial ports under /sys/class/tty, each below the USB device that it belongs to, and
// mounted drives in /proc/mounts. A drive is known by a file that its boot loader shows.
#include "driver/boards/devices.h"

#include <fmt/format.h>
#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>

#include "support/failure.h"

namespace t2c {
namespace {

namespace fs = std::filesystem;

using Paths = std::set<std::string>;

// The tests give a folder that stands in for the machine.
fs::path root() {
  const char* chosen = std::getenv("TOOL2C_DEVICE_ROOT");
  return chosen ? chosen : "/";
}

// Its first bytes, or nothing if it cannot be read.
std::string start_of(const fs::path& file) {
  std::string text(1024, '\0');
  std::ifstream stream(file);
  text.resize(stream.read(text.data(), std::ssize(text)).gcount());
  return text;
}

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

// "vendor:product", from the nearest device above the port that has them.
std::string usb_numbers_of(const fs::path& port) {
  std::error_code ignored;
  for (fs::path device = fs::canonical(port / "device", ignored); device.has_relative_path();
       device = device.parent_path()) {
    std::string vendor = start_of(device / "idVendor").substr(0, 4);
    if (!vendor.empty()) return vendor + ":" + start_of(device / "idProduct").substr(0, 4);
  }
  return "";
}

Paths serial_ports(const Board& board, const std::vector<std::string>& given) {
  Paths ports;
  for (const std::string& path : given) {
    if (!is_folder(path)) ports.insert(path);
  }
  if (!ports.empty()) return ports;
  std::error_code ignored;
  for (const fs::directory_entry& entry :
       fs::directory_iterator(root() / "sys/class/tty", ignored)) {
    const fs::path& port = entry.path();
    std::string numbers = usb_numbers_of(port);
    auto matches = [&](const std::string& wanted) { return numbers.starts_with(wanted); };
    if (!numbers.empty() && (board.usb.empty() || std::ranges::any_of(board.usb, matches))) {
      ports.insert(root() / "dev" / port.filename());
    }
  }
  return ports;
}

bool is_drive_of(const Board& board, const fs::path& folder) {
  std::error_code ignored;
  return fs::is_regular_file(folder / board.drive[0], ignored) &&
         (board.drive.size() < 2 ||
          start_of(folder / board.drive[0]).find(board.drive[1]) != std::string::npos);
}

// Only the kinds of file system that a board may have are looked into: another might hang.
Paths mounted_drives(const Board& board) {
  const std::set<std::string> kinds = {"vfat", "msdos", "fuseblk", "drvfs"};
  Paths drives;
  std::ifstream mounts(root() / "proc/mounts");
  for (std::string line, device, folder, kind; std::getline(mounts, line);) {
    std::istringstream(line) >> device >> folder >> kind;
    for (size_t at; (at = folder.find("\\040")) != std::string::npos;) folder.replace(at, 4, " ");
    if (kinds.contains(kind) && is_drive_of(board, folder)) drives.insert(folder);
  }
  return drives;
}

std::string only_one(const Paths& found, std::string_view what, const Board& board) {
  if (found.size() == 1) return *found.begin();
  std::string list;
  for (const std::string& path : found)
    list += fmt::format("{}`{}`", list.empty() ? "" : ", ", path);
  throw Failure(fmt::format("`{}` may be on more than one {} ({}): choose with --port", board.name,
                            what, list));
}

void require_access(const std::string& port) {
  struct stat facts {};
  if (stat(port.c_str(), &facts) != 0) {
    throw Failure(fmt::format("cannot use the serial port `{}`: {}", port, std::strerror(errno)));
  }
  if (access(port.c_str(), R_OK | W_OK) == 0) return;
  const group* owners = getgrgid(facts.st_gid);
  throw Failure(fmt::format(
      "you may not use the serial port `{}`: run `sudo usermod -aG {} $USER`, and log in again",
      port, owners && facts.st_gid != 0 ? owners->gr_name : "dialout"));
}

}  // namespace

bool has_serial_port(const Board& board, const std::vector<std::string>& given) {
  return !serial_ports(board, given).empty();
}

std::string find_serial_port(const Board& board, const std::vector<std::string>& given) {
  Paths ports = serial_ports(board, given);
  if (ports.empty()) {
    throw Failure(fmt::format("cannot find the serial port of `{}`: {}, or name it with --port",
                              board.name, board.serial.empty() ? board.plug : board.serial));
  }
  std::string port = only_one(ports, "serial port", board);
  require_access(port);
  return port;
}

std::string find_drive(const Board& board, const std::vector<std::string>& given) {
  Paths drives;
  for (const std::string& path : given) {
    std::error_code ignored;
    if (!fs::exists(path, ignored)) throw Failure(fmt::format("there is no `{}`", path));
    if (!is_folder(path)) continue;
    if (!is_drive_of(board, path)) {
      throw Failure(fmt::format("`{}` is not the drive of `{}`: it lacks that board's `{}`", path,
                                board.name, board.drive[0]));
    }
    drives.insert(path);
  }
  if (drives.empty()) drives = mounted_drives(board);
  if (drives.empty()) {
    throw Failure(fmt::format("cannot find the drive of `{}`: {}, or name its folder with --port",
                              board.name, board.plug));
  }
  return only_one(drives, "drive", board);
}

}  // namespace t2c
