// Sequencing and inlining leave declarations such as `t = x`. Where neither is assigned while `t`
// is in use, `x` takes its place. A temporary that nothing reads goes too, once its check has gone.
#include <span>

#include "cgen/analysis/shapes.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

class CopyDropper {
 public:
  CopyDropper(const Function& function, const EffectTable& effects)
      : effects_(effects), lives_(function.variable_count) {
    survey(*function.body);
  }

  void rewrite(Expr& expr) {
    auto* read = expr.as<Read>();
    if (read && !read->variable->is_global() && lives_[read->variable->id].original) {
      read->variable = lives_[read->variable->id].original;
    }
    auto* block = expr.as<Block>();
    if (!block) return for_each_child(expr, [this](Expr* child) { rewrite(*child); });
    Expr** kept = block->items.begin();
    for (Expr* item : block->items) {
      rewrite(*item);
      if (!is_dropped(*item) && !is_idle(*item)) *kept++ = item;
    }
    block->items.cut(kept);
  }

  // Then its original may be idle too.
  bool dropped_unread_copy() const { return dropped_unread_copy_; }

 private:
  // By a clock that ticks at each node.
  struct Life {
    uint32_t declared_at = 0;
    uint32_t last_read_at = 0;  // or the end of a loop that it is read in but not declared in
    std::vector<uint32_t> assigned_at = {};
    Variable* original = nullptr;
  };

  void survey(Expr& expr) {
    const uint32_t start = clock_;
    const size_t first_read = reads_.size();
    for_each_child(expr, [this](Expr* child) { survey(*child); });
    ++clock_;
    const Variable* set = variable_set_by(expr);
    if (const Variable* read = local_read_by(&expr)) {
      reads_.push_back(read);
      lives_[read->id].last_read_at = clock_;
    } else if (set && !set->is_global()) {
      expr.is<Declare>() ? void(lives_[set->id].declared_at = clock_)
                         : lives_[set->id].assigned_at.push_back(clock_);
    } else if (expr.is<Loop>()) {
      for (const Variable* each : std::span(reads_).subspan(first_read)) {
        if (lives_[each->id].declared_at <= start) lives_[each->id].last_read_at = clock_;
      }
    }
  }

  bool is_idle(Expr& statement) const {
    const auto* declare = statement.as<Declare>();
    if (!declare || declare->variable->storage != Variable::kTemporary) return false;
    const Life& life = lives_[declare->variable->id];
    if (life.last_read_at > 0 || !life.assigned_at.empty()) return false;
    return effects_.of_tree(*declare->operands[0]).only_reads();
  }

  bool is_dropped(Expr& statement) {
    const auto* declare = statement.as<Declare>();
    Variable* original = declare ? local_read_by(declare->operands[0]) : nullptr;
    if (!original || declare->variable->storage != Variable::kTemporary ||
        original->type != declare->variable->type)
      return false;
    Life& copy = lives_[declare->variable->id];
    const std::vector<uint32_t>& changes = lives_[original->id].assigned_at;
    const auto next_change = std::ranges::lower_bound(changes, copy.declared_at);
    if (!copy.assigned_at.empty() ||
        (next_change != changes.end() && *next_change <= copy.last_read_at))
      return false;
    copy.original = original;
    dropped_unread_copy_ |= copy.last_read_at == 0;
    return true;
  }

  const EffectTable& effects_;
  std::vector<Life> lives_;  // by id
  std::vector<const Variable*> reads_;
  uint32_t clock_ = 0;
  bool dropped_unread_copy_ = false;
};

}  // namespace

void drop_copies(Context& context, Function& function) {
  CopyDropper first(function, context.effects);
  first.rewrite(*function.body);
  if (first.dropped_unread_copy()) CopyDropper(function, context.effects).rewrite(*function.body);
}

}  // namespace t2c::core
