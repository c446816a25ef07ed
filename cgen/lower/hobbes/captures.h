// C has no nested functions, so each becomes a function of its own. A variable that a function
// uses but does not declare is "captured", and this decides how the function reaches it.
#pragma once

#include <unordered_map>
#include <vector>

#include "ast/hobbes/ast.h"

namespace t2c::hobbes {

enum class Home : uint8_t {
  kLocal,   // nobody captures it
  kCopied,  // a local that is never assigned: those who need it get it as an argument
  kFrame,   // a field of its owner's frame, a record on the stack, which is passed likewise
  kGlobal,  // it is outside every function; or its owner saves and restores it at each call
};

// An extra argument: a copied variable, or else the frame of `owner`.
struct Link {
  const Function* owner;
  const Variable* copied;

  bool operator==(const Link&) const = default;
};

struct Closure {
  std::vector<const Variable*> captured;  // of its own variables
  std::vector<Link> links;                // what it needs, or what those that it calls need
};

struct Captures {
  std::unordered_map<const Variable*, Home> homes;        // of those that are captured
  std::unordered_map<const Function*, Closure> closures;  // null stands for the program itself

  Home home_of(const Variable* variable) const {
    auto found = homes.find(variable);
    return found == homes.end() ? Home::kLocal : found->second;
  }
};

Captures find_captures(Expr& program);

}  // namespace t2c::hobbes
