// What the C headers offer, in terms that every language has. sema/c makes it from their text, each
// checker turns it into classes or functions of its own, and the printer calls through it.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "support/span.h"

namespace t2c {

struct CClass;

// A parameter or a result. An array stands for two parameters in C: its elements and their count.
struct CValue {
  enum Kind : uint8_t { kNothing, kInteger, kBool, kText, kInts, kBytes, kPointer };

  Kind kind = kNothing;
  std::string name = {};
  Span span = {};
  const CClass* pointee = nullptr;
  std::string cast = {};  // its type in C, if it is an enum or a pointer: C++ wants to be told
  bool is_const = false;  // of an array

  bool is_array() const { return kind == kInts || kind == kBytes; }
  bool is_copied() const { return kind == kText || kind == kBytes; }
};

// A function, or an integer constant, which a program sees as a function with no parameters.
struct CFunction {
  std::string name;
  Span span;  // of its name in the header
  bool is_constant = false;
  CValue result = {};
  std::vector<CValue> parameters = {};
  std::string obstacle = {};  // why it cannot be called, or empty if it can
  bool is_built_in = false;   // then the runtime has its wrapper
  std::string wrapper = {};   // the C function that takes the program's values

  // Strings and bytes are copied on their way, which may allocate, and so may fail.
  bool copies() const {
    for (const CValue& parameter : parameters) {
      if (parameter.is_copied()) return true;
    }
    return result.is_copied();
  }
};

// A header, with its functions, or an incomplete struct, of which C only gives out pointers.
struct CClass {
  enum Kind : uint8_t { kHeader, kBuiltInHeader, kOpaque };

  Kind kind;
  std::string name;  // the header's, as it was given, or the struct's tag
  Span span;
  std::vector<CFunction> functions = {};

  bool is_opaque() const { return kind == kOpaque; }
};

struct CInterface {
  std::deque<CClass> classes;             // the headers are first, in their order
  std::unordered_set<std::string> names;  // all that their declarations mention
};

}  // namespace t2c
