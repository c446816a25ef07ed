// After the layout come the constructors, which every `new` must know of, and then all the code.
//
// A new object is all zeros, but a String attribute must start as "" and an array as empty, before
// any initialiser runs. That can be seen only once an initialiser has used `self`. Until then each
// attribute just gets its first value in its turn, and most classes need no `set_defaults`.
#include "cgen/lower/cool/lower.h"

#include "cgen/lower/cool/code.h"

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
