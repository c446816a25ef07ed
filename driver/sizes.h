// Amounts of memory as people write them: "2048", "64K", "16M" or "2G".
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace t2c {

// Throws a Failure that names `option`.
uint64_t parse_size(std::string_view option, const std::string& text);

std::string spell_size(uint64_t bytes);

}  // namespace t2c
