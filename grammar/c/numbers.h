// The arithmetic of `#if`: every value has 64 bits, and is signed unless an operand is not.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace t2c::c {

struct Number {
  uint64_t bits = 0;
  bool is_unsigned = false;

  explicit operator bool() const { return bits != 0; }
  int64_t value() const { return static_cast<int64_t>(bits); }
};

// Nothing if it is not an integer, as `1.5` is not.
std::optional<Number> number_of_literal(std::string_view text);

Number number_of_character(std::string_view text);

Number calculate(std::string_view sign, Number operand);
Number calculate(Number left, std::string_view sign, Number right);

}  // namespace t2c::c
