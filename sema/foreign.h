// What the four checkers share about C: the names under which they declare what headers offer,
// and the errors of using it wrongly. Each language's foreign.cpp makes its own nodes.
#pragma once

#include <vector>

#include "support/workspace.h"

namespace t2c {

// Which names a language can spell.
struct Spelling {
  // Its keywords and built-in names, parted by spaces. One with a `*` is reserved in any case.
  std::string_view reserved;
  bool keeps_prefix = false;  // its functions are not in a class
  bool starts_small = false;  // a method cannot start with a capital
  bool lacks_underscores = false;
};

struct ForeignFunction {
  Identifier name;
  const CFunction* function;
};

struct ForeignClass {
  Identifier name;
  const CClass* klass;
  std::vector<ForeignFunction> functions = {};
};

// One for each of `workspace.c.classes`. No two classes get one name, nor two methods of a class.
std::vector<ForeignClass> name_foreign_classes(Workspace& workspace, const Spelling& spelling);

void report_unusable(Diagnostics& diagnostics, Identifier call, const CFunction& function);
void report_override_of_c(Diagnostics& diagnostics, Identifier method, const CFunction& function);

// These report only if `foreign` is opaque. It is null for a class of the program's own.
void check_creation(Diagnostics& diagnostics, Identifier name, const CClass* foreign);
void check_extension(Diagnostics& diagnostics, Identifier name, const CClass* foreign);

}  // namespace t2c
