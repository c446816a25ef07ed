// What is known about values at one point of a function. A value is an unknown with a number,
// plus a constant. Unknowns never change, so what is learned of one stays true; it is forgotten
// only on leaving the branch in which it was learned.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

namespace t2c::core {

struct Term {
  uint32_t unknown = 0;  // unknown 0 is zero
  int64_t offset = 0;

  Term plus(int64_t constant) const { return {unknown, offset + constant}; }
  auto operator<=>(const Term&) const = default;
};

// A reference counts as a number that is 0 for null and 1 otherwise.
struct Range {
  int64_t low = INT32_MIN;
  int64_t high = INT32_MAX;

  bool fits() const { return low >= INT32_MIN && high <= INT32_MAX; }
  bool excludes_zero() const { return low > 0 || high < 0; }
};

class KnownValues {
 public:
  KnownValues() : ranges_{{0, 0}} {}

  Term fresh(Range range = {});
  Range range(Term term) const;

  void learn_range(Term term, Range range);
  void learn_less(Term small, Term large);
  bool is_less(Term small, Term large) const;

  // The result of an operation is remembered, so that the same operation gives the same value.
  struct Key {
    uint64_t what;
    Term left, right;
    auto operator<=>(const Key&) const = default;
  };
  Term result_of(const Key& key, Range range = {});
  void remember(const Key& key, Term result);

  struct Mark {
    size_t ranges, results;
  };
  Mark mark() const { return {old_ranges_.size(), old_results_.size()}; }
  void forget_since(Mark mark);

 private:
  static Key difference(Term small, Term large);

  std::vector<Range> ranges_;  // by unknown
  std::map<Key, Term> results_;
  std::vector<std::pair<uint32_t, Range>> old_ranges_;
  std::vector<std::pair<decltype(results_)::iterator, std::optional<Term>>> old_results_;
};

}  // namespace t2c::core
