#include "driver/boards/lines.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "support/failure.h"
#include "support/spelling.h"
#include "support/unicode.h"

namespace t2c {

std::string_view trim(std::string_view text) {
  size_t first = text.find_first_not_of(" \t");
  if (first == std::string_view::npos) return "";
  return text.substr(first, text.find_last_not_of(" \t") + 1 - first);
}

void for_each_line(std::string_view text, const std::string& path,
                   const std::function<void(std::string_view)>& read) {
  if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF")) {
    throw Failure(fmt::format("{}: this file is in UTF-16: save it as UTF-8", path));
  }
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  for (int number = 1; !text.empty(); ++number) {
    size_t end = std::min(text.find_first_of("\r\n"), text.size());
    std::string_view line = trim(text.substr(0, end));
    text.remove_prefix(end);
    text.remove_prefix(std::min<size_t>(text.starts_with("\r\n") ? 2 : 1, text.size()));
    try {
      if (!line.empty() && line[0] != '#') read(line);
    } catch (const Failure& failure) {
      throw Failure(fmt::format("{}:{}: {}", path, number, failure.what()));
    }
  }
}

uint32_t parse_number(std::string_view what, std::string_view word, uint32_t largest) {
  bool is_hex = word.starts_with("0x") || word.starts_with("0X");
  std::string_view digits = word.substr(is_hex ? 2 : 0);
  uint32_t value = 0;
  auto [end, problem] =
      std::from_chars(digits.data(), digits.data() + digits.size(), value, is_hex ? 16 : 10);
  if (problem == std::errc() && end == digits.data() + digits.size() && value <= largest) {
    return value;
  }
  throw Failure(fmt::format("expected {} from 0 to {}, but found {}", what, largest, shown(word)));
}

std::string shown(std::string_view word) {
  constexpr size_t kLongest = 40;
  if (word.empty()) return "nothing";
  return fmt::format("`{}{}`", printable(word.substr(0, kLongest)),
                     word.size() > kLongest ? "..." : "");
}

std::string suggest(std::string_view word, std::span<const std::string_view> candidates) {
  NearestName nearest(word);
  for (std::string_view candidate : candidates) nearest.offer(candidate);
  return nearest.best().empty() ? "" : fmt::format("; did you mean `{}`?", nearest.best());
}

}  // namespace t2c
