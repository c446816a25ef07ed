// The stages of Hobbes, for the driver.
#include "cgen/lower/hobbes/lower.h"
#include "driver/one_file.h"
#include "grammar/hobbes/parse.h"
#include "sema/hobbes/check.h"
#include "views/hobbes/views.h"

namespace t2c {

const Language& language() {
  static const Language kHobbes = {
      .name = "Hobbes",
      .command = "hobbes2c",
      .extension = ".hob",
      .make_front_end = OneFileFrontEnd<hobbes::Expr, hobbes::parse, hobbes::check, hobbes::lower,
                                        hobbes::outline, hobbes::format>::make,
  };
  return kHobbes;
}

}  // namespace t2c
