// Each unit is 1,024 of the one before.
#include "driver/sizes.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "support/failure.h"

namespace t2c {

constexpr std::string_view kUnits[] = {"", "K", "M", "G"};

uint64_t parse_size(std::string_view option, const std::string& text) {
  constexpr size_t kMostDigits = 10;
  size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  std::string unit = text.substr(digits);
  for (char& letter : unit) letter = static_cast<char>(std::toupper(static_cast<uint8_t>(letter)));
  size_t power = std::ranges::find(kUnits, unit) - kUnits;
  if (digits == 0 || digits > kMostDigits || power == std::size(kUnits) || std::stoull(text) == 0) {
    throw Failure(fmt::format("{} takes a size such as 2048, 64K or 16M, not `{}`", option, text));
  }
  return std::stoull(text) << 10 * power;
}

std::string spell_size(uint64_t bytes) {
  size_t power = 0;
  for (; bytes % 1024 == 0 && power + 1 < std::size(kUnits); ++power) bytes /= 1024;
  return fmt::format("{}{}", bytes, power == 0 ? " bytes" : kUnits[power]);
}

}  // namespace t2c
