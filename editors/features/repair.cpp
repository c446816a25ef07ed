// At a token that does not fit, many repairs are tried: there or a little earlier, supply the start
// of the way out, then up to two tokens of any kind, and drop a few. A repair is good if some more
// tokens then fit. The cheapest good one wins, and of those the one that reads on furthest.
#include "editors/features/repair.h"

#include <algorithm>
#include <tuple>

namespace t2c::editors {
namespace {

using Stack = Automaton::Stack;

constexpr size_t kFurthestBack = 3;
constexpr size_t kLongestWayOut = 14;
constexpr size_t kMostDropped = 6;
constexpr size_t kEnoughToFit = 4;
constexpr size_t kFurthestAhead = 200;
constexpr size_t kMostSteps = 2'000'000;  // of trials; after that, what does not fit is dropped

struct Repair {
  size_t start = 0;  // the piece before which tokens are supplied
  std::vector<int> supplied = {};
  size_t dropped = 0;
  size_t reach = 0;  // the first piece that does not fit afterwards
  bool is_good = false;

  // What someone typed is worth more than what we guess.
  size_t cost() const { return 2 * supplied.size() + 5 * dropped; }

  bool beats(const Repair& other) const {
    if (is_good != other.is_good) return is_good;
    if (!is_good && reach - dropped != other.reach - other.dropped) {
      return reach - dropped > other.reach - other.dropped;
    }
    return std::tuple(cost(), other.reach, other.start) < std::tuple(other.cost(), reach, start);
  }
};

class Repairer {
 public:
  Repairer(Automaton& automaton, const std::vector<Piece>& pieces)
      : automaton_(automaton), pieces_(pieces), dot_(automaton.token_labelled(".")) {}

  std::vector<Piece> run() {
    while (pieces_[next_].kind != teach::kEndToken) {
      if (take(pieces_[next_])) {
        ++next_;
      } else {
        apply(best_repair());
      }
    }
    finish();
    return std::move(kept_);
  }

 private:
  bool take(const Piece& piece) {
    const std::optional<Stack> stack = automaton_.after(stacks_.back(), piece.kind);
    if (!stack) return false;
    stacks_.push_back(*stack);
    kept_.push_back(piece);
    return true;
  }

  void finish() {
    constexpr size_t kAtOnce = 100;
    while (!automaton_.after(stacks_.back(), teach::kEndToken)) {
      const size_t before = kept_.size();
      for (int token : automaton_.way_out(stacks_.back(), kAtOnce)) {
        if (!take({token, pieces_.back().span.start()})) return;
      }
      if (kept_.size() == before) return;
    }
  }

  void apply(const Repair& repair) {
    kept_.resize(kept_.size() - (next_ - repair.start));
    stacks_.resize(kept_.size() + 1);
    for (int token : repair.supplied) take({token, pieces_[repair.start].span.start()});
    settled_ = next_ = repair.start + repair.dropped;
  }

  // If nothing helps, the token goes.
  Repair best_repair() {
    best_ = {.start = next_, .dropped = 1, .reach = next_ + 1};
    for (size_t back = 0; back <= std::min(kFurthestBack, next_ - settled_); ++back) {
      if (steps_ > kMostSteps) break;
      const size_t mark = automaton_.mark();
      try_at({next_ - back}, stacks_[kept_.size() - back]);
      automaton_.forget(mark);
    }
    return best_;
  }

  void try_at(Repair repair, Stack stack) {
    try_any_tokens(repair, stack, 2);
    for (int token : automaton_.way_out(stack, kLongestWayOut)) {
      const std::optional<Stack> next = automaton_.after(stack, token);
      if (!next) return;
      repair.supplied.push_back(token);
      try_any_tokens(repair, stack = *next, 1);
    }
  }

  void try_any_tokens(Repair& repair, Stack stack, int count) {
    if (best_.is_good && repair.cost() > best_.cost()) return;
    try_dropping(repair, stack);
    if (count == 0) return;
    for (int token : automaton_.tokens_after(stack)) {
      if (token == dot_) continue;
      repair.supplied.push_back(token);
      try_any_tokens(repair, *automaton_.after(stack, token), count - 1);
      repair.supplied.pop_back();
    }
  }

  // The hole, a dot before it and the end of its receiver stay together.
  bool leads_to_hole(size_t place) const {
    return pieces_[place].kind == dot_ && pieces_[place + 1].is_hole;
  }

  bool may_drop(size_t place) const {
    return pieces_[place].kind != teach::kEndToken && !pieces_[place].is_hole &&
           !leads_to_hole(place) && !leads_to_hole(place + 1);
  }

  void try_dropping(Repair repair, Stack stack) {
    if (leads_to_hole(repair.start) || (repair.start > 0 && leads_to_hole(repair.start - 1)))
      return;
    for (; repair.dropped <= kMostDropped; ++repair.dropped) {
      const size_t first = repair.start + repair.dropped;
      const size_t mark = automaton_.mark();
      repair.reach = reach_from(first, stack);
      automaton_.forget(mark);
      const size_t enough = std::max(first, next_) + kEnoughToFit;
      repair.is_good = repair.reach >= std::min(enough, pieces_.size() - 1);
      if (repair.reach > next_ && repair.beats(best_)) best_ = repair;
      if (!may_drop(first)) return;
    }
  }

  size_t reach_from(size_t place, Stack stack) {
    for (; place < std::min(pieces_.size(), next_ + kFurthestAhead); ++place) {
      ++steps_;
      const std::optional<Stack> next = automaton_.after(stack, pieces_[place].kind);
      if (!next) break;
      stack = *next;
    }
    return place;
  }

  Automaton& automaton_;
  const std::vector<Piece>& pieces_;
  int dot_;
  size_t next_ = 0;
  size_t settled_ = 0;  // no repair goes back beyond the last one
  size_t steps_ = 0;
  std::vector<Piece> kept_;
  std::vector<Stack> stacks_ = {Automaton::kEmpty};  // before each kept piece, and after the last
  Repair best_;
};

}  // namespace

std::vector<Piece> repair(Automaton& automaton, const std::vector<Piece>& pieces) {
  return Repairer(automaton, pieces).run();
}

}  // namespace t2c::editors
