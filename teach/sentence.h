// Without a lexer, sentences are typed as the tokens' names, or as what those names suggest.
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
  bool splits_words = false;             // `aab` is three tokens
};

Vocabulary vocabulary_of(const Grammar& grammar);

// The text that a parser is given. Unlike a source file, it may be blank.
struct Sentence {
  const SourceFile& file;
  std::string_view text;  // the start of the file's text, or all of it
};

Sentence add_sentence(Sources& sources, const std::string& name, const std::string& bytes);

// Stops with an error at the first text that is no token.
Input read_sentence(const Grammar& grammar, const Sentence& sentence, Diagnostics& diagnostics);

}  // namespace t2c::teach
