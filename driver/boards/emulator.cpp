// We stand between the emulated UART and our own streams, and speak the other half of the
// signals in runtime/ports/freestanding/streams.c. Input waits until the program asks for it:
// before that, the UART might drop it.
#include "driver/boards/emulator.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <cstdio>
#include <optional>
#include <utility>

#include "support/failure.h"
#include "support/files.h"

namespace t2c {
namespace {

constexpr char kSignal = '\xFF';
constexpr char kTopBit = '\x80';
constexpr int kPatience = 200;  // milliseconds between looks for Ctrl-C

// Empty at the end of the stream.
std::string read_some(int descriptor) {
  char block[4096];
  ssize_t count = read(descriptor, block, sizeof block);
  return {block, count > 0 ? static_cast<size_t>(count) : 0};
}

// A port may give a meaning to control characters, such as Ctrl-D, so it is shown none.
std::string encode_input(std::string_view bytes) {
  if (bytes.empty()) return {kSignal, 'z'};
  std::string encoded;
  for (char byte : bytes) {
    bool is_plain = byte != kSignal && static_cast<unsigned char>(byte) >= ' ';
    encoded +=
        is_plain ? std::string{byte} : std::string{kSignal, static_cast<char>(byte ^ kTopBit)};
  }
  return encoded;
}

// Sorts what the UART sends.
struct Decoder {
  enum { kData, kLetter, kStatus } expected = kData;
  std::string output, errors;
  bool is_in_error = false;
  bool wants_input = false;
  std::optional<int> status;

  void take(char byte) {
    auto now = std::exchange(expected, kData);
    if (now == kStatus) {
      status = static_cast<unsigned char>(byte);
    } else if (now == kData && byte == kSignal) {
      expected = kLetter;
    } else if (now == kData || byte == (kSignal ^ kTopBit)) {
      (is_in_error ? errors : output) += now == kData ? byte : kSignal;
    } else {
      is_in_error |= byte == 'e';
      wants_input |= byte == 'r';
      if (byte == 'x') expected = kStatus;
    }
  }
};

class Emulation {
 public:
  Emulation(const Command& command, const std::string& log_path) {
    Descriptor log(open(log_path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
    child_ =
        start_process(command, {to_uart_.reading.number, from_uart_.writing.number, log.number});
    from_uart_.writing.close();
    fcntl(to_uart_.writing.number, F_SETFL, O_NONBLOCK);
  }

  Emulation(const Emulation&) = delete;
  Emulation& operator=(const Emulation&) = delete;

  ~Emulation() { end_process(child_); }

  // Gives nothing if the emulator stops before the program does.
  std::optional<int> run() {
    while (!decoder_.status) {
      bool reads = decoder_.wants_input && !input_has_ended_ && unsent_.empty();
      pollfd streams[] = {{from_uart_.reading.number, POLLIN, 0},
                          {reads ? STDIN_FILENO : -1, POLLIN, 0},
                          {unsent_.empty() ? -1 : to_uart_.writing.number, POLLOUT, 0}};
      poll(streams, std::size(streams), kPatience);
      if (InterruptGuard::interrupted()) throw Interrupted();
      if (streams[0].revents && !pass_output()) break;
      if (streams[1].revents) take_input();
      if (streams[2].revents) send_input();
    }
    std::fwrite(decoder_.errors.data(), 1, decoder_.errors.size(), stderr);
    return decoder_.status;
  }

 private:
  bool pass_output() {
    std::string bytes = read_some(from_uart_.reading.number);
    for (char byte : bytes) {
      if (!decoder_.status) decoder_.take(byte);
    }
    write_file("-", std::exchange(decoder_.output, {}));
    return !bytes.empty();
  }

  void take_input() {
    std::string bytes = read_some(STDIN_FILENO);
    input_has_ended_ = bytes.empty();
    unsent_ = encode_input(bytes);
  }

  void send_input() {
    ssize_t count = write(to_uart_.writing.number, unsent_.data(), unsent_.size());
    if (count > 0) unsent_.erase(0, count);
  }

  Pipe to_uart_, from_uart_;
  pid_t child_;
  Decoder decoder_;
  std::string unsent_;
  bool input_has_ended_ = false;
};

std::optional<int> boot(Command command, const std::string& log) {
  // An emulator never ends by itself, so it must not outlive us, even if we are killed.
  if (is_installed("setpriv")) command.insert(command.begin(), {"setpriv", "--pdeathsig", "KILL"});
  Emulation emulation(command, log);
  try {
    return emulation.run();
  } catch (const Failure& cannot_write) {
    throw Failure(cannot_write.what(), 1);  // the status with which a host's program ends
  }
}

}  // namespace

int emulate(Command emulator, const std::string& elf) {
  std::string log = elf + ".log";
  emulator.push_back(elf);
  if (std::optional<int> status = boot(emulator, log)) return *status;
  if (InterruptGuard::interrupted()) throw Interrupted();
  std::fputs(read_file(log).c_str(), stderr);
  throw Failure(fmt::format("`{}` stopped before the program did", emulator[0]));
}

}  // namespace t2c
