// A dispatch evaluates its arguments before its receiver. A core call can do that, but the methods
// of String and IO become operations, which go left to right. So an argument is held in a temporary
// wherever the difference could be seen. A chain of `concat`, `out_string` and `out_int` becomes
// one operation, whose pieces COOL evaluates from the last to the first.
#include <optional>

#include "cgen/lower/cool/code.h"
#include "cgen/lower/foreign.h"

namespace t2c::cool {
namespace {

using core::Op;

// Whether the method that the checker found is the one that will run.
bool is_direct(const Dispatch& call) { return call.is_static() || !call.method->is_overridden; }

bool is_on_self(const Dispatch& call) { return !call.receiver || is_self(call.receiver); }

bool prints(const Dispatch& call) {
  const Builtin builtin = call.method->builtin;
  return (builtin == Builtin::kOutString || builtin == Builtin::kOutInt) && is_direct(call);
}

std::optional<Op> reading_on_self(const Dispatch& call) {
  if (!is_on_self(call) || !is_direct(call)) return {};
  if (call.method->builtin == Builtin::kInString) return Op::kReadLine;
  if (call.method->builtin == Builtin::kInInt) return Op::kReadNumberLine;
  return {};
}

void add_pieces(const Expr* text, std::vector<const Expr*>& pieces) {
  const auto* call = text->as<Dispatch>();
  if (!call || call->method->builtin != Builtin::kConcat) return pieces.push_back(text);
  add_pieces(call->receiver, pieces);
  add_pieces(call->arguments[0], pieces);
}

void add_printed_pieces(const Dispatch& call, std::vector<const Expr*>& pieces) {
  if (!is_on_self(call)) add_printed_pieces(*call.receiver->as<Dispatch>(), pieces);
  add_pieces(call.arguments[0], pieces);
}

}  // namespace

core::Expr* Code::lower(const Dispatch& call, Site at) {
  if (call.receiver && call.receiver->type.klass->is_value()) return call_on_value(call, at);
  if (call.method->foreign) return call_foreign(call, at);
  if (prints_on_self(call)) return print(call, at);
  if (const std::optional<Op> op = reading_on_self(call))
    return at.at(call.name.span).operation(*op, core::Exprs());
  return call_method(call, at);
}

core::Expr* Code::call_method(const Dispatch& call, Site at) {
  core::Function* function = layout_.function_of(call.method);
  core::Exprs operands = {call.receiver ? lower(call.receiver, &function->owner->type) : self(at)};
  for (const Expr* argument : call.arguments) {
    operands.push_back(lower(argument, function->parameters[operands.size()]->type));
  }
  const core::Builder at_name = at.at(call.name.span);
  core::Call* code =
      is_direct(call) ? at_name.call(function, operands) : at_name.virtual_call(function, operands);
  code->receiver_is_last = !call.arguments.empty() && !is_on_self(call);
  return at.is_used() ? at.cast(code, at.type) : code;
}

core::Expr* Code::call_foreign(const Dispatch& call, Site at) {
  const CFunction& function = *call.method->foreign;
  core::Exprs arguments;
  for (const Expr* argument : call.arguments) arguments.push_back(value(argument));
  const bool gives_receiver = function.result.kind == CValue::kNothing;
  return call_c({.function = function,
                 .arguments = arguments,
                 .result = gives_receiver ? at.type : layout_.type_of(call.type),
                 .receiver = call.receiver ? value(call.receiver) : self(at),
                 .receiver_is_last = true,
                 .has_null_strings = false},
                function_, at.at(call.name.span));
}

// On an Int, a Bool or a String, whose class is known and which needs no box.
core::Expr* Code::call_on_value(const Dispatch& call, Site at) {
  switch (call.method->builtin) {
    case Builtin::kCopy: return value(call.receiver);
    case Builtin::kLength: return at.operation(Op::kTextLength, {value(call.receiver)});
    case Builtin::kSubstr: return substring(call, at);
    case Builtin::kTypeName:
      return at.block({value(call.receiver), at.text(name_of(call.receiver->type))},
                      &core::kString);
    case Builtin::kConcat: {
      std::vector<const Expr*> pieces;
      add_pieces(&call, pieces);
      return join_pieces(Op::kConcatenate, pieces, at);
    }
    default: return call_method(call, at);
  }
}

core::Expr* Code::substring(const Dispatch& call, Site at) {
  const unsigned arguments = traits_.of(call.arguments[0]) | traits_.of(call.arguments[1]);
  const bool order_shows = Traits::conflict(traits_.of(call.receiver), arguments);
  core::Exprs steps;
  core::Exprs operands = {value(call.receiver)};
  for (const Expr* argument : call.arguments) {
    operands.push_back(order_shows ? hold(value(argument), steps) : value(argument));
  }
  return after(steps, at.at(call.name.span).operation(Op::kSubstring, operands), at);
}

// Whether the call ends a chain of printing that starts at `self`, which cannot be void.
bool Code::prints_on_self(const Dispatch& call) {
  if (!prints(call) || not_fused_.contains(&call)) return false;
  if (is_on_self(call)) return true;
  const auto* earlier = call.receiver->as<Dispatch>();
  if (earlier && prints_on_self(*earlier)) return true;
  not_fused_.insert(&call);
  return false;
}

core::Expr* Code::print(const Dispatch& call, Site at) {
  std::vector<const Expr*> pieces;
  add_printed_pieces(call, pieces);
  core::Expr* printing = join_pieces(Op::kPrint, pieces, at);
  return at.is_used() ? at.block({printing, self(at)}, at.type) : printing;
}

core::Expr* Code::join_pieces(Op op, const std::vector<const Expr*>& pieces, core::Builder at) {
  std::vector<unsigned> to_the_left(pieces.size());
  for (size_t i = 1; i < pieces.size(); ++i) {
    to_the_left[i] = to_the_left[i - 1] | traits_.of(pieces[i - 1]);
  }
  core::Exprs steps;
  core::Exprs operands(pieces.size());
  for (size_t i = pieces.size(); i-- > 0;) {
    operands[i] = value(pieces[i]);
    if (to_the_left[i] != 0 && Traits::conflict(to_the_left[i], traits_.of(pieces[i]))) {
      operands[i] = hold(operands[i], steps);
    }
  }
  return after(steps, at.with_pieces(op, operands), at);
}

// The methods of Object and IO, for calls that are not turned into operations.
core::Expr* Code::builtin_body(Builtin builtin) {
  const Site at{build_, function_->result};
  switch (builtin) {
    case Builtin::kTypeName: return layout_.class_name(at, self(at));
    case Builtin::kCopy: return at.operation(Op::kCopy, {self(at)});
    case Builtin::kInString: return at.operation(Op::kReadLine, core::Exprs());
    case Builtin::kInInt: return at.operation(Op::kReadNumberLine, core::Exprs());
    case Builtin::kAbort: {
      core::Expr* message = at.operation(
          Op::kPrint,
          {at.text("Abort called from class "), layout_.class_name(at, self(at)), at.text("\n")});
      return giving_void(at.block({message, at.operation(Op::kExit, {at.integer(1)})}), at);
    }
    default:
      return at.block({at.operation(Op::kPrint, {at.read(function_->parameters[1])}), self(at)},
                      at.type);
  }
}

}  // namespace t2c::cool
