// Where the source's comments belong in the C.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "cgen/core/program.h"
#include "support/sources.h"

namespace t2c::core {

class Comments {
 public:
  // The passes replace statements, so a comment stays with a place in its function's source.
  struct AtStatement {
    Span statement;
    Span comment;
  };

  struct OfBody {
    Span extent;                        // of all the function's own statements
    std::vector<AtStatement> comments;  // in order
  };

  Comments() = default;
  Comments(std::vector<Span> comments, const Program& lowered, const Sources& sources);

  // Takes a class, a field, a function or a variable, or the program for those at the top.
  std::span<const Span> of(const void* declaration) const;
  const OfBody* of_body(const Function& function) const;

  // The statements in this part of the source are now those of a new function.
  void hand_over(const Function& from, const Function& to, Span part);

 private:
  std::unordered_map<const void*, std::vector<Span>> of_declarations_;
  std::unordered_map<const Function*, OfBody> of_bodies_;
};

}  // namespace t2c::core
