// Breaks a line of C that is too long.
#pragma once

#include <string>
#include <string_view>

namespace t2c::core {

// Of the string or character that `text` starts with, quotes and all.
size_t literal_size(std::string_view text);

// The result has no final line end.
std::string break_line(std::string_view line);

}  // namespace t2c::core
