// What the four indexers share. A symbol is made when its node is first met, be that at a use.
#pragma once

#include <unordered_map>

#include "support/c_interface.h"
#include "views/index.h"

namespace t2c {

class Indexer {
 protected:
  // Null for null.
  Symbol* symbol_of(const void* node);

  // `details` has all that is not set here.
  Symbol& declare(const void* node, const Symbol& details, const void* owner);

  void use(Span name, const void* node) { use_member(name, node, nullptr); }
  void use_member(Span name, const void* node, const void* receiver);

  // Gives a callable symbol its heading, which has the parameters between `before` and `after`.
  static void set_signature(Symbol& symbol, std::string before,
                            const std::vector<std::string>& parameters, std::string_view after);

  static void set_foreign(Symbol& symbol, const CFunction* function);
  static void set_foreign(Symbol& symbol, const CClass* klass);

  Index finish();

  Index index_;

 private:
  std::unordered_map<const void*, Symbol*> symbols_;
};

}  // namespace t2c
