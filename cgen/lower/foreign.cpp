// The core's operation has C's own truth values and strings, and no receiver. So this converts the
// first two, and evaluates and checks the last where a method call would.
#include "cgen/lower/foreign.h"

#include <algorithm>

namespace t2c {
namespace {

using core::Op;

// It changes nothing and cannot fail.
bool is_calm(core::Expr* expr) {
  if (auto* get = expr->as<core::GetField>()) {
    const auto* object = get->operands[0]->as<core::Read>();
    return object && object->variable->is_never_null;
  }
  if (auto* operation = expr->as<core::Operation>()) {
    const Op op = operation->op;
    const bool is_safe =
        op <= Op::kCast ? op != Op::kDivide && op != Op::kRemainder : op == Op::kOnlyObject;
    return is_safe && std::ranges::all_of(operation->operands, is_calm);
  }
  return expr->is<core::Constant>() || expr->is<core::Text>() || expr->is<core::Read>();
}

class CallLowering {
 public:
  CallLowering(CCall call, core::Function* caller, core::Builder at)
      : call_(std::move(call)), caller_(caller), at_(at) {}

  core::Expr* run() {
    for (size_t i = 0; i < call_.arguments.size(); ++i) {
      core::Expr*& argument = call_.arguments[i];
      if (call_.function.parameters[i].kind == CValue::kBool && argument->type == &core::kInt) {
        argument = at_.as_condition(argument);
      }
    }
    if (call_.receiver) evaluate_receiver();
    steps_.push_back(result());
    if (gives_receiver()) steps_.push_back(call_.receiver);
    return steps_.size() == 1 ? steps_[0] : at_.block(steps_, call_.result);
  }

 private:
  bool gives_receiver() const {
    return call_.function.result.kind == CValue::kNothing && call_.result != &core::kVoid;
  }

  core::Variable* hold(core::Expr* value) {
    core::Variable* temporary = at_.add_temporary(caller_, value->type);
    steps_.push_back(at_.declare(temporary, value));
    return temporary;
  }

  void hold_arguments() {
    for (core::Expr*& each : call_.arguments) {
      if (!each->is<core::Constant>() && !each->is<core::Text>()) each = at_.read(hold(each));
    }
  }

  void evaluate_receiver() {
    core::Expr* receiver = call_.receiver;
    const auto* read = receiver->as<core::Read>();
    if (core::as_operation(receiver, Op::kOnlyObject) || (read && read->variable->is_receiver))
      return;
    const bool arguments_act = !std::ranges::all_of(call_.arguments, is_calm);
    if (!arguments_act && is_calm(receiver) && !gives_receiver())
      return steps_.push_back(at_.operation(Op::kCheckReceiver, {receiver}));
    if (call_.receiver_is_last && (arguments_act || !is_calm(receiver))) hold_arguments();
    core::Variable* variable = read && !arguments_act ? read->variable : hold(receiver);
    if (!call_.receiver_is_last && arguments_act) hold_arguments();
    steps_.push_back(at_.operation(Op::kCheckReceiver, {at_.read(variable)}));
    call_.receiver = at_.read(variable);
  }

  core::Expr* result() {
    auto giving = [&](const core::Type* type) {
      return at_.call_c(call_.function, call_.arguments, type);
    };
    switch (call_.function.result.kind) {
      case CValue::kNothing: return giving(&core::kVoid);
      case CValue::kBool: return at_.cast(giving(&core::kBool), call_.result);
      case CValue::kText: return text_result(giving(&core::kString));
      default: return giving(call_.result);
    }
  }

  core::Expr* text_result(core::Expr* value) {
    const bool is_array = call_.result != &core::kString;
    if (call_.has_null_strings && !is_array) return value;
    core::Variable* text = hold(value);
    core::Expr* is_null = at_.operation(Op::kEqual, {at_.read(text), at_.zero(text->type)});
    if (!is_array) return at_.choice(is_null, at_.text(""), at_.read(text), call_.result);
    return at_.choice(is_null, at_.zero(call_.result),
                      at_.operation(Op::kBytesOfText, {at_.read(text)}), call_.result);
  }

  CCall call_;
  core::Function* caller_;
  core::Builder at_;
  core::Exprs steps_;
};

}  // namespace

core::Expr* call_c(CCall call, core::Function* caller, core::Builder at) {
  return CallLowering(std::move(call), caller, at).run();
}

}  // namespace t2c
