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
};

inline GrammarFiles grammar_files(const Language& language) {
  const std::string stem = "grammar/" + std::string(language.id) + "/parser";
  return {stem + ".y", grammar_sources().text_of(stem + ".y"),
          grammar_reports().text_of(stem + ".xml")};
}

}  // namespace t2c
