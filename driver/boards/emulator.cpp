// We stand between the emulated UART and our own streams, and speak the other half of the
// signals in runtime/ports/freestanding/streams.c. Input waits until the program asks for it, a few
// bytes at a time, so that none is lost however slowly it is read.
#include "driver/boards/emulator.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "support/failure.h"
#include "support/files.h"

namespace t2c {
namespace {

constexpr char kSignal = '\xFF';
constexpr char kControlD = 4;
constexpr char kTopBit = '\x80';
constexpr size_t kBytesAskedFor = 16;  // RT_BYTES_ASKED_FOR
constexpr int kPatience = 200;         // milliseconds between looks for Ctrl-C

// Sorts what the UART sends, and passes it on.
class Decoder {
 public:
  size_t wanted = 0;  // bytes of input
  std::optional<int> status;

  void take(char byte) {
    switch (std::exchange(expected_, kData)) {
      case kData: byte == kSignal ? void(expected_ = kLetter) : take_data(byte); break;
      case kLetter: take_letter(byte); break;
      case kStatus: status = static_cast<unsigned char>(byte); break;
      case kLog: take_log(byte); break;
    }
  }

  void flush() {
    if (!output_.empty()) write_file("-", std::exchange(output_, {}));
  }

  const std::string& errors() const { return errors_; }

 private:
  void take_data(char byte) { (is_in_error_ ? errors_ : output_) += byte; }

  void take_letter(char letter) {
    if (letter == (kSignal ^ kTopBit)) take_data(kSignal);
    if (letter == 'e') is_in_error_ = true;
    if (letter == 'r') wanted += kBytesAskedFor;
    if (letter == 'x') expected_ = kStatus;
    if (letter == 'l') expected_ = kLog;
  }

  // A line of a simulator's log.
  void take_log(char byte) {
    line_ += byte;
    if (byte != '\n') {
      expected_ = kLog;
      return;
    }
    flush();
    write_errors(std::exchange(line_, {}));
  }

  enum : uint8_t { kData, kLetter, kStatus, kLog } expected_ = kData;
  std::string output_, errors_, line_;
  bool is_in_error_ = false;
};

class Emulation {
 public:
  Emulation(const Command& command, const std::string& log_path, bool passes_input)
      : reads_input_(passes_input) {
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
      bool reads = reads_input_ && decoder_.wanted > 0 && input_.empty();
      pollfd streams[] = {{from_uart_.reading.number, POLLIN, 0},
                          {reads ? STDIN_FILENO : -1, POLLIN, 0},
                          {unsent_.empty() ? -1 : to_uart_.writing.number, POLLOUT, 0}};
      poll(streams, std::size(streams), kPatience);
      if (InterruptGuard::interrupted()) throw Interrupted();
      if (streams[0].revents && !pass_output()) break;
      if (streams[1].revents) take_input();
      if (streams[2].revents) write_some(to_uart_.writing.number, unsent_);
      release_input();
    }
    write_errors(decoder_.errors());
    return decoder_.status;
  }

 private:
  bool pass_output() {
    std::string bytes = read_some(from_uart_.reading.number);
    for (char byte : bytes) {
      if (!decoder_.status) decoder_.take(byte);
    }
    decoder_.flush();
    return !bytes.empty();
  }

  void take_input() {
    input_ = read_some(STDIN_FILENO);
    reads_input_ = !input_.empty();
    if (!reads_input_) unsent_ += encode_input("");
  }

  void release_input() {
    size_t count = std::min(decoder_.wanted, input_.size());
    if (count > 0) unsent_ += encode_input(input_.substr(0, count));
    input_.erase(0, count);
    decoder_.wanted -= count;
  }

  Pipe to_uart_, from_uart_;
  pid_t child_;
  Decoder decoder_;
  std::string input_;   // read, but not yet asked for
  std::string unsent_;  // asked for, and encoded
  bool reads_input_;
};

std::optional<int> boot(Command command, const std::string& log, bool passes_input) {
  // An emulator never ends by itself, so it must not outlive us, even if we are killed.
  if (is_installed("setpriv")) command.insert(command.begin(), {"setpriv", "--pdeathsig", "KILL"});
  Emulation emulation(command, log, passes_input);
  try {
    return emulation.run();
  } catch (const Failure& cannot_write) {
    throw Failure(cannot_write.what(), 1);  // the status with which a host's program ends
  }
}

}  // namespace

std::string read_some(int descriptor) {
  char block[4096];
  ssize_t count = read(descriptor, block, sizeof block);
  return {block, count > 0 ? static_cast<size_t>(count) : 0};
}

void write_some(int descriptor, std::string& bytes) {
  ssize_t count = write(descriptor, bytes.data(), bytes.size());
  if (count > 0) bytes.erase(0, count);
}

// A port may give a meaning to a control character, such as Ctrl-D, so it is shown none.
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

bool has_meaning_for_a_port(char byte) { return byte == kSignal || byte == kControlD; }

int emulate(const Command& command, const std::string& log, bool passes_input) {
  if (std::optional<int> status = boot(command, log, passes_input)) return *status;
  if (InterruptGuard::interrupted()) throw Interrupted();
  write_errors(read_file(log));
  std::string_view name = command[0];
  throw Failure(
      fmt::format("`{}` stopped before the program did", name.substr(name.rfind('/') + 1)));
}

}  // namespace t2c
