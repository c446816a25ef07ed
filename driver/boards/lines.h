// What the small text formats of this folder share: lines, comments, numbers and misspelt words.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace t2c {

std::string_view trim(std::string_view text);

// Calls `read` on each line, trimmed, that is neither blank nor a comment that starts with `#`.
// The text may start with a byte order mark, and end its lines in any way. A Failure that `read`
// throws gets the path and the line's number.
void for_each_line(std::string_view text, const std::string& path,
                   const std::function<void(std::string_view)>& read);

// Decimal, or hexadecimal after 0x. Throws a Failure that names `what`.
uint32_t parse_number(std::string_view what, std::string_view word, uint32_t largest);

// In backticks, shortened, and with no control characters.
std::string shown(std::string_view word);

// "; did you mean `...`?", or nothing.
std::string suggest(std::string_view word, std::span<const std::string_view> candidates);

}  // namespace t2c
