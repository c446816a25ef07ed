// "Did you mean": of the names offered, keeps the one nearest to a misspelt name.
#pragma once

#include <string_view>

namespace t2c {

class NearestName {
 public:
  explicit NearestName(std::string_view misspelt);

  NearestName& offer(std::string_view candidate);

  // Empty if nothing was near enough.
  std::string_view best() const { return best_; }

 private:
  std::string_view misspelt_;
  std::string_view best_;
  size_t distance_;  // of `best_`, or the greatest allowed
};

}  // namespace t2c
