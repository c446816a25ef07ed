// A student's grammar comes without a lexer, so its sentences are typed as the tokens' names.
// teach/page/sentence.js reads them in the same way, with the vocabulary made here.
#pragma once

#include <map>
#include <string>

#include "support/diagnostics.h"
#include "support/sources.h"
#include "teach/input.h"
#include "teach/lr/grammar.h"

namespace t2c::teach {

struct Vocabulary {
  std::map<std::string, int> spellings;  // PLUS, "+" and + all give the same token
  int number = kNone;                    // the token that 42 stands for, such as NUM
  int name = kNone;                      // the token that any other word stands for, such as ID
};

Vocabulary vocabulary_of(const Grammar& grammar);

// Adds the sentence to `sources`. Stops with an error at the first text that is no token.
Input read_sentence(const Grammar& grammar, const std::string& typed, Sources& sources,
                    Diagnostics& diagnostics);

}  // namespace t2c::teach
