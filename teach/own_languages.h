// Our four compilers as things to be studied: their grammars and lexers, and what they made of a
// program.
#pragma once

#include "compiler/compilation.h"
#include "teach/page_data.h"

namespace t2c::teach {

Grammar own_grammar(const Language& language);
Study own_study(const Language& language);  // the grammar and the lexer

// The tokens that the real lexer found in one of the program's files.
Input input_of(const Compilation& compilation, const SourceFile& file);

Translation translate(const Compilation& compilation, Settings settings, const core::Watch& watch);

}  // namespace t2c::teach
