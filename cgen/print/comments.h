// The source's comments, as comments of C.
#pragma once

#include <span>
#include <unordered_set>

#include "cgen/core/expr.h"
#include "cgen/print/writer.h"

namespace t2c::core {

// Each is as the source has it, with its own marks. Whatever they hold, they stay comments.
void print_comments(std::span<const Span> comments, const Sources& sources, Writer& out);

// A line of code with its comments. One that ended the code's line in the source does so here too,
// if it fits.
void print_commented(std::string_view code, Span place, std::span<const Span> comments,
                     const Sources& sources, Writer& out);

// Prints a function's comments, each once, as its statements go by.
class BodyComments {
 public:
  BodyComments(const Comments& all, const Function& function, const Sources& sources, Writer& out)
      : all_(all), body_(all.of_body(function)), sources_(sources), out_(out) {}

  void print(std::span<const Span> comments) { print_comments(comments, sources_, out_); }
  void print_before(const Expr& statement);
  void print_ahead(const Block& step);  // which `for` puts before the body
  void print_rest_of(Span construct);
  void print_rest() { print_up_to(UINT32_MAX); }

 private:
  bool is_own(Span span) const { return body_ && body_->extent.contains(span.begin); }
  void print_up_to(uint32_t offset);

  const Comments& all_;
  const Comments::OfBody* body_;
  const Sources& sources_;
  Writer& out_;
  size_t printed_ = 0;
  std::unordered_set<uint32_t> printed_ahead_;  // by where they begin
};

}  // namespace t2c::core
