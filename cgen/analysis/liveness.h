// Which variables may still be read after a collection? This is the classic backward analysis. A
// set is a word, and the caller says which bit, if any, stands for each variable.
#pragma once

#include <functional>
#include <unordered_map>

#include "cgen/analysis/context.h"

namespace t2c::core {

using Bits = uint64_t;
constexpr uint32_t kBitsInSet = 64;

struct Liveness {
  struct Round {
    Bits live = 0;      // when the loop is about to make its test
    Bits assigned = 0;  // anywhere in it
    bool collects = false;
  };

  // For each node at which garbage may pile up, what is needed during it or after it. Those are
  // the nodes that may allocate much, and in a loop all that allocate.
  std::unordered_map<const Expr*, Bits> at_allocation;
  std::unordered_map<const Loop*, Round> rounds;
};

// The function is sequenced.
Liveness find_liveness(const Context& context, const Function& function,
                       const std::function<Bits(const Variable*)>& bit_of);

// True if the node needs this operand to be kept from the collector while it runs.
bool keeps_operand(const Context& context, const Strict& node, size_t index);

}  // namespace t2c::core
