// What is known at one point of a function, for ranges.cpp.
#pragma once

#include <map>
#include <optional>

#include "cgen/analysis/effects.h"
#include "cgen/analysis/possible.h"
#include "cgen/analysis/shapes.h"

namespace t2c::core {

// A variable, or a field of the object that a local holds.
struct Place {
  const Variable* variable;
  const Field* field = nullptr;

  static std::optional<Place> named_by(Expr* expr) {
    if (auto* read = expr->as<Read>()) return Place{read->variable};
    auto* get = expr->as<GetField>();
    const Variable* object = get ? local_read_by(get->operands[0]) : nullptr;
    return object ? std::optional(Place{object, get->field}) : std::nullopt;
  }

  auto operator<=>(const Place&) const = default;
};

// Every local in scope has an entry. A field or a global has one only while more is known of it
// here than in the program as a whole.
struct Flow {
  bool is_reached = false;
  std::map<Place, Possible> known = {};

  void set(Place place, const Possible& value) {
    known[place] = value;
    is_reached &= !value.is_empty();
  }

  // Takes `Effects::fields_written`.
  void forget_written(uint64_t written) {
    std::erase_if(known, [&](const auto& entry) {
      const auto [variable, field] = entry.first;
      return (field || variable->is_global()) &&
             (written & Effects::bit(field ? field->id : variable->id)) != 0;
    });
  }

  void forget_fields_of(const Variable* object) {
    auto fields = known.upper_bound({object});
    while (fields != known.end() && fields->first.variable == object) fields = known.erase(fields);
  }

  // Two ways meet here.
  void join(const Flow& other) {
    if (!is_reached) *this = other;
    if (!other.is_reached) return;
    std::erase_if(known, [&](const auto& entry) { return !other.known.contains(entry.first); });
    for (auto& [place, value] : known) value = either(value, other.known.at(place));
  }
};

}  // namespace t2c::core
