// All work is done on unsigned bits, which wrap. What C leaves undefined gives 0.
#include "grammar/c/numbers.h"

#include <charconv>
#include <string>

namespace t2c::c {
namespace {

Number truth(bool holds) { return {holds ? 1U : 0U}; }

bool is_less(Number left, Number right) {
  return left.is_unsigned || right.is_unsigned ? left.bits < right.bits
                                               : left.value() < right.value();
}

uint64_t quotient(Number left, Number right) {
  if (!right) return 0;
  if (left.is_unsigned || right.is_unsigned) return left.bits / right.bits;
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

}  // namespace

std::optional<Number> number_of_literal(std::string_view text) {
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
  number.is_unsigned = suffix.find('u') != suffix.npos || number.value() < 0;
  return number;
}

Number number_of_character(std::string_view text) {
  constexpr std::string_view kLetters = "abtnvfr";  // from 7 on
  text.remove_prefix(text.find('\'') + 1);
  if (text[0] != '\\') return {static_cast<unsigned char>(text[0])};
  if (const size_t place = kLetters.find(text[1]); place != kLetters.npos) return {7 + place};
  Number number = {static_cast<unsigned char>(text[1])};
  const bool is_hex = text[1] == 'x';
  std::from_chars(&text[is_hex ? 2 : 1], &text.back(), number.bits, is_hex ? 16 : 8);
  return number;
}

Number calculate(std::string_view sign, Number operand) {
  if (sign == "!") return truth(!operand);
  if (sign == "~") return {~operand.bits, operand.is_unsigned};
  return calculate({}, sign, operand);
}

Number calculate(Number left, std::string_view sign, Number right) {
  if (sign == "||") return truth(left || right);
  if (sign == "&&") return truth(left && right);
  if (sign == "==" || sign == "!=") return truth((left.bits == right.bits) == (sign == "=="));
  if (sign == "<" || sign == ">=") return truth(is_less(left, right) == (sign == "<"));
  if (sign == ">" || sign == "<=") return truth(is_less(right, left) == (sign == ">"));
  if (sign != "<<" && sign != ">>") {
    return {bits_of(left, sign[0], right), left.is_unsigned || right.is_unsigned};
  }
  if (right.bits >= 64) return {};
  if (sign == "<<") return {left.bits << right.bits, left.is_unsigned};
  return {left.is_unsigned ? left.bits >> right.bits : left.value() >> right.bits,
          left.is_unsigned};
}

}  // namespace t2c::c
