// A slot is a method that overrides nothing, standing for itself and all that override it.
#pragma once

#include <vector>

#include "cgen/core/program.h"

namespace t2c::core {

class Slots {
 public:
  // The program's classes are in the order of their numbers.
  explicit Slots(const Program& program)
      : slot_(program.function_count), methods_(program.function_count) {
    for (const Class* klass : program.classes) {
      for (Function* method : klass->methods) {
        slot_[method->id] = method->overridden ? slot_[method->overridden->id] : method;
        methods_[slot_[method->id]->id].push_back(method);
      }
    }
  }

  Function* slot_of(const Function* method) const { return slot_[method->id]; }

  // Parents first.
  const std::vector<Function*>& methods_of(const Function* slot) const {
    return methods_[slot->id];
  }

 private:
  std::vector<Function*> slot_;
  std::vector<std::vector<Function*>> methods_;
};

}  // namespace t2c::core
