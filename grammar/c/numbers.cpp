// All work is done on unsigned bits, which wrap. What C leaves undefined gives 0.
#include "grammar/c/numbers.h"

#include <algorithm>
#include <charconv>
#include <string>

namespace t2c::c {
namespace {

Number truth(bool holds) { return as_int(holds ? 1 : 0); }

bool is_less(Number left, Number right) {
  return left.is_unsigned ? left.bits < right.bits : left.value() < right.value();
}

uint64_t quotient(Number left, Number right) {
  if (!right) return 0;
  if (left.is_unsigned) return left.bits / right.bits;
  return right.value() == -1 ? 0 - left.bits : left.value() / right.value();
}

uint64_t bits_of(Number left, char sign, Number right) {
  switch (sign) {
    case '+': return left.bits + right.bits;
    case '-': return left.bits - right.bits;
    case '*': return left.bits * right.bits;
    case '/': return quotient(left, right);
    case '%': return left.bits - quotient(left, right) * right.bits;
    case '&': return left.bits & right.bits;
    case '|': return left.bits | right.bits;
    default: return left.bits ^ right.bits;
  }
}

// `1 << 40` was meant to be wide.
Number shifted(Number number, std::string_view sign, uint64_t count) {
  if (count >= 64) return {};
  const uint64_t bits = sign == "<<"         ? number.bits << count
                        : number.is_unsigned ? number.bits >> count
                                             : number.value() >> count;
  return converted({bits}, number.is_unsigned,
                   static_cast<int>(count) < number.width ? number.width : 64);
}

}  // namespace

Number converted(Number number, bool is_unsigned, int width) {
  const Number high = {number.bits << (64 - width)};
  return {is_unsigned ? high.bits >> (64 - width) : high.value() >> (64 - width), is_unsigned,
          width};
}

std::optional<Number> number_of_literal(std::string_view text, Widths widths) {
  std::string digits;
  for (char each : text) {
    if (each != '\'') digits += each >= 'A' && each <= 'Z' ? static_cast<char>(each + 32) : each;
  }
  const int base = digits.starts_with("0x")   ? 16
                   : digits.starts_with("0b") ? 2
                   : digits.starts_with("0")  ? 8
                                              : 10;
  Number number;
  const char* start = digits.data() + (base == 16 || base == 2 ? 2 : 0);
  const auto [end, error] =
      std::from_chars(start, digits.data() + digits.size(), number.bits, base);
  const std::string_view suffix(end);
  if (error != std::errc() || suffix.find_first_not_of("ul") != suffix.npos) return std::nullopt;
  const auto longs = std::ranges::count(suffix, 'l');
  number.width = longs == 0 ? widths.of_int : longs == 1 ? widths.of_long : 64;
  number.is_unsigned = suffix.find('u') != suffix.npos;
  const bool may_use_top_bit = number.is_unsigned || base != 10;
  if (number.bits > (may_use_top_bit ? UINT32_MAX : uint32_t{INT32_MAX})) number.width = 64;
  number.is_unsigned |= number.bits >> (number.width - 1) != 0;
  return number;
}

Number number_of_character(std::string_view text) {
  constexpr std::string_view kLetters = "abtnvfr";  // from 7 on
  text.remove_prefix(text.find('\'') + 1);
  if (text[0] != '\\') return as_int(static_cast<unsigned char>(text[0]));
  if (const size_t place = kLetters.find(text[1]); place != kLetters.npos) return as_int(7 + place);
  Number number = as_int(static_cast<unsigned char>(text[1]));
  const bool is_hex = text[1] == 'x';
  std::from_chars(&text[is_hex ? 2 : 1], &text.back(), number.bits, is_hex ? 16 : 8);
  return number;
}

Number calculate(std::string_view sign, Number operand) {
  if (sign == "!") return truth(!operand);
  const uint64_t bits = sign == "~" ? ~operand.bits : bits_of({}, sign[0], operand);
  return converted({bits}, operand.is_unsigned, operand.width);
}

Number calculate(Number left, std::string_view sign, Number right) {
  if (sign == "<<" || sign == ">>") return shifted(left, sign, right.bits);
  const int width = std::max(left.width, right.width);
  const bool is_unsigned =
      (left.is_unsigned && left.width == width) || (right.is_unsigned && right.width == width);
  left = converted(left, is_unsigned, width);
  right = converted(right, is_unsigned, width);
  if (sign == "||") return truth(left || right);
  if (sign == "&&") return truth(left && right);
  if (sign == "==" || sign == "!=") return truth((left.bits == right.bits) == (sign == "=="));
  if (sign == "<" || sign == ">=") return truth(is_less(left, right) == (sign == "<"));
  if (sign == ">" || sign == "<=") return truth(is_less(right, left) == (sign == ">"));
  return converted({bits_of(left, sign[0], right)}, is_unsigned, width);
}

}  // namespace t2c::c
