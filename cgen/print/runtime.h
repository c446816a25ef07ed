// The C that stands around a program: the parts of runtime/ that it uses, or an #include.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "cgen/analysis/context.h"
#include "cgen/print/excerpt.h"
#include "cgen/print/switches.h"

namespace t2c::core {

bool is_runtime_macro(std::string_view name);  // in any configuration

class Runtime {
 public:
  // All the rest of the C.
  struct Client {
    std::vector<std::string_view> program;
    std::vector<std::string_view> after_runtime;
    bool is_modest;  // it may ask for slow optimisations
  };

  Runtime(const Context& context, const Client& client);

  // True if the program must define this name for the runtime.
  bool needs(std::string_view name) const;

  std::string declarations() const;
  std::string definitions(std::string_view tables);

 private:
  std::vector<size_t> add_files(const std::vector<std::string_view>& paths,
                                const Switches& switches);
  std::string take_text_of(const std::vector<size_t>& files);

  const Settings& settings_;
  std::string_view null_word_;
  bool is_tuned_ = false;
  bool is_hot_;  // so it is optimised as fully as the program
  std::string early_;
  std::deque<std::string> texts_;
  Excerpt excerpt_;
  std::vector<size_t> headers_;
  std::vector<size_t> sources_;
};

}  // namespace t2c::core
