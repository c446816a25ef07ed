// The functions that a library's callers call.
#pragma once

#include "cgen/print/data.h"
#include "cgen/print/interface.h"

namespace t2c::core {

// They stand after the runtime's definitions, which they need.
std::string define_exports(const Interface& interface, Data& data, const Sources& sources);

}  // namespace t2c::core
