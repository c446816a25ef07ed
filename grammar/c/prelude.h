// The macros that are defined before any header is read.
#pragma once

#include "grammar/c/read.h"
#include "grammar/c/words.h"

namespace t2c::c {

// As lines of `#define`, whose words have no place in any file. Throws Failure for a bad -D.
Words prelude(const Search& search, Arena& arena);

}  // namespace t2c::c
