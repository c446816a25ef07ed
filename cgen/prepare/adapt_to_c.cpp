// Puts each pointer that C gives in a box, an ordinary object whose one field is no reference. So
// no collector follows the pointer, and COOL can treat it as an Object. A null pointer has no box.
// C may give one pointer twice, so boxes are compared by what is in them.
//
// On a host, a program that calls C also starts by sharing C's streams.
#include <algorithm>
#include <map>

#include "cgen/core/builder.h"
#include "cgen/prepare/passes.h"

namespace t2c::core {
namespace {

bool is_box(const Class* klass) { return klass && klass->foreign && klass->foreign->is_opaque(); }

class Adapter {
 public:
  explicit Adapter(Program& program) : program_(program), at_(program) {}

  // True if the program calls C.
  bool run() {
    const std::vector<Function*> functions = program_.functions;
    for (Function* function : functions) adapt_calls(function->body, function);
    if (boxes_.empty()) return calls_c_;
    for (Function* function : functions) compare_boxes(function->body);
    return true;
  }

 private:
  void adapt_calls(Expr*& expr, Function* caller) {
    for_each_child(*expr, [&](Expr*& child) { adapt_calls(child, caller); });
    Operation* call = as_operation(expr, Op::kCallC);
    if (!call) return;
    calls_c_ |= !call->callee->is_constant && !call->callee->is_built_in;
    const Builder at = at_.at(call->span);
    for (Expr*& operand : call->operands) {
      if (is_box(operand->type->klass)) operand = at.call(opener(operand->type->klass), {operand});
    }
    if (is_box(call->type->klass)) expr = in_a_box(*call, caller, at);
  }

  Field* address_in(Class* box) {
    if (box->fields.empty()) {
      at_.add_field(box, "address", &kAddress);
      boxes_.push_back(box);
    }
    return box->fields[0];
  }

  Expr* in_a_box(Operation& call, Function* caller, Builder at) {
    const Type* type = std::exchange(call.type, &kAddress);
    Variable* address = at.add_temporary(caller, address_in(type->klass)->type);
    Expr* is_null = at.operation(Op::kEqual, {at.read(address), at.zero(&kAddress)});
    Expr* box = at.new_object(type->klass, {at.read(address)});
    return at.block({at.declare(address, &call), at.choice(is_null, at.zero(type), box, type)},
                    type);
  }

  Function* opener(Class* box) {
    Function*& function = openers_[box];
    if (function) return function;
    function = at_.add_function(at_.arena().copy(std::string(box->name) + "_address"), &kAddress);
    Variable* object = at_.add_parameter(function, "box", &box->type);
    function->body =
        at_.choice(at_.operation(Op::kEqual, {at_.read(object), at_.zero(&box->type)}),
                   at_.zero(&kAddress), at_.get(at_.read(object), address_in(box)), &kAddress);
    return function;
  }

  void compare_boxes(Expr*& expr) {
    for_each_child(*expr, [&](Expr*& child) { compare_boxes(child); });
    auto* test = expr->as<Operation>();
    if (!test || (test->op != Op::kEqual && test->op != Op::kNotEqual)) return;
    Expr* left = test->operands[0];
    Expr* right = test->operands[1];
    if (left->is<Constant>() || right->is<Constant>()) return;
    auto may_be_both = [&](Class* box) { return may_be(left, box) && may_be(right, box); };
    if (std::ranges::none_of(boxes_, may_be_both)) return;
    const Builder at = at_.at(test->span);
    Class* wider = is_box(left->type->klass) ? right->type->klass : left->type->klass;
    Expr* same = at.call(comparer(wider), {left, right});
    expr = test->op == Op::kEqual ? same : at.negation(same);
  }

  // A box has no subclasses, and at most the one parent that every class has.
  static bool may_be(const Expr* value, const Class* box) {
    return value->type->klass && (value->type->klass == box || value->type->klass == box->parent);
  }

  Function* comparer(Class* klass) {
    Function*& function = comparers_[klass];
    if (function) return function;
    function = at_.add_function(at_.arena().copy(std::string(klass->name) + "_is_same"), &kBool);
    Variable* a = at_.add_parameter(function, "a", &klass->type);
    Variable* b = at_.add_parameter(function, "b", &klass->type);
    Expr* same = at_.operation(Op::kEqual, {at_.read(a), at_.read(b)});
    for (Class* box : boxes_) {
      if (box != klass && box->parent != klass) continue;
      auto address = [&](Variable* each) {
        return at_.get(at_.cast(at_.read(each), &box->type), box->fields[0]);
      };
      Expr* are_boxes =
          at_.both(at_.is_instance(at_.read(a), box), at_.is_instance(at_.read(b), box));
      same = at_.either(same,
                        at_.both(are_boxes, at_.operation(Op::kEqual, {address(a), address(b)})));
    }
    function->body = same;
    return function;
  }

  Program& program_;
  Builder at_;
  bool calls_c_ = false;
  std::vector<Class*> boxes_;
  std::map<const Class*, Function*> openers_, comparers_;
};

}  // namespace

void adapt_to_c(Context& context) {
  Program& program = context.program;
  if (!program.c || !Adapter(program).run()) return;
  if (context.settings.freestanding || program.is_library()) return;
  const Builder at(program);
  program.entry->body = at.block({at.operation(Op::kShareStreams, {}), program.entry->body});
}

}  // namespace t2c::core
