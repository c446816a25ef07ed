// Tool's stages, for the table of languages.
#include "cgen/lower/tool/lower.h"
#include "compiler/one_file.h"
#include "grammar/tool/parse.h"
#include "sema/tool/check.h"
#include "views/tool/views.h"

namespace t2c {

std::unique_ptr<FrontEnd> make_tool_front_end() {
  using namespace tool;
  return std::make_unique<
      OneFileFrontEnd<Program, parse, check, lower, outline, format, index_names>>();
}

}  // namespace t2c
