// Helpers for writing the page's JSON.
#pragma once

#include <cstdint>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "support/sources.h"

namespace t2c::teach {

using Json = nlohmann::json;

template <class Range, class Function>
Json array_of(const Range& range, Function describe) {
  Json array = Json::array();
  for (const auto& element : range) array.push_back(describe(element));
  return array;
}

inline std::string text_of(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

// For arrays that grow with the program: as a `Json`, one takes twenty times the memory.
template <class Range, class Function>
std::string text_of_array(const Range& range, Function describe) {
  std::string text = "[";
  for (const auto& element : range)
    text += (text.size() > 1 ? "," : "") + text_of(describe(element));
  return text + "]";
}

// JavaScript counts UTF-16 units where we count bytes.
class ScriptOffsets {
 public:
  explicit ScriptOffsets(const SourceFile& file) : whole_(file.whole()), units_before_{0} {
    for (const unsigned char byte : file.text) {
      const bool continues = (byte & 0xC0) == 0x80;
      units_before_.push_back(units_before_.back() + (continues ? 0 : byte >= 0xF0 ? 2 : 1));
    }
  }

  // Null for a place in another file.
  Json of(Span span) const {
    if (span.begin < whole_.begin || span.end > whole_.end || span.begin > span.end) return nullptr;
    return {units_before_[span.begin - whole_.begin], units_before_[span.end - whole_.begin]};
  }

 private:
  Span whole_;
  std::vector<uint32_t> units_before_;
};

}  // namespace t2c::teach
