// The core tree as text, for people to read. Nothing reads it back.
#pragma once

#include <string>
#include <string_view>

#include "cgen/core/expr.h"

namespace t2c::core {

// The classes and the globals.
std::string data_as_text(const Program& program);

// `remarks`, if there are any, become a comment above it.
std::string function_as_text(const Function& function, std::string_view remarks = {});

std::string full_name(const Function& function);  // such as "Cell.open"
std::string name_of(const Type* type);

}  // namespace t2c::core
