// Nested classes become classes side by side, joined by links (see links.h). The rest is nearly one
// node for one, except that truth values are integers and `null` gets its type from its place.
#include "cgen/lower/woolite/lower.h"

#include <algorithm>
#include <optional>

#include "cgen/lower/exports.h"
#include "cgen/lower/foreign.h"
#include "cgen/lower/operators.h"
#include "cgen/lower/woolite/links.h"

namespace t2c::woolite {
namespace {

using core::Op;

class Lowering {
 public:
  explicit Lowering(core::Program& target) : build_(target) {}

  void run(const Program& source) {
    core::Builder at = build_.at(source.main ? source.main->name.span : Span());
    core::Function* entry = build_.program().entry = at.add_function("", &core::kVoid);
    for (const Class* klass : source.foreign_classes) {
      (classes_[klass] = build_.add_class(klass->name.name.text()))->foreign = klass->foreign;
    }
    for (const Class* klass : source.classes) {
      core::Class* parent = klass->parent ? classes_[klass->parent] : nullptr;
      classes_[klass] = build_.at(klass->name.span).add_class(klass->name.name.text(), parent);
    }
    links_.emplace(source, classes_, build_);
    for (const Class* klass : source.classes) declare_members(*klass);
    for (const Class* klass : source.classes) {
      for (const Declaration* member : klass->members) {
        if (const auto* method = member->as<Method>()) lower_body(*method);
      }
    }
    if (build_.program().is_library()) return add_exports(source);
    core::Expr* result =
        at.call(methods_[source.main], {at.new_object(classes_[source.outermost])});
    entry->body = at.block({at.operation(Op::kPrint, {result, at.text("\n")})});
  }

 private:
  void add_exports(const Program& source) {
    ClassExports exports;
    for (const Class* klass : source.classes) exports.classes.push_back(classes_[klass]);
    exports.construct = [&](core::Class* klass, core::Builder at) {
      const auto place = std::ranges::find(exports.classes, klass) - exports.classes.begin();
      return construct_alone(source.classes[place], at);
    };
    export_classes(build_.program(), exports);
  }

  // With new instances of the classes around it.
  core::Expr* construct_alone(const Class* klass, core::Builder at) {
    if (!klass->owner) return at.new_object(classes_[klass]);
    core::Function* maker = at.add_function("makeInside", &classes_[klass]->type);
    at.add_parameter(maker, "outer", &classes_[klass->owner]->type);
    maker->body = links_->construct(klass, klass->owner, maker, at);
    return at.call(maker, {construct_alone(klass->owner, at)});
  }

  const core::Type* lower(Type type) {
    if (type == kVoid) return &core::kVoid;
    const core::Type* lowered = type.klass ? &classes_[type.klass]->type : &core::kInt;
    if (!type.is_array()) return lowered;
    std::vector<const core::Type*>& arrays = arrays_[lowered];
    while (arrays.size() < type.dimensions) {
      arrays.push_back(build_.array_of(arrays.empty() ? lowered : arrays.back()));
    }
    return arrays[type.dimensions - 1];
  }

  void declare_members(const Class& klass) {
    core::Class* owner = classes_[&klass];
    for (const Declaration* member : klass.members) {
      std::string_view name = name_of(*member).name.text();
      if (const auto* field = member->as<Variable>()) {
        fields_[field] =
            build_.at(field->name.span).add_field(owner, name, lower(field->declared.type));
      } else if (const auto* method = member->as<Method>()) {
        core::Function* function = methods_[method] =
            build_.at(method->name.span)
                .add_method(owner, name, lower(method->result.type), "self");
        if (method->overridden) function->overridden = methods_[method->overridden];
        for (const Variable* each : method->parameters) {
          locals_[each] =
              build_.add_parameter(function, each->name.name.text(), lower(each->declared.type));
        }
      }
    }
  }

  void lower_body(const Method& method) {
    method_ = &method;
    function_ = methods_[&method];
    const Body& body = *method.body;
    core::Exprs items;
    for (const Variable* local : body.locals) {
      const core::Type* type = lower(local->declared.type);
      locals_[local] = build_.add_local(function_, local->name.name.text(), type);
      items.push_back(build_.at(local->span).declare(locals_[local], build_.zero(type)));
    }
    for (const Statement* statement : body.statements) items.push_back(lower(statement));
    if (method.result.type != kVoid && !body.statements.back()->is<Return>()) {
      core::Builder at = build_.at({body.span.end - 1, body.span.end});
      items.push_back(at.return_value(at.zero(function_->result)));
    }
    function_->body = build_.at(body.span).block(items);
  }

