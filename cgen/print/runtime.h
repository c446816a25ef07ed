// The C that stands around a program: the parts of runtime/ that it uses, or an #include.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "cgen/analysis/context.h"
#include "cgen/print/excerpt.h"

namespace t2c::core {

bool is_runtime_macro(std::string_view name);  // in any configuration

class Runtime {
 public:
  explicit Runtime(const Context& context);

  void serve(std::string_view program);

  // True if the program must define this name for the runtime.
  bool needs(std::string_view name) const;

  std::string declarations() const;
  std::string definitions() const;

 private:
  std::string text_of(const std::vector<size_t>& files) const;

  const Settings& settings_;
  bool is_library_;
  std::deque<std::string> texts_;
  Excerpt excerpt_;
  std::vector<size_t> headers_;
  std::vector<size_t> sources_;
};

}  // namespace t2c::core
