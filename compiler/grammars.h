// Each language's grammar as Bison saw it, for the views that explain a parse. These are large, so
// they are apart from the table of languages, and a program that does not ask does not hold them.
#pragma once

#include "compiler/language.h"
#include "support/embedded.h"

namespace t2c {

EmbeddedFiles grammar_sources();  // see compiler/CMakeLists.txt
EmbeddedFiles grammar_reports();

struct GrammarFiles {
  std::string path;         // such as "grammar/tool/parser.y"
  std::string_view source;  // the text of that file
  std::string_view report;  // Bison's, in XML
  std::string lexer_path;
  std::string_view lexer;
};

inline GrammarFiles grammar_files(const Language& language) {
  const std::string folder = "grammar/" + std::string(language.id);
  return {folder + "/parser.y", grammar_sources().text_of(folder + "/parser.y"),
          grammar_reports().text_of(folder + "/parser.xml"), folder + "/lexer.l",
          grammar_sources().text_of(folder + "/lexer.l")};
}

}  // namespace t2c
