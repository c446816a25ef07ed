// The source's comments, as comments of C.
#pragma once

#include <span>

#include "cgen/core/expr.h"
#include "cgen/print/writer.h"

namespace t2c::core {

// Each is as the source has it, with its own marks. Whatever they hold, they stay comments.
void print_comments(std::span<const Span> comments, const Sources& sources, Writer& out);

// Prints a function's comments, each once, as its statements go by.
class BodyComments {
 public:
  BodyComments(const Comments& all, const Function& function, const Sources& sources, Writer& out)
      : all_(all), body_(all.of_body(function)), sources_(sources), out_(out) {}

  void print_for(const void* declaration) { print_comments(all_.of(declaration), sources_, out_); }
  void print_before(const Expr& statement);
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
};

}  // namespace t2c::core
