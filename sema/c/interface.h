// Decides what a program may use of a header, and words why it may not use the rest.
#pragma once

#include "ast/c/ast.h"
#include "support/c_interface.h"

namespace t2c::c {

// `into.classes` has one for each header already. This fills them, and adds the opaque ones.
void make_interface(const Headers& headers, CInterface& into);

}  // namespace t2c::c
