// Most calls of a function with a memo, or of a flood fill, only look something up and return. But
// they pay for the large frame that the other calls need. So the branch that recurses becomes a
// function of its own, and the little that is left, the peel, is inlined wherever it is called:
//
//     best = memo[from * n + to]
//     if best == 0 { best = cost_recurse(self, from, to) }
//     return best
#include <fmt/format.h>

#include "cgen/analysis/passes.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestFunction = 1000;  // nodes
constexpr size_t kLargestPeel = 80;
constexpr size_t kLargestGroup = 8;  // functions

// The more calls one makes, the more of them find their answer known. Two are too few to gain.
constexpr size_t kManyCalls = 3;

// How often the code may call the group each time that it runs.
size_t recursions_in(Expr& code, const Group& group) {
  if (const auto* choice = code.as<If>()) {
    return recursions_in(*choice->condition, group) +
           std::max(recursions_in(*choice->then, group),
                    choice->otherwise ? recursions_in(*choice->otherwise, group) : 0);
  }
  size_t count = code.is<Call>() ? std::ranges::count(group, code.as<Call>()->function) : 0;
  for_each_child(code, [&](Expr* child) { count += recursions_in(*child, group); });
  return code.is<Loop>() && count > 0 ? kManyCalls : count;
}

// The place of the innermost branch that has all the recursion and is in no loop, or null. Nor
// is it in a call, whose operands might not run in the order in which they are surveyed.
Expr** recursing_branch(Expr& code, const Group& group) {
  std::vector<Expr**> recursing;
  for_each_child(code, [&](Expr*& child) {
    if (recursions_in(*child, group) > 0) recursing.push_back(&child);
  });
  if (recursing.size() != 1 || code.is<Loop>() || code.is<Call>()) return nullptr;
  if (Expr** inner = recursing_branch(**recursing[0], group)) return inner;
  return code.is<If>() && *recursing[0] != code.as<If>()->condition ? recursing[0] : nullptr;
}

bool looks_up(Expr& node) {
  Expr* body = small_body_called_by(node);
  return body ? has_element(*body) : as_operation(&node, Op::kElement) != nullptr;
}

// It would leave the wrong function, or die with it.
bool is_bound_to_frame(Expr& node) {
  return node.is<Return>() || (node.is<New>() && node.as<New>()->on_stack);
}

// Where a function mentions one of its locals, apart from declaring it.
struct Mentions {
  Variable* local = nullptr;
  Declare* declaration = nullptr;  // if that is outside the branch
  bool is_before = false;
  bool is_after = false;
  bool is_within = false;
  bool is_assigned_within = false;
  bool is_declared_within = false;

  bool is_result() const { return is_assigned_within && is_after; }

  bool is_only_for_branch() const {
    return !is_before && !is_after && declaration && declaration->operands[0]->is<Constant>();
  }
};

class Peeler {
 public:
  Peeler(Context& context, Function& function, Expr*& branch)
      : context_(context),
        function_(function),
        branch_(branch),
        at_(context.program, function.span),
        mentions_(function.variable_count) {
    survey(*function.body);
  }

  bool is_worthwhile() const {
    const auto results = std::ranges::count_if(mentions_, &Mentions::is_result);
    return has_look_up_ && peel_size_ <= kLargestPeel && !any_node(*branch_, is_bound_to_frame) &&
           results <= (branch_->type == &kVoid ? 1 : 0);
  }

  Function* run() {
    const auto result = std::ranges::find_if(mentions_, &Mentions::is_result);
    Variable* kept = result == mentions_.end() ? nullptr : result->local;
    statements_ = statements_of(branch_->type == &kVoid ? branch_ : at_.return_value(branch_));
    if (kept) statements_.push_back(at_.return_value(at_.read(kept)));

    start_function(kept ? kept->type : branch_->type);
    context_.comments.hand_over(function_, *inner_, extent_of(*branch_));
    for (const Mentions& each : mentions_) {
      if ((each.is_within || each.is_declared_within) && !each.local->is_receiver) take_along(each);
    }
    statements_.insert(statements_.begin(), declarations_.begin(), declarations_.end());
    inner_->body = at_.block(statements_);

    const Builder at = at_.at(branch_->span);
    Expr* call = at.call(inner_, arguments_);
    branch_ = branch_->type == &kVoid ? at.block({kept ? at.assign(kept, call) : call}) : call;
    return inner_;
  }

 private:
  enum class Place : uint8_t { kBefore, kWithin, kAfter };

