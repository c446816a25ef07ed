// What a COOL program's declarations become in the core tree.
//
// Int, Bool and String are machine values. Their core classes are boxes with one field, used only
// for a value that flows into Object. A result or attribute of SELF_TYPE has the type of the class
// that first declares it, and is cast where it is used.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "ast/cool/ast.h"
#include "cgen/core/builder.h"

namespace t2c::cool {

// The methods that complete a new object. Each returns `self`, and starts by calling its parent's.
// A class that adds nothing shares its parent's, and they are null where there is nothing to do.
struct Constructor {
  core::Function* set_defaults = nullptr;
  core::Function* initialise = nullptr;
};

class Layout {
 public:
  Layout(const Program& source, core::Program& target);

  core::Class* class_of(const Class* klass) const { return classes_[klass->number]; }
  core::Field* field_of(const Variable* attribute) const { return fields_.at(attribute); }
  core::Function* function_of(const Method* method) const { return functions_.at(method); }
  Constructor& constructor_of(const Class* klass) { return constructors_[klass->number]; }
  const core::Type* type_of(Type type) const;

  core::Expr* default_value(core::Builder at, Type type) const;
  core::Expr* new_array(core::Builder at, Type type, core::Expr* size) const;
  core::Expr* new_object(core::Builder at, Class* klass) const;

  // `value`, in a box if it is a machine value and an object is wanted.
  core::Expr* box(core::Builder at, core::Expr* value, const core::Type* wanted) const;
  core::Expr* unbox(core::Builder at, core::Expr* object, const Class* klass) const;

  // Functions that no source text defines. They are made when they are first needed.
  core::Expr* class_name(core::Builder at, core::Expr* object);
  core::Expr* new_object_like(core::Builder at, core::Expr* object);
  core::Expr* equal_objects(core::Builder at, core::Expr* left, core::Expr* right);

 private:
  void declare_features(const Class& klass, const std::unordered_set<const Method*>& used_results);

  // A method that every class overrides; `body_for` gives the code for one class.
  template <class Body>
  core::Function* add_to_every_class(std::string_view name, const core::Type* result,
                                     Body body_for);

  const Program& source_;
  core::Builder build_;
  std::vector<core::Class*> classes_;  // these two by the class's number
  std::vector<Constructor> constructors_;
  std::unordered_map<const Variable*, core::Field*> fields_;
  std::unordered_map<const Method*, core::Function*> functions_;
  core::Function* class_name_ = nullptr;
  core::Function* new_object_like_ = nullptr;
  core::Function* equal_objects_ = nullptr;
};

// `=` on two values of one type, or on two references by identity.
core::Expr* equal_values(core::Builder at, core::Expr* left, core::Expr* right);

}  // namespace t2c::cool
