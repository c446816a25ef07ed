// The part of FunctionPrinter that writes loops. One whose step is a few plain statements is a
// `for`. Any other is a `while`, with its step after its body.
#include <algorithm>

#include "cgen/print/function_printer.h"

namespace t2c::core {
namespace {

bool fits_in_for(const Expr* step) {
  constexpr size_t kLongest = 8;
  List<Expr*> items = step->as<Block>()->items;
  auto is_simple = [](Expr* item) { return as_strict(*item) && !item->is<Declare>(); };
  return items.size() <= kLongest && std::ranges::all_of(items, is_simple);
}

}  // namespace

// True if `statement` sets the counter of the `for` that follows it.
bool FunctionPrinter::starts_loop(Expr& statement, Expr& next) const {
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

void FunctionPrinter::print_loop(const Loop& loop, const Expr* start) {
  out_.come_from(loop.span);
  if (loop.is_interior) out_.line("/* The rounds that are at no edge. The others follow. */");
  bool flat = is_flat();
  bool step_is_apart = loop.step && !fits_in_for(loop.step);
  LoopLabels& labels = loops_[&loop] = {++labels_, flat, flat || step_is_apart};
  const Loop* outer = std::exchange(innermost_, &loop);
  flat ? print_flat_loop(loop, labels) : print_c_loop(loop, start, labels);
  if (labels.end_is_used) out_.line("end_", labels.number, ":;");
  innermost_ = outer;
}

void FunctionPrinter::print_c_loop(const Loop& loop, const Expr* start, const LoopLabels& labels) {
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

void FunctionPrinter::print_body_and_step(const Loop& loop, const LoopLabels& labels) {
  out_.indent();
  out_.line("{");
  print_inside_braces(loop.body);
  out_.line("}");
  if (labels.step_is_used) out_.line("step_", labels.number, ":;");
  out_.outdent();
  if (labels.step_is_apart) print_inside_braces(loop.step);
}

void FunctionPrinter::print_flat_loop(const Loop& loop, LoopLabels& labels) {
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

void FunctionPrinter::print_jump(const Jump& jump) {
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

}  // namespace t2c::core
