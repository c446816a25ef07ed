// Makes the parts of a core program. Lowerings and passes both use it.
//
//     build.at(span).operation(Op::kAdd, {left, right})
//
// `at` gives a builder whose nodes have that span. Give one to every statement, for debuggers, and
// to whatever can fail at run time. A node stands in one place: never use one twice.
#pragma once

#include <initializer_list>
#include <string_view>
#include <vector>

#include "cgen/core/expr.h"

namespace t2c::core {

using Exprs = std::vector<Expr*>;

class Builder {
 public:
  explicit Builder(Program& program, Span span = {}) : program_(&program), span_(span) {}

  Builder at(Span span) const { return Builder(*program_, span); }
  Program& program() const { return *program_; }
  Arena& arena() const { return program_->arena; }

  // Declarations. Names are not copied: they are interned, literal, or kept in `arena()`.
  Class* add_class(std::string_view name, Class* parent = nullptr) const;
  Field* add_field(Class* owner, std::string_view name, const Type* type) const;
  Function* add_function(std::string_view name, const Type* result) const;
  Function* add_method(Class* owner, std::string_view name, const Type* result,
                       std::string_view receiver_name) const;
  Variable* add_parameter(Function* function, std::string_view name, const Type* type) const;
  Variable* add_local(Function* function, std::string_view name, const Type* type) const;
  Variable* add_temporary(Function* function, const Type* type) const;
  Variable* add_global(std::string_view name, const Type* type) const;
  const Type* array_of(const Type* element) const;

  Expr* integer(int32_t value) const { return make<Constant>(&kInt, value); }
  Expr* boolean(bool value) const { return make<Constant>(&kBool, value ? 1 : 0); }
  Expr* zero(const Type* type) const { return make<Constant>(type, 0); }  // 0, false or null
  Expr* text(std::string_view bytes) const { return make<Text>(&kString, arena().copy(bytes)); }

  Expr* read(Variable* variable) const { return make<Read>(variable->type, variable); }
  Expr* declare(Variable* variable, Expr* value) const;
  Expr* assign(Variable* variable, Expr* value) const;
  Expr* get(Expr* object, Field* field) const;
  Expr* set(Expr* object, Field* field, Expr* value) const;

  // For every operation whose type follows from its operands.
  Expr* operation(Op op, std::initializer_list<Expr*> operands) const;
  Expr* operation(Op op, const Exprs& operands) const;
  Expr* plus(Expr* value, int32_t amount) const;        // as a person would write it
  Expr* with_pieces(Op op, const Exprs& pieces) const;  // any number; it joins some if it must
  Expr* cast(Expr* value, const Type* type) const;
  Expr* new_array(const Type* array_type, Expr* size, Expr* fill = nullptr) const;
  Expr* only_object(Class* klass) const;
  New* new_object(Class* klass, const Exprs& fields = {}) const;
  Expr* is_instance(Expr* object, Class* klass) const;
  Call* call(Function* function, const Exprs& arguments) const;
  Call* virtual_call(Function* method, const Exprs& arguments) const;
  Expr* call_c(const CFunction& callee, const Exprs& arguments, const Type* result) const;

  // Where a language has no Bool. Each undoes the other, so `if (a < b)` comes out as written.
  Expr* as_int(Expr* condition) const;
  Expr* as_condition(Expr* integer) const;
  Expr* negation(Expr* condition) const;

  Block* block(const Exprs& items, const Type* type = &kVoid) const;
  Expr* nothing() const { return block({}); }
  Expr* choice(Expr* condition, Expr* then, Expr* otherwise, const Type* type = &kVoid) const;
  Expr* both(Expr* left, Expr* right) const { return make<Logical>(&kBool, true, left, right); }
  Expr* either(Expr* left, Expr* right) const { return make<Logical>(&kBool, false, left, right); }
  Loop* loop() const { return make<Loop>(&kVoid); }  // empty, so that jumps can name it
  Expr* break_out(Loop* loop) const { return make<Jump>(&kVoid, loop, true); }
  Expr* continue_with(Loop* loop) const { return make<Jump>(&kVoid, loop, false); }
  Expr* return_value(Expr* value) const { return make<Return>(&kVoid, value); }

 private:
  template <class T, class... Fields>
  T* make(const Type* type, Fields... fields) const {
    T* node = make_node<T>(arena(), span_, fields...);
    node->type = type;
    return node;
  }

  template <class T, class... Fields>
  T* make_strict(const Type* type, List<Expr*> operands, Fields... fields) const {
    T* node = make<T>(type, fields...);
    node->operands = operands;
    return node;
  }

  Variable* add_variable(Function* function, std::string_view name, const Type* type,
                         Variable::Storage storage) const;
  const Type* result_of(Op op, List<Expr*> operands) const;

  Program* program_;
  Span span_;
};

}  // namespace t2c::core