  // `Family` is Expr or Statement.
  template <class Family>
  core::Expr* lower(const Family* node) {
    return node->visit([this](auto& kind) { return lower(kind, build_.at(kind.span)); });
  }

  core::Expr* lower_as(const Expr* expr, Type wanted) {
    return expr->is<Null>() ? build_.at(expr->span).zero(lower(wanted)) : lower(expr);
  }

  core::Expr* condition(const Expr* expr) {
    return build_.at(expr->span).as_condition(lower(expr));
  }

  // This object, or its instance of a class around this one.
  core::Expr* instance_of(const Class* klass, core::Builder at) {
    return links_->walk(at.read(function_->parameters[0]), method_->owner, klass, at);
  }

  // Statements -----------------------------------------------------------------------------------

  core::Expr* lower(const Block& block, core::Builder at) {
    core::Exprs items;
    for (const Statement* statement : block.statements) items.push_back(lower(statement));
    return at.block(items);
  }

  core::Expr* lower(const If& choice, core::Builder at) {
    core::Expr* test = condition(choice.condition);
    core::Expr* then = lower(choice.then);
    return at.choice(test, then, choice.otherwise ? lower(choice.otherwise) : nullptr);
  }

  core::Expr* lower(const While& source, core::Builder at) {
    core::Loop* loop = at.loop();
    loop->test = condition(source.condition);
    loop->body = lower(source.body);
    return loop;
  }

  core::Expr* lower(const For& source, core::Builder at) {
    core::Expr* start = lower<Statement>(source.start);
    core::Loop* loop = at.loop();
    loop->test = condition(source.condition);
    loop->step = lower<Statement>(source.step);
    loop->body = lower(source.body);
    return at.block({start, loop});
  }

  core::Expr* lower(const CallStatement& statement, core::Builder at) {
    return at.block({lower<Expr>(statement.call)});
  }

  core::Expr* lower(const Return& exit, core::Builder at) {
    return at.return_value(exit.value ? lower_as(exit.value, method_->result.type) : nullptr);
  }

  core::Expr* lower(const Assign& assign, core::Builder at) {
    core::Expr* value = lower_as(assign.value, assign.target->type);
    if (const auto* element = assign.target->as<Element>()) {
      return at.operation(Op::kSetElement, {lower(element->array), lower(element->index), value});
    }
    const Variable* target = assign.target->as<VariableUse>()->variable;
    if (!target->owner) return at.assign(locals_[target], value);
    return at.set(instance_of(target->owner, at), fields_[target], value);
  }

  // Expressions ----------------------------------------------------------------------------------

  static core::Expr* lower(const IntLiteral& literal, core::Builder at) {
    return at.integer(literal.value);
  }

  static core::Expr* lower(const CharLiteral& literal, core::Builder at) {
    return at.integer(literal.value);
  }

  static core::Expr* lower(const StringLiteral& literal, core::Builder at) {
    return at.operation(Op::kBytesOfText, {at.text(literal.value)});
  }

  // Only `null == null` gives it no type.
  static core::Expr* lower(const Null&, core::Builder at) { return at.integer(0); }

  core::Expr* lower(const This&, core::Builder at) { return instance_of(method_->owner, at); }

  core::Expr* lower(const VariableUse& use, core::Builder at) {
    const Variable* variable = use.variable;
    if (!variable->owner) return at.read(locals_[variable]);
    return at.get(instance_of(variable->owner, at), fields_[variable]);
  }

  core::Expr* lower(const Binary& binary, core::Builder at) {
    core::Expr* left = lower_as(binary.left, binary.right->type);
    core::Expr* right = lower_as(binary.right, binary.left->type);
    return integer_operation(binary.op, left, right, at.at(binary.op_span));
  }

  core::Expr* lower(const Not& negation, core::Builder at) {
    return at.as_int(at.negation(condition(negation.operand)));
  }

