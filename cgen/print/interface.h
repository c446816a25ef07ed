// A library as its callers see it: the names and types of what it exports, and its header.
#pragma once

#include <string>
#include <unordered_set>
#include <vector>

#include "cgen/analysis/context.h"
#include "cgen/print/names.h"

namespace t2c::core {

class Interface {
 public:
  struct Entry {
    const Export& exported;
    std::string symbol;  // empty if C has no type for one of its values
  };

  // Objects that C holds are of an incomplete type, one for each class.
  struct Handle {
    const Class* klass;
    std::string type;
    std::string release;
  };

  explicit Interface(const Context& context);

  const std::vector<Entry>& entries() const { return entries_; }
  const std::vector<Handle>& handles() const { return handles_; }
  const std::string& error_function() const { return error_function_; }
  const std::unordered_set<std::string>& symbols() const { return symbols_; }

  // Ends in a space or a `*`. An array has a count too, which is not part of this.
  std::string c_type(const Type* type) const;

  // With the program's names for the parameters, or with rt_1, rt_2 and so on.
  std::string signature(const Entry& entry, bool has_own_names) const;

  std::string header() const;

 private:
  std::string take(std::string_view wish);
  void add_handle(const Class* klass);

  const Settings& settings_;
  NameScope names_{NameScope::kInner};
  std::unordered_set<std::string> symbols_;
  std::string error_function_;
  std::vector<Entry> entries_;
  std::vector<Handle> handles_;
};

// The #defines that give the prefix to what the program and its runtime share.
std::string prefixed_symbols(const Settings& settings);

}  // namespace t2c::core
