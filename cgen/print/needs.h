// Questions about a whole program, which decide what it needs of the runtime.
#pragma once

#include "cgen/analysis/context.h"

namespace t2c::core {

bool is_brief(const Context& context);  // a few nodes, with no loop and no recursion
bool may_print_often(const Context& context);
bool may_lengthen_strings_often(const Context& context);  // as s + x does
bool shares_streams(const Context& context);              // with C
bool checks_stack(const Context& context);
bool allocates(const Context& context);
bool has_global_roots(const Program& program);
bool has_reference_fields(const Program& program);
bool may_have_trees(const Program& program);

// Then the table of classes needs its column `inherited`.
bool has_inherited_references(const Program& program);

}  // namespace t2c::core
