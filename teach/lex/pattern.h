// Flex's regular expressions, read into trees.
#pragma once

#include <bitset>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace t2c::teach {

using ByteSet = std::bitset<256>;

struct Regex {
  enum Kind : uint8_t { kByte, kSequence, kChoice, kRepeat };
  static constexpr int kUnbounded = -1;

  Kind kind = kSequence;
  ByteSet bytes;
  std::vector<Regex> parts;
  int least = 0;  // repetitions
  int most = 0;

  // In bytes, if all that it matches is equally long; otherwise -1.
  int fixed_size() const;
};

struct Pattern {
  Regex head;
  std::optional<Regex> context;  // what must follow: after `/`, or a line end for `$`
  bool is_at_line_start = false;
  size_t size = 0;  // of its text
};

struct PatternError {
  size_t offset;
  std::string message;
};

struct PatternSettings {
  std::map<std::string, std::string, std::less<>> definitions;
  bool ignores_case = false;
};

// Reads the pattern at the start of `text`, up to white space. Throws PatternError.
Pattern read_pattern(std::string_view text, const PatternSettings& settings);

}  // namespace t2c::teach
