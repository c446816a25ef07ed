// Takes out of the runtime's text the marks that only another configuration needs.
#pragma once

#include <string>

namespace t2c::core {

std::string without_portability_marks(std::string text, bool is_for_board);

}  // namespace t2c::core
