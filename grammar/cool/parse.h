// COOL's syntax: lexer.l makes tokens, parser.y makes the tree, hints.cpp explains mistakes, and
// imports.cpp finds the files.
#pragma once

#include <string>
#include <vector>

#include "ast/cool/ast.h"
#include "support/embedded.h"
#include "support/workspace.h"

namespace t2c::cool {

// Where `import` looks after the importing file's own folder.
struct ImportPath {
  const FileSystem& files;
  std::vector<std::string> folders;
  EmbeddedFiles library;
};

// Parses the files in `workspace.sources`, and those that they import. The tree lives in `arena`.
Program* parse_program(Workspace& workspace, Arena& arena, Dialect dialect, const ImportPath& path);

// Null if syntax errors left no tree at all.
File* parse_file(Workspace& workspace, Arena& arena, const SourceFile& file, Dialect dialect);

}  // namespace t2c::cool
