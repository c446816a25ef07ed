// Hobbes and the core tree are both languages of expressions, so most nodes have a twin. The
// differences: nested functions (see captures.h), truth values that are integers, `nil`, which
// gets its type from its place, and `for`, whose bound may be the largest integer.
#include "cgen/lower/hobbes/lower.h"

#include "cgen/lower/exports.h"
#include "cgen/lower/foreign.h"
#include "cgen/lower/hobbes/variables.h"
#include "cgen/lower/operators.h"

namespace t2c::hobbes {
namespace {

using core::Op;

// Judged by its form alone: `10`, `n / 2` and `size(s) - 1` cannot be.
bool may_be_largest_integer(const Expr& bound) {
  if (const auto* literal = bound.as<IntLiteral>()) return literal->value == INT32_MAX;
  const auto* binary = bound.as<Binary>();
  const auto* right = binary ? binary->right->as<IntLiteral>() : nullptr;
  if (!right) return true;
  if (binary->op == Operator::kDivide) return right->value < 2;
  const auto* call = binary->left->as<Call>();
  bool is_natural =
      binary->left->is<IntLiteral>() || (call && call->function->builtin == Builtin::kSize);
  return !(binary->op == Operator::kMinus && is_natural && right->value > 0);
}

struct Round {
  core::Loop* loop = nullptr;
  size_t mark = 0;  // of the variables, at its start
};

class Lowering {
 public:
  Lowering(core::Builder build, Captures captures)
      : build_(build), types_(build), variables_(build, types_, std::move(captures)) {}

  void run(const Expr& program) {
    variables_.leave(build_.at(program.span).block({lower(&program)}));
  }

  void add_exports(const Let& outermost) {
    std::vector<core::Function*> functions;
    for (const Declaration* each : outermost.declarations) {
      if (const auto* function = each->as<Function>())
        functions.push_back(variables_.target_of(*function));
    }
    export_functions(build_.program(), functions);
  }

 private:
  // An expression whose type is `nil` is lowered for its effects only.
  core::Expr* lower(const Expr* expr) {
    return expr->visit([this](auto& node) { return lower(node, build_.at(node.span)); });
  }

  core::Expr* lower_as(const Expr* expr, const Type* wanted) {
    if (expr->type != &kNil || wanted == &kNil) return lower(expr);
    core::Builder at = build_.at(expr->span);
    core::Expr* null = at.zero(types_.lower(wanted));
    return expr->is<Nil>() ? null : at.block({lower(expr), null}, null->type);
  }

  core::Expr* condition(const Expr* expr) {
    return build_.at(expr->span).as_condition(lower(expr));
  }

  // Declarations and control ---------------------------------------------------------------------

  core::Expr* lower(const Let& let, core::Builder at) {
    for (const Declaration* each : let.declarations) {
      if (const auto* function = each->as<Function>()) variables_.declare(*function);
    }
    core::Exprs items;
    for (const Declaration* each : let.declarations) {
      if (const auto* variable = each->as<Variable>()) {
        add_declaration(*variable, items, build_.at(variable->span));
      } else if (const auto* function = each->as<Function>()) {
        variables_.enter(*function);
        variables_.leave(lower_as(function->body, function->result.type));
      } else if (each->as<TypeDeclaration>()->form == TypeDeclaration::kRecord) {
        types_.add_fields(*each->as<TypeDeclaration>());
      }
    }
    add_items(let.items, items);
    return at.block(items, types_.lower(let.type));
  }

  void add_declaration(const Variable& variable, core::Exprs& items, core::Builder at) {
    const size_t mark = variables_.mark();
    core::Expr* value = lower_as(variable.value, variable.declared.type);
    core::Exprs afterwards;
    variables_.end_since(mark, afterwards, at);
    items.push_back(variables_.declare(variable, value, at));
    items.insert(items.end(), afterwards.begin(), afterwards.end());
  }

  // The last gives the value, so the `let`s in it are ended by whatever follows the whole.
  void add_items(List<Expr*> sources, core::Exprs& items) {
    for (const Expr* item : sources) {
      const size_t mark = variables_.mark();
      items.push_back(lower(item));
      if (item != sources.back()) variables_.end_since(mark, items, after(*item));
    }
  }

  core::Builder after(const Expr& expr) const { return build_.at({expr.span.end, expr.span.end}); }

  core::Expr* lower(const Sequence& sequence, core::Builder at) {
    core::Exprs items;
    add_items(sequence.items, items);
    return at.block(items, types_.lower(sequence.type));
  }

