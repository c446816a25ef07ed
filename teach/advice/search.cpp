// Two parsers start in the state of the conflict. One goes each way, and from then on they read the
// same symbols. What lay under that state is made up as they need it, the same for both. If their
// stacks ever become equal, they have built two trees for one sentence. The cheapest pair of stacks
// is always tried next, so examples are short.
//
// Bison has a search of this kind, but it cannot be asked about one conflict or stopped in time.
#include "teach/advice/search.h"

#include <algorithm>
#include <array>
#include <bit>
#include <deque>
#include <queue>
#include <unordered_set>

namespace t2c::teach {
namespace {

constexpr size_t kMostPositions = 2'000'000;  // some 400 MB
constexpr size_t kStepsForOneReading = 20'000;

// What a parser must do next: reduce by a rule, or one of these.
constexpr int kFree = -1;
constexpr int kMustShift = -2;

struct Position {
  std::array<std::u32string, 2> stacks;  // of states; a string is a vector that can be hashed
  std::array<int, 2> duties = {kFree, kFree};
  int lookaheads = TokenSets::kEmpty;  // the tokens that may come next
  bool is_past_token = false;          // of the conflict

  bool operator==(const Position&) const = default;
};

struct Move {
  enum Kind : uint8_t { kPrepend, kShift, kReduce };
  Kind kind = kPrepend;
  int parser = 0;  // that reduces
  int what = 0;    // the state put under both stacks, the symbol, or the rule
};

struct Node {
  Position position;
  const Node* parent = nullptr;
  Move move;
  int cost = 0;
};

struct SamePosition {
  size_t operator()(const Node* node) const {
    const auto& stacks = node->position.stacks;
    const std::hash<std::u32string> hash;
    return hash(stacks[0]) * 31 + hash(stacks[1]) + node->position.lookaheads;
  }
  bool operator()(const Node* a, const Node* b) const { return a->position == b->position; }
};

int first_duty(const Conflict& conflict) {
  return conflict.is_reduce_reduce() ? conflict.outcome.target : kMustShift;
}

}  // namespace

class ExampleSearch::Race {
 public:
  Race(Moves& moves, const Conflict& conflict, std::array<int, 2> duties) : moves_(moves) {
    const std::u32string stack(1, conflict.state);
    offer({{{stack, stack}, duties, moves.first[conflict.token], false}, nullptr, {}, 0});
  }

  const Node* meeting = nullptr;      // where the stacks became equal
  const Node* first_shift = nullptr;  // where both parsers first got past the token

  bool is_exhausted() const { return waiting_.empty(); }
  bool is_over() const { return meeting || is_exhausted() || nodes_.size() > kMostPositions; }

  void step() {
    const Node& node = nodes_[waiting_.top().second];
    waiting_.pop();
    const Position& now = node.position;
    if (now.is_past_token && !first_shift) first_shift = &node;
    for (const int parser : {0, 1}) {
      if (now.duties[parser] >= 0) return try_reductions(node, parser);
    }
    const bool has_met = now.stacks[0] == now.stacks[1] && now.duties[0] == kFree;
    if (has_met && (now.is_past_token || now.stacks[0].size() == 2)) meeting = &node;
    for (const int parser : {0, 1}) try_reductions(node, parser);
    try_shifts(node);
  }

  // Replays one parser's moves on the way to `last`, this time with trees.
  Derivation tree_at(const Node& last, int parser) const {
    std::vector<Move> way;
    const Node* node = &last;
    for (; node->parent; node = node->parent) way.push_back(node->move);
    std::ranges::reverse(way);
    TreeStack stack = {{int(node->position.stacks[0][0])}, {{kNone, kNone, {}}}};
    for (const Move& move : way) {
      if (move.kind == Move::kPrepend) {
        stack.trees.insert(stack.trees.begin(), {moves_.states[stack.states[0]].symbol, kNone, {}});
        stack.states.insert(stack.states.begin(), move.what);
      } else if (move.kind == Move::kShift) {
        stack.shift(moves_, move.what);
      } else if (move.parser == parser) {
        stack.reduce(moves_, move.what);
      }
    }
    return finish_tree(moves_, std::move(stack));
  }

 private:
  void offer(Node node) {
    nodes_.push_back(std::move(node));
    const Node& added = nodes_.back();
    if (!seen_.insert(&added).second) return nodes_.pop_back();
    // Each entry on a stack is work still to do.
    const int estimate = added.position.stacks[0].size() + added.position.stacks[1].size();
    waiting_.emplace(-(added.cost + estimate), nodes_.size() - 1);
  }

