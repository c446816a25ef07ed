// The core tree: one small typed language into which all four are lowered. This file has its
// declarations and expr.h its code. Members under "found by the passes" are not for lowerings.
#pragma once

#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "support/arena.h"
#include "support/hierarchy.h"
#include "support/span.h"

namespace t2c::core {

struct Class;
struct Expr;
struct Function;

// Each type exists once, so types compare as pointers. A value of a class fits wherever one of
// its ancestors is wanted, with no cast.
struct Type {
  enum Kind : uint8_t { kVoid, kBool, kInt, kString, kObject, kArray };

  Kind kind;
  Class* klass = nullptr;         // of an object
  const Type* element = nullptr;  // of an array

  bool is_reference() const { return kind >= kString; }
};

inline constexpr Type kVoid{Type::kVoid};
inline constexpr Type kBool{Type::kBool};
inline constexpr Type kInt{Type::kInt};
inline constexpr Type kString{Type::kString};

struct Field {
  std::string_view name;
  const Type* type;
  Class* owner;
  uint32_t id;
  bool is_never_null = false;  // the lowering promises to set it before it is read
};

// A record with single inheritance. Names here and below are only wishes: the printer makes them
// legal and distinct.
struct Class : Inheriting<Class> {
  std::string_view name;
  Type type = {Type::kObject};
  std::vector<Field*> fields = {};      // its own
  std::vector<Function*> methods = {};  // its own

  // Found by the passes. Only classes that are made have a tag, in the order of their numbers, so
  // a class and its descendants have the tags from `first_tag` up to, but without, `end_tag`.
  bool is_made = false;
  uint32_t first_tag = 0;
  uint32_t end_tag = 0;
  bool has_references = false;  // among its own or inherited fields
};

struct Variable {
  enum Storage : uint8_t { kLocal, kParameter, kTemporary, kGlobal };
  static constexpr int32_t kNoRoot = -1;

  bool is_global() const { return storage == kGlobal; }

  std::string_view name;
  const Type* type;
  Storage storage;
  bool is_receiver = false;    // a method's first parameter
  bool is_never_null = false;  // true of receivers, and where a lowering promises it
  uint32_t id = 0;             // counts from 0 within its function, or among the globals

  // Found by the passes.
  bool is_needed_alive = false;  // a parameter whose callers keep it from the collector
  bool may_escape = true;        // a parameter that may be stored where it outlives the call
  bool may_be_returned = true;
  int32_t root = kNoRoot;  // the slot in which the collector sees it
};

// What running some code may do, beyond giving a value. Sets of fields and of locals have one
// bit for each, by id modulo 64, so they may say too much but never too little.
struct Effects {
  enum : uint8_t {
    kReads = 1,     // the heap or a global
    kWrites = 2,    // the heap, a global, or the outside world
    kStops = 4,     // it may fail, jump away or never end
    kCollects = 8,  // it may allocate
  };

  uint8_t flags = 0;
  uint64_t fields_written = 0;  // and globals
  uint64_t locals_read = 0;
  uint64_t locals_written = 0;

  static uint64_t bit(uint32_t id) { return uint64_t{1} << id % 64; }
  bool has(unsigned some) const { return (flags & some) != 0; }

  Effects& operator|=(const Effects& other) {
    flags |= other.flags;
    fields_written |= other.fields_written;
    locals_read |= other.locals_read;
    locals_written |= other.locals_written;
    return *this;
  }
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

  // Found by the passes. A dispatcher has targets in place of a body.
  std::vector<Target> targets = {};
  std::vector<Function*> callees = {};
  size_t size = 0;  // in nodes
  Effects effects = {};
  bool is_recursive = false;
  bool never_returns_null = false;
  bool checks_stack = false;
  bool checks_stack_late = false;    // by a statement of its body, and not on entry
  bool is_small = false;             // worth inlining
  bool repeats_vector_loop = false;  // so it is worth compiling for wider vectors
  size_t unchecked_bytes = 0;        // of stack, that a call may take without a check
  uint32_t root_count = 0;

  bool is_dispatcher() const { return body == nullptr; }
};

struct Program {
  Arena arena;
  std::vector<Class*> classes;
  std::vector<Function*> functions;  // methods too, in the order in which they are printed
  std::vector<Variable*> globals;    // they start as 0, false or null
  Function* entry = nullptr;
  std::string_view null_word = "null";  // for run-time errors: "null", "void" or "nil"

  uint32_t function_count = 0;  // every id is below these
  uint32_t field_count = 0;
  std::unordered_map<const Type*, const Type*> array_types;  // by element
};

}  // namespace t2c::core
