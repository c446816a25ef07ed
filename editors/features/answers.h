// What the features answer with. Lines and columns count from 0, in the session's encoding.
#pragma once

#include <algorithm>
#include <compare>
#include <optional>
#include <string>
#include <vector>

#include "views/index.h"

namespace t2c::editors {

enum class Encoding : uint8_t { kUtf16, kUtf8 };

struct Point {
  uint32_t line = 0;
  uint32_t column = 0;

  auto operator<=>(const Point&) const = default;
};

struct Range {
  Point start, end;

  auto operator<=>(const Range&) const = default;
};

struct Place {
  std::string path;
  Range range;

  auto operator<=>(const Place&) const = default;
};

inline void sort_without_repeats(std::vector<Place>& places) {
  std::ranges::sort(places);
  places.erase(std::unique(places.begin(), places.end()), places.end());
}

struct Edit {
  Place place;
  std::string text;
};

struct Problem {
  struct Note {
    Place place;
    std::string message;
  };

  Range range;
  bool is_error = true;
  std::string message = {};
  std::string hint = {};
  std::vector<Note> notes = {};
  std::optional<Edit> fix = {};
};

struct Hover {
  Range range;
  std::string declaration;  // in the program's language
  std::string owner;        // of a member
  std::string comment;
};

struct Completion {
  std::string name;
  std::optional<Symbol::Kind> kind = {};  // nothing for a keyword
  std::string detail = {};
};

struct Signature {
  struct Parameter {
    std::string text;
    uint32_t start, end;  // its columns in the signature
  };

  std::string text;
  std::vector<Parameter> parameters;
  size_t active = 0;
  std::string comment = {};
};

struct Heading {
  std::string name;
  Symbol::Kind kind;
  std::string detail;
  Range whole;
  Range name_range;
  std::vector<Heading> children = {};
};

struct Colour {
  Range range;
  Symbol::Kind kind;
  bool is_declaration;
  bool is_built_in;
};

}  // namespace t2c::editors