  core::Expr* lower(const Negate& negate, core::Builder at) {
    return integer_negation(lower(negate.operand), at);
  }

  core::Expr* lower(const Cast& cast, core::Builder at) {
    core::Expr* value = lower_as(cast.operand, cast.type);
    const core::Type* type = lower(cast.type);
    if (value->type == type) return value;
    const auto* read = value->as<core::Read>();
    core::Variable* object = read ? read->variable : at.add_temporary(function_, value->type);
    core::Expr* choice = at.choice(at.is_instance(at.read(object), type->klass),
                                   at.cast(at.read(object), type), at.zero(type), type);
    return read ? choice : at.block({at.declare(object, value), choice}, type);
  }

  core::Expr* lower(const Element& element, core::Builder at) {
    return at.operation(Op::kElement, {lower(element.array), lower(element.index)});
  }

  core::Expr* lower(const Length& length, core::Builder at) {
    return at.operation(Op::kLength, {lower(length.array)});
  }

  core::Expr* lower(const NewObject& creation, core::Builder at) {
    if (creation.type.klass->foreign) return at.only_object(classes_[creation.type.klass]);
    return links_->construct(creation.type.klass, method_->owner, function_, at);
  }

  core::Expr* lower(const NewArray& creation, core::Builder at) {
    return at.new_array(lower(creation.type), lower(creation.size));
  }

  core::Expr* lower(const Call& call, core::Builder at) {
    const Method* method = call.method;
    if (method->builtin != Builtin::kNone) return call_library(call, at);
    core::Exprs arguments = {call.receiver ? lower(call.receiver) : instance_of(call.found_in, at)};
    for (size_t i = 0; i < call.arguments.size(); ++i) {
      arguments.push_back(lower_as(call.arguments[i], method->parameters[i]->declared.type));
    }
    at = at.at(call.name.span);
    if (method->foreign) {
      const core::Exprs given(arguments.begin() + 1, arguments.end());
      return call_c({*method->foreign, given, lower(method->result.type), arguments[0]}, function_,
                    at);
    }
    return call.is_super ? at.call(methods_[method], arguments)
                         : at.virtual_call(methods_[method], arguments);
  }

  // The library ----------------------------------------------------------------------------------

  core::Expr* call_library(const Call& call, core::Builder at) {
    switch (call.method->builtin) {
      case Builtin::kGetch: return at.operation(Op::kReadByte, {});
      case Builtin::kGetnum: return at.operation(Op::kReadNumber, {});
      case Builtin::kOutnum: return at.operation(Op::kPrint, {lower(call.arguments[0])});
      case Builtin::kOutch: return at.operation(Op::kWriteByte, {lower(call.arguments[0])});
      default: return outstr(call.arguments[0], at);
    }
  }

  // The loop stands at the call, so that is where a null string is reported.
  core::Expr* outstr(const Expr* argument, core::Builder at) {
    if (const auto* literal = argument->as<StringLiteral>()) {
      return at.operation(Op::kPrint, {at.text(literal->value)});
    }
    core::Variable* string = at.add_local(function_, "string", lower(kIntArray));
    core::Variable* index = at.add_local(function_, "at", &core::kInt);
    core::Loop* loop = at.loop();
    loop->test =
        at.operation(Op::kLess, {at.read(index), at.operation(Op::kLength, {at.read(string)})});
    loop->body = at.operation(Op::kWriteByte,
                              {at.operation(Op::kElement, {at.read(string), at.read(index)})});
    loop->step = at.assign(index, at.operation(Op::kAdd, {at.read(index), at.integer(1)}));
    return at.block({at.declare(string, lower_as(argument, kIntArray)),
                     at.declare(index, at.integer(0)), loop});
  }

  core::Builder build_;
  ClassMap classes_;
  std::optional<Links> links_;
  std::unordered_map<const Variable*, core::Field*> fields_;
  std::unordered_map<const Variable*, core::Variable*> locals_;
  std::unordered_map<const Method*, core::Function*> methods_;
  std::unordered_map<const core::Type*, std::vector<const core::Type*>> arrays_;  // by dimensions
  const Method* method_ = nullptr;
  core::Function* function_ = nullptr;
};

}  // namespace

void lower(const Program& source, core::Program& target) { Lowering(target).run(source); }

}  // namespace t2c::woolite
