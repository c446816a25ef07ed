// The comment that belongs to a declaration, in any of the four languages or in C.
#pragma once

#include <string>
#include <string_view>

namespace t2c::editors {

// That on the lines just above the one with `offset`, or else that at its end. It has no marks.
std::string comment_beside(std::string_view text, size_t offset);

}  // namespace t2c::editors
