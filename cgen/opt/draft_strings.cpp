// In `while (...) s = s + "-"` each round copies all of `s`. If the loop lets nothing else refer to
// those strings, they can be one draft on the stack that grows in place; see runtime/drafts.h.
// After the loop, `s = finish_draft(s)` makes an ordinary string of it.
#include <map>

#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/replace_loops.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 1000;  // nodes
constexpr size_t kMostDrafts = 4;      // in one function

// The concatenation of `s = s + ...` or `s = ... + s`, or null.
Operation* growth_in(Expr& statement) {
  const auto* assign = statement.as<Assign>();
  Operation* chain = assign ? as_operation(assign->operands[0], Op::kConcatenate) : nullptr;
  if (!chain) return nullptr;
  const bool is_at_an_end = local_read_by(chain->operands[0]) == assign->variable ||
                            local_read_by(chain->operands.back()) == assign->variable;
  return is_at_an_end && times_read(*chain, assign->variable) == 1 ? chain : nullptr;
}

// The node is done with its operands' bytes when it has its value.
bool only_looks(Expr& node) {
  return as_operation(&node, Op::kConcatenate) || as_operation(&node, Op::kPrint) ||
         as_operation(&node, Op::kTextLength);
}

bool may_be_draft(const Variable* local, Loop& loop) {
  return !any_node(loop, [&](Expr& node) {
    bool is_shared = node.is<Declare>() && variable_set_by(node) == local;
    for_each_child(node, [&](Expr* child) { is_shared |= local_read_by(child) == local; });
    return is_shared && !only_looks(node);
  });
}

// Such a jump would pass the statement that follows the loop.
bool jumps_further_out(Loop& loop) {
  std::unordered_set<const Loop*> targets;
  for_each_node(loop, [&](Expr& node) {
    if (const auto* jump = node.as<Jump>()) targets.insert(jump->loop);
    targets.erase(node.as<Loop>());
  });
  return !targets.empty();
}

class Drafter {
 public:
  explicit Drafter(Context& context) : context_(context) {}

  // Outer loops first, so that a draft is finished as seldom as it can be.
  void visit(Expr& code) {
    replace_loops_in(code, context_.program.arena, [this](Loop& loop, Exprs& items) {
      items.push_back(&loop);
      draft_in(loop, items);
    });
    for_each_child(code, [this](Expr* child) {
      if (child->type == &kVoid) visit(*child);
    });
  }

 private:
  void draft_in(Loop& loop, Exprs& after) {
    std::map<uint32_t, std::vector<Expr*>> steps;  // by the id of the local that they lengthen
    for_each_node(loop, [&](Expr& node) {
      const Operation* chain = growth_in(node);
      if (chain && !context_.grown_in_drafts.contains(chain))
        steps[variable_set_by(node)->id].push_back(&node);
    });
    if (steps.empty() || node_count(loop) > kLargestLoop || jumps_further_out(loop)) return;
    for (const auto& [id, statements] : steps) {
      Variable* local = variable_set_by(*statements[0]);
      if (count_ == kMostDrafts || !may_be_draft(local, loop)) continue;
      ++count_;
      context_.unset_variables.erase(local);  // it is finished even after no rounds
      for (Expr* each : statements) context_.grown_in_drafts[growth_in(*each)] = local;
      const Builder at(context_.program, growth_in(*statements[0])->span);
      Expr* finished = at.operation(Op::kFinishDraft, {at.read(local)});
      after.push_back(at.at(loop.span.after()).assign(local, finished));
    }
  }

  Context& context_;
  size_t count_ = 0;
};

}  // namespace

// A recursion cannot spare the stack.
void draft_strings(Context& context, Function& function) {
  if (!context.calls.is_recursive(function)) Drafter(context).visit(*function.body);
}

}  // namespace t2c::core
