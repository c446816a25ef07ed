// The choices that shape the C.
#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <string>

namespace t2c {

enum class Collector : uint8_t { kBuiltin, kBoehm, kNone };

using PinSet = std::bitset<256>;

// What a board's description says that the C depends on.
struct Hardware {
  uint64_t ram = 0;  // in bytes; 0 if it is not known
  uint64_t pointer = 4;

  // The pins that can do each job. Where there is no list, the firmware is asked.
  std::optional<PinSet> digital, pwm, analog;
};

struct Settings {
  bool optimise = true;
  bool favours_size = false;  // copy no code, and collect without generations
  bool freestanding = false;  // for a board: no libc, little stack; it needs `favours_size`
  Collector collector = Collector::kBuiltin;
  bool external_runtime = false;  // include its header, rather than a copy of it
  bool line_directives = false;
  bool spoils_freed_memory = false;  // when collections are forced, to test the compiler
  uint64_t heap_limit = 0;           // in bytes; 0 for as much as there is
  uint64_t stack_limit = 0;
  std::string prefix = {};  // of every symbol that the C defines; a library needs one
  Hardware hardware = {};

  bool traces_calls() const { return line_directives && !freestanding; }
  bool has_generations() const { return collector == Collector::kBuiltin && !favours_size; }
};

}  // namespace t2c
