// The stages of Hobbes, for the table of languages.
#include "cgen/lower/hobbes/lower.h"
#include "compiler/one_file.h"
#include "grammar/hobbes/parse.h"
#include "sema/hobbes/check.h"
#include "views/hobbes/views.h"

namespace t2c {

std::unique_ptr<FrontEnd> make_hobbes_front_end() {
  using namespace hobbes;
  return std::make_unique<
      OneFileFrontEnd<Program, parse, check, lower, outline, format, index_names>>();
}

}  // namespace t2c
