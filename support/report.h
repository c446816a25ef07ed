// Diagnostics as text for people:
//
//     maze.tool:14:22: error: class `Cell` has no method `isOpne`
//        14 |     if (cell.isOpne()) count = count + 1;
//           |              ^~~~~~ did you mean `isOpen`?
#pragma once

#include <string>
#include <string_view>

#include "support/diagnostics.h"
#include "support/sources.h"

namespace t2c {

std::string report(const Diagnostics& diagnostics, const Sources& sources, bool colour);

// One line about a problem that has no place in the source: "tool2c: error: ...".
std::string report_failure(std::string_view program, std::string_view message, bool colour);

}  // namespace t2c