  void try_reductions(const Node& node, int parser) {
    const Position& now = node.position;
    for (const auto& [rule, before] : moves_.states[now.stacks[parser].back()].reductions) {
      if (now.duties[parser] != kFree && now.duties[parser] != rule) continue;
      const int lookaheads = moves_.tokens.intersection(now.lookaheads, before);
      if (lookaheads == TokenSets::kEmpty) continue;
      Position next = now;
      next.lookaheads = lookaheads;
      if (now.stacks[parser].size() > moves_.grammar.rules[rule].right.size()) {
        reduce(node, std::move(next), parser, rule);
      } else {
        next.duties[parser] = rule;
        try_predecessors(node, next);
      }
    }
  }

  void reduce(const Node& node, Position next, int parser, int number) {
    const Rule& rule = moves_.grammar.rules[number];
    std::u32string& stack = next.stacks[parser];
    stack.resize(stack.size() - rule.right.size());
    stack.push_back(moves_.states[stack.back()].transitions.at(rule.left).target);
    next.duties[parser] = kFree;
    offer(
        {std::move(next), &node, {Move::kReduce, parser, number}, node.cost + rule.right.empty()});
  }

  // Most contexts are alike, so the later ones of many cost more.
  void try_predecessors(const Node& node, const Position& now) {
    unsigned rank = 0;
    for (const int state : moves_.states[now.stacks[0][0]].predecessors) {
      Position next = now;
      for (std::u32string& stack : next.stacks) stack.insert(stack.begin(), state);
      const int cost = node.cost + 1 + int(std::bit_width(rank++));
      offer({std::move(next), &node, {Move::kPrepend, 0, state}, cost});
    }
  }

  // To begin a new phrase costs more than to go on with one, and most if both parsers do it alike.
  void try_shifts(const Node& node) {
    const Position& now = node.position;
    const auto& others = moves_.states[now.stacks[1].back()].transitions;
    for (const auto& [symbol, own] : moves_.states[now.stacks[0].back()].transitions) {
      const auto other = others.find(symbol);
      if (other == others.end()) continue;
      if (!now.is_past_token && !moves_.grammar.symbols[symbol].is_token) continue;
      if (moves_.tokens.intersection(now.lookaheads, moves_.first[symbol]) == TokenSets::kEmpty) {
        continue;
      }
      int cost = node.cost + 1 + 4 * (symbol == kErrorToken);
      if (!own.is_in_kernel && !other->second.is_in_kernel) {
        cost += own.target == other->second.target ? 6 : 3;
      }
      Position next = {now.stacks, {kFree, kFree}, moves_.any_token, true};
      next.stacks[0].push_back(own.target);
      next.stacks[1].push_back(other->second.target);
      offer({std::move(next), &node, {Move::kShift, 0, symbol}, cost});
    }
  }

  Moves& moves_;
  std::deque<Node> nodes_;
  std::unordered_set<const Node*, SamePosition, SamePosition> seen_;
  std::priority_queue<std::pair<int, size_t>> waiting_;  // cheapest first, then newest
};

ExampleSearch::ExampleSearch(Moves& moves, const Conflict& conflict)
    : moves_(moves),
      conflict_(conflict),
      race_(std::make_unique<Race>(moves, conflict,
                                   std::array{first_duty(conflict), conflict.rule})) {}

ExampleSearch::~ExampleSearch() = default;

void ExampleSearch::advance(size_t steps) {
  for (; steps > 0 && !is_over(); --steps) race_->step();
}

bool ExampleSearch::is_over() const { return race_->is_over(); }

Example ExampleSearch::example() const {
  // If the two ways share no context, as when LALR has merged states, each is shown in its own.
  const auto tree = [&](int parser) {
    const Node* last = race_->meeting ? race_->meeting : race_->first_shift;
    if (last) return race_->tree_at(*last, parser);
    const int duty = parser == 0 ? first_duty(conflict_) : conflict_.rule;
    Race alone(moves_, conflict_, {duty, duty});
    for (size_t steps = 0; steps < kStepsForOneReading && !alone.is_exhausted(); ++steps) {
      alone.step();
      if (alone.first_shift) return alone.tree_at(*alone.first_shift, 0);
    }
    return Derivation{};
  };
  const bool both_reduce = conflict_.is_reduce_reduce();
  const Reading first = {both_reduce ? "First reduce" : "Shift", tree(0)};
  const Reading second = {both_reduce ? "Second reduce" : "Reduce", tree(1)};
  const Grammar& grammar = moves_.grammar;
  if (proves_ambiguity(grammar, first.tree, second.tree))
    return {Example::kAmbiguous, {first, second}};
  Example example;
  if (race_->is_exhausted() && !race_->meeting) example.finding = Example::kUnambiguous;
  if (is_derivation(grammar, first.tree) && is_derivation(grammar, second.tree)) {
    example.readings = {first, second};
  }
  return example;
}

}  // namespace t2c::teach
