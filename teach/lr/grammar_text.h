// What Bison's XML report leaves out is found in the grammar's text.
#pragma once

#include <span>

#include "teach/lr/bison_words.h"
#include "teach/lr/grammar.h"

namespace t2c::teach {

// Adds the places of rules and precedence declarations, the names behind aliases, which actions say
// `yyerrok`, and what kind of parser is asked for. It adds no rule and changes no table.
void add_details_from_text(Grammar& grammar, std::span<const BisonWord> words);

}  // namespace t2c::teach
