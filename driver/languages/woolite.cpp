// Woolite's stages, for the driver.
#include "cgen/lower/woolite/lower.h"
#include "driver/one_file.h"
#include "grammar/woolite/parse.h"
#include "sema/woolite/check.h"
#include "views/woolite/views.h"

namespace t2c {

const Language& language() {
  static const Language kWoolite = {
      .name = "Woolite",
      .command = "woolite2c",
      .extension = ".wool",
      .make_front_end = OneFileFrontEnd<woolite::Program, woolite::parse, woolite::check,
                                        woolite::lower, woolite::outline, woolite::format>::make,
  };
  return kWoolite;
}

}  // namespace t2c
