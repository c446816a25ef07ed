// Before a loop that cannot change which array a field holds, reads the field into a local. If the
// loop checks indices against such an array, its length goes into a local too. A null array gets
// the length 0, so one comparison makes both checks. Loops that allocate are left alone: there
// the local would cost a root.
#include <fmt/format.h>

#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/replace_loops.h"

namespace t2c::core {
namespace {

class Hoister {
 public:
  Hoister(Context& context, Function& function, Loop& loop, Exprs& before)
      : build_(context.program, loop.span),
        function_(function),
        summary_(loop, context.effects),
        before_(before) {}

  void run(Loop& loop) {
    hoist_first_checks(loop.test);
    if (summary_.effects().has(Effects::kCollects) || !handles_arrays(loop)) return;
    for_each_child(loop, [this](Expr*& part) { hoist_fields(part); });
    for_each_node(loop, [this](Expr& node) { hoist_length(node); });
    for_each_child(loop, [this](Expr*& part) { use_lengths(part); });
  }

 private:
  // The test runs at least once, so in `while (i < a.length)` the null check can go before it.
  void hoist_first_checks(Expr*& test) {
    auto* list = test->as<Block>();
    if (!list) return;
    Expr** rest = list->items.begin();
    while (is_null_check(*rest) && summary_.never_changes(*as_strict(**rest)->operands[0])) {
      checked_.push_back(as_strict(**rest)->operands[0]);
      before_.push_back(*rest++);
    }
    list->items = List<Expr*>(build_.arena(), rest, list->items.end());
    if (list->items.size() == 1) test = list->items[0];
  }

  Variable* local_for(const void* source, std::string_view name, Expr* value) {
    Variable*& local = locals_[source];
    if (!local) {
      local = build_.add_local(&function_, name, value->type);
      before_.push_back(build_.declare(local, value));
    }
    return local;
  }

  std::string_view joined(std::string_view first, std::string_view second) const {
    constexpr size_t kLongest = 64;
    return build_.arena().copy(
        fmt::format("{}_{}", first.substr(0, kLongest), second.substr(0, kLongest)));
  }

  // `cells` if it is the method's own, and otherwise `other_cells`.
  std::string_view name_for(const GetField& get) const {
    const Variable* object = local_read_by(get.operands[0]);
    if (!object || object->is_receiver || object->name.empty()) return get.field->name;
    return joined(object->name, get.field->name);
  }

  void hoist_fields(Expr*& expr) {
    for_each_child(*expr, [this](Expr*& child) { hoist_fields(child); });
    if (expr->type->kind != Type::kArray || local_read_by(expr) || !summary_.is_invariant(*expr))
      return;
    if (const auto* get = expr->as<GetField>()) {
      expr = build_.read(local_for(get->field, name_for(*get), expr));
    } else if (const auto* global = expr->as<Read>()) {
      expr = build_.read(local_for(global->variable, global->variable->name, expr));
    }
  }

  // For null, by the loop's own test. The same field of another object says nothing.
  bool was_checked(const Variable* array) const {
    return std::ranges::any_of(checked_, [&](Expr* each) {
      if (!summary_.is_invariant(*each)) return false;
      const auto found = locals_.find(place_read_by(*each));
      return local_read_by(each) == array || (found != locals_.end() && found->second == array);
    });
  }

  void hoist_length(Expr& node) {
    Operation* check = as_operation(&node, Op::kCheckIndex);
    Variable* array = check ? local_read_by(check->operands[0]) : nullptr;
    if (!array || !summary_.keeps(array)) return;
    const Op op = was_checked(array) ? Op::kLength : Op::kLengthOrZero;
    Variable* length =
        local_for(array, joined(array->name, "length"), build_.operation(op, {build_.read(array)}));
    check->op = Op::kCheckBounds;
    check->operands.add(build_.arena(), build_.read(length));
  }

  void use_lengths(Expr*& expr) {
    for_each_child(*expr, [this](Expr*& child) { use_lengths(child); });
    Operation* length = as_operation(expr, Op::kLength);
    auto found = length ? locals_.find(local_read_by(length->operands[0])) : locals_.end();
    if (found != locals_.end()) expr = build_.read(found->second);
  }

  Builder build_;
  Function& function_;
  LoopSummary summary_;
  Exprs& before_;
  Exprs checked_;
  std::unordered_map<const void*, Variable*> locals_;  // by field, global or local array
};

// Outer loops first, so that each value is read as early as it can be.
void hoist_within(Expr& expr, Context& context, Function& function) {
  replace_loops_in(expr, context.program.arena, [&](Loop& loop, Exprs& items) {
    Hoister(context, function, loop, items).run(loop);
    items.push_back(&loop);
  });
  for_each_child(expr, [&](Expr* child) {
    if (child->type == &kVoid) hoist_within(*child, context, function);
  });
}

}  // namespace

void hoist_arrays(Context& context, Function& function) {
  hoist_within(*function.body, context, function);
}

}  // namespace t2c::core
