// A chain of pieces of text, to be joined or printed. Most become a format that the runtime reads.
// One that runs often becomes a C function, which chains of the same format share.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "cgen/core/expr.h"
#include "cgen/print/writer.h"
#include "cgen/settings.h"

namespace t2c::core {

class Data;

// Doubled, and with a number for each other piece, it is still a literal that C99 promises.
constexpr size_t kLongestFormat = 1700;
static_assert(2 * kLongestFormat + kMostPieces * sizeof "-2147483648" <= 4095);

// Constant pieces become words; the others are values.
struct Chain {
  std::vector<const Expr*> values;
  std::vector<std::string> words = {""};  // before each value, and after the last

  explicit Chain(List<Expr*> pieces);

  std::string all_words() const;
  std::string format() const;  // for rt_print or rt_concat
};

class ChainFunctions {
 public:
  // The function to call in place of this operation, or nothing.
  std::string_view function_for(const Operation& operation, const Chain& chain, Data& data);

  void declare(Writer& out) const;
  std::string definitions(const Settings& settings) const;

  // One that appends or prepends does so to a draft, which is its first or its last value.
  enum class Kind : uint8_t { kPrint, kJoin, kAppend, kPrepend };

  struct Function {
    std::string_view name;
    Kind kind;
    Chain chain;
  };

 private:
  std::vector<Function> functions_;
  std::map<std::pair<Kind, std::string>, std::string_view> names_;  // by the kind and the format
};

}  // namespace t2c::core
