// The search for an example of a conflict: at best, one sentence with two trees.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "teach/advice/derivation.h"
#include "teach/advice/moves.h"

namespace t2c::teach {

// One of the two ways to go on from a conflict.
struct Reading {
  std::string title;
  Derivation tree;
};

struct Example {
  enum Finding : uint8_t {
    kGaveUp,
    kAmbiguous,    // the readings are two trees of one sentence
    kUnambiguous,  // every way was tried, and no sentence can go both ways
  };
  Finding finding = kGaveUp;
  std::vector<Reading> readings;  // the table's way and then the other; none if there was no time
};

// Ambiguity is undecidable, so a search may never end. Its owner runs it a little at a time.
class ExampleSearch {
 public:
  ExampleSearch(Moves& moves, const Conflict& conflict);
  ~ExampleSearch();

  void advance(size_t steps);
  bool is_over() const;  // it has an answer, or has used all the memory that it may

  // What is known so far. Each tree has been checked against the grammar.
  Example example() const;

 private:
  class Race;

  Moves& moves_;
  Conflict conflict_;
  std::unique_ptr<Race> race_;
};

}  // namespace t2c::teach
