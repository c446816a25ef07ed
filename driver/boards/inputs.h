// The file given with --inputs: what happens to a simulated board, and when.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "driver/boards/board.h"

namespace t2c {

// runtime/simulators/ knows the kinds by these letters.
struct Event {
  enum Kind : char {
    kButton = 'b',  // value: 1 if it is down
    kPin = 'p',     // which pin; value: 1 if it is driven high
    kAnalog = 'a',  // which channel; value
    kDevice = 'd',  // which I2C address; value: 1 if a device is there. Its reply is now empty.
    kReply = 'r',   // which I2C address; value: one more byte of its reply
    kSerial = 's',  // value: a byte, or kEndOfInput
    kEnd = 'e',
  };
  static constexpr int kEndOfInput = -1;

  uint64_t time;  // in microseconds
  Kind kind;
  int which = 0;
  int value = 0;
};

using Events = std::vector<Event>;

// How long a byte takes on the serial line, in microseconds.
constexpr uint64_t kSerialByteTime = 87;

constexpr size_t kLargestInputs = 1 << 20;  // bytes

// Gives the events in order of time. `path` is for messages. Throws Failure.
Events parse_inputs(std::string_view text, const std::string& path, const Board& board);

}  // namespace t2c
