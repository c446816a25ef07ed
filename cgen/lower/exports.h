// Makes a library of a lowered program: `program.exported_names` become `program.exports`.
// Both functions throw Failure for a name that the program does not have.
#pragma once

#include <functional>

#include "cgen/core/builder.h"

namespace t2c {

// What only the language knows about its classes.
struct ClassExports {
  std::vector<core::Class*> classes;  // the program's own
  std::function<core::Expr*(core::Class*, core::Builder)> construct;

  // What a method gives when it is called on this class, or null if C may not call it.
  std::function<const core::Type*(const core::Class*, const core::Function*)> result_of =
      [](const core::Class*, const core::Function* method) { return method->result; };
};

// The program's entry point is dropped.
void export_classes(core::Program& program, const ClassExports& language);

// Of several with one name, the last counts.
void export_functions(core::Program& program, const std::vector<core::Function*>& functions);

}  // namespace t2c
