// The five classes that every program has. They are built as if they had been parsed, so that the
// checker treats them like any other. Their methods have no bodies: the lowering supplies those.
#include "sema/cool/check.h"

namespace t2c::cool {
namespace {

class BasicClasses {
 public:
  BasicClasses(Arena& arena, Names& names) : arena_(arena), names_(names) {}

  Class* add_class(std::string_view name, Basic basic) {
    auto* klass = arena_.make<Class>();
    klass->parent = all.empty() ? nullptr : all.front();
    klass->name = identifier(name);
    klass->basic = basic;
    return all.emplace_back(klass);
  }

  // To the latest class.
  void add_method(std::string_view name, std::initializer_list<std::string_view> parameter_types,
                  std::string_view result, Builtin builtin) {
    auto* method = arena_.make<Method>();
    method->name = identifier(name);
    for (std::string_view type : parameter_types) {
      method->parameters.add(
          arena_,
          make_node<Variable>(arena_, {}, identifier(method->parameters.empty() ? "x" : "y"),
                              TypeName{identifier(type)}));
    }
    method->result = {identifier(result)};
    method->builtin = builtin;
    all.back()->features.add(arena_, {.span = {}, .method = method});
  }

  std::vector<Class*> all;

 private:
  Identifier identifier(std::string_view text) { return {names_.intern(text), {}}; }

  Arena& arena_;
  Names& names_;
};

}  // namespace

std::vector<Class*> make_basic_classes(Program& program, Arena& arena, Names& names) {
  using enum Builtin;
  BasicClasses basic(arena, names);

  program.object_class = basic.add_class("Object", Basic::kObject);
  basic.add_method("abort", {}, "Object", kAbort);
  basic.add_method("type_name", {}, "String", kTypeName);
  basic.add_method("copy", {}, "SELF_TYPE", kCopy);

  program.int_class = basic.add_class("Int", Basic::kInt);
  program.bool_class = basic.add_class("Bool", Basic::kBool);

  program.string_class = basic.add_class("String", Basic::kString);
  basic.add_method("length", {}, "Int", kLength);
  basic.add_method("concat", {"String"}, "String", kConcat);
  basic.add_method("substr", {"Int", "Int"}, "String", kSubstr);

  basic.add_class("IO", Basic::kIO);
  basic.add_method("out_string", {"String"}, "SELF_TYPE", kOutString);
  basic.add_method("out_int", {"Int"}, "SELF_TYPE", kOutInt);
  basic.add_method("in_string", {}, "String", kInString);
  basic.add_method("in_int", {}, "Int", kInInt);

  return std::move(basic.all);
}

}  // namespace t2c::cool