  void survey(Expr& node) {
    if (&node == branch_) place_ = Place::kWithin;
    for_each_child(node, [this](Expr* child) { survey(*child); });
    if (place_ != Place::kWithin) peel_size_ += node.is<Loop>() ? kLargestPeel : 1;
    if (place_ == Place::kBefore) has_look_up_ |= looks_up(node);
    Variable* local = node.is<Read>() ? node.as<Read>()->variable : variable_set_by(node);
    if (local && !local->is_global()) note(node, *local);
    if (&node == branch_) place_ = Place::kAfter;
  }

  void note(Expr& node, Variable& local) {
    Mentions& mentions = mentions_[local.id];
    mentions.local = &local;
    if (node.is<Declare>() && place_ == Place::kWithin) {
      mentions.is_declared_within = true;
    } else if (node.is<Declare>()) {
      mentions.declaration = node.as<Declare>();
    } else {
      mentions.is_before |= place_ == Place::kBefore;
      mentions.is_after |= place_ == Place::kAfter;
      mentions.is_within |= place_ == Place::kWithin;
      mentions.is_assigned_within |= place_ == Place::kWithin && node.is<Assign>();
    }
  }

  static Span extent_of(Expr& code) {
    Span extent = {UINT32_MAX, 0};
    for_each_node(code, [&](Expr& node) {
      if (node.span.end <= node.span.begin) return;
      extent = {std::min(extent.begin, node.span.begin), std::max(extent.end, node.span.end)};
    });
    return extent;
  }

  static Exprs statements_of(Expr* code) {
    const auto* block = code->as<Block>();
    return block ? Exprs(block->items.begin(), block->items.end()) : Exprs{code};
  }

  // It has the old one's place in the source, and so is printed right after it.
  void start_function(const Type* result) {
    inner_ = at_.add_function(at_.arena().copy(fmt::format("{}_recurse", function_.name)), result);
    inner_->owner = function_.owner;
    if (function_.owner) pass(function_.parameters[0]);
  }

  void take_along(const Mentions& each) {
    if (each.is_declared_within || each.is_only_for_branch()) {
      if (each.declaration) move_declaration(each.declaration);
      each.local->id = inner_->variable_count++;
    } else if (is_set_first(each.local)) {
      Variable* own = at_.add_local(inner_, each.local->name, each.local->type);
      declarations_.push_back(at_.declare(own, at_.zero(own->type)));
      rename_local(statements_, each.local, own);
    } else {
      pass(each.local);
    }
  }

  bool is_set_first(const Variable* local) const {
    auto mentions = [&](Expr& node) {
      return local_read_by(&node) == local || variable_set_by(node) == local;
    };
    Expr* first =
        *std::ranges::find_if(statements_, [&](Expr* each) { return any_node(*each, mentions); });
    return variable_set_by(*first) == local && !reads(*first, local);
  }

  void move_declaration(Declare* declaration) {
    declarations_.push_back(declaration);
    for_each_node(*function_.body, [&](Expr& node) {
      if (auto* block = node.as<Block>())
        block->items.cut(std::remove(block->items.begin(), block->items.end(), declaration));
    });
  }

  void pass(Variable* local) {
    Variable* parameter = at_.add_parameter(inner_, local->name, local->type);
    parameter->is_receiver = local->is_receiver;
    parameter->is_never_null = local->is_never_null;
    rename_local(statements_, local, parameter);
    arguments_.push_back(at_.read(local));
  }

  Context& context_;
  Function& function_;
  Expr*& branch_;
  Builder at_;

  std::vector<Mentions> mentions_;  // by id
  Place place_ = Place::kBefore;
  size_t peel_size_ = 0;  // of what would be left
  bool has_look_up_ = false;

  Function* inner_ = nullptr;
  Exprs declarations_, statements_, arguments_;
};

// Gives the new function, or null.
Function* move_recursion_out(Context& context, Function& function, const Group& group) {
  if (function.is_dispatcher() || context.calls.of[&function].size > kLargestFunction)
    return nullptr;
  Expr** branch = recursing_branch(*function.body, group);
  if (!branch || recursions_in(**branch, group) < kManyCalls) return nullptr;
  Peeler peeler(context, function, *branch);
  return peeler.is_worthwhile() ? peeler.run() : nullptr;
}

}  // namespace

void peel_recursion(Context& context) {
  if (context.settings.traces_calls()) return;  // the list of calls must be the source's
  for (Group& group : context.calls.groups) {
    if (!context.calls.is_recursive(*group[0]) || group.size() > kLargestGroup) continue;
    for (Function* function : Group(group)) {
      Function* inner = move_recursion_out(context, *function, group);
      if (!inner) continue;
      group.push_back(inner);
      context.calls.of[inner].is_recursive = true;
      context.advice[function].is_peel = true;
      survey_calls(context, *function);
      survey_calls(context, *inner);
    }
  }
}

}  // namespace t2c::core
