// Statements come out as C's own `if`, `while` and `for`. Labels appear in two cases: a jump that
// C's `break` or `continue` cannot make, and code nested more deeply than C compilers allow.
#include "cgen/print/functions.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <unordered_set>

#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/print/comments.h"
#include "cgen/print/expressions.h"
#include "cgen/print/freestanding.h"
#include "cgen/print/temporaries.h"

namespace t2c::core {
namespace {

constexpr unsigned kDeepestBraces = 50;  // C99 promises 127 blocks, and an `if` counts as two
constexpr unsigned kLongestElseIf = 200;
constexpr size_t kLargestOptimised = 20'000;  // nodes

std::string_view attribute_of(const Function& function, const Context& context) {
  if (context.settings.freestanding) return stack_check_of(function, context).attribute;
  const CallGraph::Node& node = context.calls.of[&function];
  const Advice& advice = context.advice[&function];
  if (node.size > kLargestOptimised) return "RT_HUGE ";
  if (function.is_dispatcher() && advice.is_small && node.is_recursive) return "RT_INLINED ";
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

class FunctionPrinter {
 public:
  FunctionPrinter(const Function& function, Writer& out, Data& data, const Sources& sources)
      : function_(function),
        out_(out),
        data_(data),
        locals_{data.context().roots[&function], {*function.body, data.context().nulls}},
        expressions_(out, data, sources, locals_),
        comments_(data.context().comments, function, sources, out),
        mentions_(function.variable_count) {}

  void run(bool watches_stack) {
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
    if (has_roots_ && function_.result == &kVoid && may_fall_off(*function_.body))
      out_.line("RT_DROP_ROOTS();");
    out_.outdent();
    out_.line("}");
    out_.come_from_nowhere();
  }

 private:
  struct LoopLabels {
    int64_t number;
    bool is_flat;
    bool step_is_apart;  // it is printed after the body, where `continue` would skip it
    bool end_is_used = false;
    bool step_is_used = false;
  };

  // Many functions have none.
  const TemporaryNames& temporaries() {
    return temporaries_ ? *temporaries_ : temporaries_.emplace(function_, data_.context().effects);
  }

  void print_prologue(bool watches_stack) {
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
  void look_ahead(Expr& expr, const Loop* innermost) {
    if (const Variable* local = local_in(expr)) ++mentions_[local->id];
    name_stored_literal(expr);
    if (auto* creation = expr.as<New>(); creation && creation->on_stack) {
      std::string_view name = locals_.storage[creation] =
          names_.take(temporaries().wish_for_storage(creation->type->klass));
      out_.line(data_.struct_name(creation->type->klass), " ", name, ";");
    } else if (const Variable* variable = variable_set_by(expr)) {
      Operation* hold = as_operation(as_strict(expr)->operands[0], Op::kHold);
      if (hold) locals_.storage[hold] = storage_of(variable);
    } else if (auto* jump = expr.as<Jump>(); jump && !jump->is_break && jump->loop != innermost) {
      continued_from_inside_.insert(jump->loop);
    } else if (expr.is<Loop>()) {
      innermost = expr.as<Loop>();
    }
    for_each_child(expr, [&](Expr* child) { look_ahead(*child, innermost); });
  }

  void name_stored_literal(Expr& node) {
    const auto* set = node.as<SetField>();
    const Variable* variable = variable_set_by(node);
    const Text* text = set || variable ? as_strict(node)->operands.back()->as<Text>() : nullptr;
    if (text) data_.name_long_literal(text->bytes, set ? set->field->name : variable->name);
  }

  static const Variable* local_in(Expr& node) {
    const Variable* variable = node.is<Read>() ? node.as<Read>()->variable : variable_set_by(node);
    return variable && !variable->is_global() ? variable : nullptr;
  }

  std::string_view storage_of(const Variable* variable) {
    std::string_view& name = own_storage_[variable];
    if (!name.empty()) return name;
    name = names_.take(fmt::format("{}_value", variable->name.empty() ? "held" : variable->name));
    out_.line(data_.struct_name(variable->type->klass), " ", name, ";");
    return name;
  }

  void set_up_roots() {
    out_.line("RT_ROOTS(", locals_.roots.count, ");");
    has_roots_ = true;
  }

  void keep(const Variable* variable) {
    std::optional<uint32_t> slot = locals_.roots.slot_of(variable);
    if (slot) out_.line("RT_KEEP(", *slot, ", ", expressions_.name_of(variable), ");");
  }

  bool is_flat() const { return flat_depth_ > 0 || out_.depth() >= kDeepestBraces; }

  void print_items(const Expr* block) {
    List<Expr*> items = block->as<Block>()->items;
    for (size_t i = 0; i < items.size(); ++i) {
      if (locals_.checks.is_fused(items[i])) continue;
      comments_.print_before(*items[i]);
      if (i + 1 < items.size() && starts_loop(*items[i], *items[i + 1])) {
        const size_t mark = names_.mark();
        comments_.print_before(*items[++i]);
        print_loop(*items[i]->as<Loop>(), items[i - 1]);
        names_.release(mark);
      } else {
        print_statement(*items[i]);
      }
    }
  }

  void print_inside_braces(const Expr* block) {
    size_t mark = names_.mark();
    out_.indent();
    if (block == locals_.roots.branch) set_up_roots();
    print_items(block);
    if (block == locals_.roots.branch) {
      if (may_fall_off(*block)) out_.line("RT_DROP_ROOTS();");
      has_roots_ = false;
    }
    out_.outdent();
    names_.release(mark);
  }

  void print_statement(const Expr& statement) {
    out_.come_from(statement.span);
    if (const auto* choice = statement.as<If>(); choice && choice->type == &kVoid) {
      is_flat() ? print_flat_if(*choice) : print_if(*choice);
    } else if (const auto* loop = statement.as<Loop>()) {
      print_loop(*loop, nullptr);
    } else if (const auto* jump = statement.as<Jump>()) {
      print_jump(*jump);
    } else if (const auto* exit = statement.as<Return>()) {
      print_return(*exit);
    } else if (const auto* declare = statement.as<Declare>()) {
      out_.begin();
      print_declaration(*declare);
      (out_ << ";").end();
      if (!declare->operands[0]->is<Constant>()) keep(declare->variable);
    } else {
      out_.begin();
      expressions_.print_for_effect(statement);
      (out_ << ";").end();
    }
  }

  // C++ does not let a `goto` pass a declaration that has a value.
  void print_declaration(const Declare& declare) {
    const Variable* variable = declare.variable;
    std::string_view& name = locals_.variables[variable->id];
    const bool is_temporary = variable->name.empty();
    if (const auto* predecessor = is_temporary ? temporaries().predecessor_of(variable) : nullptr) {
      out_ << (name = locals_.variables[predecessor->id]);
    } else {
      name = names_.take(is_temporary ? temporaries().wish_for(variable) : variable->name);
      out_ << data_.type_of(variable) << name;
      if (data_.context().unset_variables.contains(variable) && flat_depth_ == 0) return;
      if (flat_depth_ > 0) out_ << "; " << name;
    }
    out_ << " = ";
    expressions_.print_as(variable->type, *declare.operands[0]);
  }

  // The roots must stand for as long as anything may be allocated.
  void print_return(const Return& exit) {
    if (has_roots_ && exit.value &&
        data_.context().effects.of_tree(*exit.value).has(Effects::kCollects))
      return print_return_by_name(*exit.value);
    if (has_roots_) out_.line("RT_DROP_ROOTS();");
    if (!exit.value) return out_.line("return;");
    out_.begin() << "return ";
    expressions_.print_as(function_.result, *exit.value);
    (out_ << ";").end();
  }

  void print_return_by_name(const Expr& value) {
    const std::string_view name = names_.take("result");
    out_.begin() << data_.type(function_.result) << name;
    if (flat_depth_ > 0) out_ << "; " << name;
    out_ << " = ";
    expressions_.print_as(function_.result, value);
    (out_ << ";").end();
    out_.line("RT_DROP_ROOTS();");
    out_.line("return ", name, ";");
  }

  void print_if(const If& first) {
    const If* choice = &first;
    for (unsigned count = 1;; ++count) {
      out_.come_from(choice->span);
      out_.begin() << (count == 1 ? "if (" : "} else if (");
      expressions_.print(*choice->condition, Level::kComma);
      (out_ << ") {").end();
      print_inside_braces(choice->then);
      if (!choice->otherwise) break;
      List<Expr*> rest = choice->otherwise->as<Block>()->items;
      const bool is_alone =
          choice->otherwise != locals_.roots.branch &&
          (rest.size() == 1 || (rest.size() == 2 && locals_.checks.is_fused(rest[0])));
      const If* next = is_alone && rest.back()->type == &kVoid ? rest.back()->as<If>() : nullptr;
      if (!next || count == kLongestElseIf) {
        const bool is_split = is_checked_copy(*choice->otherwise, *choice);
        out_.line("} else {", is_split ? " /* the same loop, with its checks */" : "");
        flat_depth_ += next ? 1 : 0;
        print_inside_braces(choice->otherwise);
        flat_depth_ -= next ? 1 : 0;
        break;
      }
      choice = next;
    }
    out_.line("}");
  }

  void print_jump_unless(const Expr& condition, std::string_view label, int64_t number) {
    out_.begin() << "if (!";
    expressions_.print(condition, Level::kPrefix);
    (out_ << ") goto " << label << number << ";").end();
  }

  void print_flat_if(const If& choice) {
    int64_t number = ++labels_;
    ++flat_depth_;
    print_jump_unless(*choice.condition, "else_", number);
    print_items(choice.then);
    if (choice.otherwise) out_.line("goto end_", number, ";");
    out_.line("else_", number, ":;");
    if (choice.otherwise) {
      print_items(choice.otherwise);
      out_.line("end_", number, ":;");
    }
    --flat_depth_;
  }

  static bool fits_in_for(const Expr* step) {
    constexpr size_t kLongest = 8;
    List<Expr*> items = step->as<Block>()->items;
    auto is_simple = [](Expr* item) { return as_strict(*item) && !item->is<Declare>(); };
    return items.size() <= kLongest && std::ranges::all_of(items, is_simple);
  }

  // True if `statement` sets the counter of the `for` that follows it.
  bool starts_loop(Expr& statement, Expr& next) const {
    const Variable* counter = variable_set_by(statement);
    const auto* loop = next.as<Loop>();
    if (!counter || counter->type != &kInt || !loop || !loop->step || is_flat()) return false;
    List<Expr*> step = loop->step->as<Block>()->items;
    if (!fits_in_for(loop->step) || step.empty() || variable_set_by(*step.back()) != counter)
      return false;
    if (statement.is<Assign>()) return true;
    uint32_t mentions = 1;
    for_each_node(next, [&](Expr& node) { mentions += local_in(node) == counter ? 1 : 0; });
    return mentions == mentions_[counter->id] && !data_.context().unset_variables.contains(counter);
  }

  void print_loop(const Loop& loop, const Expr* start) {
    out_.come_from(loop.span);
    bool flat = is_flat();
    bool step_is_apart = loop.step && !fits_in_for(loop.step);
    LoopLabels& labels = loops_[&loop] = {++labels_, flat, flat || step_is_apart};
    const Loop* outer = std::exchange(innermost_, &loop);
    flat ? print_flat_loop(loop, labels) : print_c_loop(loop, start, labels);
    if (labels.end_is_used) out_.line("end_", labels.number, ":;");
    innermost_ = outer;
  }

  void print_c_loop(const Loop& loop, const Expr* start, const LoopLabels& labels) {
    bool is_for = loop.step && !labels.step_is_apart;
    if (is_for) comments_.print_ahead(*loop.step->as<Block>());
    out_.begin() << (is_for ? "for (" : "while (");
    if (start)
      start->is<Declare>() ? print_declaration(*start->as<Declare>()) : expressions_.print(*start);
    const bool has_test = !is_for || !loop.test->is<Constant>() || is_zero(loop.test);
    if (is_for) out_ << (has_test ? "; " : ";");
    if (has_test) expressions_.print(*loop.test, Level::kComma);
    if (is_for) {
      out_ << ";";
      std::string_view separator = " ";
      for (const Expr* item : loop.step->as<Block>()->items) {
        if (locals_.checks.is_fused(item)) continue;
        out_ << std::exchange(separator, ", ");
        expressions_.print_for_effect(*item);
      }
    }
    (out_ << ") {").end();
    if (labels.step_is_apart || continued_from_inside_.contains(&loop)) {
      print_body_and_step(loop, labels);
    } else {
      print_inside_braces(loop.body);
    }
    out_.indent();
    comments_.print_rest_of(loop.span);
    out_.outdent();
    out_.come_from(loop.span);
    out_.line("}");
  }

  void print_body_and_step(const Loop& loop, const LoopLabels& labels) {
    out_.indent();
    out_.line("{");
    print_inside_braces(loop.body);
    out_.line("}");
    if (labels.step_is_used) out_.line("step_", labels.number, ":;");
    out_.outdent();
    if (labels.step_is_apart) print_inside_braces(loop.step);
  }

  void print_flat_loop(const Loop& loop, LoopLabels& labels) {
    ++flat_depth_;
    labels.end_is_used = true;
    out_.line("loop_", labels.number, ":");
    print_jump_unless(*loop.test, "end_", labels.number);
    print_items(loop.body);
    if (labels.step_is_used) out_.line("step_", labels.number, ":;");
    if (loop.step) print_items(loop.step);
    out_.line("goto loop_", labels.number, ";");
    --flat_depth_;
  }

  void print_jump(const Jump& jump) {
    LoopLabels& labels = loops_.at(jump.loop);
    bool is_plain = jump.loop == innermost_ && !labels.is_flat;
    if (jump.is_break) {
      labels.end_is_used |= !is_plain;
      is_plain ? out_.line("break;") : out_.line("goto end_", labels.number, ";");
    } else if (is_plain && !labels.step_is_apart) {
      out_.line("continue;");
    } else {
      labels.step_is_used = true;
      out_.line("goto step_", labels.number, ";");
    }
  }

  const Function& function_;
  Writer& out_;
  Data& data_;
  Locals locals_;
  ExpressionPrinter expressions_;
  std::optional<TemporaryNames> temporaries_;
  BodyComments comments_;
  std::vector<uint32_t> mentions_;  // of each local, by id
  NameScope names_{NameScope::kInner};
  std::unordered_map<const Loop*, LoopLabels> loops_;
  std::unordered_set<const Loop*> continued_from_inside_;
  std::unordered_map<const Variable*, std::string_view> own_storage_;
  const Loop* innermost_ = nullptr;
  bool has_roots_ = false;  // at the place that is being printed
  unsigned flat_depth_ = 0;
  int64_t labels_ = 0;
};

}  // namespace

std::vector<std::string_view> print_signature(const Function& function, Writer& out, Data& data,
                                              NameScope& names) {
  std::string_view name = data.function(&function);
  bool is_inline = function.is_dispatcher() || data.context().advice[&function].is_small;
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
