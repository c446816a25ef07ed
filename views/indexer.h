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

  // `word` is what stands before its parent's name.
  Symbol& declare_class(const auto& klass, std::string_view word, const void* owner = nullptr) {
    Symbol& symbol = declare(&klass, {Symbol::kClass, klass.name, klass.span}, owner);
    symbol.detail = fmt::format("class {}", klass.name);
    symbol.parent = symbol_of(klass.parent);
    symbol.scope = kEverywhere;
    symbol.is_foreign = klass.foreign != nullptr;
    if (!klass.parent_name.name) return symbol;
    symbol.detail += fmt::format(" {} {}", word, klass.parent_name);
    const bool is_found = klass.parent && klass.parent->name.name == klass.parent_name.name;
    use(klass.parent_name.span, is_found ? klass.parent : nullptr);
    return symbol;
  }

  void use(Span name, const void* node) { use_member(name, node, nullptr); }
  void use_member(Span name, const void* node, const void* receiver);

  // Gives a callable symbol its heading, which has the parameters between `before` and `after`.
  static void set_signature(Symbol& symbol, std::string before,
                            const std::vector<std::string>& parameters, std::string_view after);

  static void set_foreign(Symbol& symbol, const CFunction* function);

  Index finish();

  Index index_;

 private:
  std::unordered_map<const void*, Symbol*> symbols_;
};

}  // namespace t2c
