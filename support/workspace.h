// What every stage of a front end shares while it reads one program.
#pragma once

#include <iosfwd>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "support/arena.h"
#include "support/c_interface.h"
#include "support/diagnostics.h"
#include "support/names.h"
#include "support/sources.h"

namespace t2c {

struct Token {
  int kind = 0;  // the symbol's number in Bison's tables
  Span span;
};

// What the lexer and the parser saw, for tools that show or reprint it.
struct ParseLog {
  std::vector<Token> tokens;  // as the parser received them; each file's last is its end
  std::vector<Span> comments;
  std::ostream* steps = nullptr;  // if set, Bison's own trace is written here
  bool skips_parser = false;      // only the tokens are wanted, and there will be no tree
  bool shows_recovery = false;    // no token is supplied, so the `error` rules are seen at work
  bool skips_imports = false;     // only the named file is wanted
};

// What recovery from syntax errors cost. The checker reads it so as not to blame the program for
// a declaration that the parser skipped.
struct Damage {
  bool lost_declarations = false;  // then the tree is not worth checking
  std::unordered_set<std::string_view> skipped_words;

  bool may_hide(Name name) const { return skipped_words.contains(name.text()); }
};

struct Workspace {
  Sources sources;
  Names names;
  Diagnostics diagnostics;
  Damage damage;
  CInterface c;
  bool is_library = false;     // then it needs no entry point
  std::vector<Span> comments;  // of all files, for the C
  ParseLog* log = nullptr;
};

}  // namespace t2c
