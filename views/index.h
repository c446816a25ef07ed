// A checked program as its declarations and their uses, in a form that knows no language. It is all
// that an editor's features see. Each language's index.cpp makes one.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <vector>

#include "support/names.h"

namespace t2c {

struct Symbol {
  enum Kind : uint8_t { kClass, kRecord, kType, kMethod, kFunction, kField, kVariable, kParameter };

  Kind kind = kVariable;
  Identifier name = {};     // its span is empty if the language itself declares it
  Span whole = {};          // of the declaration
  std::string detail = {};  // the declaration's heading, as the language writes it
  const Symbol* owner = nullptr;
  const Symbol* parent = nullptr;  // the superclass, or the method that this overrides
  std::vector<const Symbol*> members = {};
  std::vector<Span> parameters = {};  // their places in `detail`

  // Who can name it.
  Span scope = {};            // where its bare name means it, unless something nearer hides it
  uint8_t space = 0;          // it hides only names of the same space
  bool follows_dot = false;   // it is a member that `object.` reaches
  bool is_inherited = false;  // subclasses see its bare name too
  bool is_private = false;

  bool is_foreign = false;   // a C header declares it
  bool is_unusable = false;  // and programs cannot call it

  bool is_type() const { return kind <= kType; }
  bool is_callable() const { return kind == kMethod || kind == kFunction; }
  bool has_place() const { return name.span.begin < name.span.end; }

  // This one, and then its parents.
  std::vector<const Symbol*> lineage() const;
};

constexpr Span kEverywhere = {0, UINT32_MAX};

// A name in the text, where it is declared or where it is used.
struct Mention {
  Span span;
  const Symbol* symbol;              // null if the checker found none
  const Symbol* receiver = nullptr;  // after a dot: the class or record that is searched
  bool is_declaration = false;
  bool wants_type = false;  // though the token before it does not show that
};

struct Index {
  std::deque<Symbol> symbols;
  std::vector<Mention> mentions;  // in the order of the text
  bool types_are_values = false;  // a class's name may start a statement

  // The one that `offset` is in, or just after. Null if there is none.
  const Mention* mention_at(uint32_t offset) const;
};

}  // namespace t2c
