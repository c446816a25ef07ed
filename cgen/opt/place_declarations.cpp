// Tool and Woolite declare all locals at the top, as zero. This declares each where it is first
// set, in the narrowest block. A variable whose uses have nothing to do with each other, like the
// `i` of two loops, becomes one variable for each.
//
// Every mention of a variable is listed with the path of blocks that leads to it. The work on one
// variable then looks only at its own mentions.
#include <deque>
#include <span>

#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

// Where a statement stands.
struct Place {
  Block* block;
  Expr** statement;
  const Place* outer;  // of the `if` or loop that holds the block
  uint32_t depth;

  const Place* at_depth(uint32_t wanted) const {
    return depth == wanted ? this : outer->at_depth(wanted);
  }
};

struct Mention {
  Expr* node;  // a Read or an Assign
  const Place* place;

  Variable*& variable() const {
    return node->is<Read>() ? node->as<Read>()->variable : node->as<Assign>()->variable;
  }
};

using Mentions = std::span<const Mention>;

// What some code does with the value that a variable has before it.
enum class Use : uint8_t { kMayRead, kOverwrites, kMayKeep };

// Cuts the mentions where `key` changes.
template <class Key>
std::vector<Mentions> runs_of(Mentions mentions, Key key) {
  std::vector<Mentions> runs;
  for (auto start = mentions.begin(); start != mentions.end();) {
    auto end = std::find_if(start, mentions.end(),
                            [&](const Mention& each) { return key(each) != key(*start); });
    runs.emplace_back(std::exchange(start, end), end);
  }
  return runs;
}

std::vector<Mentions> by_statement(Mentions mentions, uint32_t depth) {
  return runs_of(mentions, [=](const Mention& each) { return each.place->at_depth(depth); });
}

// For the mentions in one `if` or loop, if none is in its test.
std::vector<Mentions> by_inner_block(Mentions mentions, uint32_t depth) {
  return runs_of(mentions,
                 [=](const Mention& each) { return each.place->at_depth(depth + 1)->block; });
}

Use use_in_block(Mentions mentions, uint32_t depth);

Use use_in_statement(Mentions mentions, uint32_t depth) {
  const Place& place = *mentions[0].place->at_depth(depth);
  if (mentions[0].place == &place) {
    const bool assigns = mentions[0].node == *place.statement && (*place.statement)->is<Assign>();
    return assigns && mentions.size() == 1 ? Use::kOverwrites : Use::kMayRead;
  }
  size_t overwriting = 0;
  for (Mentions inner : by_inner_block(mentions, depth)) {
    const Use use = use_in_block(inner, depth + 1);
    if (use == Use::kMayRead) return use;
    overwriting += use == Use::kOverwrites ? 1 : 0;
  }
  return (*place.statement)->is<If>() && overwriting == 2 ? Use::kOverwrites : Use::kMayKeep;
}

Use use_in_block(Mentions mentions, uint32_t depth) {
  for (Mentions statement : by_statement(mentions, depth)) {
    if (const Use use = use_in_statement(statement, depth); use != Use::kMayKeep) return use;
  }
  return Use::kMayKeep;
}

class Placer {
 public:
  Placer(Context& context, Function& function)
      : context_(context), function_(function), mentions_(function.variable_count) {
    survey(*function.body->as<Block>(), nullptr);
  }

  void run() {
    for (const Place* place : declarations_) {
      Declare& declare = *(*place->statement)->as<Declare>();
      if (!declare.operands[0]->is<Constant>() && !declare.operands[0]->is<Text>()) continue;
      dropped_.insert(&declare);
      unplaced_ = declare.variable;
      place_in_block(declare, mentions_[declare.variable->id], place->depth);
    }
    for_each_node(*function_.body, [this](Expr& node) {
      if (auto* block = node.as<Block>(); block && block->type == &kVoid) rewrite(*block);
    });
  }

 private:
  void survey(Block& block, const Place* outer) {
    for (Expr*& statement : block.items) {
      Place& place =
          places_.emplace_back(Place{&block, &statement, outer, outer ? outer->depth + 1 : 0});
      if (statement->is<Declare>() && !is_step(block, outer)) declarations_.push_back(&place);
      const bool has_blocks = statement->type == &kVoid && !as_strict(*statement);
      for_each_child(*statement, [&](Expr* part) {
        if (has_blocks && part->is<Block>() && part->type == &kVoid)
          return survey(*part->as<Block>(), &place);
        for_each_node(*part, [&](Expr& node) { note(node, place); });
      });
      note(*statement, place);
    }
  }

  static bool is_step(const Block& block, const Place* outer) {
    const auto* loop = outer ? (*outer->statement)->as<Loop>() : nullptr;
    return loop && loop->step == &block;
  }

