// The core tree: one small typed language into which all four are lowered. This file has its
// declarations and expr.h its code. What the passes find out about it is in analysis/context.h.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "support/arena.h"
#include "support/c_interface.h"
#include "support/hierarchy.h"
#include "support/span.h"

namespace t2c::core {

struct Class;
struct Expr;
struct Function;

// Each type exists once, so types compare as pointers. A value of a class fits wherever one of
// its ancestors is wanted, with no cast.
struct Type {
  enum Kind : uint8_t { kVoid, kBool, kInt, kAddress, kString, kObject, kArray };

  Kind kind;
  Class* klass = nullptr;         // of an object
  const Type* element = nullptr;  // of an array

  bool is_reference() const { return kind >= kString; }
};

inline constexpr Type kVoid{Type::kVoid};
inline constexpr Type kBool{Type::kBool};
inline constexpr Type kInt{Type::kInt};
inline constexpr Type kAddress{Type::kAddress};  // a pointer of C's, which is only passed on
inline constexpr Type kString{Type::kString};

// An array of Int that is stored in bytes. Only opt/narrow_arrays.cpp gives this type.
inline constexpr Type kNarrowArray{Type::kArray, nullptr, &kInt};

struct Field {
  std::string_view name;
  const Type* type;
  Class* owner;
  uint32_t id;
  bool is_never_null = false;  // the lowering promises to set it before it is read
  Span span = {};
};

// A record with single inheritance. Names here and below are only wishes: the printer makes them
// legal and distinct.
struct Class : Inheriting<Class> {
  std::string_view name;
  Type type = {Type::kObject};
  std::vector<Field*> fields = {};      // its own
  std::vector<Function*> methods = {};  // its own
  Span span = {};
  const CClass* foreign = nullptr;  // if it comes from a C header

  bool declares_references() const {
    return std::ranges::any_of(fields, &Type::is_reference, &Field::type);
  }
};

struct Variable {
  enum Storage : uint8_t { kLocal, kParameter, kTemporary, kGlobal };

  bool is_global() const { return storage == kGlobal; }

  std::string_view name;
  const Type* type;
  Storage storage;
  bool is_receiver = false;    // a method's first parameter
  bool is_never_null = false;  // true of receivers, and where a lowering promises it
  uint32_t id = 0;             // counts from 0 within its function, or among the globals
  Span span = {};              // of a global
};

// Objects whose tag is from `first_tag` up to `end_tag` use `method`.
struct Target {
  uint32_t first_tag;
  uint32_t end_tag;
  Function* method;
};

struct Function {
  std::string_view name;
  Span span;  // of its name in the source
  const Type* result;
  uint32_t id;
  Class* owner = nullptr;          // of a method
  Function* overridden = nullptr;  // its parameters and result have exactly the same types
  std::vector<Variable*> parameters = {};
  uint32_t variable_count = 0;
  Expr* body = nullptr;  // its value, if the function has a result and it ends without Return
  std::vector<Target> targets = {};  // a dispatcher has these in place of a body

  bool is_dispatcher() const { return body == nullptr; }
};

// A function that C may call, in a program that is a library.
struct Export {
  std::string_view name;
  Function* function;
  const Class* owner = nullptr;  // C sees the objects of such a class through handles
};

struct Program {
  Arena arena;
  std::vector<Class*> classes;
  std::vector<Function*> functions;  // methods too, in the order in which they are printed
  std::vector<Variable*> globals;    // they start as 0, false or null
  Function* entry = nullptr;
  std::string_view null_word = "null";      // for run-time errors: "null", "void" or "nil"
  const CInterface* c = nullptr;            // if there are headers
  std::vector<std::string> exported_names;  // the lowering turns these into `exports`
  std::vector<Export> exports;

  uint32_t function_count = 0;  // every id is below these
  uint32_t field_count = 0;
  std::unordered_map<const Type*, const Type*> array_types;  // by element

  // Then the entry only sets things up, and the exports are called any number of times.
  bool is_library() const { return !exported_names.empty(); }

  // The functions that are called from outside.
  std::vector<Function*> entries() const {
    std::vector<Function*> all = {entry};
    for (const Export& each : exports) all.push_back(each.function);
    return all;
  }
};

}  // namespace t2c::core
