// What a row of the table of passes says. The table itself is in passes.cpp.
#pragma once

#include <span>
#include <string_view>
#include <variant>

#include "cgen/analysis/context.h"
#include "cgen/core/verify.h"

namespace t2c::core {

using ProgramPass = void (*)(Context&);
using GroupPass = void (*)(Context&, const Group&);
using FunctionPass = void (*)(Context&, Function&);

struct Pass {
  enum Kind : uint8_t {
    kRequired,
    kOptimisation,  // -O0 leaves it out
    kForSpeed,      // an optimisation that may make the code larger, so a board leaves it out too
    kForBoards,     // an optimisation that only a board gains by
  };

  // The functions that a FunctionPass is given.
  enum Takes : uint8_t {
    kBodies,
    kShallowBodies,  // it looks at a node once for each `if` or loop around it
    kArrayBodies,    // shallow ones that handle arrays: it would find nothing in the others
    kDispatchers,
    kAll,
  };

  std::string_view name;
  std::variant<ProgramPass, GroupPass, FunctionPass> run;
  Kind kind;
  Takes takes = kBodies;
  Shape promises = Shape::kLowered;  // from this pass on; every shape includes those before it
};

// In the order in which they run.
std::span<const Pass> passes();

// Null if there is none of this name.
const Pass* find_pass(std::string_view name);

}  // namespace t2c::core
