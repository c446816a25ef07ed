// Tool is close to the core tree, so this is nearly one node for one. Classes, then members, then
// bodies are lowered, since each may mention any of the kind before.
#include "cgen/lower/tool/lower.h"

#include <unordered_map>

#include "cgen/lower/exports.h"
#include "cgen/lower/foreign.h"
#include "cgen/lower/operators.h"

namespace t2c::tool {
namespace {

using core::Op;

class Lowering {
 public:
  explicit Lowering(core::Program& target) : build_(target) {}

  void run(const Program& source) {
    core::Function* entry = build_.at(source.name.span).add_function("", &core::kVoid);
    build_.program().entry = entry;
    for (Class* klass : source.classes) {
      classes_[klass] = build_.at(klass->name.span).add_class(klass->name.name.text());
    }
    for (Class* klass : source.foreign_classes) {
      (classes_[klass] = build_.add_class(klass->name.name.text()))->foreign = klass->foreign;
    }
    for (Class* klass : source.classes) declare_members(*klass);
    lower(*source.entry, entry);
    for (Class* klass : source.classes) {
      for (Method* method : klass->methods) {
        core::Function* function = methods_[method];
        if (method->overridden) function->overridden = methods_[method->overridden];
        lower(*method->body, function);
      }
    }
    if (build_.program().is_library()) add_exports(source);
  }

 private:
  void add_exports(const Program& source) {
    ClassExports exports;
    for (const Class* klass : source.classes) exports.classes.push_back(classes_[klass]);
    exports.construct = [](core::Class* klass, core::Builder at) { return at.new_object(klass); };
    export_classes(build_.program(), exports);
  }

  const core::Type* lower(const Type* type) {
    if (type == &kInt) return &core::kInt;
    if (type == &kBool) return &core::kBool;
    if (type == &kString) return &core::kString;
    if (type == &kIntArray) return build_.array_of(&core::kInt);
    return &classes_[type->klass]->type;
  }

  void declare_members(const Class& klass) {
    core::Class* owner = classes_[&klass];
    if (klass.parent) owner->parent = classes_[klass.parent];
    for (Variable* field : klass.fields) {
      fields_[field] = build_.at(field->name.span)
                           .add_field(owner, field->name.name.text(), lower(field->declared.type));
    }
    for (Method* method : klass.methods) {
      core::Function* function = methods_[method] =
          build_.at(method->name.span)
              .add_method(owner, method->name.name.text(), lower(method->result.type), "self");
      for (Variable* each : method->parameters) {
        build_.add_parameter(function, each->name.name.text(), lower(each->declared.type));
      }
    }
  }

  void lower(const Body& body, core::Function* function) {
    function_ = function;
    variables_ = function->parameters;
    core::Exprs items;
    for (Variable* local : body.locals) {
      const core::Type* type = lower(local->declared.type);
      variables_.push_back(build_.add_local(function, local->name.name.text(), type));
      items.push_back(build_.at(local->span).declare(variables_.back(), build_.zero(type)));
    }
    for (Statement* statement : body.statements) items.push_back(lower(statement));
    if (body.result) items.push_back(build_.at(body.result->span).return_value(lower(body.result)));
    function->body = build_.at(body.span).block(items);
  }

  core::Expr* self(core::Builder at) { return at.read(variables_[0]); }
  core::Variable* local(const Variable* variable) { return variables_[1 + variable->index]; }

  // `Family` is Expr or Statement.
  template <class Family>
  core::Expr* lower(Family* node) {
    return node->visit([this](auto& kind) { return lower(kind, build_.at(kind.span)); });
  }

  // Statements -----------------------------------------------------------------------------------

  core::Expr* lower(const Block& block, core::Builder at) {
    core::Exprs items;
    for (Statement* statement : block.statements) items.push_back(lower(statement));
    return at.block(items);
  }

