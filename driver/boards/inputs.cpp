// After `version 1`, each line is a time in milliseconds, a word, and what that word takes:
//
//     0     analog 0 512
//     20.5  button down
//     100   serial hello\n
//
// docs/boards.md has them all. A line of serial text becomes an event for each byte.
#include "driver/boards/inputs.h"

#include <fmt/format.h>

#include <algorithm>

#include "driver/boards/lines.h"
#include "support/failure.h"

namespace t2c {
namespace {

// The sizes of the tables in runtime/simulators/world.h.
constexpr uint32_t kLastPin = 30;
constexpr uint32_t kLastChannel = 7;
constexpr size_t kLongestReply = 64;

constexpr std::string_view kWords[] = {"button", "pin", "analog", "i2c", "serial", "end"};

class InputsReader {
 public:
  explicit InputsReader(const Board& board) : board_(board) {}

  void read_line(std::string_view line) {
    rest_ = line;
    has_version_ ? read_event() : read_version();
    if (!rest_.empty() && rest_[0] != '#') {
      throw Failure(fmt::format("expected the end of the line, but found {}", shown(rest_)));
    }
  }

  Events finish(const std::string& path) {
    if (!has_version_) throw Failure(fmt::format("{}: inputs start with `version 1`", path));
    if (line_is_free_ > 0)
      events_.push_back({line_is_free_, Event::kSerial, 0, Event::kEndOfInput});
    std::ranges::stable_sort(events_, {}, &Event::time);
    return std::move(events_);
  }

 private:
  std::string_view take_word() {
    std::string_view word = rest_.substr(0, rest_.find_first_of(" \t"));
    rest_ = trim(rest_.substr(word.size()));
    return word;
  }

  int take_number(std::string_view what, uint32_t largest) {
    return static_cast<int>(parse_number(what, take_word(), largest));
  }

  int take_choice(std::string_view no, std::string_view yes) {
    std::string_view word = take_word();
    if (word == no || word == yes) return word == yes ? 1 : 0;
    throw Failure(fmt::format("expected `{}` or `{}`, but found {}", yes, no, shown(word)));
  }

  int take_pin(std::string_view what, uint32_t largest, const std::optional<PinSet>& pins) {
    int pin = take_number(fmt::format("a {}", what), largest);
    if (!pins || pins->test(pin)) return pin;
    throw Failure(fmt::format("`{}` has no {} {}", board_.name, what, pin));
  }

  uint64_t take_time() {
    std::string_view word = take_word();
    size_t point = std::min(word.find('.'), word.size());
    uint64_t whole = parse_number("a time in milliseconds", word.substr(0, point), UINT32_MAX);
    std::string fraction(word.substr(std::min(point + 1, word.size())));
    if (fraction.size() > 3 || fraction.find_first_not_of("0123456789") != std::string::npos) {
      throw Failure(fmt::format("a time has up to three decimals, unlike {}", shown(word)));
    }
    fraction.resize(3, '0');
    return 1000 * whole + std::stoul(fraction);
  }

  void read_version() {
    if (take_word() != "version") throw Failure("inputs start with `version 1`");
    std::string_view version = take_word();
    if (version != "1") {
      throw Failure(fmt::format("this compiler reads version 1, not {}", shown(version)));
    }
    has_version_ = true;
  }

  void read_event() {
    uint64_t time = take_time();
    if (time < time_) throw Failure("this time is earlier than the one before it");
    time_ = time;
    std::string_view word = take_word();
    if (word == "button") {
      add(Event::kButton, 0, take_choice("up", "down"));
    } else if (word == "pin") {
      int pin = take_pin("pin", kLastPin, board_.hardware.digital);
      add(Event::kPin, pin, take_choice("low", "high"));
    } else if (word == "analog") {
      int channel = take_pin("channel", kLastChannel, board_.hardware.analog);
      add(Event::kAnalog, channel, take_number("a value", 1023));
    } else if (word == "i2c") {
      read_device();
    } else if (word == "serial") {
      read_serial();
    } else if (word == "end") {
      add(Event::kEnd, 0, 0);
    } else {
      throw Failure(fmt::format("expected button, pin, analog, i2c, serial or end, but found {}{}",
                                shown(word), suggest(word, kWords)));
    }
  }

  void read_device() {
    int address = take_number("an address", 127);
    bool is_gone = rest_.starts_with("none") && take_choice("", "none") == 1;
    add(Event::kDevice, address, is_gone ? 0 : 1);
    for (size_t count = 0; !is_gone && !rest_.empty() && rest_[0] != '#'; ++count) {
      if (count == kLongestReply) {
        throw Failure(fmt::format("a reply has at most {} bytes", kLongestReply));
      }
      add(Event::kReply, address, take_number("a byte", 255));
    }
  }

  // A byte arrives when its last bit does, and waits for those before it.
  void read_serial() {
    line_is_free_ = std::max(line_is_free_, time_);
    while (!rest_.empty()) {
      events_.push_back({line_is_free_ += kSerialByteTime, Event::kSerial, 0, take_byte()});
    }
  }

  int take_byte() {
    size_t size = rest_[0] != '\\' ? 1 : rest_.starts_with("\\x") ? 4 : 2;
    std::string_view spelling = rest_.substr(0, size);
    rest_.remove_prefix(spelling.size());
    if (size == 1) return static_cast<unsigned char>(spelling[0]);
    if (spelling == "\\n") return '\n';
    if (spelling == "\\r") return '\r';
    if (spelling == "\\t") return '\t';
    if (spelling == "\\\\") return '\\';
    if (spelling.size() == 4) {
      return static_cast<int>(parse_number("a byte", fmt::format("0x{}", spelling.substr(2)), 255));
    }
    throw Failure(
        fmt::format(R"(the escapes are \n, \r, \t, \\ and \xHH, not {})", shown(spelling)));
  }

  void add(Event::Kind kind, int which, int value) {
    events_.push_back({time_, kind, which, value});
  }

  const Board& board_;
  std::string_view rest_;  // of the line
  bool has_version_ = false;
  uint64_t time_ = 0;
  uint64_t line_is_free_ = 0;  // when the serial line has sent all that it was given
  Events events_;
};

}  // namespace

Events parse_inputs(std::string_view text, const std::string& path, const Board& board) {
  if (text.size() > kLargestInputs) {
    throw Failure(fmt::format("{}: inputs may have at most {} bytes", path, kLargestInputs));
  }
  InputsReader reader(board);
  for_each_line(text, path, [&](std::string_view line) { reader.read_line(line); });
  return reader.finish(path);
}

}  // namespace t2c
