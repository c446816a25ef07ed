// Finds the constants that a program keeps in fields and globals, such as a modulus or the size of
// a table.
#include "cgen/analysis/contents.h"
#include "cgen/analysis/loops.h"
#include "cgen/analysis/passes.h"

namespace t2c::core {

void find_kept_constants(Context& context) {
  auto divides = [](const Function* each) { return each->body && divides_by_unknown(*each->body); };
  const Program& program = context.program;
  if (program.globals.empty() && std::ranges::none_of(program.functions, divides)) return;
  for (const auto& [place, contents] : find_contents(context)) {
    if (contents.was_kept && contents.least == contents.greatest && contents.least > 0)
      context.kept_constants[place] = contents.least;
  }
}

}  // namespace t2c::core
