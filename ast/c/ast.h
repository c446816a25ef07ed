// What C headers declare. There are no statements or expressions: only names and their types.
#pragma once

#include <cstdint>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "support/arena.h"
#include "support/span.h"

namespace t2c::c {

struct Type;

struct Name {
  std::string_view text;  // empty where C lets a name be left out
  Span span;
};

// A struct or a union. All that mention one tag share this.
struct Record {
  Name tag;
  bool is_union = false;
  bool is_complete = false;
};

struct Parameter {
  Name name;
  const Type* type;
  Span span;
};

// Typedefs have been seen through, and only `spelling` remembers them.
struct Type {
  enum Kind : uint8_t {
    kUnknown,
    kVoid,
    kBool,
    kChar,
    kByte,
    kInt32,
    kSize,
    kInteger,  // any other of up to 32 bits, or `long`
    kEnum,
    kWideInteger,
    kFloat,
    kRecord,
    kPointer,
    kArray,
    kFunction,
  };

  Kind kind = kUnknown;
  std::string_view spelling = {};  // of a type that is written with words alone
  bool is_const = false;
  const Record* record = nullptr;
  const Type* inner = nullptr;  // what it points at, holds or returns
  List<Parameter> parameters = {};
  bool is_variadic = false;
  bool is_unsigned = false;  // these two matter only to casts in constants
  int width = 32;            // in bits

  bool is_integer() const { return kind >= kChar && kind <= kEnum; }
};

struct Declaration {
  enum Kind : uint8_t {
    kFunction,
    kConstant,  // an enumerator, or a macro that stands for an integer
    kVariable,
    kWideConstant,
    kMacroWithParameters,
    kOtherMacro,
    kUnreadable,
  };

  Kind kind;
  Name name;
  const Type* type = nullptr;  // of a function
};

// A header that was asked for. It speaks for its own parts too, which it includes.
struct Header {
  Span span;
  std::vector<Declaration> declarations = {};
};

struct Headers {
  std::vector<Header> all;
  std::unordered_set<std::string_view> names;  // every one that a declaration mentions
};

}  // namespace t2c::c
