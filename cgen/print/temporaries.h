// Names for the variables that the compiler made up.
#pragma once

#include <string>
#include <unordered_set>

#include "cgen/core/expr.h"

namespace t2c::core {

class TemporaryNames {
 public:
  explicit TemporaryNames(const Function& function);

  // What it holds, in a word that none of the author's variables has.
  std::string wish_for(const Declare& declare) const;
  std::string wish_for_storage(const Class* klass) const;

 private:
  std::string apart_from_authors(const std::string& name) const;

  std::unordered_set<std::string_view> authors_;
  std::unordered_set<const Variable*> indices_;
};

}  // namespace t2c::core
