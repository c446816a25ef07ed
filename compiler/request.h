// What the compiler is asked to read, and how far.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "support/file_system.h"

namespace t2c {

struct Language;

struct Request {
  enum Goal : uint8_t {
    kMeaning,     // parse and check
    kTokens,      // only the lexer runs, and there is no tree
    kLayout,      // parse the named file alone, and keep its tokens and comments for the formatter
    kRecovery,    // parse, keep the tokens, and leave every mistake to the `error` rules
    kBisonTrace,  // the same, with Bison's own trace
    kEverything,  // as kRecovery, and check too
  };

  const Language& language;
  const FileSystem& files;          // it must last as long as the Compilation's constructor runs
  std::vector<std::string> inputs;  // paths in `files`
  std::vector<std::string> import_folders = {};
  std::string standard = {};  // one of the language's, or empty for the default
  Goal goal = kMeaning;
};

}  // namespace t2c
