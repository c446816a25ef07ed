// Classes are declared first and features second, since a feature may mention any class. What needs
// an object's dynamic class, such as its name, is a virtual method that each class overrides; the
// passes drop those of classes that are never made.
#include "cgen/lower/cool/layout.h"

#include "cgen/lower/cool/results.h"

namespace t2c::cool {

Layout::Layout(const Program& source, core::Program& target)
    : source_(source), build_(target), constructors_(source.classes.size()) {
  for (const Class* klass : source.classes) {
    core::Class* parent = klass->parent ? class_of(klass->parent) : nullptr;
    classes_.push_back(build_.at(klass->name.span).add_class(klass->name.name.text(), parent));
    classes_.back()->foreign = klass->foreign;
  }
  const std::unordered_set<const Method*> used_results =
      find_used_results(source, target.is_library());
  for (const Class* klass : source.classes) declare_features(*klass, used_results);
}

void Layout::declare_features(const Class& klass,
                              const std::unordered_set<const Method*>& used_results) {
  if (klass.foreign) return;  // its methods are operations
  core::Class* owner = class_of(&klass);
  for (const Variable* attribute : klass.attributes) {
    fields_[attribute] =
        build_.at(attribute->name.span)
            .add_field(owner, attribute->name.name.text(), type_of(attribute->declared.type));
  }
  if (klass.is_value()) {
    build_.add_field(owner, "value", type_of({source_.classes[klass.number]}));
    return;  // String's methods are operations, never calls
  }
  for (const Method* method : klass.methods) {
    const Type result = method->original->result.type;
    const bool is_procedure =
        result == Type{source_.object_class} && !used_results.contains(method->original);
    core::Function* function = functions_[method] =
        build_.at(method->name.span)
            .add_method(owner, method->name.name.text(),
                        is_procedure ? &core::kVoid : type_of(result), "self");
    for (const Variable* each : method->parameters) {
      build_.add_parameter(function, each->name.name.text(), type_of(each->declared.type));
    }
    if (method->overridden) function->overridden = function_of(method->overridden);
  }
}

const core::Type* Layout::type_of(Type type) const {
  if (type.is_array) return build_.array_of(type_of({type.klass}));
  switch (type.klass->basic) {
    case Basic::kInt: return &core::kInt;
    case Basic::kBool: return &core::kBool;
    case Basic::kString: return &core::kString;
    default: return &class_of(type.klass)->type;
  }
}

core::Expr* Layout::default_value(core::Builder at, Type type) const {
  if (type.is_array) return at.new_array(type_of(type), at.integer(0));
  return type.klass == source_.string_class ? at.text("") : at.zero(type_of(type));
}

core::Expr* Layout::new_array(core::Builder at, Type type, core::Expr* size) const {
  core::Expr* fill = type.klass == source_.string_class ? at.text("") : nullptr;
  return at.new_array(type_of(type), size, fill);
}

core::Expr* Layout::new_object(core::Builder at, Class* klass) const {
  if (klass->is_value()) return default_value(at, {klass});
  if (klass->foreign) {
    return klass->foreign->is_opaque() ? default_value(at, {klass})
                                       : at.only_object(class_of(klass));
  }
  core::Expr* object = at.new_object(class_of(klass));
  const Constructor& constructor = constructors_[klass->number];
  for (core::Function* step : {constructor.set_defaults, constructor.initialise}) {
    if (step) object = at.cast(at.call(step, {object}), type_of({klass}));
  }
  return object;
}

core::Expr* Layout::box(core::Builder at, core::Expr* value, const core::Type* wanted) const {
  if (wanted->kind != core::Type::kObject || value->type->kind == core::Type::kObject) return value;
  const Class* klass = value->type == &core::kInt    ? source_.int_class
                       : value->type == &core::kBool ? source_.bool_class
                                                     : source_.string_class;
  return at.new_object(class_of(klass), {value});
}

core::Expr* Layout::unbox(core::Builder at, core::Expr* object, const Class* klass) const {
  core::Class* box = class_of(klass);
  return at.get(at.cast(object, &box->type), box->fields[0]);
}

template <class Body>
core::Function* Layout::add_to_every_class(std::string_view name, const core::Type* result,
                                           Body body_for) {
  std::vector<core::Function*> methods;
  for (Class* klass : source_.classes) {
    const core::Builder at = build_.at(klass->foreign ? Span() : klass->name.span);
    core::Function* method =
        methods.emplace_back(at.add_method(class_of(klass), name, result, "self"));
    if (klass->parent) method->overridden = methods[klass->parent->number];
    method->body = box(at, body_for(at, klass), result);
  }
  return methods.front();
}

core::Expr* Layout::class_name(core::Builder at, core::Expr* object) {
  if (!class_name_) {
    class_name_ = add_to_every_class("class_name", &core::kString, [](auto here, Class* klass) {
      return here.text(klass->name.name.text());
    });
  }
  return at.virtual_call(class_name_, {object});
}

core::Expr* Layout::new_object_like(core::Builder at, core::Expr* object) {
  if (!new_object_like_) {
    new_object_like_ =
        add_to_every_class("new_like", type_of({source_.object_class}),
                           [this](auto here, Class* klass) { return new_object(here, klass); });
  }
  return at.cast(at.virtual_call(new_object_like_, {object}), object->type);
}

// Two objects are equal if they are one object, or boxes of one class with equal values.
core::Expr* Layout::equal_objects(core::Builder at, core::Expr* left, core::Expr* right) {
  if (!equal_objects_) {
    equal_objects_ = at.add_function("equal_objects", &core::kBool);
    core::Variable* a = at.add_parameter(equal_objects_, "a", type_of({source_.object_class}));
    core::Variable* b = at.add_parameter(equal_objects_, "b", a->type);
    core::Expr* test = equal_values(at, at.read(a), at.read(b));
    for (const Class* klass : {source_.string_class, source_.bool_class, source_.int_class}) {
      core::Expr* both_are = at.both(at.is_instance(at.read(a), class_of(klass)),
                                     at.is_instance(at.read(b), class_of(klass)));
      core::Expr* same =
          equal_values(at, unbox(at, at.read(a), klass), unbox(at, at.read(b), klass));
      test = at.choice(both_are, same, test, &core::kBool);
    }
    equal_objects_->body = test;
  }
  return at.call(equal_objects_, {left, right});
}

core::Expr* equal_values(core::Builder at, core::Expr* left, core::Expr* right) {
  const core::Op op = left->type == &core::kString ? core::Op::kTextEqual : core::Op::kEqual;
  return at.operation(op, {left, right});
}

}  // namespace t2c::cool
