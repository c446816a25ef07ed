// What a program asks of the runtime. The runtime tests that with `#if RT_WITH_NAME`, and the copy
// that is printed has only the side that holds. runtime/switches.h gives the meaning of each name.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "cgen/analysis/context.h"

namespace t2c::core {

class Switches {
 public:
  // A modest program may ask for slow optimisations.
  Switches(const Context& context, bool is_modest);

  bool is_on(std::string_view name) const { return values_.at(name); }

  // The text without the directives that test a switch, and without their other sides.
  std::string settle(std::string_view text) const;

 private:
  std::map<std::string_view, bool> values_;
};

}  // namespace t2c::core
