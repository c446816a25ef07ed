// After the layout come the constructors, which every `new` must know of, and then all the code.
//
// A new object is all zeros, but a String attribute must start as "" and an array as empty, before
// any initialiser runs. That can be seen only once an initialiser has used `self`. Until then each
// attribute just gets its first value in its turn, and most classes need no `set_defaults`.
#include "cgen/lower/cool/lower.h"

#include "cgen/lower/cool/code.h"
#include "cgen/lower/exports.h"

namespace t2c::cool {
namespace {

bool default_is_zero(const Variable& attribute) {
  return !attribute.is_array && attribute.declared.type.klass->basic != Basic::kString;
}

class Lowering {
 public:
  Lowering(const Program& source, core::Program& target)
      : source_(source), build_(target), layout_(source, target), plans_(source.classes.size()) {}

  void run() {
    for (const Class* klass : source_.classes) plan_constructor(*klass);
    for (const Class* klass : source_.classes) {
      if (klass->is_value() || klass->foreign) continue;
      lower_constructor(*klass);
      for (const Method* method : klass->methods) lower(*method);
    }
    if (build_.program().is_library()) return add_exports();
    const core::Builder at = build_.at(source_.main->name.span);
    core::Function* entry = build_.program().entry = at.add_function("", &core::kVoid);
    entry->body = at.block({at.call(layout_.function_of(source_.main),
                                    {layout_.new_object(at, source_.main->owner)})});
  }

 private:
  // Which of a class's own attributes each of its constructor's methods sets.
  struct Plan {
    std::vector<const Variable*> defaults;
    std::vector<const Variable*> initialised;
    bool self_is_used = false;  // by an initialiser of this class or an ancestor
  };

  // C may call the public methods that the program wrote.
  void add_exports() {
    ClassExports exports;
    std::unordered_map<const core::Class*, Class*> classes;
    std::unordered_map<const core::Function*, const Method*> methods;
    for (Class* klass : source_.classes) {
      if (!klass->is_written()) continue;
      classes[exports.classes.emplace_back(layout_.class_of(klass))] = klass;
      for (const Method* method : klass->methods) {
        if (!method->is_private) methods[layout_.function_of(method)] = method;
      }
    }
    exports.construct = [&](core::Class* klass, core::Builder at) {
      return layout_.new_object(at, classes.at(klass));
    };
    exports.result_of = [&](const core::Class* klass,
                            const core::Function* function) -> const core::Type* {
      if (!methods.contains(function)) return nullptr;
      return methods[function]->result.type.is_self ? &klass->type : function->result;
    };
    build_.program().entry = build_.add_function("", &core::kVoid);
    export_classes(build_.program(), exports);
  }

  void plan_constructor(const Class& klass) {
    if (!klass.parent) return;
    Plan& plan = plans_[klass.number];
    plan.self_is_used = plans_[klass.parent->number].self_is_used;
    for (const Variable* attribute : klass.attributes) {
      if (Traits().of(attribute->initialiser()) & Traits::kUsesSelf) plan.self_is_used = true;
      const bool needs_default = !default_is_zero(*attribute);
      if (needs_default && plan.self_is_used) plan.defaults.push_back(attribute);
      if (attribute->initialiser() || (needs_default && !plan.self_is_used)) {
        plan.initialised.push_back(attribute);
      }
    }

    core::Class* owner = layout_.class_of(&klass);
    auto add = [&](std::string_view name) {
      return build_.at(klass.name.span).add_method(owner, name, &owner->type, "self");
    };
    Constructor& constructor = layout_.constructor_of(&klass) =
        layout_.constructor_of(klass.parent);
    if (!plan.defaults.empty()) constructor.set_defaults = add("set_defaults");
    if (!plan.initialised.empty()) constructor.initialise = add("initialise");
  }

  void lower_constructor(const Class& klass) {
    const Plan& plan = plans_[klass.number];
    lower_step(klass, &Constructor::set_defaults, plan.defaults, [&](Code&, const Variable& each) {
      return layout_.default_value(build_.at(each.span), each.declared.type);
    });
    lower_step(klass, &Constructor::initialise, plan.initialised,
               [](Code& code, const Variable& each) { return code.first_value(each); });
  }

  template <class Value>
  void lower_step(const Class& klass, core::Function* Constructor::*step,
                  const std::vector<const Variable*>& attributes, Value value_of) {
    if (attributes.empty()) return;
    const core::Builder at = build_.at(klass.name.span);
    core::Function* function = layout_.constructor_of(&klass).*step;
    Code code(layout_, at, function);
    core::Exprs items;
    if (core::Function* inherited = layout_.constructor_of(klass.parent).*step) {
      items.push_back(at.call(inherited, {code.self(at)}));
    }
    for (const Variable* each : attributes) {
      const core::Builder here = at.at(each->span);
      items.push_back(here.set(code.self(here), layout_.field_of(each), value_of(code, *each)));
    }
    items.push_back(code.self(at));
    function->body = at.block(items, function->result);
  }

  void lower(const Method& method) {
    core::Function* function = layout_.function_of(&method);
    Code code(layout_, build_.at(method.span), function, method.parameters);
    function->body =
        method.body ? code.lower(method.body, function->result) : code.builtin_body(method.builtin);
  }

  const Program& source_;
  core::Builder build_;
  Layout layout_;
  std::vector<Plan> plans_;  // by the class's number
};

}  // namespace

void lower(const Program& source, core::Program& target) {
  target.null_word = "void";
  Lowering(source, target).run();
}

}  // namespace t2c::cool
