// Each unknown has a range. Beyond that, `a < b` is kept as a bound on the difference of two
// unknowns, among the remembered results. Every change is logged, so that it can be undone.
#include "cgen/analysis/known_values.h"

#include <algorithm>

namespace t2c::core {

Term KnownValues::fresh(Range range) {
  ranges_.push_back(range);
  return {static_cast<uint32_t>(ranges_.size() - 1)};
}

Range KnownValues::range(Term term) const {
  return {ranges_[term.unknown].low + term.offset, ranges_[term.unknown].high + term.offset};
}

// A contradiction means that the code cannot be reached, and teaches nothing of use.
void KnownValues::learn_range(Term term, Range range) {
  Range& known = ranges_[term.unknown];
  Range both = {std::max(known.low, range.low - term.offset),
                std::min(known.high, range.high - term.offset)};
  if (both.low > both.high || (both.low == known.low && both.high == known.high)) return;
  old_ranges_.emplace_back(term.unknown, known);
  known = both;
}

KnownValues::Key KnownValues::difference(Term small, Term large) {
  return {UINT64_MAX, {small.unknown}, {large.unknown}};
}

void KnownValues::learn_less(Term small, Term large) {
  learn_range(small, {range(small).low, range(large).high - 1});
  learn_range(large, {range(small).low + 1, range(large).high});
  if (!is_less(small, large))
    remember(difference(small, large), {0, large.offset - small.offset - 1});
}

bool KnownValues::is_less(Term small, Term large) const {
  if (small.unknown == large.unknown) return small.offset < large.offset;
  if (range(small).high < range(large).low) return true;
  auto bound = results_.find(difference(small, large));
  return bound != results_.end() && bound->second.offset + small.offset < large.offset;
}

Term KnownValues::result_of(const Key& key, Range range) {
  auto known = results_.find(key);
  Term result = known != results_.end() ? known->second : fresh();
  if (known == results_.end()) remember(key, result);
  learn_range(result, range);
  return result;
}

void KnownValues::remember(const Key& key, Term result) {
  auto [entry, is_new] = results_.try_emplace(key);
  old_results_.emplace_back(entry, is_new ? std::nullopt : std::optional(entry->second));
  entry->second = result;
}

void KnownValues::forget_since(Mark mark) {
  for (; old_ranges_.size() > mark.ranges; old_ranges_.pop_back()) {
    ranges_[old_ranges_.back().first] = old_ranges_.back().second;
  }
  for (; old_results_.size() > mark.results; old_results_.pop_back()) {
    if (auto [entry, old] = old_results_.back(); old) {
      entry->second = *old;
    } else {
      results_.erase(entry);
    }
  }
}

}  // namespace t2c::core