  core::Expr* lower(const If& choice, core::Builder at) {
    core::Expr* otherwise = choice.otherwise ? lower(choice.otherwise) : nullptr;
    return at.choice(lower(choice.condition), lower(choice.then), otherwise);
  }

  core::Expr* lower(const While& source, core::Builder at) {
    core::Loop* loop = at.loop();
    loop->test = lower(source.condition);
    loop->body = lower(source.body);
    return loop;
  }

  core::Expr* lower(const Println& println, core::Builder at) {
    return at.operation(Op::kPrint, {lower(println.value), at.text("\n")});
  }

  core::Expr* lower(const Do& discard, core::Builder at) {
    return at.block({lower(discard.value)});
  }

  core::Expr* lower(const Assign& assign, core::Builder at) {
    const Variable* target = assign.target->variable;
    core::Expr* value = lower(assign.value);
    return target->owner ? at.set(self(at), fields_[target], value)
                         : at.assign(local(target), value);
  }

  core::Expr* lower(const AssignElement& store, core::Builder at) {
    return at.operation(Op::kSetElement,
                        {lower(*store.array, at), lower(store.index), lower(store.value)});
  }

  // Expressions ----------------------------------------------------------------------------------

  static core::Expr* lower(const IntLiteral& literal, core::Builder at) {
    return at.integer(literal.value);
  }

  static core::Expr* lower(const BoolLiteral& literal, core::Builder at) {
    return at.boolean(literal.value);
  }

  static core::Expr* lower(const StringLiteral& literal, core::Builder at) {
    return at.text(literal.value);
  }

  core::Expr* lower(const This&, core::Builder at) { return self(at); }

  core::Expr* lower(const VariableUse& use, core::Builder at) {
    const Variable* variable = use.variable;
    return variable->owner ? at.get(self(at), fields_[variable]) : at.read(local(variable));
  }

  core::Expr* lower(const Binary& binary, core::Builder at) {
    core::Expr* left = lower(binary.left);
    core::Expr* right = lower(binary.right);
    at = at.at(binary.op_span);
    if (binary.type == &kString) return at.operation(Op::kConcatenate, {left, right});
    return binary_operation(binary.op, left, right, at);
  }

  core::Expr* lower(const Not& negation, core::Builder at) {
    return at.negation(lower(negation.operand));
  }

  core::Expr* lower(const Element& element, core::Builder at) {
    return at.operation(Op::kElement, {lower(element.array), lower(element.index)});
  }

  core::Expr* lower(const Length& length, core::Builder at) {
    return at.operation(Op::kLength, {lower(length.array)});
  }

  core::Expr* lower(const MethodCall& call, core::Builder at) {
    core::Expr* receiver = lower(call.receiver);
    core::Exprs arguments;
    for (Expr* argument : call.arguments) arguments.push_back(lower(argument));
    at = at.at(call.name.span);
    if (const CFunction* foreign = call.method->foreign) {
      return call_c({*foreign, arguments, lower(call.type), receiver}, function_, at);
    }
    arguments.insert(arguments.begin(), receiver);
    return at.virtual_call(methods_[call.method], arguments);
  }

  core::Expr* lower(const NewObject& creation, core::Builder at) {
    core::Class* klass = classes_[creation.type->klass];
    return klass->foreign ? at.only_object(klass) : at.new_object(klass);
  }

  core::Expr* lower(const NewArray& array, core::Builder at) {
    return at.new_array(lower(array.type), lower(array.size));
  }

  core::Builder build_;
  std::unordered_map<const Class*, core::Class*> classes_;
  std::unordered_map<const Variable*, core::Field*> fields_;
  std::unordered_map<const Method*, core::Function*> methods_;
  core::Function* function_ = nullptr;
  std::vector<core::Variable*> variables_;  // of this method: the receiver, parameters, locals
};

}  // namespace

void lower(const Program& source, core::Program& target) { Lowering(target).run(source); }

}  // namespace t2c::tool
