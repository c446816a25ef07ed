// Woolite's stages, for the table of languages.
#include "cgen/lower/woolite/lower.h"
#include "compiler/one_file.h"
#include "grammar/woolite/parse.h"
#include "sema/woolite/check.h"
#include "views/woolite/views.h"

namespace t2c {

std::unique_ptr<FrontEnd> make_woolite_front_end() {
  using namespace woolite;
  return std::make_unique<
      OneFileFrontEnd<Program, parse, check, lower, outline, format, index_names>>();
}

}  // namespace t2c
