// A description is lines of `key = value`. docs/porting.md lists the keys. Users keep such files,
// so a key keeps its meaning for as long as its version is read, and a new key is optional.
#include "driver/boards/description.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "driver/boards/lines.h"
#include "driver/sizes.h"
#include "support/failure.h"

namespace t2c {
namespace {

constexpr std::string_view kVersion = "1";
constexpr uint32_t kLastPin = 255;

// The position of `value` among the choices.
size_t choose(std::string_view key, const std::string& value,
              const std::vector<std::string>& choices) {
  auto found = std::ranges::find(choices, value);
  if (found != choices.end()) return found - choices.begin();
  std::string list;
  for (const std::string& choice : choices) {
    list += (list.empty() ? "`" : &choice == &choices.back() ? " or `" : ", `") + choice + "`";
  }
  throw Failure(fmt::format("`{}` takes {}, not {}", key, list, shown(value)));
}

// Such as "3 5 9-11".
PinSet parse_pins(const std::string& value) {
  PinSet pins;
  for (std::string_view word : split_words(value)) {
    size_t dash = word.find('-');
    uint32_t first = parse_number("a pin", word.substr(0, dash), kLastPin);
    uint32_t last = parse_number("a pin", word.substr(dash + 1), kLastPin);  // npos + 1 is 0
    if (last < first) throw Failure(fmt::format("the range {} is backwards", shown(word)));
    for (uint32_t pin = first; pin <= last; ++pin) pins.set(pin);
  }
  return pins;
}

class DescriptionReader {
 public:
  explicit DescriptionReader(Board& board) : board_(board) {}

  void read_line(std::string_view line) {
    size_t equals = line.find('=');
    if (equals == std::string_view::npos) throw Failure("expected `key = value`");
    std::string key(trim(line.substr(0, equals)));
    if (seen_.empty() && key != "version") {
      throw Failure(fmt::format("a description starts with `version = {}`", kVersion));
    }
    if (!seen_.insert(key).second) throw Failure(fmt::format("{} is given twice", shown(key)));
    auto found = keys_.find(key);
    if (found == keys_.end()) throw unknown(key);
    found->second(std::string(trim(line.substr(equals + 1))));
  }

  Command finish(const std::string& path) {
    std::vector<std::string> required = {"version", "flash", "ram"};
    if (!board_.is_virtual()) required.emplace_back("tools");
    if (board_.image == "uf2") required.insert(required.end(), {"origin", "family"});
    for (const std::string& key : required) {
      if (!seen_.contains(key)) throw Failure(fmt::format("{}: `{}` is missing", path, key));
    }
    return shared_;
  }

 private:
  using Value = const std::string&;

  static void check_version(Value value) {
    if (value == kVersion) return;
    throw Failure(fmt::format("this compiler reads version {}, not {}", kVersion, shown(value)));
  }

  void set_image(Value value) {
    choose("image", value, {"hex", "bin", "uf2"});
    board_.image = value;
  }

  void set_simulator(Value value) {
    size_t index = choose("simulator", value, {"simavr", "rp2040js", "virtual"});
    board_.simulator = static_cast<Simulator>(index + 1);
  }

  Failure unknown(std::string_view key) const {
    std::vector<std::string_view> names;
    for (const auto& [name, read] : keys_) names.push_back(name);
    return Failure(fmt::format("there is no key {}{}", shown(key), suggest(key, names)));
  }

  Board& board_;
  Command shared_;
  std::set<std::string> seen_;
  const std::map<std::string_view, std::function<void(Value)>> keys_ = {
      {"version", check_version},
      {"title", [this](Value value) { board_.title = value; }},
      {"flash", [this](Value value) { board_.flash = parse_size("`flash`", value); }},
      {"ram", [this](Value value) { board_.hardware.ram = parse_size("`ram`", value); }},
      {"pointer",
       [this](Value value) { board_.hardware.pointer = parse_size("`pointer`", value); }},
      {"pins", [this](Value value) { board_.hardware.digital = parse_pins(value); }},
      {"pwm", [this](Value value) { board_.hardware.pwm = parse_pins(value); }},
      {"analog", [this](Value value) { board_.hardware.analog = parse_pins(value); }},
      {"tools", [this](Value value) { board_.tools = value; }},
      {"flags", [this](Value value) { board_.flags = split_words(value); }},
      {"packages", [this](Value value) { board_.packages = value; }},
      {"shared", [this](Value value) { shared_ = split_words(value); }},
      {"optional", [this](Value value) { board_.optional = split_words(value); }},
      {"image", [this](Value value) { set_image(value); }},
      {"origin", [this](Value value) { board_.origin = parse_number("a number", value, ~0U); }},
      {"family", [this](Value value) { board_.family = parse_number("a number", value, ~0U); }},
      {"emulator", [this](Value value) { board_.emulator = split_words(value); }},
      {"simulator", [this](Value value) { set_simulator(value); }},
      {"program", [this](Value value) { board_.program = split_words(value); }},
      {"drive", [this](Value value) { board_.drive = split_words(value); }},
      {"usb", [this](Value value) { board_.usb = split_words(value); }},
      {"plug", [this](Value value) { board_.plug = value; }},
      {"serial", [this](Value value) { board_.serial = value; }},
  };
};

}  // namespace

Command read_description(std::string_view text, const std::string& path, Board& board) {
  DescriptionReader reader(board);
  for_each_line(text, path, [&](std::string_view line) { reader.read_line(line); });
  return reader.finish(path);
}

}  // namespace t2c
