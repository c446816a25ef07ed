// The third pass gives every expression its type, bottom up, and finds the feature after each `.`.
// Everything rests on two relations: `conforms`, and `join`, the least type that two conform to.
#include "sema/cool/check.h"
#include "sema/inheritance.h"
#include "sema/type_checker.h"

namespace t2c::cool {
namespace {

// SELF_TYPE conforms to whatever its class does, but only SELF_TYPE conforms to SELF_TYPE.
bool conforms(Type value, Type place) {
  if (!value.klass || !place.klass) return true;
  if (place.is_self || place.is_array || value.is_array) return value == place;
  return value.klass->lost_ancestor || value.klass->descends_from(*place.klass);
}

Type join(Type a, Type b) {
  if (a == b) return a;
  if (!a.klass || !b.klass || a.klass->lost_ancestor || b.klass->lost_ancestor) return {};
  return {common_ancestor(a.klass, b.klass)};
}

// The type of a feature, seen through an object: SELF_TYPE stands for the type of that object.
Type seen_through(Type declared, Type object) { return declared.is_self ? object : declared; }

class TypePass : public TypeChecker<Expr, Type> {
 public:
  TypePass(const Program& program, const Symbols& symbols, Workspace& workspace)
      : TypeChecker(workspace.diagnostics, Type()),
        symbols_(symbols),
        damage_(workspace.damage),
        object_{program.object_class},
        int_{program.int_class},
        bool_{program.bool_class},
        string_{program.string_class} {}

  void check(Class& klass) {
    self_ = {.klass = &klass, .is_self = true};
    for (const Variable* attribute : klass.attributes) check_initialiser(*attribute);
    for (const Method* method : klass.methods) {
      const TypeName& result = method->result;
      if (auto* error = expect(method->body, result.type, "the result of `{}`", method->name)) {
        error->note(result.name.span, "the result type is declared here");
      }
    }
  }

 private:
  Type type_for(Expr* expr, Type wanted) override {
    return wanted.is_array ? type_or_array(expr) : type_of(expr);
  }

  bool accepts(Type place, Type value) const override { return conforms(value, place); }

  Diagnostic& mismatch(const Expr& expr, Type wanted, std::string_view role) override {
    const Type found = expr.type;
    Diagnostic& error = report_mismatch(diagnostics_, deciding_part(&expr)->span, role,
                                        name_of(wanted), name_of(found));
    if (wanted.is_self && found.klass == wanted.klass) {
      error.hint("`self` may be of a subclass; use `self` or `new SELF_TYPE`");
    } else if (found == object_ && deciding_part(&expr)->is<If>()) {
      error.hint("`Object` is all that its branches have in common");
    }
    return error;
  }

  // A whole array may be an argument, so it is no further mistake in a call that is wrong already.
  void check_stray_argument(Expr* argument) override { type_or_array(argument); }

  // The expression that gives a block or a `let` its value.
  static const Expr* deciding_part(const Expr* expr) {
    if (const auto* block = expr->as<Block>()) return deciding_part(block->members.back());
    const auto* let = expr->as<Let>();
    return let ? deciding_part(let->body) : expr;
  }

  Type type_of(Expr* expr) override {
    if (const Type type = type_or_array(expr); !type.is_array || !type.klass) {
      return expr->type = type.klass ? type : Type();
    }
    diagnostics_.error(expr->span, "a whole array cannot be used as a value")
        .hint("index it, or pass it to an array parameter");
    return expr->type = {};
  }

  Type type_or_array(Expr* expr) {
    return expr->type = expr->visit([&](auto& node) { return type_of(node); });
  }

  Type type_of(IntLiteral&) const { return int_; }
  Type type_of(BoolLiteral&) const { return bool_; }
  Type type_of(StringLiteral&) const { return string_; }
  Type type_of(Jump&) const { return object_; }
  static Type type_of(New& creation) { return creation.klass.type; }
  static Type type_of(Mistake&) { return {}; }

  // Variables ------------------------------------------------------------------------------------

