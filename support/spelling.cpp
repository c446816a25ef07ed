// Nearness is edit distance, ignoring case, where swapping two neighbours is one edit. A third
// of a name may be wrong. Ties go to the alphabet, so the order of offers does not matter.
#include "support/spelling.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <numeric>

namespace t2c {
namespace {

constexpr size_t kLongestCompared = 64;

bool alike(unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); }

size_t edit_distance(std::string_view a, std::string_view b) {
  std::array<size_t, kLongestCompared + 1> older{}, previous{}, row{};
  std::iota(row.begin(), row.end(), 0);
  for (size_t i = 1; i <= a.size(); ++i) {
    older = previous;
    previous = row;
    row[0] = i;
    for (size_t j = 1; j <= b.size(); ++j) {
      size_t replace = previous[j - 1] + (alike(a[i - 1], b[j - 1]) ? 0 : 1);
      row[j] = std::min({replace, previous[j] + 1, row[j - 1] + 1});
      if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1])) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row[b.size()];
}

}  // namespace

NearestName::NearestName(std::string_view misspelt)
    : misspelt_(misspelt), distance_(misspelt.size() / 3) {}

NearestName& NearestName::offer(std::string_view candidate) {
  size_t longer = std::max(candidate.size(), misspelt_.size());
  size_t shorter = std::min(candidate.size(), misspelt_.size());
  if (longer > kLongestCompared || longer - shorter > distance_ || candidate == misspelt_) {
    return *this;
  }
  size_t distance = edit_distance(misspelt_, candidate);
  if (distance < distance_ || (distance == distance_ && (best_.empty() || candidate < best_))) {
    best_ = candidate;
    distance_ = distance;
  }
  return *this;
}

}  // namespace t2c
