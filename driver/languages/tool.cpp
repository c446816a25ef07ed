// Tool's stages, for the driver.
#include "cgen/lower/tool/lower.h"
#include "driver/one_file.h"
#include "grammar/tool/parse.h"
#include "sema/tool/check.h"
#include "views/tool/views.h"

namespace t2c {

const Language& language() {
  static const Language kTool = {
      .name = "Tool",
      .command = "tool2c",
      .extension = ".tool",
      .make_front_end = OneFileFrontEnd<tool::Program, tool::parse, tool::check, tool::lower,
                                        tool::outline, tool::format>::make,
  };
  return kTool;
}

}  // namespace t2c
