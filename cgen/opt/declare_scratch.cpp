// Some languages declare all locals at the top of a function, and one local then serves many
// purposes. Where a value in a loop is needed only to the end of its block, it gets a local of its
// own. Later passes can see through that, and may work it out whichever way a test goes:
//
//     w = edges[v];                       int w = edges[v];
//     if (0 < w) {                        if (0 < w) {
//       w = w + start;                      int w_2 = w + start;
//       if (w < d[v]) d[v] = w;             if (w_2 < d[v]) d[v] = w_2;
//     }                                   }
#include "cgen/analysis/liveness.h"
#include "cgen/analysis/loops.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr ptrdiff_t kLargestLoop = 600;  // nodes

// We know what is live at the loop's step and end, but not where another loop's jump leads.
bool suits(Loop& loop) {
  auto leaves_another = [&](Expr& node) {
    return node.is<Jump>() && node.as<Jump>()->loop != &loop;
  };
  return (loop.is_interior || room_after(loop, kLargestLoop) >= 0) && has_element(loop) &&
         !any_node(loop, leaves_another);
}

// As the last of `h = key; h = h * 31` does. One name for both reads better.
bool continues_a_value(std::span<Expr*> earlier, Expr& assignment) {
  const Variable* local = variable_set_by(assignment);
  auto sets_it = [&](Expr* each) { return variable_set_by(*each) == local; };
  return reads(assignment, local) && std::ranges::any_of(earlier, sets_it);
}

class Declarer {
 public:
  Declarer(Context& context, Function& function) : context_(context), function_(function) {}

  void run() {
    std::vector<Loop*> loops;
    for_each_innermost_loop(*function_.body, [&](Loop& loop) {
      if (suits(loop)) loops.push_back(&loop);
    });
    for (Loop* loop : loops) for_each_node(*loop->body, [this](Expr& node) { give_a_bit(node); });
    if (bits_.empty()) return;
    Liveness liveness = find_liveness(context_, function_, [this](auto* it) { return bit_of(it); });
    for (Loop* loop : loops) {
      outlast_ = liveness.rounds[loop].live | (loop->step ? read_in(*loop->step) : 0);
      declare_in(*loop->body->as<Block>(), outlast_);
    }
  }

 private:
  void give_a_bit(const Expr& node) {
    const Variable* local = node.is<Assign>() ? variable_set_by(node) : nullptr;
    if (local && local->storage == Variable::kLocal && !local->type->is_reference() &&
        bits_.size() < kBitsInSet)
      bits_.try_emplace(local, Bits{1} << bits_.size());
  }

  Bits bit_of(const Variable* local) const { return bits_.contains(local) ? bits_.at(local) : 0; }

  Bits read_in(Expr& code) const {
    Bits bits = 0;
    for_each_node(code, [&](Expr& node) { bits |= bit_of(local_read_by(&node)); });
    return bits;
  }

  // From the last statement to the first. `needed` has the locals that may be read after the block.
  void declare_in(Block& block, Bits needed) {
    Bits live = needed;
    for (Expr** item = block.items.end(); item-- != block.items.begin();) {
      if (auto* choice = (*item)->as<If>()) {
        for (Expr* branch : {choice->then, choice->otherwise}) {
          if (branch) declare_in(*branch->as<Block>(), live | outlast_);
        }
      }
      const Bits set = (*item)->is<Assign>() ? bit_of(variable_set_by(**item)) : 0;
      if ((set & ~needed) && !continues_a_value({block.items.begin(), item}, **item))
        declare(*item, {item + 1, block.items.end()});
      live = (live & ~set) | read_in(**item);
    }
  }

  void declare(Expr*& assignment, std::span<Expr*> later) const {
    const Builder at(context_.program, assignment->span);
    const Variable* old = variable_set_by(*assignment);
    Variable* own = at.add_local(&function_, old->name, old->type);
    assignment = at.declare(own, as_strict(*assignment)->operands[0]);
    rename_local(later, old, own);
  }

  Context& context_;
  Function& function_;
  std::unordered_map<const Variable*, Bits> bits_;
  Bits outlast_ = 0;  // the locals that may be read after a round of the loop at hand
};

}  // namespace

void declare_scratch(Context& context, Function& function) { Declarer(context, function).run(); }

}  // namespace t2c::core
