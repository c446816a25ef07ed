// What the compiler is asked to read, and how far.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "support/file_system.h"

namespace t2c {

struct Language;

// A header that comes with the compiler. The runtime has a function `rt_NAME` for each of its own,
// which takes the program's values and the place of the call.
struct BuiltInHeader {
  std::string name;
  std::string text;
  std::map<std::string, std::string> obstacles = {};  // functions that cannot be called, and why
};

// The C that a program may call. Nothing in the program's text can add to it.
struct HeaderRequest {
  std::vector<std::string> names = {};        // each is a path, or is in one of the folders
  std::vector<std::string> folders = {};      // where includes are looked for too
  std::vector<std::string> definitions = {};  // NAME or NAME=VALUE
  std::vector<BuiltInHeader> built_in = {};
  size_t pointer_size = 4;  // in bytes
};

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
  HeaderRequest headers = {};
  std::vector<std::string> exports = {};  // classes or functions; with any, it is a library

  // The same, but of other files.
  Request reading(const FileSystem& other) const {
    return {language, other, inputs, import_folders, standard, goal, headers, exports};
  }
};

}  // namespace t2c
