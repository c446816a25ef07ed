// Takes out of the runtime's text the marks that only another configuration needs.
#pragma once

#include <string>
#include <string_view>

namespace t2c::core {

std::string plain_for_board(std::string text);
std::string plain_for_host(std::string text, std::string_view path, std::string_view null_word);

}  // namespace t2c::core
