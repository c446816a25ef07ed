// The program's side of its calls of C. Each goes through a wrapper that converts its values.
//
// The headers come last in the file, with only the wrappers after them, and those use no name that
// does not start with `rt_`. So no macro can capture a name of the program's or of the runtime's.
#pragma once

#include <string>
#include <vector>

#include "cgen/core/expr.h"
#include "cgen/print/data.h"

namespace t2c::core {

// The one object of a header's class.
std::string only_object(const Class* klass, Data& data);

class ForeignPrinter {
 public:
  explicit ForeignPrinter(Data& data);

  void declare(Writer& out);  // after the program's types
  std::string definitions();  // with the #includes

 private:
  std::string signature(const Operation& call);
  void define(const Operation& call, Writer& out);

  Data& data_;
  std::vector<const Operation*> calls_;  // one of each function
  std::vector<const Class*> objects_;
};

}  // namespace t2c::core
