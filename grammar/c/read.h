// Reads C headers, with no C compiler.
//
//     lexer.l           text into words
//     preprocessor.cpp  #include, #if and #define; macros.cpp expands, prelude.cpp predefines
//     tokens.cpp        words into declarations, without attributes or bodies
//     parser.y          one declaration, or one constant expression
#pragma once

#include <string>
#include <vector>

#include "ast/c/ast.h"
#include "support/workspace.h"

namespace t2c::c {

constexpr size_t kMaxIncludeDepth = 200;  // also of macro calls in each other's arguments
constexpr size_t kMaxWords = 5'000'000;   // read or made by macros, in all

struct Search {
  const FileSystem& files;
  std::vector<std::string> folders;
  std::vector<std::string> definitions;  // NAME or NAME=VALUE
  size_t pointer_size;                   // of the machine that the C is for, in bytes
};

// A header's name is a path, or else it is in one of the folders.
std::vector<std::string> places_of_header(const std::string& name,
                                          const std::vector<std::string>& folders);

// Loads it from the first of those places that has it. Throws Failure.
const SourceFile& load_header(Sources& sources, const Search& search, const std::string& name);

// Reads them in order, as one C file would. What it does not understand it passes over; it reports
// only text that no C compiler would take, and then may throw GiveUp.
Headers read_headers(Workspace& workspace, Arena& arena, const Search& search,
                     const std::vector<const SourceFile*>& files);

}  // namespace t2c::c