  void check_initialiser(const Variable& variable) {
    if (variable.size) expect(variable.size, int_, "the size of an array");
    if (!variable.value) return;
    expect(variable.value, variable.declared.type, "the initial value of `{}`", variable.name);
  }

  Type type_of(Let& let) {
    for (const Variable* binding : let.bindings) check_initialiser(*binding);
    return type_of(let.body);
  }

  Type type_of(NameUse& use) const {
    if (use.meaning != NameUse::kVariable) return use.meaning == NameUse::kSelf ? self_ : object_;
    return use.variable ? seen_through(use.variable->declared.type, self_) : Type();
  }

  Type type_of(AttributeUse& use) {
    const Type object = type_of(use.object);
    use.attribute = find_member(symbols_.attributes, &Class::attributes, object.klass, use.name);
    return use.attribute ? seen_through(use.attribute->declared.type, object) : Type();
  }

  Type type_of(Element& element) {
    const Type array = type_or_array(element.array);
    if (array.klass && !array.is_array) {
      diagnostics_.error(element.array->span, "only an array can be indexed, but this is `{}`",
                         name_of(array));
    }
    expect(element.index, int_, "an index");
    return array.is_array ? Type{array.klass} : Type();
  }

  // An assignment has the type of its value, not of its target.
  Type type_of(Assign& assign) {
    const Type place = type_of_target(assign.target);
    const auto* use = assign.target->as<NameUse>();
    const auto* access = assign.target->as<AttributeUse>();
    const Variable* variable = use ? use->variable : access ? access->attribute : nullptr;
    if (!variable) {
      expect(assign.value, place, "an element of this array");
    } else if (auto* error = expect(assign.value, place, "the value for `{}`", variable->name)) {
      error->note(variable->name.span, "`{}` is declared here", variable->name);
      return {};
    }
    return assign.value->type;
  }

  Type type_of_target(Expr* target) {
    const Type type = type_or_array(target);
    const auto* access = target->as<AttributeUse>();
    if (type.klass && type.is_array) {
      diagnostics_.error(target->span, "a whole array cannot be assigned")
          .hint("assign its elements");
    } else if (access && access->attribute && access->attribute->declared.type.is_self &&
               !is_self(access->object)) {
      diagnostics_.error(access->name.span,
                         "`{}` has type `SELF_TYPE`, so it can be assigned only through `self`",
                         access->name);
    } else if (type.klass) {
      return type;
    }
    return {};
  }

  // Control --------------------------------------------------------------------------------------

  void check_condition(Expr* condition, std::string_view word) {
    expect(condition, bool_, "the condition of `{}`", word);
  }

  Type type_of(Block& block) {
    for (Expr* member : block.members) {
      type_of(member);
      if (member != block.members.back()) warn_if_meant_to_assign(*member);
    }
    return block.members.back()->type;
  }

  void warn_if_meant_to_assign(const Expr& dropped) {
    const auto* test = dropped.as<Binary>();
    if (!test || test->op != Operator::kEqual || !test->type.klass) return;
    const auto* use = test->left->as<NameUse>();
    if (use ? !use->variable : !test->left->is<Element>() && !test->left->is<AttributeUse>())
      return;
    diagnostics_.warning(test->op_span, "the result of this comparison is not used")
        .hint("to assign, write `<-`")
        .fix(test->op_span, "<-");
  }

  Type type_of(If& choice) {
    check_condition(choice.condition, "if");
    const Type then = type_of(choice.then);
    return join(then, type_of(choice.otherwise));
  }

  Type type_of(Loop& loop) {
    if (loop.init) type_of(loop.init);
    check_condition(loop.test, loop.init ? "for" : "while");
    if (loop.step) type_of(loop.step);
    type_of(loop.body);
    for (const Expr* dropped : {loop.init, loop.step, loop.body}) {
      if (dropped) warn_if_meant_to_assign(*dropped);
    }
    return object_;
  }

