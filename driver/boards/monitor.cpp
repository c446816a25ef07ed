// The line is raw, at 115200 baud. Our terminal is left as it is, so it echoes and edits a line
// before it is sent, and turns each \n that comes back into a new line.
#include "driver/boards/monitor.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <cstring>
#include <thread>

#include "driver/boards/devices.h"
#include "driver/boards/emulator.h"
#include "support/failure.h"
#include "support/files.h"

namespace t2c {
namespace {

using namespace std::chrono_literals;

constexpr char kControlD = 4;

// Opening the port restarts an Uno, whose boot loader then takes all input for a while.
constexpr int kStartUpMilliseconds = 2000;

int open_line(const std::string& port) {
  int line = open(port.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  termios mode{};
  if (line >= 0 && tcgetattr(line, &mode) == 0) {
    cfmakeraw(&mode);
    cfsetspeed(&mode, B115200);
    mode.c_iflag &= ~IXOFF;
    mode.c_cflag = (mode.c_cflag | CLOCAL | CREAD) & ~(CSTOPB | CRTSCTS);
    if (tcsetattr(line, TCSANOW, &mode) == 0) return line;
  }
  std::string cause = errno == ENOTTY  ? "it is not a serial port"
                      : errno == EBUSY ? "another program is using it"
                                       : std::strerror(errno);
  if (line >= 0) close(line);
  throw Failure(fmt::format("cannot open `{}`: {}", port, cause));
}

// The end of our input is sent as Ctrl-D. A terminal can go on after that.
void relay(int line) {
  pollfd first_output = {line, POLLIN, 0};
  poll(&first_output, 1, kStartUpMilliseconds);
  std::string unsent;
  for (bool has_input = true;;) {
    pollfd streams[] = {{line, POLLIN, 0},
                        {has_input && unsent.empty() ? STDIN_FILENO : -1, POLLIN, 0},
                        {unsent.empty() ? -1 : line, POLLOUT, 0}};
    poll(streams, std::size(streams), -1);
    if (streams[0].revents != 0) {
      std::string bytes = read_some(line);
      if (bytes.empty()) return;
      write_file("-", bytes);
    }
    if (streams[1].revents != 0 && (unsent = read_some(STDIN_FILENO)).empty()) {
      unsent = kControlD;
      has_input = streams[1].revents == POLLIN && isatty(STDIN_FILENO) != 0;
    }
    if (streams[2].revents != 0) write_some(line, unsent);
  }
}

}  // namespace

int monitor(const Board& board, const std::vector<std::string>& ports, bool was_flashed) {
  for (int tries = 0; was_flashed && tries < 30 && !has_serial_port(board, ports); ++tries) {
    std::this_thread::sleep_for(100ms);
  }
  std::string port = find_serial_port(board, ports);
  Descriptor line(open_line(port));
  write_errors(fmt::format("joined to {}; Ctrl-C leaves\n", port));
  relay(line.number);
  write_errors(fmt::format("{} has closed\n", port));
  return kDone;
}

}  // namespace t2c
