// The length is looked for anywhere in the headers. So after a message whose length was wrong, the
// stream falls into step again at the next one.
#include "editors/protocol/framing.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <optional>
#include <utility>

namespace t2c::editors {
namespace {

std::optional<size_t> length_in(std::string headers) {
  constexpr std::string_view kName = "content-length:";
  std::ranges::transform(headers, headers.begin(),
                         [](unsigned char each) { return std::tolower(each); });
  const size_t name = headers.rfind(kName);
  if (name == std::string::npos) return std::nullopt;
  const size_t start =
      std::min(headers.find_first_not_of(" \t", name + kName.size()), headers.size());
  size_t length = 0;
  const auto result =
      std::from_chars(headers.data() + start, headers.data() + headers.size(), length);
  return result.ec == std::errc() ? std::optional(length) : std::nullopt;
}

}  // namespace

std::vector<std::string> Framing::take(std::string_view bytes) {
  constexpr std::string_view kBlankLine = "\r\n\r\n";
  waiting_ += bytes;
  std::vector<std::string> contents;
  std::string_view rest = waiting_;
  while (true) {
    const size_t skipped = std::min(to_skip_, rest.size());
    rest.remove_prefix(skipped);
    to_skip_ -= skipped;
    const size_t end = rest.find(kBlankLine);
    if (end == std::string_view::npos) break;
    size_t length = length_in(std::string(rest.substr(0, end))).value_or(0);
    if (length > kLargestMessage) to_skip_ = std::exchange(length, 0);
    const size_t start = end + kBlankLine.size();
    if (rest.size() - start < length) break;
    contents.emplace_back(rest.substr(start, length));
    rest.remove_prefix(start + length);
  }
  waiting_.erase(
      0, rest.size() > 2 * kLargestMessage ? waiting_.size() : waiting_.size() - rest.size());
  return contents;
}

std::string Framing::frame(std::string_view content) {
  return "Content-Length: " + std::to_string(content.size()) + "\r\n\r\n" + std::string(content);
}

}  // namespace t2c::editors
