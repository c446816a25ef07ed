// Integers are left to C's own conversions, so that it checks them against the real declaration.
// Strings and bytes are copied into loans, which runtime/foreign.h explains.
#include "cgen/print/foreign.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <unordered_set>

namespace t2c::core {
namespace {

// What C is given for the wrapper's parameter of this number.
std::string argument(const CValue& value, size_t number) {
  switch (value.kind) {
    case CValue::kText: return fmt::format("rt_loan_{}.rt_bytes", number);
    case CValue::kBytes:
      return fmt::format("(uint8_t *)rt_loan_{0}.rt_bytes, rt_count_of(rt_{0})", number);
    case CValue::kInts: return fmt::format("rt_elements_of(rt_{0}), rt_count_of(rt_{0})", number);
    default:
      return fmt::format("{}rt_{}", value.cast.empty() ? "" : "(" + value.cast + ")", number);
  }
}

std::string call_of(const CFunction& function) {
  if (function.is_constant) return fmt::format("(int32_t)({})", function.name);
  std::vector<std::string> arguments;
  for (const CValue& value : function.parameters) {
    arguments.push_back(argument(value, arguments.size() + 1));
  }
  std::string call = fmt::format("{}({})", function.name, fmt::join(arguments, ", "));
  switch (function.result.kind) {
    case CValue::kText: return fmt::format("rt_text_from_c({}, rt_at)", call);
    case CValue::kPointer: return "(void *)" + call;
    case CValue::kInteger: return "(int32_t)" + call;
    default: return call;
  }
}

}  // namespace

std::string only_object(const Class* klass, Data& data) {
  return fmt::format("rt_only_{}", data.struct_name(klass));
}

ForeignPrinter::ForeignPrinter(Data& data) : data_(data) {
  const Program& program = data.context().program;
  if (!program.c) return;
  std::unordered_set<std::string_view> seen;
  auto note = [&](Expr& node) {
    const Operation* call = as_operation(&node, Op::kCallC);
    if (call && !call->callee->is_built_in && seen.insert(call->callee->name).second) {
      calls_.push_back(call);
    }
    if (as_operation(&node, Op::kOnlyObject) &&
        std::ranges::count(objects_, node.type->klass) == 0) {
      objects_.push_back(node.type->klass);
    }
  };
  for (const Function* function : program.functions) {
    if (!function->is_dispatcher()) for_each_node(*function->body, note);
  }
}

std::string ForeignPrinter::signature(const Operation& call) {
  std::vector<std::string> parameters;
  for (const Expr* operand : call.operands) {
    parameters.push_back(fmt::format("{}rt_{}", data_.type(operand->type), parameters.size() + 1));
  }
  if (call.callee->copies()) parameters.emplace_back("rt_site rt_at");
  if (parameters.empty()) parameters.emplace_back("void");
  return fmt::format("static inline {}{}({})", data_.type(call.type), call.callee->wrapper,
                     fmt::join(parameters, ", "));
}

void ForeignPrinter::declare(Writer& out) {
  if (!objects_.empty()) out.gap();
  for (const Class* klass : objects_) {
    out.line("static ", data_.struct_name(klass), " ", only_object(klass, data_), " = {{",
             data_.tag(data_.context().tags[klass].first), "}};");
  }
  if (!calls_.empty()) out.gap();
  for (const Operation* call : calls_) out.line(signature(*call), ";");
}

std::string ForeignPrinter::definitions() {
  if (calls_.empty()) return "";
  Writer out;
  for (const CClass& klass : data_.context().program.c->classes) {
    if (klass.kind == CClass::kHeader) out.line("#include \"", klass.name, "\"");
  }
  for (const Operation* call : calls_) define(*call, out);
  return std::move(out.text());
}

void ForeignPrinter::define(const Operation& call, Writer& out) {
  const std::vector<CValue>& parameters = call.callee->parameters;
  const int64_t loans = std::ranges::count_if(parameters, &CValue::is_copied);
  const bool has_result = call.type != &kVoid;
  out.line();
  out.line(signature(call), " {");
  out.indent();
  if (loans == 0) {
    out.line(has_result ? "return " : "", call_of(*call.callee), ";");
  } else {
    out.line("RT_ROOTS(", loans, ");");
    for (size_t i = 0, slot = 0; i < parameters.size(); ++i) {
      if (!parameters[i].is_copied()) continue;
      const bool is_text = call.operands[i]->type == &kString;
      out.line(fmt::format("rt_loan rt_loan_{};", i + 1));
      out.line(fmt::format("rt_lend_{0}(&rt_loan_{1}, rt_{1}, rt_at);", is_text ? "text" : "bytes",
                           i + 1));
      out.line(fmt::format("RT_KEEP({}, rt_loan_{}.rt_holder);", slot++, i + 1));
    }
    out.line(has_result ? data_.type(call.type) + "rt_result = " : "", call_of(*call.callee), ";");
    for (size_t i = 0; i < parameters.size(); ++i) {
      if (parameters[i].kind != CValue::kBytes || parameters[i].is_const) continue;
      out.line(fmt::format("rt_take_back(&rt_loan_{0}, rt_{0});", i + 1));
    }
    out.line("RT_DROP_ROOTS();");
    if (has_result) out.line("return rt_result;");
  }
  out.outdent();
  out.line("}");
}

}  // namespace t2c::core
