// The arithmetic of constants. A result is as wide as its wider operand, and unsigned if that is.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace t2c::c {

struct Number {
  uint64_t bits = 0;
  bool is_unsigned = false;
  int width = 64;  // `bits` is extended from these, as C would do it

  explicit operator bool() const { return bits != 0; }
  int64_t value() const { return static_cast<int64_t>(bits); }
};

inline Number as_int(uint64_t small) { return {small, false, 32}; }

// In bits. In an `#if`, both have 64.
struct Widths {
  int of_int = 64;
  int of_long = 64;
};

// Nothing if it is not an integer, as `1.5` is not.
std::optional<Number> number_of_literal(std::string_view text, Widths widths);

// As by a cast.
Number converted(Number number, bool is_unsigned, int width);

Number number_of_character(std::string_view text);

Number calculate(std::string_view sign, Number operand);
Number calculate(Number left, std::string_view sign, Number right);

}  // namespace t2c::c
