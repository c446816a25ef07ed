// What Bison's XML report leaves out is found in the grammar's text.
#pragma once

#include <string_view>

#include "teach/lr/grammar.h"

namespace t2c::teach {

// Adds the lines of rules and precedence declarations, the names behind aliases, which actions say
// `yyerrok`, and whether the parser uses LAC or GLR. It adds no rule and changes no table.
void add_details_from_text(Grammar& grammar, std::string_view text);

}  // namespace t2c::teach