  Type type_of(Case& selection) {
    type_of(selection.subject);
    for (const CaseBranch* branch : selection.branches) type_of(branch->body);
    Type all = selection.branches[0]->body->type;
    for (const CaseBranch* branch : selection.branches) all = join(all, branch->body->type);
    return all;
  }

  // Operators ------------------------------------------------------------------------------------

  Type type_of(Unary& unary) {
    if (unary.op == Prefix::kIsVoid) {
      type_of(unary.operand);
      return bool_;
    }
    const Type type = unary.op == Prefix::kNot ? bool_ : int_;
    Diagnostic* error = expect(unary.operand, type, "the operand of `{}`", spelling(unary.op));
    if (error && unary.operand->type == bool_) error->hint("to negate a Bool, write `not`");
    return error ? Type() : type;
  }

  Type type_of(Binary& binary) {
    if (binary.op == Operator::kEqual) return type_of_equality(binary);
    const Type operands = binary.op <= Operator::kAnd ? bool_ : int_;
    Diagnostic* error = expect_operands(binary.left, spelling(binary.op), binary.right, operands);
    if (!error) return is_comparison(binary.op) ? bool_ : operands;
    if (binary.op == Operator::kPlus && binary.left->type == string_) {
      error->hint("to join strings, write `a.concat(b)`");
    }
    return {};
  }

  Type type_of_equality(Binary& test) {
    const Type left = type_of(test.left);
    const Type right = type_of(test.right);
    if (!left.klass || !right.klass || left == right) return bool_;
    if (!left.klass->is_value() && !right.klass->is_value()) return bool_;
    diagnostics_
        .error(test.op_span, "`=` cannot compare `{}` with `{}`", name_of(left), name_of(right))
        .hint("an Int, a Bool or a String is compared only with its own type");
    return {};
  }

  // Dispatch -------------------------------------------------------------------------------------

  Type type_of(Dispatch& call) {
    const Type receiver = call.receiver ? type_of(call.receiver) : self_;
    const Type searched = call.is_static() ? call.ancestor.type : receiver;
    if (call.is_static() && !conforms(receiver, searched)) {
      report_mismatch(diagnostics_, call.receiver->span, "the object before `@`", name_of(searched),
                      name_of(receiver));
    }
    call.method = find_member(symbols_.methods, &Class::methods, searched.klass, call.name);
    if (!check_arguments(call, call.method)) return {};
    return seen_through(call.method->result.type, receiver);
  }

  template <class Member>
  Member* find_member(const MemberTable<Class, Member>& table, List<Member*> Class::*members,
                      const Class* klass, Identifier name) {
    if (!klass) return nullptr;
    Member* member = table.find(*klass, name.name);
    if (member) check_access(*member, name.span, self_.klass, diagnostics_);
    if (member && diagnostics_.doubts(member->name.span)) return nullptr;
    if (member || klass->lost_ancestor || damage_.may_hide(name.name)) return member;

    Diagnostic& error =
        diagnostics_.error(name.span, "class `{}` has no {} `{}`", klass->name,
                           std::is_same_v<Member, Method> ? "method" : "attribute", name);
    if (advise_on_printing(error, name.name,
                           "write `out_string(s)` or `out_int(n)`, of class `IO`")) {
      return nullptr;
    }
    NearestName nearest(name.name.text());
    error.suggest(offer_members(nearest, klass, members).best());
    if (symbols_.methods.find(*klass, name.name)) {
      error.hint("to call the method, write `{}(...)`", name).edit.reset();
    } else if (name.name == "out_string" || name.name == "out_int" || name.name == "in_string" ||
               name.name == "in_int") {
      error.hint("it is a method of `IO`: inherit from that, or use `new IO`");
    }
    return nullptr;
  }

  const Symbols& symbols_;
  const Damage& damage_;
  const Type object_, int_, bool_, string_;
  Type self_;
};

}  // namespace

void check_types(const Program& program, const Symbols& symbols, Workspace& workspace) {
  TypePass pass(program, symbols, workspace);
  for (Class* klass : program.classes) {
    if (klass->is_written()) pass.check(*klass);
  }
}

}  // namespace t2c::cool