  core::Expr* lower(const If& choice, core::Builder at) {
    core::Expr* test = condition(choice.condition);
    core::Expr* then = lower_as(choice.then, choice.type);
    core::Expr* otherwise = choice.otherwise ? lower_as(choice.otherwise, choice.type) : nullptr;
    return at.choice(test, then, otherwise, types_.lower(choice.type));
  }

  core::Expr* lower(const While& source, core::Builder at) {
    core::Loop* loop = at.loop();
    loop->test = condition(source.condition);
    loop->body = lower_body(source.body, loop);
    return loop;
  }

  core::Expr* lower(const For& source, core::Builder at) {
    core::Variable* counter = variables_.add_local(*source.counter);
    core::Exprs items = {at.declare(counter, lower(source.first))};
    const auto* use = source.last->as<VariableUse>();
    core::Variable* kept = nullptr;
    if (!source.last->is<IntLiteral>() && (!use || use->variable->is_assigned)) {
      kept = at.add_local(variables_.function(), "last", &core::kInt);
      items.push_back(at.declare(kept, lower(source.last)));
    }
    auto compare_with_last = [&](Op op) {
      return at.operation(op, {at.read(counter), kept ? at.read(kept) : lower(source.last)});
    };

    core::Loop* loop = at.loop();
    core::Exprs body;
    variables_.share(*source.counter, body, at);
    body.push_back(lower_body(source.body, loop));
    if (may_be_largest_integer(*source.last)) {
      body.push_back(at.choice(compare_with_last(Op::kEqual), at.break_out(loop), nullptr));
      loop->guards_counter = true;
    }
    loop->test = compare_with_last(Op::kLessOrEqual);
    loop->body = at.block(body);
    loop->step = at.assign(counter, at.operation(Op::kAddExact, {at.read(counter), at.integer(1)}));
    items.push_back(loop);
    return at.block(items);
  }

  core::Expr* lower_body(const Expr* body, core::Loop* loop) {
    const Round outer = std::exchange(round_, {loop, variables_.mark()});
    core::Exprs items = {lower(body)};
    variables_.end_since(round_.mark, items, after(*body));
    round_ = outer;
    return items.size() == 1 ? items[0] : build_.at(body->span).block(items);
  }

  core::Expr* lower(const Break&, core::Builder at) {
    core::Exprs items;
    variables_.forget_since(round_.mark, items, at);
    items.push_back(at.break_out(round_.loop));
    return items.size() == 1 ? items[0] : at.block(items);
  }

  core::Expr* lower(const Call& call, core::Builder at) {
    core::Exprs arguments;
    for (size_t i = 0; i < call.arguments.size(); ++i) {
      arguments.push_back(lower_as(call.arguments[i], call.function->parameters[i]->declared.type));
    }
    if (const CFunction* foreign = call.function->foreign) {
      return call_c({.function = *foreign,
                     .arguments = arguments,
                     .result = types_.lower(call.type),
                     .has_null_strings = false},
                    variables_.function(), at);
    }
    switch (call.function->builtin) {
      case Builtin::kPrint: return at.operation(Op::kPrint, arguments);
      case Builtin::kFlush: return at.operation(Op::kFlush, arguments);
      case Builtin::kGetchar: return at.call(getchar(at), arguments);
      case Builtin::kOrd: return at.operation(Op::kFirstByte, arguments);
      case Builtin::kChar: return at.operation(Op::kTextOfByte, arguments);
      case Builtin::kSize: return at.operation(Op::kTextLength, arguments);
      case Builtin::kSubstring: return at.operation(Op::kSubstring, arguments);
      case Builtin::kConcat: return at.operation(Op::kConcatenate, arguments);
      case Builtin::kNot: return at.as_int(at.negation(at.as_condition(arguments[0])));
      case Builtin::kExit: return at.operation(Op::kExit, arguments);
      default: return variables_.call(*call.function, arguments, at);
    }
  }

  core::Function* getchar(core::Builder at) {
    if (getchar_) return getchar_;
    getchar_ = at.add_function("getchar", &core::kString);
    core::Variable* byte = at.add_local(getchar_, "byte", &core::kInt);
    core::Expr* text =
        at.choice(at.operation(Op::kLess, {at.read(byte), at.integer(0)}), at.text(""),
                  at.operation(Op::kTextOfByte, {at.read(byte)}), &core::kString);
    getchar_->body =
        at.block({at.declare(byte, at.operation(Op::kReadByte, {})), text}, text->type);
    return getchar_;
  }

