// The C that stands around a program: the parts of runtime/ that it uses, or an #include.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cgen/print/excerpt.h"
#include "cgen/settings.h"

namespace t2c::core {

class Runtime {
 public:
  explicit Runtime(const Settings& settings);

  void serve(std::string_view program);

  // True if the program must define this name for the runtime.
  bool needs(std::string_view name) const;

  std::string declarations() const;
  std::string definitions() const;

 private:
  std::string text_of(const std::vector<size_t>& files) const;

  const Settings& settings_;
  Excerpt excerpt_;
  std::vector<size_t> headers_;
  std::vector<size_t> sources_;
};

}  // namespace t2c::core
