// The integers that are stored in fewer than 32 bits. opt/narrow_integers.cpp chooses them.
#pragma once

#include <cstdint>
#include <unordered_map>

#include "cgen/core/program.h"

namespace t2c::core {

enum class Width : uint8_t { kUnsigned8, kSigned8, kUnsigned16, kSigned16, kFull };

struct WidthTable {
  std::unordered_map<const Variable*, Width> variables;
  std::unordered_map<const Field*, Width> fields;

  Width of(const Variable* variable) const {
    return variables.contains(variable) ? variables.at(variable) : Width::kFull;
  }
  Width of(const Field* field) const {
    return fields.contains(field) ? fields.at(field) : Width::kFull;
  }
};

}  // namespace t2c::core