  // Values ---------------------------------------------------------------------------------------

  static core::Expr* lower(const IntLiteral& literal, core::Builder at) {
    return at.integer(literal.value);
  }

  static core::Expr* lower(const StringLiteral& literal, core::Builder at) {
    return at.text(literal.value);
  }

  static core::Expr* lower(const Nil&, core::Builder at) { return at.nothing(); }
  static core::Expr* lower(const Skipped&, core::Builder at) { return at.nothing(); }

  core::Expr* lower(const VariableUse& use, core::Builder at) {
    return variables_.read(*use.variable, at);
  }

  core::Expr* lower(const Assign& assign, core::Builder at) {
    auto value = [&] { return lower_as(assign.value, assign.target->type); };
    if (const auto* use = assign.target->as<FieldUse>()) {
      core::Expr* record = lower(use->record);
      return at.at(use->name.span).set(record, types_.lower(use->field), value());
    }
    if (const auto* element = assign.target->as<Element>()) {
      if (types_.is_endless(element->type)) return at.block({lower(element->array)});
      return at.operation(Op::kSetElement, {lower(element->array), lower(element->index), value()});
    }
    return variables_.assign(*assign.target->as<VariableUse>()->variable, value(), at);
  }

  core::Expr* lower(const Negate& negate, core::Builder at) {
    return integer_negation(lower(negate.operand), at);
  }

  core::Expr* lower(const Binary& binary, core::Builder at) {
    core::Expr* left = lower_as(binary.left, binary.right->type);
    core::Expr* right = lower_as(binary.right, binary.left->type);
    at = at.at(binary.op_span);
    if (binary.left->type != &kString) return integer_operation(binary.op, left, right, at);
    if (is_equality(binary.op)) {
      core::Expr* equal = at.operation(Op::kTextEqual, {left, right});
      return at.as_int(binary.op == Operator::kEqual ? equal : at.negation(equal));
    }
    return integer_operation(binary.op, at.operation(Op::kTextCompare, {left, right}),
                             at.integer(0), at);
  }

  // Records and arrays ---------------------------------------------------------------------------

  core::Expr* lower(const FieldUse& use, core::Builder at) {
    return at.at(use.name.span).get(lower(use.record), types_.lower(use.field));
  }

  core::Expr* lower(const Element& element, core::Builder at) {
    if (types_.is_endless(element.type)) return lower(element.array);
    return at.operation(Op::kElement, {lower(element.array), lower(element.index)});
  }

  core::Expr* lower(const NewRecord& creation, core::Builder at) {
    core::Exprs values;
    for (size_t i = 0; i < creation.fields.size(); ++i) {
      const Field* field = creation.type->record->fields[i];
      values.push_back(lower_as(creation.fields[i]->value, field->declared.type));
    }
    return at.new_object(types_.lower(creation.type)->klass, values);
  }

  core::Expr* lower(const NewArray& creation, core::Builder at) {
    core::Expr* size = lower(creation.size);
    core::Expr* fill = lower_as(creation.fill, creation.type->array->other.type);
    if (types_.is_endless(creation.type)) return at.block({size, fill}, fill->type);
    const auto* constant = fill->as<core::Constant>();
    bool is_zero = constant && constant->value == 0;
    return at.new_array(types_.lower(creation.type), size, is_zero ? nullptr : fill);
  }

  core::Builder build_;
  Types types_;
  Variables variables_;
  Round round_;  // the one that `break` leaves
  core::Function* getchar_ = nullptr;
};

}  // namespace

void lower(const Program& program, core::Program& target) {
  Expr& source = *program.body;
  core::Builder build(target);
  target.null_word = "nil";
  target.entry =
      build.at({source.span.begin, source.span.begin + 1}).add_function("", &core::kVoid);
  if (!target.is_library()) return Lowering(build, find_captures(source)).run(source);

  // A library's entry point only gives the variables of the outermost `let` their values.
  const auto* let = source.as<Let>();
  Let* setup = make_node<Let>(target.arena, source.span,
                              let ? let->declarations : List<Declaration*>(), List<Expr*>());
  setup->type = &kNoValue;
  Lowering lowering(build, find_captures(*setup));
  lowering.run(*setup);
  lowering.add_exports(*setup);
}

}  // namespace t2c::hobbes
