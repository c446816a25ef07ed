// A function begins with its signature, the check of the stack, its roots, and room for the objects
// that it keeps on the stack. One look through the body finds those, before any of it is printed.
#include "cgen/print/functions.h"

#include <fmt/format.h>

#include <stdexcept>

#include "cgen/print/freestanding.h"
#include "cgen/print/function_printer.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestOptimised = 20'000;  // nodes

std::string_view attribute_of(const Function& function, const Context& context) {
  if (context.settings.freestanding) return stack_check_of(function, context).attribute;
  const CallGraph::Node& node = context.calls.of[&function];
  const Advice& advice = context.advice[&function];
  if (node.size > kLargestOptimised) return "RT_HUGE ";
  const bool only_chooses = function.is_dispatcher() || advice.is_peel;
  if (only_chooses && advice.is_small && node.is_recursive) return "RT_INLINED ";
  if (advice.joins_vector_caller) return "RT_INLINED ";
  return advice.repeats_vector_loop && !node.is_recursive ? "RT_VECTORS " : "";
}

// False if each way through ends in a `return`.
bool may_fall_off(const Expr& code) {
  if (const auto* block = code.as<Block>())
    return block->items.empty() || may_fall_off(*block->items.back());
  if (const auto* choice = code.as<If>())
    return !choice->otherwise || may_fall_off(*choice->then) || may_fall_off(*choice->otherwise);
  return !code.is<Return>();
}

}  // namespace

void FunctionPrinter::run(bool watches_stack) {
  comments_.print(data_.take_comments_of(function_));
  out_.come_from(function_.span);
  std::vector<std::string_view> parameters =
      print_signature(function_, out_.begin(), data_, names_);
  (out_ << " {").end();
  locals_.variables.resize(function_.variable_count);
  for (size_t i = 0; i < parameters.size(); ++i) {
    locals_.variables[function_.parameters[i]->id] = parameters[i];
  }
  out_.indent();
  print_prologue(watches_stack);
  print_items(function_.body);
  comments_.print_rest();
  if (has_roots_ && function_.result == &kVoid) drop_roots_after(*function_.body);
  out_.outdent();
  out_.line("}");
  out_.come_from_nowhere();
  if (expressions_.fused_checks_printed() < locals_.checks.count())
    throw std::logic_error("a check was left out of the C");
}

// Many functions have none.
const TemporaryNames& FunctionPrinter::temporaries() {
  return temporaries_ ? *temporaries_ : temporaries_.emplace(function_, data_.context().effects);
}

void FunctionPrinter::print_prologue(bool watches_stack) {
  if (watches_stack) out_.line("rt_watch_stack();");
  const StackUse& stack = data_.context().stack[&function_];
  if (stack.is_checked && !stack.is_checked_late) {
    out_.begin() << stack_check_of(function_, data_.context()).macro << "(";
    expressions_.print_site(function_.span);
    (out_ << ");").end();
  }
  if (locals_.roots.count > 0 && !locals_.roots.branch) set_up_roots();
  for (const Variable* parameter : function_.parameters) keep(parameter);
  look_ahead(*function_.body, nullptr);
}

// Declares room for the objects on the stack, and finds the loops that need a label in them.
void FunctionPrinter::look_ahead(Expr& expr, const Loop* innermost) {
  if (const Variable* local = local_in(expr)) ++mentions_[local->id];
  name_stored_literal(expr);
  if (auto* creation = expr.as<New>(); creation && creation->on_stack) {
    std::string_view name = locals_.storage[creation] =
        names_.take(temporaries().wish_for_storage(creation->type->klass));
    out_.line(data_.struct_name(creation->type->klass), " ", name, ";");
  } else if (const Variable* variable = variable_set_by(expr)) {
    Expr* value = as_strict(expr)->operands[0];
    if (as_operation(value, Op::kHold) || as_operation(value, Op::kFinishDraft) ||
        data_.context().grown_in_drafts.contains(value))
      locals_.storage[value] = storage_of(variable);
  } else if (auto* jump = expr.as<Jump>(); jump && !jump->is_break && jump->loop != innermost) {
    continued_from_inside_.insert(jump->loop);
  } else if (expr.is<Loop>()) {
    innermost = expr.as<Loop>();
  }
  for_each_child(expr, [&](Expr* child) { look_ahead(*child, innermost); });
}

void FunctionPrinter::name_stored_literal(Expr& node) {
  const auto* set = node.as<SetField>();
  const Variable* variable = variable_set_by(node);
  const Text* text = set || variable ? as_strict(node)->operands.back()->as<Text>() : nullptr;
  if (text) data_.name_long_literal(text->bytes, set ? set->field->name : variable->name);
}

std::string_view FunctionPrinter::storage_of(const Variable* variable) {
  std::string_view& name = own_storage_[variable];
  if (!name.empty()) return name;
  const Class* klass = variable->type->klass;
  name = names_.take(fmt::format("{}_{}", variable->name.empty() ? "held" : variable->name,
                                 klass ? "value" : "draft"));
  out_.line(klass ? data_.struct_name(klass) : "rt_draft", " ", name, ";");
  return name;
}

void FunctionPrinter::set_up_roots() {
  out_.line("RT_ROOTS(", locals_.roots.count, ");");
  has_roots_ = true;
}

void FunctionPrinter::drop_roots_after(const Expr& code) {
  if (may_fall_off(code)) out_.line("RT_DROP_ROOTS();");
}

void FunctionPrinter::keep(const Variable* variable) {
  std::optional<uint32_t> slot = locals_.roots.slot_of(variable);
  if (slot) out_.line("RT_KEEP(", *slot, ", ", expressions_.name_of(variable), ");");
}

std::vector<std::string_view> print_signature(const Function& function, Writer& out, Data& data,
                                              NameScope& names) {
  std::string_view name = data.function(&function);
  const Advice& advice = data.context().advice[&function];
  bool is_inline = function.is_dispatcher() || advice.is_small || advice.joins_vector_caller;
  if (name != "rt_program") out << (is_inline ? "static inline " : "static ");
  out << attribute_of(function, data.context()) << data.type(function.result) << name
      << (function.parameters.empty() ? "(void" : "(");
  std::vector<std::string_view> parameters;
  for (const Variable* parameter : function.parameters) {
    if (!parameters.empty()) out << ", ";
    out << data.type_of(parameter) << parameters.emplace_back(names.take(parameter->name));
  }
  out << ")";
  return parameters;
}

void declare_function(const Function& function, Writer& out, Data& data) {
  NameScope names(NameScope::kInner);
  print_signature(function, out.begin(), data, names);
  (out << ";").end();
}

void define_function(const Function& function, Writer& out, Data& data, const Sources& sources,
                     bool watches_stack) {
  FunctionPrinter(function, out, data, sources).run(watches_stack);
}

}  // namespace t2c::core