  void note(Expr& node, const Place& place) {
    const Variable* variable = node.is<Assign>() ? variable_set_by(node) : local_read_by(&node);
    if (!variable || variable->is_global()) return;
    mentions_[variable->id].push_back({&node, &place});
  }

  // The variable is not used after these mentions, which are all in one block.
  void place_in_block(const Declare& declare, Mentions mentions, uint32_t depth) {
    const std::vector<Mentions> statements = by_statement(mentions, depth);
    std::vector<bool> is_live(statements.size() + 1);  // before each of them
    for (size_t i = statements.size(); i-- > 0;) {
      const Use use = use_in_statement(statements[i], depth);
      is_live[i] = use == Use::kMayRead || (use == Use::kMayKeep && is_live[i + 1]);
    }
    for (size_t i = 0; i < statements.size(); ++i) {
      const Mentions here = statements[i];
      if (!is_live[i] && !is_live[i + 1] && here[0].place->depth > depth &&
          !is_in_step(here.back(), depth)) {
        for (Mentions inner : by_inner_block(here, depth))
          place_in_block(declare, inner, depth + 1);
      } else if (!is_live[i] && i + 1 < statements.size() && !is_live[i + 2] &&
                 starts_loop(here[0], statements[i + 1][0], depth)) {
        declare_at(declare, {here.begin(), statements[++i].end()}, depth, false);
      } else {
        return declare_at(declare, {here.begin(), mentions.end()}, depth, is_live[i]);
      }
    }
  }

  static bool is_in_step(const Mention& mention, uint32_t depth) {
    const Place* inner = mention.place->at_depth(depth + 1);
    return is_step(*inner->block, inner->outer);
  }

  static bool starts_loop(const Mention& start, const Mention& next, uint32_t depth) {
    Expr** statement = next.place->at_depth(depth)->statement;
    auto* loop = (*statement)->as<Loop>();
    return start.place->depth == depth && statement == start.place->statement + 1 && loop &&
           loop->step && last_step(*loop) && last_step(*loop)->variable == start.variable();
  }

  void declare_at(const Declare& declare, Mentions mentions, uint32_t depth,
                  bool needs_first_value) {
    Expr* first = *mentions[0].place->at_depth(depth)->statement;
    const Builder at(context_.program, first->span);
    Variable* variable = unplaced_ ? std::exchange(unplaced_, nullptr) : another(*declare.variable);
    for (const Mention& mention : mentions) mention.variable() = variable;
    if (!needs_first_value && mentions[0].node == first) {
      merged_.insert(first);
      return;
    }
    Expr* value = needs_first_value ? Copier(context_.program, function_).copy(*declare.operands[0])
                                    : at.zero(variable->type);
    added_before_[first].push_back(at.declare(variable, value));
    if (!needs_first_value) context_.unset_variables.insert(variable);
  }

  Variable* another(const Variable& original) {
    Variable* copy = context_.program.arena.make<Variable>(original);
    copy->id = function_.variable_count++;
    if (context_.fates.never_in_heap.contains(&original)) context_.fates.never_in_heap.insert(copy);
    return copy;
  }

  // What was declared for the loop's sake goes before the first value of its counter.
  static void keep_start_last(Loop& loop, Exprs& before) {
    const Assign* step = last_step(loop);
    for (auto item = before.rbegin(); step && item != before.rend(); ++item) {
      if (variable_set_by(**item) == step->variable)
        return void(std::rotate(before.rbegin(), item, item + 1));
      Expr* value = (*item)->is<Declare>() ? as_strict(**item)->operands[0] : nullptr;
      if (!value || (!value->is<Constant>() && !value->is<Text>())) return;
    }
  }

  void rewrite(Block& block) {
    Exprs items;
    for (Expr* item : block.items) {
      if (auto added = added_before_.find(item); added != added_before_.end()) {
        items.insert(items.end(), added->second.begin(), added->second.end());
      }
      if (dropped_.contains(item)) continue;
      if (auto* loop = item->as<Loop>(); loop && loop->step) keep_start_last(*loop, items);
      const Builder at(context_.program, item->span);
      items.push_back(merged_.contains(item)
                          ? at.declare(variable_set_by(*item), as_strict(*item)->operands[0])
                          : item);
    }
    if (!std::ranges::equal(items, block.items)) block.items = List(context_.program.arena, items);
  }

  Context& context_;
  Function& function_;
  std::deque<Place> places_;
  std::vector<const Place*> declarations_;
  std::vector<std::vector<Mention>> mentions_;  // by id, in the order of evaluation
  Variable* unplaced_ = nullptr;                // its first new declaration keeps it

  std::unordered_set<const Expr*> dropped_;
  std::unordered_set<const Expr*> merged_;  // assignments that become declarations
  std::unordered_map<const Expr*, Exprs> added_before_;
};

}  // namespace

void place_declarations(Context& context, Function& function) { Placer(context, function).run(); }

}  // namespace t2c::core
