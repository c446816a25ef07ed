// Cuts a stream of bytes into messages, each of which has headers, a blank line, and its content.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace t2c::editors {

class Framing {
 public:
  static constexpr size_t kLargestMessage = size_t{256} << 20;

  // The contents that are now whole. A message with no usable length gives an empty one.
  std::vector<std::string> take(std::string_view bytes);

  static std::string frame(std::string_view content);

 private:
  std::string waiting_;
  size_t to_skip_ = 0;  // of a message that is too large
};

}  // namespace t2c::editors
